"""A student's work: dealing it, showing it, and taking drafts and submissions."""

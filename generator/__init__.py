"""From a template to a student's problem. Internal."""

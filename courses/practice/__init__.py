"""Practice, which counts for nothing."""

"""The rules of a course. Internal."""

"""All that is stored about a course or a student: exporting it, and erasing it for good."""

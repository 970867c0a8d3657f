"""The templates that a course can set, and the checking of a lecturer's own."""

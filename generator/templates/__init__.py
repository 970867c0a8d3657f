"""A template as a file: YAML read within limits, and the keys that every kind shares."""

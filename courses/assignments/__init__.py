"""Setting and changing assignments, and making exceptions for one student."""

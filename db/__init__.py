"""Tables, sessions and migrations. Internal."""

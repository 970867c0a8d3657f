"""HTTP routes and web pages. Internal."""

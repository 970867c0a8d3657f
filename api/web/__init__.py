"""The web pages: rendered on the server from what `courses` returns, with no rules of their own."""

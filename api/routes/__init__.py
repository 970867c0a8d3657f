"""The `/v1` routes. Each hands its request to one function in `courses`."""

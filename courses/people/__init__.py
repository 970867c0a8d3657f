"""Courses and who is in them: accounts, signing in, rosters and staff."""

"""Reads what a student typed and judges it. Internal."""

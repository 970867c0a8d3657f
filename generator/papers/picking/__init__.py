"""Chooses the problems that fill a blueprint."""

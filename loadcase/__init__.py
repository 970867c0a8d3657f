"""Loadcase."""

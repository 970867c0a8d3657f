"""Marks after they are given: regrades, marks by hand, the gradebook and statistics."""

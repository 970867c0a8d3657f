"""Marks the answers to a numerical problem: follow-through, one error charged once, method marks and working."""

"""Numerical problems: drawn values and a graph of named steps."""

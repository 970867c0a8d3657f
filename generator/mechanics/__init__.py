"""Exact solvers for beams, sections and plane trusses. Every number is a float in SI base units."""

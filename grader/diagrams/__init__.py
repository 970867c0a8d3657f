"""Shear force and bending moment diagrams as answers: their text, and their marking."""

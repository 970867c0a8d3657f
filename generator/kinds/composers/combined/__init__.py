"""Composes the stresses at a point of a round bar that is pulled, bent, sheared and twisted at once."""

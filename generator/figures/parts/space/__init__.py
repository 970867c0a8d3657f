"""Bent bars, shafts and wheels in three dimensions."""

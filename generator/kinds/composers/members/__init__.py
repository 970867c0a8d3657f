"""Composers for members that are pulled or twisted: bars in line, rigid bars on rods, and shafts."""

"""Figures written as data and drawn to SVG."""

from generator.figures.drawing import Drawing, Figure
from generator.figures.scope import Scope

__all__ = ["Drawing", "Figure", "Scope"]

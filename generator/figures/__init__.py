"""Figures written as data and drawn to SVG."""

from generator.figures.drawing import Drawing
from generator.figures.figure import Figure
from generator.figures.scope import Scope

__all__ = ["Drawing", "Figure", "Scope"]

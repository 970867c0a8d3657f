"""A beam taken out of its figure, to be drawn by itself."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from generator.figures.figure import Figure
from generator.figures.layout import draw_panel
from generator.figures.parts.beam.diagrams import Diagram
from generator.figures.parts.beam.part import BeamPart
from generator.figures.parts.beam.stations import Mark, Stations
from generator.figures.reading import Panel, Settings
from generator.figures.scope import Scope
from generator.figures.svg import MARGIN, write
from generator.figures.values import Values
from generator.text.plain import to_plain

if TYPE_CHECKING:
    from generator.templates.source import Place, Source

WIDTH = 430
"""Pixels from one end to the other."""


class LoneBeam:
    def __init__(self, part: BeamPart, scope: Scope, source: Source, place: Place) -> None:
        self.part, self._scope, self._source, self._place = part, scope, source, place

    @cached_property
    def stations(self) -> Stations:
        with self._source.at(*self._place):
            return self.part.stations(Values(self._scope))

    def draw(self, names: Mapping[str, float], diagrams: tuple[Diagram, ...] = ()) -> tuple[Figure, float]:
        """With more points named. Also gives the pixels from the picture's left edge to the beam's."""
        marks = (Mark.model_validate({"name": name, "at": x}) for name, x in names.items())
        changes = {"points": (*self.part.points, *marks), "diagrams": diagrams, "deflected": False}
        parts = [(self._place, self.part.model_copy(update=changes))]
        panel = Panel(self._place, Settings(size=(WIDTH, 240)), list(parts))
        drawn = draw_panel(panel, Values(self._scope), self._source, shared=False)
        alt = " ".join(to_plain(drawn.description).split())
        figure = Figure(write([(drawn.picture, 0j)], alt), alt, tuple(drawn.collisions))
        return figure, MARGIN - WIDTH / 2 - drawn.picture.extent.left

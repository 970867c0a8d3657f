"""A figure as its author wrote it: checked once, then drawn for any instance."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, TypeVar

from generator.figures.effort import Effort
from generator.figures.figure import Figure
from generator.figures.layout import arrange, draw_panel
from generator.figures.reading import Panel, Reader, walk
from generator.figures.scope import Scope
from generator.figures.spec import Expr, Shown, Wording
from generator.figures.svg import write
from generator.figures.values import Values
from generator.text.plain import to_plain

if TYPE_CHECKING:
    from generator.figures.lone_beam import LoneBeam
    from generator.figures.parts.beam.stations import Stations
    from generator.mechanics.beams import Beam
    from generator.templates.source import Place, Source

Kind = TypeVar("Kind")


class Drawing:
    def __init__(self, spec: object, source: Source, place: Place) -> None:
        self._source, self._place = source, tuple(place)
        reader = Reader(source)
        self._page, self._panels = reader.figure(spec, self._place)
        self._leaves = [leaf for where, model in reader.models for leaf in walk(model, where)]
        self.variables = frozenset(name for _, leaf in self._leaves if (name := getattr(leaf, "variable", "")))
        """Names that the figure binds itself: the index of a repeat, the variable of a curve."""

    def expressions(self) -> Iterator[tuple[Place, str]]:
        """Every expression. They may use `variables`, and may mix lengths with plain numbers."""
        return ((place, str(leaf)) for place, leaf in self._leaves if isinstance(leaf, Expr))

    def wordings(self) -> Iterator[tuple[Place, str]]:
        """Everything that may be printed, with `{P}` for a quantity that labels itself."""
        for place, leaf in self._leaves:
            if isinstance(leaf, Wording):
                yield place, str(leaf)
            elif isinstance(leaf, Shown) and leaf.label is None and leaf.value.bare is None:
                yield place, f"{{{leaf.value}}}"

    def parts(self, kind: type[Kind]) -> list[tuple[Place, Kind]]:
        """Every part of one kind, whether or not an instance draws it."""
        return [(place, leaf) for place, leaf in self._leaves if isinstance(leaf, kind)]

    def draw(self, scope: Scope) -> Figure:
        """Draws the figure for one instance's values, as SVG with its description."""
        with self._source.at(*self._place):
            panels = self._present(scope)
            if not panels:
                raise ValueError("every panel is left out by its `when`")
            shared = len(panels) > 1 and self._page.layout == "row"
            effort = Effort()
            try:
                drawn = [draw_panel(panel, Values(scope, effort=effort), self._source, shared) for panel in panels]
            except ArithmeticError:
                raise ValueError("its sizes are too small, or too unequal, to draw") from None
            alt = Values(scope).text(self._page.alt) or " ".join(panel.description for panel in drawn)
            alt = " ".join(to_plain(alt).split())
            svg = write(arrange(drawn, self._page.layout), alt)
        return Figure(svg, alt, tuple(text for panel in drawn for text in panel.collisions))

    def beam(self, scope: Scope) -> Beam | None:
        """The first beam in the figure, ready to solve."""
        stations = self.stations(scope)
        return stations.beam() if stations else None

    def stations(self, scope: Scope) -> Stations | None:
        """The first beam in the figure: its length, supports, loads and named points, in SI."""
        return next((beam.stations for beam in self.beams(scope)), None)

    def beams(self, scope: Scope) -> Iterator[LoneBeam]:
        from generator.figures.lone_beam import LoneBeam
        from generator.figures.parts.beam.part import BeamPart

        for panel in self._present(scope):
            for place, part in panel.parts:
                with self._source.at(*place):
                    present = isinstance(part, BeamPart) and Values(scope).holds(part.when)
                if present and isinstance(part, BeamPart):
                    yield LoneBeam(part, scope, self._source, place)

    def _present(self, scope: Scope) -> list[Panel]:
        return [panel for panel in self._panels if Values(scope).holds(panel.settings.when)]

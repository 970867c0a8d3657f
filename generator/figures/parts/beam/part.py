"""A loaded beam, with its supports, names and dimensions."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import pi
from typing import Annotated, Literal

from pydantic import BeforeValidator

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, arc, rectangle
from generator.figures.part import Part, Steps
from generator.figures.parts.beam import stations as written
from generator.figures.parts.beam.cut import Cut, Piece
from generator.figures.parts.beam.diagrams import Diagram, draw_deflected, draw_diagrams, draw_reactions
from generator.figures.parts.beam.loads import BeamView, draw_loads
from generator.figures.parts.beam.stations import Loading, Stations
from generator.figures.spec import ZERO, Expr, Few, OneOrFew, Shown, Wording
from generator.figures.values import Values
from generator.mechanics import beams
from generator.mechanics.beam_solver import BeamSolution, Reaction

Marks = Annotated[Few[written.Mark], BeforeValidator(written.marks_from_mapping)]


class BeamPart(Part):
    describes_itself = True
    length: Shown
    supports: Annotated[Few[written.SupportSpec], BeforeValidator(written.supports_from_mapping)] = ()
    loads: OneOrFew[written.LoadSpec] = ()
    points: Marks = ()
    sections: Marks = ()
    hinges: Few[Shown] = ()
    EI: Expr | None = None
    steps: Few[written.Step] = ()
    note: Wording | None = None
    dimensions: Literal["chain", "left", "right", "none"] = "chain"
    reactions: Literal["none", "names", "values"] = "none"
    cut: Cut | None = None
    deflected: bool = False
    diagrams: OneOrFew[Diagram] = ()
    origin: Wording | None = None

    def stations(self, values: Values) -> Stations:
        """Works out where the supports, loads and named points fall in one instance."""
        length = values.size(self.length)
        located: list[tuple[float, Shown]] = []
        names: dict[str, float] = {}

        def locate(at: Shown | None, default: float = 0.0, name: Wording | None = None) -> float:
            x = values.number(at, default)
            if not -1e-9 <= x / length <= 1 + 1e-9:
                raise ValueError(f"{at.value if at else x} is {x:g} m, which is off a beam {length:g} m long")
            if at:
                located.append((x, at))
            if text := values.text(name):
                names[text] = x
            return x

        supports = []
        for support in values.present(self.supports):
            kind, at = support.placed
            supports.append(beams.Support(locate(at, name=support.name), kind, values.number(support.settlement)))
        loads = []
        for spec in values.present(self.loads):
            sizes = [values.number(size) for size in spec.varying or (spec.point or spec.couple or spec.udl,)]
            start, end = values.number(spec.start), values.number(spec.end, length)
            if not any(sizes) or abs(end - start) <= 1e-9 * length:
                continue
            load: beams.Load
            if spec.point:
                angle = values.number(spec.angle, pi / 2)
                load = written.inclined(locate(spec.at, name=spec.name), sizes[0], angle, spec.towards)
            elif spec.couple:
                load = beams.Couple(locate(spec.at, name=spec.name), sizes[0])
            elif start < end:
                load = beams.DistributedLoad(locate(spec.start), locate(spec.end, length), sizes[0], sizes[-1])
            else:
                raise ValueError("a distributed load ends before it starts")
            loads.append(Loading(load, spec))
        for mark in values.present(self.points):
            locate(mark.at, name=mark.name)
        sections = [locate(mark.at) for mark in values.present(self.sections)]
        steps = [
            beams.Rigidity(locate(step.start), locate(step.end, length), values.size(step.EI))
            for step in values.present(self.steps)
        ]
        hinges = [locate(hinge) for hinge in self.hinges]
        rigidity = values.size(self.EI) if self.EI else 1.0
        ordered = dict(sorted(names.items(), key=lambda item: item[1]))
        origin = values.text(self.origin)
        if origin and origin not in names:
            raise ValueError(f"the origin, {origin}, is not a named point of the beam")
        return Stations(
            length, supports, loads, ordered, located, rigidity, steps, hinges, sections, names.get(origin, 0.0)
        )

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        stations = self.stations(values)
        valued = self.reactions == "values" and not values.scope.symbolic
        solved = BeamSolution(stations.beam()).reactions if valued else ()
        if self.cut:
            yield from self._draw_piece(values, canvas, Piece(self.cut, stations, values), solved)
            return
        canvas.room = (310 if canvas.shared else 510 if len(stations.supports) > 3 else 430, 240)
        yield [0j, complex(stations.length)]
        view = BeamView(canvas, values, stations, self._depths(stations))
        long = values.label(self.length)
        canvas.say(f"a beam {long} long" if long else "a beam")
        self._draw_body(view)
        self._draw_notes(view)
        if self.reactions == "none":
            self._draw_supports(view)
        else:
            draw_reactions(view, solved, stations.pushed)
        if self.deflected:
            draw_deflected(view)
        draw_loads(view)
        self._draw_sections(view)
        self._draw_names(view)
        if self.dimensions != "none" and self.length.value.bare is None:
            self._dimension(view)
        yield []
        has_rigidity = bool(self.EI) or sum(step.end - step.start for step in stations.steps) > 0.999 * stations.length
        draw_diagrams(view, self.diagrams, has_rigidity)

    def _draw_piece(self, values: Values, canvas: Canvas, piece: Piece, solved: Sequence[Reaction]) -> Steps:
        canvas.room = (min(330, 130 + 260 * piece.stations.length / piece.whole.length), 240)
        yield [0j, complex(piece.stations.length)]
        view = BeamView(canvas, values, piece.stations, self._depths(piece.stations))
        canvas.say(f"the free body of the piece of a beam to the {piece.cut.keep} of a cut")
        self._draw_body(view)
        draw_reactions(view, [solved[index] for index in piece.held if solved], piece.whole.pushed)
        draw_loads(view)
        piece.draw_face(view)
        self._draw_names(view)
        if self.dimensions != "none":
            piece.dimension(view)

    def _depths(self, stations: Stations) -> list[tuple[float, float, float]]:
        """Each length of one section, with half its depth in pixels."""
        cuts = sorted({0.0, stations.length, *(x for step in stations.steps for x in (step.start, step.end))})
        lengths = [
            (a, b, next((s.EI for s in stations.steps if s.start < (a + b) / 2 < s.end), stations.rigidity))
            for a, b in pairwise(cuts)
        ]
        ranks = sorted({rigidity for _, _, rigidity in lengths})
        return [(a, b, 4.5 + 3.5 * min(3, ranks.index(rigidity))) for a, b, rigidity in lengths]

    def _draw_body(self, view: BeamView) -> None:
        canvas = view.canvas
        for start, end, half in view.depths:
            canvas.shape(rectangle(view.at(start) - half * 1j, view.at(end) + half * 1j), "light")
        for x in view.stations.hinges:
            canvas.shape(arc(view.at(x), 6)[::3], "white")
            canvas.say(f"it has a hinge {view.where(x)}")

    def _draw_notes(self, view: BeamView) -> None:
        canvas, values = view.canvas, view.values
        notes = [(self.note, 0.0, view.stations.length)]
        notes += (
            (s.label, r.start, r.end) for s, r in zip(values.present(self.steps), view.stations.steps, strict=True)
        )
        for note, start, end in notes:
            places = view.gaps(start, end, (x for x, _ in view.stations.located))
            places += (start + (end - start) * share for share in (0.5, 0.3, 0.7, 0.15, 0.85))
            text = values.text(note)
            canvas.label(text, *((view.under(x), -1j) for x in places), *((view.over(x), 1j) for x in places))
            if text:
                canvas.say(f"it is marked {text} {view.between(start, end)}")

    def _draw_supports(self, view: BeamView) -> None:
        for support in view.stations.supports:
            if support.kind == "fixed":
                symbols.wall(view.canvas, view.at(support.at), -1 if support.at < view.stations.length / 2 else 1, 26)
            else:
                symbols.support(view.canvas, support.kind, view.under(support.at), hinge=False)
            held = "is built in" if support.kind == "fixed" else f"rests on a {support.kind}"
            view.canvas.say(f"it {held} {view.where(support.at)}")

    def _draw_sections(self, view: BeamView) -> None:
        canvas, values = view.canvas, view.values
        for mark in values.present(self.sections):
            x = values.number(mark.at)
            canvas.line([view.at(x) - 18j, view.at(x) + 18j], "dashed")
            canvas.label(values.text(mark.name), (view.at(x) - 18j, -1j), (view.at(x) + 18j, 1j))
            canvas.say(f"section {values.text(mark.name)} is {view.where(x)}")

    def _draw_names(self, view: BeamView) -> None:
        canvas, stations = view.canvas, view.stations
        for name, x in stations.names.items():
            if stations.name_at(x) != name:
                continue
            below = [(view.under(x) + shift, DIRECTIONS[way]) for shift, way in _UNDER]
            above = [(view.over(x), DIRECTIONS[way]) for way in ("above", "above-left", "above-right")]
            if x > stations.length / 2:
                below = [(view.under(x) - shift, -DIRECTIONS[way].conjugate()) for shift, way in _UNDER]
            outward = -1 if view.same(x, 0) else 1 if view.same(x, stations.length) else 0
            beyond = [(view.at(x) + outward * gap, complex(outward)) for gap in (2, 9) if outward]
            canvas.label(name, *beyond, *below, *above)
            if not outward and not any(view.same(x, hinge) for hinge in stations.hinges):
                canvas.line([view.under(x), view.over(x)], "hair")

    def _dimension(self, view: BeamView) -> None:
        values, length = view.values, view.stations.length
        stops = [(0.0, ZERO), (length, self.length.value)]
        from_right = self.dimensions == "right"
        datum = length if from_right else 0.0
        for x, at in view.stations.located:
            if at.label is not None:
                view.dimension([datum, x], [values.text(at.label)])
            elif not any(view.same(x, stop) for stop, _ in stops):
                stops.append((x, at.value))
        stops.sort()

        # A chain must not print differences of symbols, nor give away a length that the author has relabelled.
        plain = self.length.label is None and not values.scope.symbolic

        def known(start: tuple[float, Expr], end: tuple[float, Expr]) -> Expr | None:
            """An expression of the author's own for this gap."""
            equal = (expr for x, expr in (end, *stops) if view.same(x, end[0] - start[0]) and expr.bare is None)
            return next((e for e in equal if plain or values.identical(e, f"({end[1]}) - ({start[1]})")), None)

        def label(start: tuple[float, Expr], end: tuple[float, Expr]) -> str:
            if view.same(end[0] - start[0], length):
                return values.label(self.length)
            if expr := known(start, end):
                return values.scope.label(expr)
            if start[1].bare is None and end[1].bare is None:
                return values.scope.label(f"({end[1]}) - ({start[1]})")
            return values.scope.quantity(end[0] - start[0], "m")

        gaps = list(pairwise(stops))
        if self.dimensions == "chain" and (plain or all(known(a, b) for a, b in gaps)):
            view.dimension([x for x, _ in stops], [label(a, b) for a, b in gaps])
            if len(gaps) > 1 and self.length.label:
                view.dimension([0, length], [values.label(self.length)])
            return
        for a, b in [(stop, stops[-1]) for stop in stops[:-1]] if from_right else [(stops[0], s) for s in stops[1:]]:
            view.dimension([a[0], b[0]], [label(a, b)])


_UNDER = ((0, "below"), (0, "below-left"), (-8, "below-left"), (8, "below-right"), (-15, "below-left"))

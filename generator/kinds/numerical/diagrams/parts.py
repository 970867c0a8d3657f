"""The two diagram parts of one student's beam problem."""

from collections.abc import Iterator, Mapping
from functools import cached_property, partial
from math import floor, log10
from typing import Any

from generator.errors import ProblemError
from generator.expressions.wording import join_words
from generator.figures import Figure
from generator.figures.lone_beam import WIDTH
from generator.kinds.numerical.diagrams import workings
from generator.kinds.numerical.diagrams.advice import CONVENTIONS, METHODS, TITLES, advice_on
from generator.kinds.numerical.diagrams.subject import letter_key_points, no_diagrams, only_beam, solved_beams
from generator.kinds.numerical.diagrams.workings import Quantity
from generator.kinds.numerical.following import Follower
from generator.kinds.numerical.scope import RESULT_FIGURES, InstanceScope
from generator.mechanics.beam_solver import BeamSolution
from generator.mechanics.beams import Couple, DistributedLoad, Load
from generator.mechanics.linear import StructureError
from generator.parts import DIAGRAM_PARTS, Part, Value
from generator.setting import Setting
from generator.solutions import Step
from generator.text.plain import to_plain
from grader.diagrams.key import DiagramKey, Working
from grader.diagrams.marking import ignores_loads, mark_diagram
from grader.diagrams.reading import (
    SHAPE_WORDS,
    Axes,
    describe_diagram,
    preview_diagram,
    read_diagram,
    write_diagram,
)
from grader.display import format_number, format_quantity
from grader.policy import Policy
from grader.units import Unit
from grader.verdict import Preview, Status, Verdict

SHEAR, MOMENT = DIAGRAM_PARTS
MAX_STRETCHES = 20
_QUANTITIES: dict[str, Quantity] = {SHEAR: "shear", MOMENT: "moment"}
_TOLERANCE = 0.01
_ROUNDING = 0.01
"""Of the whole load: the most by which it and a reaction can fail to balance, if each is kept to three figures."""
_WIDEST_CLOSING = 0.1
"""Of the diagram's greatest value."""


class Diagrams:
    def __init__(self, scope: InstanceScope, setting: Setting) -> None:
        """Raises ProblemError unless the figure has one beam that the student can solve."""
        self.scope, self.beam = scope, only_beam(scope)
        try:
            self.forces = workings.key_forces(BeamSolution(self.beam.stations.beam()))
        except StructureError as error:
            raise no_diagrams(scope, str(error)) from None
        if len(self.forces.beam.stations) > MAX_STRETCHES + 1:
            raise no_diagrams(scope, f"its beam has more than {MAX_STRETCHES} stretches")
        self._tolerances = {name: _tolerance(setting, name) for name in DIAGRAM_PARTS}
        self.names = [name for name in DIAGRAM_PARTS if name in (setting.parts or ())] or list(DIAGRAM_PARTS)
        length = self.forces.beam.length
        force = sum(_as_force(load, length) for load in self.forces.beam.loads)
        # From the loads alone, so that neither the unit nor the axis tells of the key.
        self._scales = {SHEAR: force, MOMENT: force * length / 4}
        self._closing = {SHEAR: _ROUNDING * force, MOMENT: _ROUNDING * force * length}
        self.keys = {name: self._key(name) for name in self.names}

    def parts(self) -> dict[str, Part]:
        signs = dict(CONVENTIONS)
        if signs["shear"] in " ".join(self.scope.text(self.scope.model.spec.statement).split()):
            signs["shear"] = "signs as above"
        return {
            name: Part(
                name,
                "diagram",
                f"Draw the {TITLES[_QUANTITIES[name]]} diagram ({signs[_QUANTITIES[name]]}).",
                DIAGRAM_PARTS[name],
                unit=key.axes.unit.symbol,
                guidance=f"{self._where_lettered()}Give each stretch its end values, its shape and any peak. A value "
                f"may be out by {format_number(self._tolerances[name] * 100)} % of the diagram’s greatest.",
            )
            for name, key in self.keys.items()
        }

    def answers(self) -> dict[str, Value]:
        return {
            name: Value(
                write_diagram(key.true.drawn(), key.axes.unit),
                describe_diagram(key.true.drawn(), key.axes, RESULT_FIGURES),
                unit=key.axes.unit.symbol,
            )
            for name, key in self.keys.items()
        }

    def preview(self, name: str, typed: str, policy: Policy) -> Preview:
        return preview_diagram(typed, self.keys[name].axes, policy.decimal_mark)

    def mark(
        self, typed: Mapping[str, str], policy: Policy, follower: Follower, earlier: Mapping[str, Verdict]
    ) -> dict[str, Verdict]:
        verdicts: dict[str, Verdict] = {}

        def followed(name: str) -> Iterator[Working]:
            own = {each: list(follower.own_values(self._unit(each).dimension, earlier)) for each in DIAGRAM_PARTS}
            yield from workings.from_reactions(self.forces, _QUANTITIES[name], own[SHEAR], own[MOMENT])
            yield from workings.restating(self.keys[name].true.stretches, own[name])
            if (shear := verdicts.get(SHEAR)) and shear.status not in (Status.BLANK, Status.INVALID):
                drawn = read_diagram(typed[SHEAR], self.keys[SHEAR].axes, policy.decimal_mark)
                carried = () if shear.status is Status.CORRECT else ("your shear force diagram",)
                if not ignores_loads(self.keys[SHEAR], drawn):
                    yield from workings.from_shear(self.forces, drawn, carried)

        # A neighbour's numbers do not fit this student's own slips.
        own = any(verdict.slip for verdict in earlier.values())
        for name, key in self.keys.items():
            verdicts[name] = mark_diagram(key, typed[name], policy, partial(followed, name), own)
        return verdicts

    def hints(self) -> list[str]:
        return [METHODS[_QUANTITIES[name]] for name in self.names]

    def steps(self, parts: Mapping[str, Part]) -> Iterator[Step]:
        """The steps of the worked solution that build the diagrams."""
        yield Step(
            f"{self._where_lettered()}The diagrams rest on the reactions: {join_words(list(self._reactions()))}."
        )
        for name, key in self.keys.items():
            unit, drawn = key.axes.unit, key.true.drawn()
            rows = [("Stretch", f"Starts at ({unit.pretty})", "Shape", "Ends at", "Peak")]
            for stretch, each in zip(key.axes.stretches, drawn, strict=True):
                sizes = (each.start, each.end, each.peak)
                start, end, peak = ("" if si is None else format_number(unit.from_si(si)) for si in sizes)
                rows.append((stretch, start, SHAPE_WORDS[each.shape] if each.shape else "", end, peak))
            table = tuple(row if any(each.peak is not None for each in drawn) else row[:-1] for row in rows)
            yield Step(METHODS[_QUANTITIES[name]], table=table, part=name, marks=parts[name].marks)

    def drawings(self) -> list[Figure]:
        """The diagrams that the template's own solution does not draw."""
        if any({"shear", "moment"} <= set(beam.part.diagrams) for beam in solved_beams(self.scope)):
            return []
        return [self.beam.draw(self._lettered, ("shear", "moment"))[0]]

    def _unit(self, name: str) -> Unit:
        return self.scope.unit(f"{'k' * (self._scales[name] >= 1000)}N{'*m' * (name == MOMENT)}")

    def _key(self, name: str) -> DiagramKey:
        quantity = _QUANTITIES[name]
        curve = getattr(self.forces, quantity)
        axes = Axes(self._points, self._unit(name), "sagging" if name == MOMENT else None)
        true = Working(workings.expected(curve))
        band = self._tolerances[name] * (true.greatest or self._scales[name])
        closing = min(self._closing[name], _WIDEST_CLOSING * true.greatest)
        return DiagramKey(axes, true, advice_on(quantity, curve), band, closing)

    @cached_property
    def _points(self) -> tuple[str, ...]:
        return tuple(map(self._name_at, self.forces.beam.stations))

    def _name_at(self, x: float) -> str:
        named = to_plain(self.beam.stations.name_at(x) or "")
        return named or min(self._lettered, key=lambda letter: abs(self._lettered[letter] - x))

    @cached_property
    def _lettered(self) -> dict[str, float]:
        return letter_key_points(self.scope, self.beam, self.forces.beam.stations)

    def _where_lettered(self) -> str:
        places = [f"{letter} is at {self.scope.quantity(x, 'm')}" for letter, x in self._lettered.items()]
        return f"From the left end, {join_words(places)}. " if places else ""

    def _reactions(self) -> Iterator[str]:
        for support, reaction in zip(self.forces.beam.supports, self.forces.reactions, strict=True):
            sizes = [(SHEAR, reaction.up, "upward", "downward")]
            sizes += [(MOMENT, reaction.clockwise, "clockwise", "anticlockwise")] * (support.kind == "fixed")
            for name, si, positive, negative in sizes:
                size = format_quantity(self._unit(name).from_si(abs(si)), self._unit(name))
                yield f"{size} {positive if si >= 0 else negative} at {self._name_at(support.at)}"

    @cached_property
    def _picture(self) -> tuple[Figure, float]:
        return self.beam.draw(self._lettered)

    def layout(self, name: str) -> dict[str, Any]:
        figure, left = self._picture
        length, metres, unit = self.forces.beam.length, self.scope.unit("m"), self._unit(name)
        return {
            "quantity": _QUANTITIES[name],
            "unit": unit.pretty,
            "scale": _round_up(unit.from_si(self._scales[name])),
            "length_unit": metres.symbol,
            "points": [
                {"name": point, "x": float(f"{metres.from_si(x):.9g}"), "pixel": round(left + WIDTH * x / length, 1)}
                for point, x in zip(self._points, self.forces.beam.stations, strict=True)
            ],
            "beam": figure.svg,
        }


def _tolerance(setting: Setting, name: str) -> float:
    if name in setting.tolerances and not setting.tolerances[name].relative:
        raise ProblemError(f"the tolerance of {name} must be a percentage")
    tolerance = setting.tolerances.get(name, setting.tolerance)
    return (tolerance and tolerance.relative) or _TOLERANCE


def _round_up(size: float) -> float:
    """Coarsely, as on a simple beam the whole load is the greatest shear, and PL/4 the greatest moment."""
    power = floor(log10(size or 1))
    return next(step for digit in (2, 5, 10, 20) if (step := float(f"{digit}e{power}")) > 1.05 * size)


def _as_force(load: Load, length: float) -> float:
    if isinstance(load, DistributedLoad):
        return (abs(load.w_start) + abs(load.w_end)) / 2 * (load.end - load.start)
    return abs(load.clockwise) / length if isinstance(load, Couple) else abs(load.down)

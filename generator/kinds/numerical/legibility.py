"""Checks that what a student must read from a graph can be read as closely as the answers need."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil

from generator.expressions.evaluate import NO_VALUE, Values
from generator.figures.parts.plot import Plot
from generator.figures.values import Values as FigureValues
from generator.kinds.numerical.dealing import Deal
from generator.kinds.numerical.draws import NumberDraw
from generator.kinds.numerical.following import fixed
from generator.kinds.numerical.model import Model
from generator.kinds.numerical.namespace import Expression
from generator.kinds.numerical.scope import InstanceScope
from generator.setting import UnitSystem
from generator.templates.source import Place

FINEST_READING = 0.2
"""Of a square of the grid: how closely a point can be judged by eye."""
_DEALS = 60
_NUDGE = 1e-3
_PLAIN = 0.5
"""A value that may be out by this share can be read from any graph."""


def legibility_faults(model: Model, deals: Sequence[Deal], system: UnitSystem) -> Iterator[tuple[Place, str]]:
    """A fault for each part that a misreading too small to see would put outside its tolerance."""
    question = model.question
    for place, _, printed in question.spoken:
        yield (
            place,
            f"{min(question.resting_on(printed, question.plotted))} is to be read from the graph, so leave it out",
        )
    for name in model.asks:
        needed = question.plotted & model.graph.ancestors[name]
        for plotted in sorted(question.plotted - _derived(model).keys() if needed else ()):
            shift = min(_visible_shift(model, deal, name, plotted, system) for deal in deals[:_DEALS])
            if shift < FINEST_READING / 50:
                yield ("ask", name), f"this needs {plotted}, which the graph does not always show"
            elif shift < FINEST_READING:
                wider = f"make the tolerance {ceil(11 * FINEST_READING / shift) / 10:g} times as wide, or plot less"
                yield ("ask", name), f"{plotted} cannot be read from the graph as closely as this part needs; {wider}"


def _derived(model: Model) -> dict[str, Expression]:
    """The formulas of the plotted values that are not drawn for themselves."""
    draws = (draw for draw in model.draws if isinstance(draw, NumberDraw) and draw.name in model.question.plotted)
    formulas = {draw.name: draw.amounts[0] for draw in draws if draw.spec.formula}
    return {n: f for n, f in formulas.items() if isinstance(f, Expression) and f.names & model.question.plotted}


def _changed(model: Model, drawn: Values, plotted: str, share: float) -> Values:
    values = {**drawn, plotted: drawn[plotted] * (1 + share)}
    for name, formula in _derived(model).items():
        values[name] = formula(values)
    return values


def _visible_shift(model: Model, deal: Deal, part: str, plotted: str, system: UnitSystem) -> float:
    """By how many squares the graph moves when a value changes enough to put the part at the edge of its tolerance."""
    (drawn, solved), ask = deal, model.asks[part]
    # An accepted answer is followed into later parts, so only what reaches this part directly counts.
    earlier = {name: fixed(solved[name]) for name in model.asks if name != part}
    try:
        before, after = (model.graph.solve(_changed(model, drawn, plotted, by), earlier, part) for by in (0, _NUDGE))
        moved = abs(after[part] - before[part])
        band = ask.key(solved, model.asks, system, ask.spec.tolerance).band
        if moved * _PLAIN / _NUDGE <= band:
            return FINEST_READING
        return _shift(model, solved, model.graph.solve(_changed(model, drawn, plotted, _NUDGE * band / moved)), system)
    except NO_VALUE:
        return FINEST_READING


def _shift(model: Model, before: Values, after: Values, system: UnitSystem) -> float:
    shifts = [0.0]
    for plot in (plot for _, plot in (model.figure.parts(Plot) if model.figure else ()) if plot.is_numbered):
        old, new = (FigureValues(InstanceScope(model, values, system)) for values in (before, after))
        if not old.holds(plot.when):
            continue
        square = plot.square(old)
        lines = (
            [[complex(p.real / square.real, p.imag / square.imag) for p in line] for line in plot.traces(each)]
            for each in (old, new)
        )
        for was, now in zip(*lines, strict=False):
            shifts += [_distance(point, was) for point in now] + [_distance(point, now) for point in was]
    return max(shifts)


def _distance(point: complex, line: Sequence[complex]) -> float:
    def to_piece(start: complex, end: complex) -> float:
        along = min(1.0, max(0.0, ((point - start) / (end - start)).real)) if end != start else 0.0
        return abs(start + along * (end - start) - point)

    return min(to_piece(*piece) for piece in pairwise([line[0], *line]))

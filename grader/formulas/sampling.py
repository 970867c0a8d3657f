"""Decides whether two formulas agree by trying them at fixed points."""

import math
import random
from collections.abc import Mapping, Sequence
from statistics import median

from grader.formulas.tree import Node, Number, evaluate, walk

POINTS = 24
_DRAWS = 400
_SAME = 1e-8
_MOST_DECIMALS = 12
_MOST_ROUNDING = 0.01

Point = Mapping[str, float]


def sample(key: Node, ranges: Mapping[str, tuple[float, float]]) -> tuple[list[Point], list[float]]:
    """Points at which the key is defined, and its values there. They are the same on every machine."""
    streams = {name: random.Random(name) for name in ranges}
    points: list[Point] = []
    values: list[float] = []
    for _ in range(_DRAWS):
        point = {name: _between(*ranges[name], stream.random()) for name, stream in streams.items()}
        if not math.isnan(value := evaluate(key, point)):
            points.append(point)
            values.append(value)
        if len(points) == POINTS:
            return points, values
    raise ValueError("the key is undefined over most of its symbols' ranges")


def agrees(formula: Node, points: Sequence[Point], wanted: Sequence[float], magnitude: bool) -> bool:
    """True if the formula gives the wanted values, or would if its decimals had not been rounded."""

    def errors(nudged: Number | None = None) -> list[float]:
        got = [evaluate(formula, point, nudged) for point in points]
        pairs = zip(map(abs, got), map(abs, wanted), strict=True) if magnitude else zip(got, wanted, strict=True)
        return [(ours - right) / (abs(right) or abs(ours) or 1.0) for ours, right in pairs]

    misses = errors()
    if all(abs(miss) <= _SAME for miss in misses):
        return True
    if not all(abs(miss) < 1e6 for miss in misses) or median(map(abs, misses)) > _MOST_ROUNDING:
        return False
    decimals = [node for node in walk(formula) if isinstance(node, Number) and node.slack][:_MOST_DECIMALS]
    effects = [[moved - miss for moved, miss in zip(errors(number), misses, strict=True)] for number in decimals]
    reachable = all(abs(miss) <= _SAME + sum(abs(effect[i]) for effect in effects) for i, miss in enumerate(misses))
    # Rounding moves every point in step with a coefficient. A missing term, however small, does not.
    return reachable and math.hypot(*_unexplained(misses, effects)) <= 0.02 * math.hypot(*misses)


def constant_ratio(formula: Node, points: Sequence[Point], wanted: Sequence[float]) -> bool:
    """True if the formula is the key times some number other than zero."""
    ratios = [evaluate(formula, point) / right for point, right in zip(points, wanted, strict=True) if right]
    return bool(ratios and ratios[0]) and all(math.isclose(ratio, ratios[0], rel_tol=1e-6) for ratio in ratios)


def _between(low: float, high: float, share: float) -> float:
    return low * math.pow(high / low, share) if low * high > 0 else low + (high - low) * share


def _unexplained(misses: list[float], effects: list[list[float]]) -> list[float]:
    """What is left of the misses after the best combination of the effects is taken away."""
    while effects:
        effect, *effects = effects
        if (size := math.hypot(*effect)) > 1e-12:
            direction = [part / size for part in effect]
            misses, *effects = (_without(vector, direction) for vector in (misses, *effects))
    return misses


def _without(vector: list[float], direction: list[float]) -> list[float]:
    along = sum(a * b for a, b in zip(vector, direction, strict=True))
    return [a - along * b for a, b in zip(vector, direction, strict=True)]

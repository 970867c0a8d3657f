"""Piecewise polynomials: the diagrams of a beam, with their jumps, extremes and crossings."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from generator.mechanics.linear import StructureError

NOISE = 1e-9
"""A value this small beside its fellows is rounding error."""


def evaluate(coefficients: Sequence[float], t: float) -> float:
    """A polynomial's value at `t`, from the coefficients of its rising powers."""
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * t + coefficient
    return total


def _derivative(coefficients: Sequence[float]) -> list[float]:
    return [power * c for power, c in enumerate(coefficients)][1:]


def _crossings(coefficients: Sequence[float], span: float) -> list[float]:
    """Where the sign changes inside (0, span). There is at most one such place between two turning points."""
    if len(coefficients) < 2:
        return []
    gradient = _derivative(coefficients)
    noise = NOISE * max(abs(c) * span**power for power, c in enumerate(coefficients))
    ends = [(t, evaluate(coefficients, t)) for t in (0.0, *_crossings(gradient, span), span)]
    signed = [(t, value) for t, value in ends if abs(value) > noise]
    return [
        _root(coefficients, gradient, low, high, before < 0)
        for (low, before), (high, after) in pairwise(signed)
        if (before < 0) != (after < 0)
    ]


def _root(coefficients: Sequence[float], gradient: Sequence[float], low: float, high: float, rising: bool) -> float:
    """Newton's method, kept inside the bracket by bisection."""
    t, close = (low + high) / 2, 1e-15 * high
    for _ in range(100):
        value, rate = evaluate(coefficients, t), evaluate(gradient, t)
        if abs(value) <= close * abs(rate) or high - low <= close:
            break
        low, high = (t, high) if (value < 0) == rising else (low, t)
        t = t - value / rate if rate and low < t - value / rate < high else (low + high) / 2
    return t


class Extreme(NamedTuple):
    x: float
    value: float


@dataclass(frozen=True, slots=True)
class Piece:
    start: float
    end: float
    coefficients: tuple[float, ...]
    """Of rising powers of `x - start`. The last is not zero, unless it is the only one."""

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    def __call__(self, x: float) -> float:
        return evaluate(self.coefficients, x - self.start)

    def gradient(self, x: float) -> float:
        return evaluate(_derivative(self.coefficients), x - self.start)

    def turning_points(self) -> list[float]:
        """The x of each peak or trough strictly inside."""
        return [self.start + t for t in _crossings(_derivative(self.coefficients), self.end - self.start)]


class Piecewise:
    """A function along a beam. It is zero beyond the ends, so `left(0)` and `right(length)` are 0."""

    def __init__(self, pieces: Iterable[Piece], scale: float = 0.0) -> None:
        """`scale` is the size of what was added up to make it, by which rounding error is told from a true value."""
        raw = list(pieces)
        sizes = [[abs(c) * (p.end - p.start) ** n for n, c in enumerate(p.coefficients)] for p in raw]
        self._noise = NOISE * max(scale, *map(max, sizes))
        self._near = NOISE * (raw[-1].end - raw[0].start)
        self.pieces = tuple(map(self._trimmed, raw, sizes))

    def _trimmed(self, piece: Piece, sizes: list[float]) -> Piece:
        kept = [c if size > self._noise / 1000 else 0.0 for c, size in zip(piece.coefficients, sizes, strict=True)]
        while len(kept) > 1 and not kept[-1]:
            kept.pop()
        return Piece(piece.start, piece.end, tuple(kept))

    def _value(self, piece: Piece, x: float) -> float:
        value = piece(x)
        return value if abs(value) > self._noise else 0.0

    def left(self, x: float) -> float:
        """The value just to the left of x."""
        return next((self._value(p, x) for p in self.pieces if p.start < x - self._near <= p.end), 0.0)

    def right(self, x: float) -> float:
        """The value just to the right of `x`, which is 0 beyond the end."""
        return next((self._value(p, x) for p in self.pieces if p.start <= x + self._near < p.end), 0.0)

    def __call__(self, x: float) -> float:
        """The value on the beam: at a jump, that to its right, except at the right-hand end."""
        start, end = self.pieces[0].start, self.pieces[-1].end
        if not start - self._near <= x <= end + self._near:
            raise StructureError(f"x = {x:g} m is not on the beam, which is {end:g} m long")
        return self.left(x) if x + self._near >= end else self.right(x)

    def jumps_at(self, x: float) -> bool:
        """Whether the values on the two sides of `x` differ by more than rounding noise."""
        return abs(self.left(x) - self.right(x)) > self._noise

    @cached_property
    def key_points(self) -> tuple[Extreme, ...]:
        """Both ends and the turning points of every piece, from left to right. The function is monotonic between."""
        return tuple(
            Extreme(x, self._value(piece, x))
            for piece in self.pieces
            for x in (piece.start, *piece.turning_points(), piece.end)
        )

    def _leftmost(self, ranks: list[float]) -> Extreme:
        best = max(ranks) - self._noise
        return next(point for point, rank in zip(self.key_points, ranks, strict=True) if rank >= best)

    def maximum(self) -> Extreme:
        """The highest value and where it is: the leftmost place, if there are several."""
        return self._leftmost([point.value for point in self.key_points])

    def minimum(self) -> Extreme:
        """The lowest value and where it is: the leftmost place, if there are several."""
        return self._leftmost([-point.value for point in self.key_points])

    def greatest(self) -> Extreme:
        """The value of greatest size, with its sign."""
        return self._leftmost([abs(point.value) for point in self.key_points])

    def sign_changes(self) -> tuple[float, ...]:
        """Where the sign changes, by crossing zero or jumping over it; after a run of zero, where that run began."""
        points, found = self.key_points, []
        signed = [i for i, point in enumerate(points) if point.value]
        for i, j in pairwise(signed):
            before, following = points[i], points[i + 1]
            if (before.value < 0) == (points[j].value < 0):
                continue
            if j > i + 1 or before.x == following.x:
                found.append(following.x)
                continue
            piece = next(p for p in self.pieces if p.start <= before.x < p.end)
            low, high = before.x - piece.start, following.x - piece.start
            gradient = _derivative(piece.coefficients)
            found.append(piece.start + _root(piece.coefficients, gradient, low, high, before.value < 0))
        return tuple(found)

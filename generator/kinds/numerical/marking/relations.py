"""Finds the simple relations among asked parts and givens by which a student may get one answer from others.

A relation is a sum, a sum of squares or a product, with simple coefficients. It must hold for the problem's numbers,
and still hold when every given is moved, so that it is no accident of one draw.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import combinations, product
from typing import Any, NamedTuple

from generator.expressions.evaluate import NO_VALUE
from generator.kinds.numerical.following import Follower, is_wild
from grader.units import ANGLE

_MOVE = 0.02
_EXACT = 1e-7
_STRICTER = 0.5


class _Form(NamedTuple):
    """A kind of relation, as a sum once each value is transformed."""

    transform: Callable[[float], float]
    coefficients: tuple[float, ...]


_SUM = _Form(float, (1, -1, 0.5, -0.5, 2, -2))
_SQUARES = _Form(lambda value: value * value, (1, -1))
_PRODUCT = _Form(lambda value: math.log(abs(value)), (1, -1, 2, -2, 0.5, -0.5))


class _Term(NamedTuple):
    """A part or a given; or one with another added or taken away, as in tan θ = (σ₁ − σx)/τ."""

    name: str
    other: str = ""
    sign: int = 0

    def value(self, values: Mapping[str, Any]) -> float:
        return float(values[self.name] + self.sign * values[self.other] if self.sign else values[self.name])


class Relations:
    def __init__(self, follower: Follower) -> None:
        self.follower, self.true, self.keys = follower, follower.scope.values, follower.keys
        self.units = follower.model.names.units

    def sources(self, part: str, typed: float, own: Mapping[str, float]) -> list[str]:
        """The one or two of the student's `own` wrong values from which a relation gives the typed one, if any."""
        tame = [name for name in own if not is_wild(own[name] / (self.true[name] or own[name]))]
        added = [_Term(name) for name in tame if self._alike(name, part)]
        factors = [_Term(name) for name in own if self.true[name]]
        shifted = [
            term
            for name in tame
            for other in self.follower.model.givens
            if self._alike(name, other) and self.true[other]
            for term in (_Term(name, other, 1), _Term(name, other, -1))
            if term.value(self.true) and term.value({name: own[name], other: self.true[other]})
        ]
        searches = [(form, added, count) for form in (_SUM, _SQUARES) for count in (1, 2)]
        searches += [(_PRODUCT, factors + shifted, 1), (_PRODUCT, factors, 2)]
        values = {**self.true, **own}
        for form, terms, count in searches:
            with suppress(*NO_VALUE):
                for fit in self._fitting(form, part, typed, values, terms, count) if len(terms) >= count else ():
                    if self._holds(form, part, fit):
                        return [term.name for term in fit]
        return []

    def _alike(self, name: str, other: str) -> bool:
        return self.units[name].dimension == self.units[other].dimension

    def _fitting(
        self, form: _Form, part: str, typed: float, values: Mapping[str, Any], terms: list[_Term], count: int
    ) -> Iterator[dict[_Term, float]]:
        """The coefficients that the student's values suit. Few do, so this is asked before whether they are true."""
        errors = {term: self._change(form, term, values) for term in terms}
        band = _STRICTER * self.keys[part].moved_to(typed).band
        low, high = sorted(self._change(form, _Term(part), {part: typed + side * band}) for side in (-1, 1))
        for some in combinations(terms, count):
            first, second = errors[some[0]], errors[some[-1]] * (count - 1)
            for each in product(form.coefficients, repeat=count):
                if low <= each[0] * first + each[-1] * second <= high:
                    fit = dict(zip(some, each, strict=True))
                    turned = sum(
                        t.value(values) * t.value(self.true) < 0 and power % 2 == 1 for t, power in fit.items()
                    )
                    flips = form is _PRODUCT and turned % 2 == 1
                    if form is _SUM or self.keys[part].magnitude or (typed * self.true[part] < 0) == flips:
                        yield fit

    def _holds(self, form: _Form, part: str, fit: Mapping[_Term, float]) -> bool:
        """Whether at most two other parts or givens make up what these terms leave of the part."""
        whole, *moves = (self._change(form, term, self._moved) for term in (_Term(part), *fit))
        if not whole or not all(moves):
            return False
        left = whole - sum(coefficient * move for coefficient, move in zip(fit.values(), moves, strict=True))
        others = {
            name: self._change(form, _Term(name), self._moved)
            for name in (*self.keys, *self.follower.model.givens)
            if name != part and all(name != term.name for term in fit) and self.true[name]
            if form is _PRODUCT or self._alike(name, part)
        }
        changes = sorted([(0.0, ""), *((each * others[name], name) for name in others for each in form.coefficients)])
        slack = _EXACT * abs(whole)
        for first, name in changes:
            place = bisect_left(changes, (left - first - slack, ""))
            for second, other in changes[place : place + 2]:
                if abs(left - first - second) <= slack and (other != name or not name):
                    return True
        return False

    def _change(self, form: _Form, term: _Term, values: Mapping[str, Any]) -> float:
        """How far a term is from its true value, once transformed. In a product a direction stands for its tangent."""
        now, true = term.value(values), term.value(self.true)
        if form is _PRODUCT and term.name in self.keys and self._is_direction(term.name):
            now, true = math.tan(now), math.tan(true)
        return form.transform(now) - form.transform(true)

    def _is_direction(self, name: str) -> bool:
        """As against a twist or a slope, which is in proportion to the load."""
        return self.units[name].dimension == ANGLE and bool(self.keys[name].period or abs(self.true[name]) > 0.2)

    @cached_property
    def _moved(self) -> Mapping[str, Any]:
        """The problem solved with each given moved a little. Equal givens move alike, so that the cases stay."""
        drawn = dict(self.follower.drawn)
        for name, value in drawn.items():
            if isinstance(value, float) and value and name in self.units:
                mixed = math.log(abs(value)) + sum(self.units[name].dimension[:3]) / 7
                drawn[name] = value * (1 + _MOVE * math.sin(1 + 997 * round(mixed, 9)))
        try:
            return self.follower.model.graph.solve(drawn)
        except NO_VALUE:
            return self.true

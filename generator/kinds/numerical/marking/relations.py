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


class Relations:
    def __init__(self, follower: Follower) -> None:
        self.follower, self.true, self.keys = follower, follower.scope.values, follower.keys
        self.units = follower.model.names.units

    def sources(self, part: str, typed: float, own: Mapping[str, float]) -> tuple[str, ...]:
        """The one or two of the student's `own` wrong values from which a relation gives the typed one, if any."""
        addable = [name for name in own if self._may_add(part, name, own[name])]
        for count in (1, 2):
            for form, usable in ((_SUM, addable), (_SQUARES, addable), (_PRODUCT, [*filter(self.true.get, own)])):
                with suppress(*NO_VALUE):
                    for terms in self._fitting(form, part, typed, {name: own[name] for name in usable}, count):
                        if self._holds(form, part, terms):
                            return tuple(terms)
        return ()

    def _may_add(self, part: str, name: str, value: float) -> bool:
        alike = self.units[name].dimension == self.units[part].dimension
        return alike and not is_wild(value / (self.true[name] or value))

    def _fitting(
        self, form: _Form, part: str, typed: float, own: Mapping[str, float], count: int
    ) -> Iterator[dict[str, float]]:
        """The coefficients that the student's values suit. Few do, so this is asked before whether they are true."""
        if len(own) < count:
            return
        errors = {name: self._term(form, name, own[name]) - self._term(form, name, self.true[name]) for name in own}
        true, band = self._term(form, part, self.true[part]), _STRICTER * self.keys[part].moved_to(typed).band
        low, high = sorted(self._term(form, part, typed + side * band) - true for side in (-1, 1))
        for names in combinations(own, count):
            first, second = errors[names[0]], errors[names[-1]] * (count - 1)
            for each in product(form.coefficients, repeat=count):
                if low <= each[0] * first + each[-1] * second <= high:
                    terms = dict(zip(names, each, strict=True))
                    turned = sum(own[name] * self.true[name] < 0 and power % 2 == 1 for name, power in terms.items())
                    flips = form is _PRODUCT and turned % 2 == 1
                    if form is _SUM or self.keys[part].magnitude or (typed * self.true[part] < 0) == flips:
                        yield terms

    def _holds(self, form: _Form, part: str, terms: Mapping[str, float]) -> bool:
        """Whether at most two other parts or givens make up what these terms leave of the part."""
        if not (whole := self._change(form, part)) or not all(self._change(form, name) for name in terms):
            return False
        left = whole - sum(coefficient * self._change(form, name) for name, coefficient in terms.items())
        others = [
            name
            for name in (*self.keys, *self.follower.model.givens)
            if name != part and name not in terms and isinstance(self.true[name], float) and self.true[name]
            if form is _PRODUCT or self.units[name].dimension == self.units[part].dimension
        ]
        changes = [(each * self._change(form, name), name) for name in others for each in form.coefficients]
        changes, slack = sorted([(0.0, ""), *changes]), _EXACT * abs(whole)
        for first, name in changes:
            place = bisect_left(changes, (left - first - slack, ""))
            for second, other in changes[place : place + 2]:
                if abs(left - first - second) <= slack and (other != name or not name):
                    return True
        return False

    def _change(self, form: _Form, name: str) -> float:
        return self._term(form, name, self._moved[name]) - self._term(form, name, self.true[name])

    def _term(self, form: _Form, name: str, value: float) -> float:
        """In a product, a direction stands for its tangent."""
        is_direction = self.units[name].dimension == ANGLE and abs(self.true[name]) > 0.2
        return form.transform(math.tan(value) if form is _PRODUCT and is_direction else value)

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

"""Sorts out which of a student's lines of working can stand for a step."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from generator.expressions.evaluate import NO_VALUE, Values, compile_node
from generator.expressions.tree import Call, Operation, walk
from generator.kinds.numerical.following import Follower
from generator.kinds.numerical.weights import Route
from grader.numerals import significant_figures
from grader.reading import Reading
from grader.units import ANGLE, NO_UNIT, Dimension, Unit
from grader.working import Line

AGREEMENT = 0.01
"""The share by which a line may differ from the value that it stands for."""


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    """A value that the working states."""

    line: int
    label: str
    """Reduced to small Latin letters and digits."""
    number: float
    unit: Unit
    is_given: bool
    rounding: float
    """In SI, half a unit in its last figure, taking it to have at least two."""

    def si(self, wanted: Unit) -> float:
        """As a value of a step in this unit: a temperature is a difference unless the step's is on a scale."""
        return self.unit.to_si(self.number) if wanted.offset else self.number * self.unit.factor

    def agrees(self, value: float, wanted: Unit) -> bool:
        """In size, as the student's sign convention is their own."""
        return abs(abs(self.si(wanted)) - abs(value)) <= AGREEMENT * abs(value - wanted.offset)


class Claims:
    """The values of the working, by kind of quantity."""

    def __init__(self, follower: Follower, route: Route, lines: Iterable[Line]) -> None:
        self.follower, self.route, self.names = follower, route, follower.model.names
        true = follower.scope.values
        self.steps = [name for name in route.ways if isinstance(true.get(name), float) and name in self.names.units]
        """Those that have one value, in order."""
        self._by_kind: dict[Dimension, list[Claim]] = defaultdict(list)
        for line in lines:
            if (reading := line.reading) and reading.number:
                given = follower.is_given(reading.si, reading.unit.dimension)
                claim = Claim(
                    line.number, plain_label(line.label), reading.number, reading.unit, given, _rounding(reading)
                )
                self._by_kind[_kind(reading.unit.dimension)].append(claim)
        self._drop_hedges()
        self._sizes: dict[str, list[tuple[float, Claim]]] = {}

    def nearest(self, name: str, value: float) -> Claim | None:
        """The line that gives a step this value, or this value rounded, if one does. A copy of a given never does."""
        unit = self.names.units[name]
        if name not in self._sizes:
            self._sizes[name] = [(abs(claim.si(unit)), claim) for claim in self.for_step(name) if not claim.is_given]
        size, band, best, least = abs(value), AGREEMENT * abs(value - unit.offset), None, math.inf
        for stated, claim in self._sizes[name]:
            if (gap := abs(stated - size)) < least and (gap <= band or gap <= claim.rounding):
                best, least = claim, gap
        return best

    def for_step(self, name: str) -> list[Claim]:
        """A line that copies a given stands for a step only if it has the step's name."""
        alike = self._by_kind.get(_kind(self.names.units[name].dimension), ())
        return [claim for claim in alike if not claim.is_given or self.is_named(claim, name)]

    def is_named(self, claim: Claim, name: str) -> bool:
        """Whether a line of working is labelled with this step's name or symbol."""
        return claim.label in (plain_label(name), plain_label(self.names.symbols.get(name, name)))

    def drop_lists(self, used: set[Claim], workings: Sequence[Values]) -> bool:
        """Drops each kind of quantity that has more stray values than the problem has steps of it. True if any is.

        A value is stray unless it is used, or is a given, or is a term of some formula in one of the workings.
        """
        unused = {k: [c for c in claims if c not in used and not c.is_given] for k, claims in self._by_kind.items()}
        suspect = [kind for kind, claims in unused.items() if _distinct(claims) > self._count(kind) > 0]
        terms = [abs(term) for values in workings for term in self._terms(values)] if suspect else []
        dropped = False
        for kind in suspect:
            strays = [c for c in unused[kind] if not any(c.agrees(term, NO_UNIT) for term in terms)]
            if _distinct(strays) > self._count(kind):
                del self._by_kind[kind]
                self._sizes.clear()
                dropped = True
        return dropped

    def _drop_hedges(self) -> None:
        """One name for more values than there are steps of its kind is a list of guesses."""
        for kind, claims in self._by_kind.items():
            by_label = {label: [c for c in claims if c.label == label] for label in {c.label for c in claims} if label}
            hedged = {label for label, alike in by_label.items() if _distinct(alike) > self._count(kind)}
            claims[:] = [claim for claim in claims if claim.label not in hedged]

    def _count(self, kind: Dimension) -> int:
        return sum(_kind(self.names.units[name].dimension) == kind for name in self.steps)

    def _terms(self, values: Values) -> Iterable[float]:
        for name in self.steps:
            yield values.get(name, 0.0)
            for node in (node for formula in self.route.formulas(name) for node in walk(formula)):
                if isinstance(node, Operation | Call):
                    with suppress(KeyError, *NO_VALUE):
                        yield compile_node(node)(values)


@lru_cache(maxsize=1024)
def plain_label(label: str) -> str:
    """One spelling for `σ_1`, `\\sigma_{1}` and `Sigma1`."""
    label = unicodedata.normalize("NFKC", label).lower()
    spelled = (unicodedata.name(c, "").rpartition(" ")[2].lower() if "α" <= c <= "ω" else c for c in label)
    return re.sub(r"[\s_{}\\$]", "", "".join(spelled))


@lru_cache(maxsize=256)
def _kind(dimension: Dimension) -> Dimension:
    """An angle in radians is often written as a pure number, and a pure number such as a shear strain in radians."""
    return dimension.times(ANGLE, -dimension.angle)


def _rounding(reading: Reading) -> float:
    if not reading.digits:
        return 0.0
    place = math.floor(math.log10(abs(reading.number))) + 1 - max(2, significant_figures(reading.digits))
    return float(0.5 * 10.0**place * reading.unit.factor)


def _distinct(claims: Iterable[Claim]) -> int:
    sizes = sorted(abs(claim.number * claim.unit.factor) for claim in claims)
    return sum(size > (1 + AGREEMENT) * before for before, size in zip([0.0, *sizes], sizes, strict=False))

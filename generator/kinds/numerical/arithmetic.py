"""Puts numbers into a formula, in units that agree, so that the line can be checked on a calculator."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from generator.expressions.evaluate import NO_VALUE, compile_node
from generator.expressions.tree import Call, Name, Node, Quantity, map_args, walk
from generator.kinds.numerical.draws import GIVEN_FIGURES, to_figures
from generator.kinds.numerical.scope import RESULT_FIGURES, InstanceScope
from grader.display import halves_up
from grader.units import Unit, parse_unit

_AGREEMENT = 5e-4
"""How near the shown numbers must come to a four-figure result, as a share of it."""
_MOST_FIGURES = 12
_ODD = ("kN/m^2", "lb/ft^2", "kip/ft^2", "kip/in^3")
_NAMED = {"N/mm^2": "MPa", "N/m^2": "Pa", "kip/in^2": "ksi", "lb/in^2": "psi", "N*m/s": "W"}


@dataclass(frozen=True, eq=False)
class _System:
    """Units in which any formula holds with no conversion factor."""

    force: str
    length: str
    mass: str = ""

    @lru_cache(maxsize=1024)  # noqa: B019 (the few systems live for good)
    def unit_for(self, unit: Unit) -> Unit | None:
        """None where this system has no usual unit of the kind."""
        mass, length, time, temperature, angle = unit.dimension[:5]
        if temperature or unit.further:
            return unit
        if mass and not time:
            powers = {self.mass: mass, self.length: length}
        else:
            powers = {self.force: mass, self.length: length - mass, "rad": angle, "s": time + 2 * mass}
        if "" in powers or any(power % 1 for power in powers.values()):
            return None
        above = "*".join(_raised(name, power) for name, power in powers.items() if power > 0)
        below = "".join("/" + _raised(name, -power) for name, power in powers.items() if power < 0)
        symbol = (above or ("1" if below else "")) + below
        coherent = parse_unit(_NAMED.get(symbol, symbol))
        # kN/m is the size of N/mm, but among millimetres it looks like a conversion forgotten.
        respelled = "/" in unit.symbol and "/" in coherent.symbol and "W" not in unit.symbol
        return unit if math.isclose(coherent.factor, unit.factor) and not respelled else coherent

    def is_odd_for(self, unit: Unit) -> bool:
        """Whether it would turn this unit into one that no engineer works in."""
        return self.converts(unit) and getattr(self.unit_for(unit), "symbol", "") in _ODD

    def converts(self, unit: Unit) -> bool:
        coherent = self.unit_for(unit)
        return coherent is None or not math.isclose(coherent.factor, unit.factor)


def _raised(name: str, power: float) -> str:
    return name if power == 1 else f"{name}^{power:.0f}"


_SYSTEMS = {
    "si": (_System("N", "mm"), _System("kN", "m"), _System("N", "m", "kg")),
    "us": (_System("kip", "in"), _System("lb", "in"), _System("kip", "ft"), _System("lb", "ft", "slug")),
}


@dataclass(frozen=True)
class Arithmetic:
    numbers: Node
    unit: Unit
    """The unit that the numbers give their result in."""
    figures: int = RESULT_FIGURES
    """How many figures of earlier results it takes."""


class Calculator:
    def __init__(self, scope: InstanceScope) -> None:
        self.scope = scope

    def with_numbers(self, node: Node, unknown: str) -> Node:
        """For a function or an equation, in which one name stays a symbol."""
        return self._fill(node, next(self._systems(node, None, unknown), None), RESULT_FIGURES, unknown)

    def worked(self, node: Node, result: float, unit: Unit, least_figures: int) -> Arithmetic:
        """In the displayed units if they agree as they stand, and otherwise with the fewest conversions."""
        inherited = self.scope.names.inherited_unit(node, self.scope.system)
        angular = inherited is not None and inherited.pretty == "°" and unit.dimension.angle != 0
        fallback = Arithmetic(self._fill(node, None, RESULT_FIGURES, "", angular), unit)
        for system in (None, *self._systems(node, unit, "")):
            gives = system.unit_for(unit) if system and not angular else unit
            if gives is None or (gives.pretty == "°" and not angular):
                continue
            target = result if angular else gives.from_si(result)
            if not _agrees(self._fill(node, system, 14, "", angular), target, 1e-7):
                continue
            for figures in range(least_figures, _MOST_FIGURES + 1):
                numbers = self._fill(node, system, figures, "", angular)
                if not target or _follows(numbers, target, least_figures):
                    break
            return Arithmetic(numbers, gives, figures)
        return fallback

    def _leaf(self, node: Node, unknown: str) -> tuple[float, Unit] | None:
        scope = self.scope
        if isinstance(node, Quantity):
            return node.unit.to_si(node.value), scope.names.display_unit(node, scope.system)
        if isinstance(node, Name) and node.name != unknown and node.name in scope.names.units:
            return scope.values[node.name], scope.names.unit(node.name, scope.system)
        return None

    def _systems(self, node: Node, result: Unit | None, unknown: str) -> Iterator[_System]:
        units = {leaf[1] for part in walk(node) if (leaf := self._leaf(part, unknown))} | (
            {result} if result else set()
        )
        usable = [s for s in _SYSTEMS[self.scope.system] if all(s.unit_for(unit) for unit in units)]
        yield from sorted(usable, key=lambda s: (any(map(s.is_odd_for, units)), sum(map(s.converts, units))))

    def _fill(self, node: Node, system: _System | None, figures: int, unknown: str, degrees: bool = False) -> Node:
        """`degrees` is whether an angle may stay in degrees here, as it may inside a sine."""
        if leaf := self._leaf(node, unknown):
            si, unit = leaf
            if unit.pretty == "°":
                unit = unit if degrees else parse_unit("rad")
            elif system:
                unit = system.unit_for(unit) or unit
            if isinstance(node, Quantity) or getattr(node, "name", "") not in self.scope.model.graph.steps:
                exact = math.isclose(unit.from_si(si), to_figures(unit.from_si(si), GIVEN_FIGURES), rel_tol=1e-10)
                figures = max(figures, GIVEN_FIGURES) if exact else figures
            return Quantity(_rounded(unit.from_si(si), figures), unit)
        degrees = degrees or (isinstance(node, Call) and node.name in ("sin", "cos", "tan"))
        return map_args(node, lambda arg: self._fill(arg, system, figures, unknown, degrees))


def keyed_in(node: Node) -> float:
    """What a calculator gives for the digits alone. Degrees are taken as its degree mode would."""
    numbers: dict[str, float] = {}

    def blanked(part: Node) -> Node:
        if not isinstance(part, Quantity):
            return map_args(part, blanked)
        name = f"number.{len(numbers)}"
        numbers[name] = part.unit.to_si(part.value) if part.unit.pretty == "°" else part.value
        return Name(name)

    # With its numbers taken out, the formula is compiled once for every student.
    return float(compile_node(blanked(node))(numbers))


def _rounded(value: float, figures: int) -> float:
    return to_figures(halves_up(value, figures), figures)


def _follows(numbers: Node, result: float, figures: int) -> bool:
    """Whether a calculator gives the result as shown, to within one in its last figure."""
    if not _agrees(numbers, result, _AGREEMENT / 10 ** (figures - RESULT_FIGURES)):
        return False
    last_place = 10.0 ** (math.floor(math.log10(abs(result))) + 1 - figures)
    return abs(_rounded(keyed_in(numbers), figures) - _rounded(result, figures)) < 1.5 * last_place


def _agrees(numbers: Node, target: float, tolerance: float) -> bool:
    try:
        return math.isclose(keyed_in(numbers), target, rel_tol=tolerance)
    except (*NO_VALUE, KeyError):
        return False

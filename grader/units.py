"""Dimensions, the unit table, and units as a template's author spells them."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

MAX_UNIT_LENGTH = 60
MAX_POWER = 9
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_TERM = re.compile(r"\s*([*/])\s*(?:\(([^()]+)\)|([^\s*/^()]+))(?:(?:\^|\*\*)(-?[0-9](?:\.[0-9]+)?))?")


class UnitError(ValueError):
    """A unit that is unknown or badly written."""


class Dimension(NamedTuple):
    mass: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        """The dimension of `self * other**power`."""
        return Dimension(
            self[0] + other[0] * power,
            self[1] + other[1] * power,
            self[2] + other[2] * power,
            self[3] + other[3] * power,
            self[4] + other[4] * power,
        )


DIMENSIONLESS = Dimension()
ANGLE = Dimension(angle=1)


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    """As it was written."""
    pretty: str
    factor: float
    dimension: Dimension
    offset: float = 0.0
    """The kelvins at the zero of a temperature scale."""

    def to_si(self, value: float) -> float:
        return value * self.factor + self.offset

    def from_si(self, si: float) -> float:
        return (si - self.offset) / self.factor


NO_UNIT = Unit("", "", 1.0, DIMENSIONLESS)


def superscript(power: float) -> str:
    return str(int(power)).translate(_SUPERSCRIPTS) if power == int(power) else f"^{power:g}"


def multiply_units(symbol: str, terms: Iterable[tuple[Unit, float]]) -> Unit:
    """The product of units, each to a power. A temperature scale keeps its zero only when it stands alone."""
    terms = list(terms)
    factor, dimension = 1.0, DIMENSIONLESS
    above: list[str] = []
    below: list[str] = []
    for unit, power in terms:
        factor *= unit.factor**power
        dimension = dimension.times(unit.dimension, power)
        if unit.pretty:
            compound = unit.pretty[-1] in "²³" or "/" in unit.pretty
            name = f"({unit.pretty})" if compound and power != 1 else unit.pretty
            (below if power < 0 else above).append(name if abs(power) == 1 else name + superscript(abs(power)))
    pretty = "·".join(above)
    if below:
        pretty = f"{pretty or 1}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")
    alone = len(terms) == 1 and terms[0][1] == 1
    return Unit(symbol, pretty, factor, dimension, terms[0][0].offset if alone else 0.0)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads exact symbols joined by `*` and `/`, with `^` for powers: `kN*m^2`, `1/K`, `kg/(m*s)`."""
    if len(text) > MAX_UNIT_LENGTH:
        raise UnitError(f"a unit may have at most {MAX_UNIT_LENGTH} characters")
    return multiply_units(text, _terms(text.strip().replace("µ", "μ"))) if text.strip() else NO_UNIT


def describe_dimension(dimension: Dimension) -> str:
    """What an engineer calls it, such as "a stress"."""
    if dimension in _KINDS:
        return _KINDS[dimension]
    mass, length, time, temperature, angle = dimension
    powers = {"kg": mass, "m": length, "s": time}
    if mass and time == -2 * mass:
        powers = {"N": mass, "m": length - mass}
    powers |= {"K": temperature, "rad": angle}
    return "a quantity in " + multiply_units("", [(SYMBOLS[s], p) for s, p in powers.items() if p]).pretty


def _terms(text: str) -> list[tuple[Unit, float]]:
    terms: list[tuple[Unit, float]] = []
    rest, at = "*" + text, 0
    while at < len(rest):
        match = _TERM.match(rest, at)
        if not match:
            raise UnitError(f"cannot read the unit {text!r}; write it like kN*m, N/mm^2 or 1/K")
        operator, group, symbol, written_power = match.groups()
        power = float(written_power or 1) * (-1 if operator == "/" else 1)
        if group:
            terms += [(unit, inner * power) for unit, inner in _terms(group)]
        elif symbol in SYMBOLS:
            terms.append((SYMBOLS[symbol], power))
        elif symbol != "1":
            raise UnitError(f"unknown unit {symbol!r}")
        at = match.end()
    if sum(abs(power) for _, power in terms) > 2 * MAX_POWER:
        raise UnitError(f"the powers in {text!r} are too large")
    return terms


def _load_symbols() -> None:
    for symbol, row in TABLE["units"].items():
        if "base" in row:
            factor, dimension = 1.0, Dimension(**{row["base"]: 1})
        else:
            size, _, of = row["is"].partition(" ")
            known = parse_unit(of)
            factor, dimension = float(size) * known.factor, known.dimension
        SYMBOLS[symbol] = Unit(symbol, row.get("pretty", symbol), factor, dimension, row.get("zero", 0.0))
        for prefix in row.get("prefixes", "").split():
            about = TABLE["prefixes"][prefix]
            unit = Unit(prefix + symbol, prefix + symbol, about["size"] * factor, dimension)
            SYMBOLS.update({spelling + symbol: unit for spelling in (prefix, *about.get("also", ()))})


TABLE = tomllib.loads(Path(__file__).with_name("units.toml").read_text(encoding="utf-8"))
SYMBOLS: dict[str, Unit] = {}
_load_symbols()
_KINDS: dict[Dimension, str] = {parse_unit(unit).dimension: name for unit, name in TABLE["kinds"].items()}

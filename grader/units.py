"""Dimensions, the unit table, and units as a template's author spells them."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

MAX_UNIT_LENGTH = 60
MAX_POWER = 9
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_PLAIN_SPELLINGS = {"°C": "degC", "°F": "degF", "°": "deg", "%": "percent", "·": "*", "⋅": "*", "\u2126": "Ω"}
_SPACE_BETWEEN = re.compile(r"(?<=[\w)])\s+(?=[^\W\d]|\()")
_DEFINITION = re.compile(r"(\w+) = (\d+(?:\.\d+)?(?:e[-+]?\d\d?)?)(?: (.+))?")
_TERM = re.compile(r"\s*([*/])\s*(?:\(([^()]+)\)|([^\s*/^()]+))(?:(?:\^|\*\*)(-?[0-9](?:\.[0-9]+)?))?")


class UnitError(ValueError):
    """A unit that is unknown or badly written."""


class Dimension(NamedTuple):
    mass: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0
    current: float = 0
    amount: float = 0
    luminosity: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        """The dimension of `self * other**power`."""
        return Dimension(
            self[0] + other[0] * power,
            self[1] + other[1] * power,
            self[2] + other[2] * power,
            self[3] + other[3] * power,
            self[4] + other[4] * power,
            self[5] + other[5] * power,
            self[6] + other[6] * power,
            self[7] + other[7] * power,
        )


DIMENSIONLESS = Dimension()
ANGLE = Dimension(angle=1)


class FurtherUnit(NamedTuple):
    """A unit from outside mechanics, or one that a template defines."""

    symbol: str
    factor: float
    dimension: Dimension


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    """As it was written."""
    pretty: str
    factor: float
    dimension: Dimension
    offset: float = 0.0
    """The kelvins at the zero of a temperature scale."""
    further: tuple[FurtherUnit, ...] = ()
    """Those that it is made from. Only if there are some may an answer in this unit use any."""

    def to_si(self, value: float) -> float:
        """Converts a value in this unit to SI. A temperature is a point on its scale, not a difference."""
        return value * self.factor + self.offset

    def from_si(self, si: float) -> float:
        """Converts an SI value to this unit."""
        return (si - self.offset) / self.factor


NO_UNIT = Unit("", "", 1.0, DIMENSIONLESS)


def superscript(power: float) -> str:
    """A power as it is printed: raised digits for a whole number, and otherwise such as ^1.5."""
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
    further = tuple(each for unit, _ in terms for each in unit.further)
    return Unit(symbol, pretty, factor, dimension, terms[0][0].offset if alone else 0.0, further)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads exact symbols joined by `*`, a space or `/`, with `^` for powers: `kN*m^2`, `1/K`, `W/(m K)`.

    A template's own units are defined at the end: `Btu/h where Btu = 1055.06 J`.
    """
    text, *definitions = text.split(" where ")
    if any(len(each) > MAX_UNIT_LENGTH for each in (text, *definitions)):
        raise UnitError(f"a unit may have at most {MAX_UNIT_LENGTH} characters")
    if not text.strip():
        return NO_UNIT
    text, own = _in_plain_signs(text), {unit.symbol: unit for unit in map(_defined, definitions)}
    return multiply_units(text, _terms(text.strip().replace("µ", "μ"), own))


def pretty_unit(symbol: str) -> str:
    """How a unit is printed. One that a template defined is printed as it is written."""
    try:
        return parse_unit(symbol).pretty
    except UnitError:
        return symbol


def describe_dimension(dimension: Dimension) -> str:
    """What an engineer calls it, such as "a stress"."""
    if dimension in _KINDS:
        return _KINDS[dimension]
    mass, length, time, temperature, angle, current, amount, luminosity = dimension
    powers = {"kg": mass, "m": length, "s": time}
    if mass and time == -2 * mass:
        powers = {"N": mass, "m": length - mass}
    powers |= {"K": temperature, "rad": angle, "A": current, "mol": amount, "cd": luminosity}
    return "a quantity in " + multiply_units("", [(parse_unit(s), p) for s, p in powers.items() if p]).pretty


def _terms(text: str, own: Mapping[str, Unit]) -> list[tuple[Unit, float]]:
    terms: list[tuple[Unit, float]] = []
    rest, at = "*" + text, 0
    while at < len(rest):
        match = _TERM.match(rest, at)
        if not match:
            raise UnitError(f"cannot read the unit {text!r}; write it like kN*m, N/mm^2 or 1/K")
        operator, group, symbol, written_power = match.groups()
        power = float(written_power or 1) * (-1 if operator == "/" else 1)
        if group:
            terms += [(unit, inner * power) for unit, inner in _terms(group, own)]
        elif symbol in ("C", "F"):
            raise UnitError(f"unknown unit {symbol!r}; write deg{symbol}, or {'coulomb' if symbol == 'C' else 'farad'}")
        elif known := SYMBOLS.get(symbol) or FURTHER_SYMBOLS.get(symbol) or own.get(symbol):
            terms.append((known, power))
        elif symbol != "1":
            raise UnitError(f"unknown unit {symbol!r}{_advice(symbol)}")
        at = match.end()
    if sum(abs(power) for _, power in terms) > 2 * MAX_POWER:
        raise UnitError(f"the powers in {text!r} are too large")
    return terms


def _advice(symbol: str) -> str:
    """The unit that was likely meant: the same letters in another case, a name, or two symbols run together."""
    near = [known for known in (*SYMBOLS, *FURTHER_SYMBOLS) if known.lower() == symbol.lower()]
    near += [known for known, row in TABLE["units"].items() if symbol.lower().removesuffix("s") in row.get("names", ())]
    for cut in range(len(symbol) - 1, 0, -1):
        left, right = symbol[:cut], symbol[cut:]
        if left in SYMBOLS and (right.isdigit() or right.lstrip("-.") in SYMBOLS):
            near.append(f"{left}^{right}" if right.isdigit() else f"{left}*{right.lstrip('-.')}")
    return f"; did you mean {near[0]}?" if near else "; check its spelling, or define it under `units`"


def _in_plain_signs(text: str) -> str:
    """A unit as books print it, such as `W/(m K)` or `N/mm²`, respelled with `*` and `^`."""
    for printed, plain in _PLAIN_SPELLINGS.items():
        text = text.replace(printed, plain)
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_RAISED), text)
    if _SPACE_BETWEEN.search(re.sub(r"\([^()]*\)", "x", text).partition("/")[2]):
        raise UnitError(f"{text!r} can be read in two ways; put what is under the line in brackets, as in W/(m K)")
    return _SPACE_BETWEEN.sub("*", text)


def _defined(definition: str) -> Unit:
    match = _DEFINITION.fullmatch(definition)
    if not match or not 1e-30 < float(match[2]) < 1e30:
        raise UnitError("give its size as a number and known units, such as 1055.06 J")
    known = parse_unit(match[3] or "")
    return _as_further(Unit(match[1], match[1], float(match[2]) * known.factor, known.dimension))


def _as_further(unit: Unit) -> Unit:
    return replace(unit, further=(FurtherUnit(unit.symbol, unit.factor, unit.dimension),))


def _load_further_symbols() -> None:
    for symbol, row in TABLE["further"].items():
        whole = Unit("", "", 1.0, Dimension(**{row["base"]: 1})) if "base" in row else _defined(f"x = {row['is']}")
        for prefix in ("", *row.get("prefixes", "").split()):
            about = TABLE["prefixes"].get(prefix, {"size": 1.0, "name": ""})
            pretty = prefix + row.get("pretty", symbol)
            unit = _as_further(Unit(prefix + symbol, pretty, about["size"] * whole.factor, whole.dimension))
            for letters in (prefix, *about.get("also", ())):
                FURTHER_SYMBOLS.update({letters + spelling: unit for spelling in (symbol, *row.get("also", ()))})
            for name in row.get("names", ()):
                FURTHER_SYMBOLS.update({about["name"] + name + plural: unit for plural in ("", "s")})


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
FURTHER_SYMBOLS: dict[str, Unit] = {}
_load_symbols()
_load_further_symbols()
_KINDS: dict[Dimension, str] = {parse_unit(unit).dimension: name for unit, name in TABLE["kinds"].items()}

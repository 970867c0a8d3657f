"""US customary units for a template written in SI, and what counts as a round number in them."""

import math
import re
from fractions import Fraction
from functools import lru_cache

from grader.display import format_quantity
from grader.units import Unit, parse_unit

_WHOLE_UNITS = {
    "N/mm^2": "ksi", "MN/m^2": "ksi", "GN/m^2": "ksi", "kN/mm^2": "ksi", "kN/m^2": "psi", "N/m^2": "psi",
    "J": "in*lb", "kJ": "ft*lb", "kJ/m^3": "in*lb/in^3", "MJ/m^3": "in*lb/in^3", "J/m^3": "in*lb/in^3",
    "1/K": "1/degF", "1/degC": "1/degF", "K": "delta_degF", "degC": "degF",
}  # fmt: skip
_FACTORS = {
    "mm": "in", "cm": "in", "m": "ft", "N": "lb", "kN": "kip", "MN": "kip", "kg": "lbm",
    "Pa": "psi", "kPa": "psi", "bar": "psi", "MPa": "ksi", "GPa": "ksi", "W": "hp", "kW": "hp", "MW": "hp",
}  # fmt: skip


_FINEST_FRACTION = 64


@lru_cache(maxsize=512)
def customary_unit(unit: Unit) -> Unit:
    """The unit that stands for this one in US customary units."""
    if unit.further:
        return unit
    symbol = _WHOLE_UNITS.get(unit.symbol) or re.sub("[A-Za-z_]+", lambda m: _FACTORS.get(m[0], m[0]), unit.symbol)
    return parse_unit(symbol)


def round_step(step: float, unit: Unit) -> float:
    """The round step nearest to a converted one: halves and quarters of an inch or foot, else 1, 2 or 5."""
    if unit.symbol in ("in", "ft") and 0.045 < step < 1.4:
        return float(2.0 ** round(math.log2(step)))
    decade = 10.0 ** math.floor(math.log10(step))
    nearest = min((decade * digit for digit in (1, 2, 5, 10)), key=lambda option: abs(math.log(option / step)))
    return float(f"{nearest:.1g}")


def round_size(value: float, unit: Unit) -> float:
    """A converted stock size or load, moved a few percent to one that a US catalogue would list."""
    if not value:
        return 0.0
    step = round_step(abs(value) / 12, unit)
    if unit.symbol == "in" and abs(value) >= 0.18:
        step = max(step, 1 / 16)
    return round(value / step) * step


def as_customary(value: float, unit: Unit, figures: int, is_size: bool) -> str:
    """A given as a US textbook prints it: 29,000 ksi, and for a size in eighths of an inch or finer, 1 5/16 in."""
    parts = abs(value) * _FINEST_FRACTION
    if is_size and unit.symbol == "in" and math.isclose(parts, round(parts), abs_tol=1e-6):
        whole, rest = divmod(Fraction(round(parts), _FINEST_FRACTION), 1)
        if rest.denominator > 4:
            return "−" * (value < 0) + f"{whole}\xa0" * bool(whole) + f"{rest} in"
    return re.sub(r"^(−?\d{2,3})(\d{3})\b", r"\1,\2", format_quantity(value, unit, figures))

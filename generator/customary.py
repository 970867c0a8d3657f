"""US customary units for a template written in SI, and what counts as a round number in them."""

import math
import re
from functools import lru_cache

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


@lru_cache(maxsize=512)
def customary_unit(unit: Unit) -> Unit:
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

"""The functions that expressions may call, and arithmetic that does not mistake rounding noise for a value."""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

_NOISE = 1e-11


def add(left: float, right: float) -> float:
    """Adds two numbers. A sum whose terms cancel is exactly zero, so that a zero key is known for one."""
    total = left + right
    return total if abs(total) > _NOISE * abs(left) else 0.0 * total + 0.0


def difference(left: float | str, right: float | str) -> float:
    """The first less the second, ignoring rounding noise, so that 0.1 + 0.2 equals 0.3. Unequal texts give 1."""
    if isinstance(left, str) or isinstance(right, str):
        return float(left != right)
    return add(left, -right)


def _clean(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: value if abs(value := function(angle)) > 1e-14 else 0.0


def _tan(angle: float) -> float:
    if abs(math.cos(angle)) < 1e-14:
        raise ZeroDivisionError
    return math.tan(angle)


class Function(NamedTuple):
    call: Callable[..., float]
    arguments: int | None
    """None for two or more."""
    rule: Literal["pure", "keep", "drop", "root"]
    """The result's dimension: `pure` takes and gives none, `keep` and `drop` take any, `root` halves it."""


FUNCTIONS = {
    "sqrt": Function(math.sqrt, 1, "root"),
    "sin": Function(_clean(math.sin), 1, "pure"),
    "cos": Function(_clean(math.cos), 1, "pure"),
    "tan": Function(_clean(_tan), 1, "pure"),
    "asin": Function(math.asin, 1, "pure"),
    "acos": Function(math.acos, 1, "pure"),
    "atan": Function(math.atan, 1, "pure"),
    # Adding zero turns -0.0, which would give -180 degrees, into 0.0.
    "atan2": Function(lambda y, x: math.atan2(y + 0.0, x + 0.0), 2, "drop"),
    "exp": Function(math.exp, 1, "pure"),
    "log": Function(math.log, 1, "pure"),
    "log10": Function(math.log10, 1, "pure"),
    "abs": Function(abs, 1, "keep"),
    "min": Function(min, None, "keep"),
    "max": Function(max, None, "keep"),
    "mod": Function(lambda value, period: add(value, -period * math.floor(round(value / period, 10))), 2, "keep"),
    "sign": Function(lambda value: float((value > 0) - (value < 0)), 1, "drop"),
    "floor": Function(lambda value: float(math.floor(round(value, 10))), 1, "pure"),
    "ceil": Function(lambda value: float(math.ceil(round(value, 10))), 1, "pure"),
    "mac": Function(lambda value: max(value, 0.0), 1, "keep"),
    "step": Function(lambda value: float(value >= 0), 1, "drop"),
}

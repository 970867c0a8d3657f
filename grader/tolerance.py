"""How near to the key an answer must be."""

import math
import re
from dataclasses import dataclass, field
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from grader.display import format_number, format_quantity
from grader.units import Unit, describe_dimension, parse_unit

Positive = Literal["tension", "sagging", "up", "down", "left", "right", "clockwise", "anticlockwise", "winding"]

DEFAULT_RELATIVE = 0.01
_ROUND_OFF = 1e-9
"""The share of a value that floating-point arithmetic may have disturbed."""
_AMOUNT = re.compile(r"\s*([0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\s*(.*?)\s*")


class Tolerance(BaseModel):
    """One rule. It can also be written as `2%`, `0.5 mm`, `3 figures` or `exact`. The default is 1 %."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    relative: float | None = Field(None, gt=0, lt=1, description="A share of the key: 0.01 is 1 %.")
    absolute: str | None = Field(None, max_length=60, description="A quantity, such as `0.5 mm`.")
    figures: int | None = Field(None, ge=1, le=9, description="Half a unit in this significant figure of the key.")
    exact: bool = Field(False, description="For counts.")

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, given: object) -> object:
        if isinstance(given, str):
            return _read_shorthand(given)
        if isinstance(given, int | float) and not isinstance(given, bool):
            return {"relative": given} if given else {"exact": True}
        if isinstance(given, dict) and all(value is None or value is False for value in given.values()):
            return {**given, "relative": DEFAULT_RELATIVE}
        return given

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        if sum(rule is not None for rule in (self.relative, self.absolute, self.figures)) + self.exact != 1:
            raise ValueError("give exactly one of relative, absolute, figures and exact")
        if self.absolute is not None:
            _read_amount(self.absolute)
        return self

    def fits(self, unit: Unit) -> bool:
        """False if this is an absolute tolerance for another kind of quantity."""
        return self.absolute is None or _read_amount(self.absolute)[1].dimension == unit.dimension

    def band(self, size: float, unit: Unit) -> float:
        """The half-width, in SI, about a key of this size that is displayed in this unit."""
        if self.relative is not None:
            return self.relative * size
        if self.absolute is not None:
            if not self.fits(unit):
                raise ValueError(f"a tolerance of {self.absolute} does not suit {describe_dimension(unit.dimension)}")
            amount, its_unit = _read_amount(self.absolute)
            return amount * its_unit.factor
        if self.figures is not None and 0 < size / unit.factor < math.inf:
            leading = math.floor(math.log10(size / unit.factor) + _ROUND_OFF)
            return 0.5 * 10.0 ** (leading - self.figures + 1) * unit.factor
        return _ROUND_OFF * size

    def sentence(self) -> str:
        """The rule as a student is told it."""
        if self.relative is not None:
            return f"Your answer must be within {format_number(self.relative * 100, 6)} % of the exact value."
        if self.absolute is not None:
            return f"Your answer must be within {format_quantity(*_read_amount(self.absolute), 6)} of the exact value."
        if self.figures is not None:
            figures = f"{self.figures} significant figure{'s' * (self.figures > 1)}"
            return f"Your answer must be right to {figures}; give one more if you change the system of units."
        return "Your answer must be exact."


@dataclass(slots=True)
class Key:
    """The right answer to a numerical part. Never change one: it is unfrozen only since marking makes so many."""

    si: float
    unit: Unit
    """The unit in which it is displayed."""
    tolerance: Tolerance = field(default=Tolerance())
    positive: str | None = None
    magnitude: bool = False
    period: float | None = None
    """In radians. Angles that differ by a multiple of this are the same answer."""
    scale: float | None = None
    """In SI, the size of like quantities in the problem. It sets the band of a zero key; one `unit` by default."""
    is_zero: bool = field(init=False)
    """True also for what is left when terms of the problem's scale cancel."""
    band: float = field(init=False)
    """How far, in SI, an answer may lie to either side."""

    def __post_init__(self) -> None:
        unit, scale = self.unit, abs(self.scale or 0.0)
        # A temperature is measured from the zero of its own scale: 1 % of 20 °C is not 2.9 K.
        size = abs(self.si - unit.offset)
        self.is_zero = size <= _ROUND_OFF * (scale + unit.offset)
        self.band = self.tolerance.band((scale or unit.factor) if self.is_zero else size, unit)

    def moved_to(self, si: float) -> "Key":
        """The same rule about another value. If that is zero, its band is set by this key rather than by the unit."""
        scale = self.scale or (None if self.is_zero else self.si - self.unit.offset)
        return Key(si, self.unit, self.tolerance, self.positive, self.magnitude, self.period, scale)

    def accepts(self, si: float, widen: float = 1.0) -> bool:
        """Whether an SI value is within the tolerance, or within `widen` times it."""
        offset = self.unit.offset
        gap = abs(abs(si - offset) - abs(self.si - offset) if self.magnitude else si - self.si)
        if self.period and gap < math.inf:
            gap = abs(math.remainder(gap, self.period))
        # An answer on the very edge is inside, whichever way its unit's factor was rounded.
        return gap <= self.band * widen * (1 + _ROUND_OFF) < math.inf


def _read_shorthand(text: str) -> dict[str, object]:
    if text.strip() == "exact":
        return {"exact": True}
    match = _AMOUNT.fullmatch(text) if len(text) <= 60 else None
    if not match or not match[2]:
        raise ValueError("write a tolerance like 2%, 0.5 mm, 3 figures or exact")
    if match[2] == "%":
        return {"relative": float(match[1]) / 100}
    return {"figures": match[1]} if match[2] in ("figure", "figures") else {"absolute": text.strip()}


def _read_amount(text: str) -> tuple[float, Unit]:
    match = _AMOUNT.fullmatch(text)
    if not match or not 1e-30 < float(match[1]) < 1e30:
        raise ValueError("an absolute tolerance is a positive quantity, such as 0.5 mm")
    return float(match[1]), parse_unit(match[2].replace("°", "deg"))

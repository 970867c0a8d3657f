"""What an author lists in a `space` figure."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from pydantic import Field

from generator.figures.parts.space.view import AXES, Vector
from generator.figures.spec import ZERO, Conditional, Expr, Few, Fill, Pixels, Shown, Spec, Wording
from generator.figures.values import Values


class Triple(Spec):
    """A point or a direction: `[x, y, z]`, the name of a point, or an axis such as `-y`."""

    name: str | None = None
    x: Expr = ZERO
    y: Expr = ZERO
    z: Expr = ZERO

    @classmethod
    def long_form(cls, data: Any) -> Any:
        if isinstance(data, str):
            return {"name": data}
        if not isinstance(data, list) or len(data) != 3:
            raise ValueError("expected [x, y, z] or a name; put an expression that holds a comma in quotes")
        return dict(zip("xyz", data, strict=True))

    def point(self, values: Values, named: Mapping[str, Vector]) -> Vector:
        """The point that this stands for: its three coordinates, or the one that it names."""
        if self.name is None:
            return Vector(*map(values.number, (self.x, self.y, self.z)))
        if self.name not in named:
            raise ValueError(f"no point is named {self.name}; name it under the `points` of `space`")
        return named[self.name]

    def direction(self, values: Values) -> Vector:
        """The unit vector that this stands for: along its three components, or the axis that it names."""
        if self.name is None:
            return self.point(values, {}).unit
        if self.name.removeprefix("-") not in AXES:
            raise ValueError(f"{self.name} is not a direction; write x, -x, y, -y, z, -z or [x, y, z]")
        return AXES[self.name[-1]] * (-1 if self.name[0] == "-" else 1)


class Rod(Conditional):
    through: Few[Triple] = Field(min_length=2)
    diameter: Shown | None = None
    bore: Shown | None = None
    note: Wording | None = None
    fill: Fill = "light"


class Mounted(Conditional):
    """Something that sits on a rod, square to it."""

    short = "at"
    at: Triple


class Wheel(Mounted):
    radius: Shown
    teeth: bool = False
    note: Wording | None = None


class Plate(Conditional):
    through: Few[Triple] = Field(min_length=3)
    fill: Fill = "white"


class Arrow(Conditional):
    at: Triple
    value: Shown
    along: Triple
    push: bool = False
    length: Pixels = 50


class Mark(Conditional):
    at: Triple
    side: Triple | None = None
    label: Wording


class Measure(Conditional):
    start: Triple = Field(alias="from")
    end: Triple = Field(alias="to")
    label: Wording
    side: Triple = Triple.model_construct(name="-y")
    gap: Pixels = 36

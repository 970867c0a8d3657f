"""A beam as written in a figure, and where everything on it falls in one instance."""

from __future__ import annotations

from dataclasses import dataclass
from math import cos, pi, sin
from typing import Any, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from generator.figures.spec import Conditional, Expr, Shown, Wording
from generator.mechanics import beams


class SupportSpec(Conditional):
    pin: Shown | None = None
    roller: Shown | None = None
    fixed: Shown | None = None
    name: Wording | None = None
    settlement: Expr | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(at is not None for at in (self.pin, self.roller, self.fixed)) != 1:
            raise ValueError("give one of `pin`, `roller` and `fixed`, with its distance from the left end")
        return self

    @property
    def placed(self) -> tuple[beams.SupportKind, Shown]:
        kinds: dict[beams.SupportKind, Shown | None] = {"pin": self.pin, "roller": self.roller, "fixed": self.fixed}
        return next((kind, at) for kind, at in kinds.items() if at)


class LoadSpec(Conditional):
    point: Shown | None = None
    couple: Shown | None = None
    udl: Shown | None = None
    varying: tuple[Shown, Shown] | None = None
    at: Shown | None = None
    start: Shown | None = Field(None, alias="from")
    end: Shown | None = Field(None, alias="to")
    angle: Shown | None = None
    towards: Literal["left", "right"] = "right"
    name: Wording | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(size is not None for size in (self.point, self.couple, self.udl, self.varying)) != 1:
            raise ValueError("give one of `point`, `couple`, `udl` and `varying`")
        concentrated = bool(self.point or self.couple)
        if concentrated != bool(self.at) or (concentrated and (self.start or self.end)):
            raise ValueError("a point load or a couple takes `at`; a distributed load takes `from` and `to`")
        if self.angle and not self.point:
            raise ValueError("only a point load takes an `angle`")
        return self


class Mark(Conditional):
    name: Wording
    at: Shown


class Step(Conditional):
    start: Shown | None = Field(None, alias="from")
    end: Shown | None = Field(None, alias="to")
    EI: Expr
    label: Wording | None = None


def marks_from_mapping(data: Any) -> Any:
    """Expands the shorthand `{A: 0, B: L}` to a list of named points. Anything else is left as it is."""
    return [{"name": name, "at": at} for name, at in data.items()] if isinstance(data, dict) else data


def supports_from_mapping(data: Any) -> Any:
    """Expands the shorthand `{pin: 0, roller: L}` to a list of supports. Anything else is left as it is."""
    return [{kind: at} for kind, at in data.items()] if isinstance(data, dict) else data


def inclined(at: float, size: float, angle: float, towards: str) -> beams.PointLoad:
    """Resolves a load at `angle` to the beam into its downward and rightward components."""
    across = size * cos(angle) * (1 if towards == "right" else -1)
    return beams.PointLoad(at, size * sin(angle), 0.0 if abs(angle - pi / 2) < 1e-9 else across)


class Loading(NamedTuple):
    load: beams.Load
    spec: LoadSpec


@dataclass(frozen=True)
class Stations:
    """Distances are in metres from the left end."""

    length: float
    supports: list[beams.Support]
    loads: list[Loading]
    """Only those that are present and not zero."""
    names: dict[str, float]
    """The named points, supports and loads, from left to right."""
    located: list[tuple[float, Shown]]
    """Every position that the author gave, for dimensioning."""
    rigidity: float
    steps: list[beams.Rigidity]
    hinges: list[float]
    sections: list[float]
    origin: float
    """Where the distances under the diagrams are measured from."""

    def beam(self) -> beams.Beam:
        """This beam as the solver takes it."""
        loads = [loading.load for loading in self.loads]
        return beams.Beam(self.length, self.supports, loads, self.rigidity, self.steps, self.hinges)

    @property
    def pushed(self) -> bool:
        """Whether any load has a component along the beam."""
        return any(getattr(loading.load, "right", 0) for loading in self.loads)

    def name_at(self, x: float) -> str | None:
        """The name of the point at `x`, if it has one."""
        return next((name for name, at in self.names.items() if abs(at - x) <= 1e-9 * self.length), None)

"""What a figure may ask of the problem that it illustrates."""

from typing import Protocol


class Scope(Protocol):
    @property
    def symbolic(self) -> bool:
        """True if labels are symbols rather than values."""

    def number(self, expr: str, /, **extra: float) -> float:
        """The value in SI. `extra` binds the figure's own variables, which hide the template's names."""

    def truth(self, expr: str, /) -> bool:
        """Whether a condition holds."""

    def text(self, wording: str, /) -> str:
        """The wording filled in, as rich text."""

    def label(self, expr: str, /) -> str:
        """The size of the expression as rich text: "20 kN", or "$L/2$" when symbolic."""

    def quantity(self, si: float, unit: str, /) -> str:
        """A computed value in that unit or its US counterpart."""

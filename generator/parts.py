"""The pieces of a problem, as plain values: what is given, what is asked, and how its marks are shared."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from generator.solutions import Step

PartKind = Literal["number", "expression", "choice", "diagram", "written"]
DIAGRAM_PARTS = {"shear_diagram": 3.0, "moment_diagram": 4.0}
"""With their marks."""


@dataclass(frozen=True, slots=True)
class Value:
    """A given or a key. `value` and `unit` are as displayed; `si` is in SI base units.

    The key of an expression or a choice has no number: its `value` and `si` are NaN.
    """

    text: str
    """Typing this into the part earns full marks."""
    shown: str
    """The same for people to read, as rich text."""
    value: float = float("nan")
    unit: str = ""
    si: float = float("nan")

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Part:
    """One thing that is asked. Everything here may be shown to a student before release."""

    name: str
    kind: PartKind
    prompt: str
    """A whole sentence, with any sign convention."""
    marks: float
    symbol: str = ""
    """LaTeX for the label beside the answer box."""
    unit: str = ""
    """The unit in which the key is displayed. Any unit of the same kind may be typed."""
    guidance: str = ""
    """How to answer: the tolerance, or the symbols that may be used."""
    options: tuple[str, ...] = ()
    """For a choice. They are lettered A, B, C..., and the letters are what is typed."""
    multiple: bool = False
    magnitude: bool = False
    """Whether only the size of a number is marked."""


@dataclass(frozen=True, slots=True)
class WrittenFace:
    """The problem as it is put on paper."""

    statement: str
    prompts: Mapping[str, str]
    """By part. Empty when the statement is the whole question."""
    scheme: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class UsualSlip:
    """What a known error leads to, for marking schemes and exports."""

    id: str
    hint: str
    answers: Mapping[str, Value]


def share_marks(total: float, weights: list[float]) -> list[float]:
    """Splits a total in proportion, in half marks where there are enough of them, so that the shares add up."""
    grain = next((g for g in (0.5, 0.25, 0.1, 0.01) if total / g >= len(weights) and round(total / g, 6) % 1 == 0), 0)
    ideal = [total * weight / sum(weights) for weight in weights]
    if not grain:
        return ideal
    counts = [max(1, int(share / grain + 1e-9)) for share in ideal]
    while missing := round(total / grain) - sum(counts):
        change = 1 if missing > 0 else -1
        movable = [i for i in reversed(range(len(counts))) if counts[i] + change > 0]
        counts[max(movable, key=lambda i: change * (ideal[i] - counts[i] * grain))] += change
    return [round(count * grain, 4) for count in counts]

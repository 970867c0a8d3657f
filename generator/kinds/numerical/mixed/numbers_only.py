"""Most problems ask for numbers alone, and so need not load what choices, formulas and written parts take."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from generator.parts import Part
from generator.solutions import Step
from grader.policy import Policy
from grader.verdict import Verdict

if TYPE_CHECKING:
    from generator.kinds.numerical.marking.marker import Marker
    from generator.kinds.numerical.mixed.part import MixedPart


class NumbersOnly:
    """Takes the place of `MixedParts` in a problem that has none."""

    offered: Mapping[str, MixedPart] = {}
    asked = offered

    def record(self) -> dict[str, list[str]]:
        return {}

    def mark(self, marker: Marker, typed: Mapping[str, str], policy: Policy, working: str) -> dict[str, Verdict]:
        return marker.mark(typed, policy, working)

    def solution(self, steps: Sequence[Step], parts: Mapping[str, Part]) -> Iterable[Step]:
        return steps

    def undecided(self, parts: Mapping[str, Part]) -> list[str]:
        return []

    def neutral_hints(self, names: Sequence[str]) -> Iterable[str]:
        return ()

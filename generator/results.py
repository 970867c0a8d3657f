"""The result of marking a problem."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.verdict import Status, Verdict


@dataclass(frozen=True, slots=True)
class PartResult:
    status: Status
    reason: str
    feedback: str
    read_as: str
    score: float
    max_score: float
    slip: str | None = None
    value: float | None = None
    """What was read, in SI, if it is a quantity of the right dimension."""


@dataclass(frozen=True, slots=True)
class Result:
    parts: Mapping[str, PartResult]

    @property
    def score(self) -> float:
        return round(sum(part.score for part in self.parts.values()), 4)

    @property
    def max_score(self) -> float:
        return round(sum(part.max_score for part in self.parts.values()), 4)


def part_result(verdict: Verdict, marks: float) -> PartResult:
    """Turns a verdict's credit into marks."""
    score = round(verdict.credit * marks, 4)
    return PartResult(
        verdict.status, verdict.reason, verdict.feedback, verdict.read_as, score, marks, verdict.slip, verdict.value
    )

"""The result of marking a problem."""

from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from generator.text.notebook import feedback_html, framed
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

    def __repr__(self) -> str:
        statuses = ", ".join(f"{name} {part.status}" for name, part in self.parts.items())
        return f"<result {self.score:g} of {self.max_score:g}: {statuses}>"

    def _repr_html_(self) -> str:
        rows = "".join(
            f"<tr><td><code>{escape(name)}</code></td><td>{escape(part.read_as)}</td><td>{part.status}</td>"
            f"<td>{part.score:g}&nbsp;/&nbsp;{part.max_score:g}</td>"
            f"<td>{feedback_html(part.feedback, part.status)}</td></tr>"
            for name, part in self.parts.items()
        )
        heading = "".join(f"<th>{text}</th>" for text in ("Part", "Read as", "Status", "Marks", "Feedback"))
        return framed(f"<p><b>{self.score:g} of {self.max_score:g}</b></p><table><tr>{heading}</tr>{rows}</table>")


def part_result(verdict: Verdict, marks: float) -> PartResult:
    """Turns a verdict's credit into marks."""
    score = round(verdict.credit * marks, 4)
    return PartResult(
        verdict.status, verdict.reason, verdict.feedback, verdict.read_as, score, marks, verdict.slip, verdict.value
    )

"""Finds the students who gave the same answer as one who queried it, though each has their own numbers."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection

from courses.marks.totals import IN_RESULTS
from courses.rules.judging import changed_in
from courses.rules.scoring import Sent
from courses.work.ledger import submissions_of
from courses.work.work import Work, in_batches
from db.models import Attempt, Instance
from generator.problem import Problem
from grader.choice import read_choice

_SAME_RATIO = 0.01


@dataclass(frozen=True, slots=True)
class Fit:
    work: Work
    marks: float
    """What the part is out of."""
    at: datetime
    """When this student gave the answer."""


@dataclass(frozen=True, slots=True)
class _Gist:
    """An answer apart from the student's numbers and the order of their options."""

    slip: str | None = None
    ratio: float | None = None
    """To the key."""
    words: str | None = None

    def is_like(self, other: "_Gist") -> bool:
        if self.slip and self.slip == other.slip:
            return True
        if self.ratio and other.ratio:
            return abs(other.ratio / self.ratio - 1) <= _SAME_RATIO
        return bool(self.words) and self.words == other.words


def answer_at(connection: Connection, work: Work, part: str, moment: datetime) -> str:
    """The answer to a part that stood at some moment, or else the latest. Empty if there is none."""
    earlier = [sent for sent in submissions_of(connection, [work])[work.id].values() if sent.at <= moment]
    if given := [sent.answers[part] for sent in earlier if part in changed_in(sent.judgement)]:
        return given[-1]
    return work.standing[part]["answer"] if part in work.standing else ""


def same_answers(connection: Connection, work: Work, part: str, typed: str) -> Iterator[Fit]:
    """Others with the same template who made the same slip, were out by the same factor, or chose or wrote the same.

    Those whose mark is fixed by an override or a ruling, or who have the part's marks already, are left out.
    """
    if part not in work.standing:
        return
    gist = _gist(work.problem(connection), work, part, typed)
    alike = Attempt.assignment_id == work.sitting.assignment_id, Instance.template == work.template
    for batch in in_batches(connection, *alike, Instance.id != work.id, IN_RESULTS):
        submissions = submissions_of(connection, batch)
        for other in batch:
            fixed = other.decided.ruling or (other.decided.override is not None and not other.decided.override_is_floor)
            if fixed or part not in other.standing:
                continue
            problem = other.problem(connection)
            if other.standing[part]["score"] >= (marks := problem.parts[part].marks):
                continue
            for sent in _counting(other, part, list(submissions[other.id].values())):
                if gist.is_like(_gist(problem, other, part, sent.answers[part])):
                    yield Fit(other, marks, sent.times()[part])
                    break


def _counting(work: Work, part: str, submissions: list[Sent]) -> list[Sent]:
    answering = [sent for sent in submissions if part in changed_in(sent.judgement)]
    return answering[-1:] if work.sitting.rules.counts == "last" else answering


def _gist(problem: Problem, work: Work, name: str, typed: str) -> _Gist:
    part = problem.parts[name]
    result = problem.grade({name: typed}, work.sitting.rules.policy).parts[name]
    if result.value is not None:
        key = problem.answers[name].si
        return _Gist(result.slip, result.value / key if key else None)
    if part.options and problem.preview(name, typed).readable:
        chosen = sorted(part.options[index] for index in read_choice(typed, len(part.options), part.multiple))
        return _Gist(words=repr((part.prompt, chosen)))
    return _Gist(result.slip, words="".join(result.read_as.split()) if part.kind == "expression" else None)

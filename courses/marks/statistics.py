"""How each question went. Rows are streamed, so memory does not grow with the number of submissions."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import groupby
from math import sqrt
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import Connection, Select, select

from courses.core.access import STAFF, assignment_for
from courses.core.errors import RefusedError
from courses.core.site import Caller
from courses.marks.totals import IN_RESULTS, settle
from courses.rules.kinds import Kind
from db.models import Attempt, Instance, Person, Question, Submission
from generator.papers.blueprint import load_blueprint
from generator.papers.choices import optional_slots

_LISTED = 10
_TRACKED = 2_000
_BANDS = 10


class Mistake(BaseModel):
    template: str
    part: str
    what: str = Field(description="The slip's id, the verdict's reason, or the text that could not be read.")
    feedback: str
    students: int


class QuestionStatistics(BaseModel):
    number: int
    label: str | None = Field(None, description="Its number as printed, if it is on paper.")
    title: str
    marks: float
    answered: int
    facility: float | None = Field(
        None,
        description="The mean share of the marks, over students who started or, if it is optional, chose it.",
    )
    discrimination: float | None = Field(None, description="Its correlation with the marks on the other questions.")
    slips: list[Mistake]
    unreadable: list[Mistake]


class Statistics(BaseModel):
    students: int = Field(description="Those who started.")
    max_score: float
    mean: float | None = None
    histogram: list[int] = Field(description="Students in each tenth of the marks; the last includes full marks.")
    questions: list[QuestionStatistics]


class _Commonest:
    """Counts that forget the rarest entries when there are too many, as there may be of typed text."""

    def __init__(self) -> None:
        self._counts: Counter[tuple[str, str, str]] = Counter()
        self._feedback: dict[tuple[str, str, str], str] = {}

    def add(self, found: dict[tuple[str, str, str], str]) -> None:
        self._counts.update(found.keys())
        self._feedback |= found
        if len(self._counts) > _TRACKED:
            self._counts = Counter(dict(self._counts.most_common(_TRACKED // 2)))
            self._feedback = {key: self._feedback[key] for key in self._counts}

    def top(self) -> list[Mistake]:
        return [
            Mistake(template=key[0], part=key[1], what=key[2], feedback=self._feedback[key], students=count)
            for key, count in self._counts.most_common(_LISTED)
        ]


@dataclass(slots=True)
class _Tally:
    """Running sums of a question's mark, x, and the mark on the rest, y."""

    n: int = 0
    answered: int = 0
    sums: list[float] = field(default_factory=lambda: [0.0] * 5)
    slips: _Commonest = field(default_factory=_Commonest)
    unreadable: _Commonest = field(default_factory=_Commonest)

    def add(self, x: float, y: float) -> None:
        self.n += 1
        self.sums = [total + term for total, term in zip(self.sums, (x, y, x * x, y * y, x * y), strict=True)]

    def correlation(self) -> float | None:
        x, y, xx, yy, xy = (total / max(self.n, 1) for total in self.sums)
        spreads = xx - x * x, yy - y * y
        return round((xy - x * y) / sqrt(spreads[0] * spreads[1]), 4) if min(spreads) > 1e-9 else None


def assignment_statistics(caller: Caller, assignment_id: int) -> Statistics:
    """How the class did on an assignment and on each of its questions, at each student's first sitting."""
    with caller.read() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, STAFF)
        questions = session.scalars(
            select(Question).filter_by(assignment_id=assignment_id).order_by(Question.number)
        ).all()
    if not Kind(assignment.kind).traits.assessed:
        raise RefusedError("not_assessed", "practice has no marks to make statistics from")
    settle(caller, Attempt.assignment_id == assignment_id)
    most = assignment.out_of or round(sum(question.marks for question in questions), 4)
    choices = optional_slots(load_blueprint(assignment.blueprint)) if assignment.blueprint else ()
    optional = {question.id for question in questions if question.label in choices}
    tallies: dict[int, _Tally] = defaultdict(_Tally)
    histogram, all_marks = [0] * _BANDS, 0.0
    with caller.site.database.connect() as connection:
        scores = _of_students(
            assignment_id,
            Instance.attempt_id,
            Instance.question_id,
            Instance.score,
            Instance.submitted,
            Instance.counted,
        )
        for _, group in groupby(connection.execute(scores.order_by(Attempt.person_id)), lambda row: row.attempt_id):
            rows = list(group)
            total = sum(row.score for row in rows if row.counted)
            all_marks += total
            histogram[min(_BANDS - 1, int(_BANDS * total / most + 1e-9))] += 1
            for row in rows:
                if row.submitted or row.score or row.question_id not in optional:
                    tallies[row.question_id].add(row.score, total - row.score * row.counted)
                tallies[row.question_id].answered += row.submitted > 0
        _count_mistakes(connection, assignment_id, tallies)
    students = sum(histogram)
    return Statistics(
        students=students,
        max_score=most,
        mean=round(all_marks / students, 4) if students else None,
        histogram=histogram,
        questions=[_summary(question, tallies[question.id]) for question in questions],
    )


def _of_students(assignment_id: int, *columns: Any) -> Select[*tuple[Any, ...]]:
    return (
        select(*columns)
        .select_from(Attempt)
        .join(Instance)
        .join(Person, Person.id == Attempt.person_id)
        .where(Attempt.assignment_id == assignment_id, IN_RESULTS, Attempt.number == 1, Person.active)
        .execution_options(yield_per=1000)
    )


def _count_mistakes(connection: Connection, assignment_id: int, tallies: dict[int, _Tally]) -> None:
    """A student who repeats a mistake is counted once."""
    columns = (Instance.id, Instance.question_id, Instance.template, Submission.answers, Submission.marked)
    query = _of_students(assignment_id, *columns).join(Submission).order_by(Attempt.person_id, Instance.position)
    for (_, question_id, template), rows in groupby(connection.execute(query), lambda row: row[:3]):
        slips, unreadable = {}, {}
        for row in rows:
            for part, message in row.marked["unreadable"].items():
                unreadable[template, part, row.answers[part].strip()[:80]] = message
            for part in row.marked["parts"].keys() & row.marked["tried"]:
                verdict = row.marked["parts"][part]
                if verdict["status"] in ("incorrect", "partial"):
                    slips[template, part, verdict["slip"] or verdict["reason"]] = verdict["feedback"]
        tallies[question_id].slips.add(slips)
        tallies[question_id].unreadable.add(unreadable)


def _summary(question: Question, tally: _Tally) -> QuestionStatistics:
    return QuestionStatistics(
        number=question.number,
        label=question.label,
        title=question.title,
        marks=question.marks,
        answered=tally.answered,
        facility=round(tally.sums[0] / tally.n / question.marks, 4) if tally.n else None,
        discrimination=tally.correlation(),
        slips=tally.slips.top(),
        unreadable=tally.unreadable.top(),
    )

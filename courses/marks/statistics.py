"""How each question went. Rows are streamed, so memory does not grow with the number of submissions."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby
from math import sqrt

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection, select

from courses.core.access import STAFF, assignment_for
from courses.core.errors import RefusedError
from courses.core.site import Caller
from courses.marks.mistakes import IN_STATISTICS, Commonest, Mistake, read_answers
from courses.marks.totals import settle
from courses.rules.allowances import members_of
from courses.rules.kinds import Kind
from db.models import Attempt, Excusal, Instance, Person, Question
from generator.papers.blueprint import load_blueprint
from generator.papers.choices import optional_slots

_LISTED = 10
_BANDS = 10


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
    answered_by: list[str] = Field(description="Their ids on the roster.")
    unmarked: list[str] = Field(description="Those whose written answer waits for a mark. Facility leaves them out.")


class Statistics(BaseModel):
    students: int = Field(description="Those who started, and are not excused.")
    max_score: float
    mean: float | None = None
    histogram: list[int] = Field(description="Students in each tenth of the marks; the last includes full marks.")
    questions: list[QuestionStatistics]
    bands: list[list[str]] = Field(description="Who is in each bar of the histogram, by id on the roster.")
    not_started: list[str]
    excused: list[str]
    names: dict[str, str] = Field(description="By id on the roster.")


@dataclass(slots=True)
class _Tally:
    """Running sums of a question's mark, x, and the mark on the rest, y."""

    n: int = 0
    answered: list[str] = field(default_factory=list)
    unmarked: set[str] = field(default_factory=set)
    sums: list[float] = field(default_factory=lambda: [0.0] * 5)
    slips: Commonest = field(default_factory=Commonest)
    unreadable: Commonest = field(default_factory=Commonest)

    def add(self, x: float, y: float) -> None:
        self.n += 1
        self.sums = [total + term for total, term in zip(self.sums, (x, y, x * x, y * y, x * y), strict=True)]

    def correlation(self) -> float | None:
        x, y, xx, yy, xy = (total / max(self.n, 1) for total in self.sums)
        spreads = xx - x * x, yy - y * y
        return round((xy - x * y) / sqrt(spreads[0] * spreads[1]), 4) if min(spreads) > 1e-9 else None


def assignment_statistics(caller: Caller, assignment_id: int, group: str | None = None) -> Statistics:
    """How the class, or a group, did on an assignment and on each of its questions, at each student's first sitting."""
    with caller.read() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, STAFF)
        questions = session.scalars(
            select(Question).filter_by(assignment_id=assignment_id).order_by(Question.number)
        ).all()
        enrolled = select(Person.ref, Person.name).filter_by(
            course_id=assignment.course_id, role="student", active=True
        )
        enrolled = enrolled.where(members_of(group)).order_by(Person.ref)
        names = {str(ref): name for ref, name in session.execute(enrolled)}
        excused = list(map(str, session.scalars(enrolled.join(Excusal).filter_by(assignment_id=assignment_id))))
    if not Kind(assignment.kind).traits.assessed:
        raise RefusedError("not_assessed", "practice has no marks to make statistics from")
    settle(caller, Attempt.assignment_id == assignment_id)
    most = assignment.out_of or round(sum(question.marks for question in questions), 4)
    choices = optional_slots(load_blueprint(assignment.blueprint)) if assignment.blueprint else ()
    optional = {question.id for question in questions if question.label in choices}
    tallies: dict[int, _Tally] = defaultdict(_Tally)
    among = Attempt.assignment_id == assignment_id, members_of(group)
    with caller.site.database.connect() as connection:
        for answered in read_answers(connection, *among):
            tally = tallies[answered.question_id]
            tally.slips.add(answered, answered.slips)
            tally.unreadable.add(answered, answered.unreadable)
            tally.unmarked.update([answered.student] if answered.unmarked else [])
        totals = _tally_marks(connection, tallies, optional, *among)
        summaries = [_summary(connection, question, tallies[question.id]) for question in questions]
    bands: list[list[str]] = [[] for _ in range(_BANDS)]
    for student, total in totals.items():
        bands[min(_BANDS - 1, int(_BANDS * total / most + 1e-9))].append(student)
    return Statistics(
        students=len(totals),
        max_score=most,
        mean=round(sum(totals.values()) / len(totals), 4) if totals else None,
        histogram=list(map(len, bands)),
        questions=summaries,
        bands=bands,
        not_started=sorted(names.keys() - totals.keys() - set(excused)),
        excused=excused,
        names=names,
    )


def _tally_marks(
    connection: Connection, tallies: dict[int, _Tally], optional: set[int], *among: ColumnElement[bool]
) -> dict[str, float]:
    """Returns each student's total, by their id on the roster."""
    scores = (
        select(Person.ref, Instance.question_id, Instance.score, Instance.submitted, Instance.counted)
        .select_from(Attempt)
        .join(Instance)
        .join(Person, Person.id == Attempt.person_id)
        .where(IN_STATISTICS, *among)
        .order_by(Person.ref)
    )
    totals = {}
    for student, own in groupby(connection.execute(scores.execution_options(yield_per=1000)), lambda row: row.ref):
        rows = list(own)
        total = totals[student] = sum(row.score for row in rows if row.counted)
        for row in rows:
            tally = tallies[row.question_id]
            if (row.submitted or row.score or row.question_id not in optional) and student not in tally.unmarked:
                tally.add(row.score, total - row.score * row.counted)
            tally.answered += [student] if row.submitted else []
    return totals


def _summary(connection: Connection, question: Question, tally: _Tally) -> QuestionStatistics:
    return QuestionStatistics(
        number=question.number,
        label=question.label,
        title=question.title,
        marks=question.marks,
        answered=len(tally.answered),
        answered_by=tally.answered,
        unmarked=sorted(tally.unmarked),
        facility=round(tally.sums[0] / tally.n / question.marks, 4) if tally.n else None,
        discrimination=tally.correlation(),
        slips=tally.slips.top(connection, _LISTED),
        unreadable=tally.unreadable.top(connection, _LISTED),
    )

"""An attempt apart from its problems: whose it is, its clock and its total."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from pydantic import BaseModel, Field, SkipValidation
from pydantic.json_schema import SkipJsonSchema
from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from courses.core.site import Caller
from courses.core.times import local, local_if_set
from courses.rules.allowances import AnyRow
from courses.rules.kinds import Kind, Traits
from courses.rules.release import Shown
from courses.rules.sitting import ONE_SITTING, Sitting, sitting_row
from courses.work.work import WORK_COLUMNS
from db.models import Assignment, Course, Instance, Person, Question

WORKS = (
    select(*WORK_COLUMNS, Question.correction)
    .outerjoin_from(Instance, Question, Question.id == Instance.question_id)
    .where(Instance.attempt_id == bindparam("attempt"))
    .order_by(Instance.position.desc())
)
"""An attempt's problems, last first."""
_NAMED_SITTING = ONE_SITTING.add_columns(
    Assignment.title, Assignment.out_of, Person.ref, Person.name, Course.name.label("course_name"), Course.practice
)


class CourseHeading(NamedTuple):
    """As much of a course as the top of a page shows."""

    id: int
    name: str
    practice: bool


class NamedSitting(NamedTuple):
    sitting: Sitting
    course: CourseHeading
    title: str
    out_of: float | None
    student: str | None
    name: str


class AttemptHead(BaseModel):
    id: int
    course: int
    assignment: int
    title: str
    kind: str
    student: str | None = Field(None, description="The id on the roster. Absent in a trial by staff.")
    name: str
    trial: bool
    retake: bool | None = None
    open: bool
    started: datetime
    due: datetime | None = None
    ends: datetime | None = Field(None, description="When time runs out for this student.")
    finished: datetime | None = None
    seconds_left: int | None = None
    decimal_mark: str = Field(description="Settles how an answer such as 1,500 is read.")
    method_marks: bool = Field(description="Whether a wrong number keeps the marks of its sound steps.")
    score: float | None = Field(None, description="Absent until released.")
    max_score: float
    course_heading: SkipJsonSchema[SkipValidation[CourseHeading | None]] = Field(None, exclude=True)
    """For the pages."""

    @property
    def traits(self) -> Traits:
        return Kind(self.kind).traits


def named_sitting(session: Session, caller: Caller, attempt_id: int, *, own: bool) -> NamedSitting:
    """`sitting_for`, with the names that are shown above it."""
    row = sitting_row(session, caller, attempt_id, _NAMED_SITTING, own=own)
    course = CourseHeading(row.course_id, row.course_name, row.practice)
    return NamedSitting(Sitting.of(row), course, row.title, row.out_of, row.ref, row.name)


def head_of(
    named: NamedSitting, rows: Sequence[AnyRow], marks: Sequence[float], shown: Shown, now: datetime
) -> AttemptHead:
    """From the attempt's rows of `WORKS`, and what each of its problems is out of."""
    sitting, zone = named.sitting, named.sitting.timezone
    return AttemptHead(
        id=sitting.attempt_id,
        course=sitting.course_id,
        assignment=sitting.assignment_id,
        title=named.title,
        kind=sitting.schedule.kind,
        student=named.student,
        name=named.name,
        trial=sitting.trial,
        retake=sitting.is_retake or None,
        open=sitting.refusal(now) is None,
        started=local(sitting.started_at, zone),
        due=local_if_set(sitting.dates.due, zone),
        ends=local_if_set(sitting.ends, zone),
        finished=local_if_set(sitting.finished_at, zone),
        seconds_left=sitting.seconds_left(now),
        decimal_mark=sitting.rules.policy.decimal_mark,
        method_marks=sitting.rules.policy.method_marks,
        score=round(sum(row.score for row in rows if row.counted), 4) if shown.marks else None,
        max_score=named.out_of or round(sum(marks), 4),
        course_heading=named.course,
    )

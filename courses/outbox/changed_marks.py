"""A course's marks in the order in which they last changed, for programs that poll."""

from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import STAFF, course_for
from courses.core.errors import InputError
from courses.core.fields import LARGEST_ID, Input
from courses.core.site import Caller, Site
from courses.core.times import local
from courses.outbox import dispatcher
from courses.outbox.messages import Channels, watch_course
from courses.outbox.sweep import sweep
from db.models import Course, Person, TrackedMark, WatchedCourse


class ChangedMark(BaseModel):
    """One student's mark for one assignment."""

    sequence: int = Field(description="Rises with each change in the course. Of two versions, keep the higher.")
    changed: datetime
    course: int
    assignment: int
    student: str = Field(description="The id on the roster.")
    attempt: int | None = Field(None, description="The attempt that `score` comes from.")
    score: float | None = Field(None, description="As in the gradebook, released or not. Absent if none counts.")
    released_score: float | None = Field(None, description="What the student may be told. Absent until released.")
    max_score: float
    excused: bool
    handed_in: int | None = Field(None, description="Their latest attempt at a quiz that is handed in or out of time.")


class ChangedMarks(BaseModel):
    items: list[ChangedMark]
    cursor: int = Field(description="Send it as `after` next time.")
    more: bool = Field(description="Whether further changes can be fetched now.")


class Since(Input):
    after: int = Field(0, ge=0, le=LARGEST_ID, description="The last reply's `cursor`. With 0, every mark is listed.")
    limit: int = Field(100, ge=1, le=limits.PAGE_ITEMS)


def list_changed_marks(caller: Caller, course_id: int, since: Since, channels: Channels) -> ChangedMarks:
    """The marks that have changed since a cursor, each as it now is."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
    catch_up(caller.site, course_id, channels)
    with caller.read() as session:
        if since.after > session.get_one(WatchedCourse, course_id).sequence:
            raise InputError("after: this course has given out no such cursor; start again from 0")
        found = changed_marks(session, course_id, TrackedMark.sequence > since.after, limit=since.limit + 1)
    items = found[: since.limit]
    return ChangedMarks(items=items, cursor=items[-1].sequence if items else since.after, more=len(found) > len(items))


def catch_up(site: Site, course_id: int, channels: Channels) -> None:
    """Numbers the changes that a course's marks have had so far, and has them followed from now on."""
    with site.database.read() as session:
        watched = session.get(WatchedCourse, course_id) is not None
    if not watched:
        with site.database.write() as session:
            watch_course(session, course_id)
        dispatcher.wake(site)
    sweep(site, channels)


def changed_marks(
    session: Session, course_id: int, which: ColumnElement[bool], limit: int | None = None
) -> list[ChangedMark]:
    """Those of a course's tracked marks that `which` picks, in the order of their latest changes."""
    timezone = session.get_one(Course, course_id).timezone
    query = select(TrackedMark, Person.ref).join(Person, Person.id == TrackedMark.student_id)
    query = query.where(TrackedMark.course_id == course_id, which).order_by(TrackedMark.sequence).limit(limit)
    return [
        ChangedMark(
            sequence=row.sequence,
            changed=local(row.changed_at, timezone),
            course=course_id,
            assignment=row.assignment_id,
            student=student,
            attempt=row.attempt_id,
            score=row.score,
            released_score=row.released,
            max_score=row.out_of,
            excused=row.excused,
            handed_in=row.handed_in_id,
        )
        for row, student in session.execute(query)
        if row.changed_at and student
    ]

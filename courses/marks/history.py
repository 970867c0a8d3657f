"""The record of what staff decided, and of what that did to each mark."""

from datetime import datetime
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import func, select
from sqlalchemy.orm import aliased

from courses.core.access import STAFF, course_for, require_role, student_in
from courses.core.fields import FIRST_PAGE, LARGEST_ID, Line, Page, Paging, page_of
from courses.core.site import Caller
from courses.core.times import local
from courses.rules.sitting import sitting_for
from db.models import Assignment, Decision, Instance, MarkChange, Person


class ChangeView(BaseModel):
    problem: int
    at: datetime
    by: str
    kind: str
    reason: str
    before: float
    after: float
    warning: str | None = Field(None, description="On a new override that would hide later, better work.")


class DecisionSearch(Paging):
    assignment: int | None = Field(None, ge=1, le=LARGEST_ID)
    student: Line | None = None


class DecisionView(BaseModel):
    id: int
    at: datetime
    by: str
    kind: str
    reason: str
    assignment: int | None = None
    title: str | None = Field(None, description="The assignment's.")
    student: str | None = None
    detail: dict[str, Any]


def mark_history(caller: Caller, attempt_id: int, paging: Paging = FIRST_PAGE) -> Page[ChangeView]:
    """Every change that staff's decisions have made to an attempt's marks, earliest first."""
    with caller.read() as session:
        sitting = sitting_for(session, caller, attempt_id, own=False)
        require_role(caller, STAFF)
        changes = select(MarkChange, Person.name).join(Instance).join(Person, Person.id == MarkChange.by_id)
        rows = session.execute(changes.where(Instance.attempt_id == attempt_id).order_by(MarkChange.id)).all()
        return page_of(rows, paging, lambda row: _change_view(row.MarkChange, row.name, sitting.timezone))


def list_decisions(caller: Caller, course_id: int, search: DecisionSearch) -> Page[DecisionView]:
    """What the staff of a course have decided, latest first."""
    with caller.read() as session:
        course, student = course_for(session, caller, course_id, STAFF), aliased(Person)
        wanted = [Decision.course_id == course_id]
        if search.assignment:
            wanted.append(Decision.assignment_id == search.assignment)
        if search.student:
            wanted.append(Decision.student_id == student_in(session, course_id, search.student).id)
        query = (
            select(Decision, Person.name, student.ref, Assignment.title)
            .join(Person, Person.id == Decision.by_id)
            .outerjoin(student, student.id == Decision.student_id)
            .outerjoin(Assignment, Assignment.id == Decision.assignment_id)
        )
        rows = session.execute(
            query.where(*wanted).order_by(Decision.id.desc()).offset(search.offset).limit(search.limit)
        )
        views = [
            DecisionView(
                id=each.id,
                at=local(each.at, course.timezone),
                by=by,
                kind=each.kind,
                reason=each.reason,
                assignment=each.assignment_id,
                title=title,
                student=ref,
                detail=each.detail,
            )
            for each, by, ref, title in rows
        ]
        return search.page(views, session.scalars(select(func.count(Decision.id)).where(*wanted)).one())


def _change_view(change: MarkChange, by: str, timezone: str) -> ChangeView:
    facts = {name: getattr(change, name) for name in ("kind", "reason", "before", "after")}
    return ChangeView(problem=change.instance_id, at=local(change.at, timezone), by=by, **facts)

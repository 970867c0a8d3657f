"""Records what staff decide, with who, when and why. A decision is appended, and never rewritten."""

from enum import StrEnum
from typing import Any

from pydantic_core import to_jsonable_python
from sqlalchemy.orm import Session

from courses.core.site import Caller
from db.models import Assignment, Decision


class DecisionKind(StrEnum):
    EDIT = "edit"
    RELEASE = "release"
    EXTENSION = "extension"
    GROUP_DATES = "group_dates"
    STUDENT = "student"
    REGRADE = "regrade"
    OVERRIDE = "override"
    BY_HAND = "by_hand"
    UPLOAD = "upload"
    RULING = "ruling"
    CORRECTION = "correction"
    RETAKE = "retake"
    EXCUSAL = "excusal"
    QUERY = "query"
    COURSE = "course"


def decide(
    session: Session,
    caller: Caller,
    about: Assignment | int,
    kind: DecisionKind,
    reason: str,
    student_id: int | None = None,
    /,
    **detail: Any,
) -> Decision:
    """Appends a decision about an assignment, which must be locked, or about the course with this id.

    It also writes out what the session has changed, so that marks can be worked out from the new facts.
    """
    assignment = None if isinstance(about, int) else about
    if assignment:
        assignment.revision += 1
    decision = Decision(
        course_id=about if isinstance(about, int) else about.course_id,
        assignment_id=assignment and assignment.id,
        student_id=student_id,
        by_id=caller.actor.id,
        at=caller.now,
        kind=kind.value,
        reason=reason,
        detail=to_jsonable_python(detail),
    )
    session.add(decision)
    session.flush()
    return decision

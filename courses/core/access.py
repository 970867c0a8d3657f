"""Who may reach what. Another course's things are not found; one's own course's may be forbidden."""

from typing import Any, TypeVar

from sqlalchemy import Row, select
from sqlalchemy.orm import Session

from courses.core.errors import ForbiddenError, NotFoundError
from courses.core.site import Caller, Role
from db.models import Assignment, Course, Person, Question, Teaching

Found = TypeVar("Found", bound=Assignment | Row[*tuple[Any, ...]])
Roles = tuple[Role, ...]
LECTURER: Roles = ("lecturer",)
STAFF: Roles = ("lecturer", "assistant")
STUDENT: Roles = ("student",)
EVERYONE: Roles = (*STAFF, *STUDENT)


def require_role(caller: Caller, roles: Roles) -> None:
    """Refuses a caller who has none of these roles."""
    if caller.actor.role not in roles:
        raise ForbiddenError(f"only {' and '.join(f'{role}s' for role in roles)} may do this")


def belongs(session: Session, caller: Caller, course_id: int) -> bool:
    """Whether the caller teaches this course, assists in it or is enrolled in it."""
    actor = caller.actor
    if actor.role == "lecturer":
        return session.get(Teaching, (actor.id, course_id)) is not None
    return actor.course_id == course_id


def course_for(session: Session, caller: Caller, course_id: int, roles: Roles, *, lock: bool = False) -> Course:
    """A course, if the caller belongs to it in one of these roles."""
    if not belongs(session, caller, course_id):
        raise NotFoundError("course")
    require_role(caller, roles)
    return session.get_one(Course, course_id, with_for_update={"key_share": True} if lock else None)


def assignment_for(
    session: Session, caller: Caller, assignment_id: int, roles: Roles, *, lock: bool = False
) -> tuple[Assignment, Course]:
    """An assignment and its course, if the caller may reach them. `lock` is for making a decision about it."""
    assignment = session.get(Assignment, assignment_id, with_for_update=lock or None)
    assignment = reachable(session, caller, assignment, roles)
    return assignment, session.get_one(Course, assignment.course_id)


def reachable(session: Session, caller: Caller, assignment: Found | None, roles: Roles) -> Found:
    """An assignment or its row, if there is one and the caller may reach it."""
    hidden = assignment is None or not assignment.listed or (assignment.draft and caller.actor.role == "student")
    if assignment is None or hidden or not belongs(session, caller, assignment.course_id):
        raise NotFoundError("assignment")
    require_role(caller, roles)
    return assignment


def student_in(session: Session, course_id: int, ref: str) -> Person:
    """Finds a student by the id on the roster."""
    query = select(Person).where(Person.course_id == course_id, Person.role == "student", Person.ref == ref)
    student = None if "\0" in ref else session.scalar(query)
    if student is None:
        raise NotFoundError(f"student as {ref[:40]!r}")
    return student


def question_in(session: Session, assignment_id: int, number: int) -> Question:
    """Finds a question by its number, which starts at 1."""
    question = session.scalar(select(Question).filter_by(assignment_id=assignment_id, number=number))
    if question is None:
        raise NotFoundError("question")
    return question

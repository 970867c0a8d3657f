"""The students of a course, and their tokens."""

from pydantic import BaseModel, Field
from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import LECTURER, STAFF, course_for, student_in
from courses.core.errors import NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Line, Name, Page, Paging, Reason, example
from courses.core.site import Caller
from courses.core.tokens import issue_token
from courses.rules.allowances import in_group
from courses.rules.rules import stored_rules
from courses.work.decisions import DecisionKind, decide
from courses.work.drafts import settle_drafts
from courses.work.ledger import rescore
from db.models import Assignment, Attempt, Credential, Person


class StudentView(BaseModel):
    id: str
    name: str
    email: str | None = None
    section: str | None = None
    active: bool
    extra_time: float
    token: str | None = Field(None, description="Only when newly issued.")


class StudentChange(Input):
    model_config = example(extra_time=0.25)

    id: Name | None = None
    name: Name | None = None
    active: bool | None = Field(None, description="False withdraws the student: their token stops, their work stays.")
    extra_time: float | None = Field(None, ge=0, le=3, description="The share added to every time limit.")
    group: Line | None = Field(None, description="Shown as `section`. Empty text takes the student out of their group.")
    reason: Reason = Field("The student's details were changed", description="Kept with a change of time or group.")


class Reissue(Input):
    model_config = example(students=["001"])

    students: list[Line] = Field(min_length=1, max_length=limits.TABLE_ROWS, description="Ids on the roster.")


class Reissued(BaseModel):
    students: list[StudentView]


def list_students(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[StudentView]:
    """A course's students by id, with those who have been withdrawn."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        enrolled = select(Person).filter_by(course_id=course_id, role="student").where(in_group(paging))
        total = session.execute(enrolled.with_only_columns(func.count(Person.id))).scalar_one()
        students = session.scalars(enrolled.order_by(Person.ref).offset(paging.offset).limit(paging.limit))
        return paging.page([student_view(student) for student in students], total)


def get_student(caller: Caller, course_id: int, student: str) -> StudentView:
    """One student, by their id on the roster."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        return student_view(student_in(session, course_id, student))


def change_student(caller: Caller, course_id: int, student: str, change: StudentChange) -> StudentView:
    """Changes a student's details. A new group or extra time moves their dates, and with them any late penalty."""
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
        person_id = student_in(session, course_id, student).id
    settle_drafts(caller.site.database, caller.now, Attempt.person_id == person_id)
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        person = student_in(session, course_id, student)
        others = select(Person.id).filter_by(course_id=course_id, ref=change.id).where(Person.id != person.id)
        if change.id and session.scalar(others):
            raise RefusedError("id_taken", f"another student has the id {change.id!r}")
        before = student_view(person)
        for name, value in change.model_dump(exclude_none=True, exclude={"group", "reason"}).items():
            setattr(person, "ref" if name == "id" else name, value)
        if change.group is not None:
            person.details = {
                key: text for key, text in (person.details | {"section": change.group.strip()}).items() if text
            }
        record_student_change(session, caller, person, before, change.reason)
        return student_view(person)


def record_student_change(session: Session, caller: Caller, person: Person, before: StudentView, reason: str) -> None:
    """Records any change to what a student's dates or standing depend on, and works their marks out again."""
    after = student_view(person)
    moved = {
        n: getattr(after, n) for n in ("extra_time", "section", "active") if getattr(after, n) != getattr(before, n)
    }
    if not moved or person.course_id is None:
        return
    started = select(Assignment).where(Assignment.id.in_(select(Attempt.assignment_id).filter_by(person_id=person.id)))
    assignments = session.scalars(started.order_by(Assignment.id).with_for_update()).all()
    late = [each for each in assignments if stored_rules(each.rules).late_penalty and moved.keys() != {"active"}]
    for assignment in late:
        assignment.revision += 1
    decision = decide(session, caller, person.course_id, DecisionKind.STUDENT, reason, person.id, **moved)
    for assignment in late:
        rescore(session.connection(), decision, assignment.id, Attempt.person_id == person.id)


def reissue_tokens(caller: Caller, course_id: int, wanted: Reissue) -> Reissued:
    """Gives students new tokens. The old ones, and the sessions opened with them, stop working."""
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        enrolled = {each.ref: each for each in session.scalars(select(Person).filter_by(course_id=course_id))}
        if unknown := [ref for ref in wanted.students if ref not in enrolled]:
            raise NotFoundError(f"student as {unknown[0][:40]!r}")
        people = [enrolled[ref] for ref in dict.fromkeys(wanted.students)]
        session.execute(delete(Credential).where(Credential.person_id.in_([person.id for person in people])))
        return Reissued(students=[student_view(each, issue_token(session, each.id, caller.now)) for each in people])


def student_view(person: Person, token: str | None = None) -> StudentView:
    """A student as staff see them, with a token if one has just been issued."""
    return StudentView(
        id=str(person.ref),
        name=person.name,
        email=person.details.get("email"),
        section=person.details.get("section"),
        active=person.active,
        extra_time=person.extra_time,
        token=token,
    )

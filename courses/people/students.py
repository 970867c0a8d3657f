"""The students of a course, and their tokens."""

from pydantic import BaseModel, Field
from sqlalchemy import delete, func, select

from courses.core import limits
from courses.core.access import LECTURER, STAFF, course_for, student_in
from courses.core.errors import NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Line, Name, Page, Paging, example
from courses.core.site import Caller
from courses.core.tokens import issue_token
from db.models import Credential, Person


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


class Reissue(Input):
    model_config = example(students=["001"])

    students: list[Line] = Field(min_length=1, max_length=limits.TABLE_ROWS, description="Ids on the roster.")


class Reissued(BaseModel):
    students: list[StudentView]


def list_students(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[StudentView]:
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        enrolled = select(Person).filter_by(course_id=course_id, role="student")
        total = session.execute(enrolled.with_only_columns(func.count(Person.id))).scalar_one()
        students = session.scalars(enrolled.order_by(Person.ref).offset(paging.offset).limit(paging.limit))
        return paging.page([student_view(student) for student in students], total)


def change_student(caller: Caller, course_id: int, student: str, change: StudentChange) -> StudentView:
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        person = student_in(session, course_id, student)
        others = select(Person.id).filter_by(course_id=course_id, ref=change.id).where(Person.id != person.id)
        if change.id and session.scalar(others):
            raise RefusedError("id_taken", f"another student has the id {change.id!r}")
        for name, value in change.model_dump(exclude_none=True).items():
            setattr(person, "ref" if name == "id" else name, value)
        return student_view(person)


def reissue_tokens(caller: Caller, course_id: int, wanted: Reissue) -> Reissued:
    """The old tokens, and the sessions opened with them, stop working."""
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        enrolled = {each.ref: each for each in session.scalars(select(Person).filter_by(course_id=course_id))}
        if unknown := [ref for ref in wanted.students if ref not in enrolled]:
            raise NotFoundError(f"student as {unknown[0][:40]!r}")
        people = [enrolled[ref] for ref in dict.fromkeys(wanted.students)]
        session.execute(delete(Credential).where(Credential.person_id.in_([person.id for person in people])))
        return Reissued(students=[student_view(each, issue_token(session, each.id, caller.now)) for each in people])


def student_view(person: Person, token: str | None = None) -> StudentView:
    return StudentView(
        id=str(person.ref),
        name=person.name,
        email=person.details.get("email"),
        section=person.details.get("section"),
        active=person.active,
        extra_time=person.extra_time,
        token=token,
    )

"""Courses and their staff."""

from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import bindparam, delete, func, select

from courses.core.access import LECTURER, STAFF, belongs, course_for, require_role
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Name, Page, Paging, example, page_of
from courses.core.site import Caller
from courses.core.times import Timezone
from courses.core.tokens import issue_token
from courses.people.accounts import Email
from courses.rules.grading import Categories, Grading, Letters
from courses.rules.kinds import Kind
from courses.rules.rules import default_rules
from courses.work.decisions import DecisionKind, decide
from db.models import Assignment, Course, Credential, Person, Teaching
from grader.policy import Policy

_COURSE = select(Course).where(Course.id == bindparam("course"))


class NewCourse(Input):
    model_config = example(name="Mechanics of Solids", timezone="Europe/London")

    name: Name
    timezone: Timezone = "UTC"
    policy: Policy = Field(default_factory=Policy, description="The marking policy that new assignments start with.")
    practice: bool = Field(True, description="Whether students may practise from the bundled bank, by topic.")


class CourseChange(Input):
    model_config = example(practice=False)

    name: Name | None = None
    timezone: Timezone | None = Field(None, description="Deadlines that are set stay at the same instant.")
    policy: Policy | None = None
    practice: bool | None = None
    categories: Categories | None = Field(None, description="In place of those that it has. Empty removes them.")
    letters: Letters | None = None


class CourseView(BaseModel):
    id: int
    name: str
    timezone: str
    policy: Policy
    practice: bool
    categories: Categories
    letters: Letters


class NewStaff(Input):
    model_config = example(assistant="Assistant 1")

    assistant: Name | None = Field(None, description="The name of a new assistant, who is given a token.")
    lecturer: Email | None = Field(None, description="The email address of a lecturer on this site.")


class StaffView(BaseModel):
    id: int
    name: str
    role: str
    token: str | None = None


def create_course(caller: Caller, new: NewCourse) -> CourseView:
    """Makes a course that the caller teaches."""
    require_role(caller, LECTURER)
    with caller.write() as session:
        course = Course(**new.model_dump(mode="json"), grading="{}", created_at=caller.now)
        session.add(course)
        session.flush()
        session.add(Teaching(lecturer_id=caller.actor.id, course_id=course.id))
        rules = default_rules(Kind.PRACTICE, new.policy).model_dump_json()
        session.add(
            Assignment(course_id=course.id, title="Practice", kind=Kind.PRACTICE.value, rules=rules, listed=False)
        )
        return _view(vars(course))


def list_courses(caller: Caller, paging: Paging = FIRST_PAGE) -> Page[CourseView]:
    """The courses that the caller teaches or belongs to."""
    with caller.read() as session:
        taught = select(Teaching.course_id).filter_by(lecturer_id=caller.actor.id)
        mine = Course.id.in_(taught) if caller.actor.role == "lecturer" else Course.id == caller.actor.course_id
        return page_of(
            session.scalars(select(Course).where(mine).order_by(Course.id)).all(),
            paging,
            lambda each: _view(vars(each)),
        )


def get_course(caller: Caller, course_id: int) -> CourseView:
    """A course's settings, for anybody in it."""
    with caller.read() as session:
        if not belongs(session, caller, course_id):
            raise NotFoundError("course")
        # Every page asks, and the ORM would take several times as long.
        return _view(session.connection().execute(_COURSE, {"course": course_id}).one()._asdict())


def change_course(caller: Caller, course_id: int, change: CourseChange) -> CourseView:
    """Changes the settings that are given. A new policy is for work that is set afterwards."""
    with caller.write() as session:
        course = course_for(session, caller, course_id, LECTURER, lock=True)
        for name, value in change.model_dump(mode="json", exclude_none=True, exclude={*Grading.model_fields}).items():
            setattr(course, name, value)
        before = Grading.model_validate_json(course.grading)
        if moved := {name: new for name, old in before if (new := getattr(change, name)) not in (None, old)}:
            course.grading = before.model_copy(update=moved).model_dump_json()
            decide(session, caller, course_id, DecisionKind.COURSE, f"The {' and '.join(moved)} were changed", **moved)
        if change.policy:
            practice = session.scalars(select(Assignment).filter_by(course_id=course_id, listed=False)).one()
            practice.rules = default_rules(Kind.PRACTICE, change.policy).model_dump_json()
        return _view(vars(course))


def list_staff(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[StaffView]:
    """A course's lecturers, and then its assistants."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        lecturers = select(Person).join(Teaching).where(Teaching.course_id == course_id)
        assistants = select(Person).filter_by(course_id=course_id, role="assistant", active=True)
        staff = [person for query in (lecturers, assistants) for person in session.scalars(query.order_by(Person.id))]
        return page_of(staff, paging, lambda person: StaffView(id=person.id, name=person.name, role=person.role))


def add_staff(caller: Caller, course_id: int, new: NewStaff) -> StaffView:
    """Adds an assistant, who is given a token, or a lecturer who has an account on this site."""
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        if (new.assistant is None) == (new.lecturer is None):
            raise InputError("give either an assistant's name or a lecturer's email address")
        if new.assistant:
            person = Person(role="assistant", name=new.assistant, course_id=course_id)
            session.add(person)
            session.flush()
            token = issue_token(session, person.id, caller.now)
            return StaffView(id=person.id, name=person.name, role=person.role, token=token)
        lecturer = session.scalar(select(Person).filter_by(login=new.lecturer))
        if lecturer is None:
            raise InputError("no lecturer on this site has that email address")
        session.merge(Teaching(lecturer_id=lecturer.id, course_id=course_id))
        return StaffView(id=lecturer.id, name=lecturer.name, role=lecturer.role)


def remove_staff(caller: Caller, course_id: int, person_id: int) -> None:
    """Takes a lecturer or an assistant off a course. Its last lecturer cannot go."""
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        if teaching := session.get(Teaching, (person_id, course_id)):
            if session.scalar(select(func.count()).where(Teaching.course_id == course_id)) == 1:
                raise RefusedError("last_lecturer", "a course must keep at least one lecturer")
            session.delete(teaching)
            return
        assistant = session.scalar(select(Person).filter_by(id=person_id, course_id=course_id, role="assistant"))
        if assistant is None:
            raise NotFoundError("member of staff")
        assistant.active = False
        session.execute(delete(Credential).filter_by(person_id=person_id))


def _view(columns: dict[str, Any]) -> CourseView:
    return CourseView.model_validate(columns | dict(Grading.model_validate_json(columns["grading"])))

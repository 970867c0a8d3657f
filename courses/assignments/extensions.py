"""A later deadline or more time, for one student on one assignment."""

from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import select

from courses.core.access import STAFF, assignment_for, student_in
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Page, Paging, example, page_of
from courses.core.site import Caller
from courses.core.times import Moment, local_if_set, spoken, to_utc
from courses.marks.regrade import rescore
from courses.rules.rules import stored_rules
from db.models import Attempt, Extension, Person


class NewExtension(Input):
    model_config = example(extra_minutes=15)

    due: Moment | None = Field(None, description="The student's own due date. The closing date moves with it.")
    extra_minutes: int = Field(0, ge=0, le=100_000, description="Added to the time limit, and to the dates.")
    reopen: bool = Field(False, description="Let the student go on even if they have handed in or seen the results.")


class ExtensionView(BaseModel):
    student: str
    name: str
    due: datetime | None = None
    extra_minutes: int


def grant_extension(caller: Caller, assignment_id: int, student: str, new: NewExtension) -> ExtensionView:
    """It replaces any earlier one, and lifts the penalty from work that is no longer late."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, STAFF, lock=True)
        person, rules = student_in(session, course.id, student), stored_rules(assignment.rules)
        due, usual = new.due and to_utc(new.due, course.timezone), rules.due or rules.closes
        if due and usual is None:
            raise InputError("this assignment has no due date to extend")
        if due and usual and due < usual:
            raise InputError(f"an extension cannot end before the class's date, {spoken(usual, course.timezone)}")
        if assignment.released_at:
            raise RefusedError("released", "the results are released; take that back first, or override the mark")
        attempt = session.scalar(select(Attempt).filter_by(assignment_id=assignment_id, person_id=person.id))
        if attempt and new.reopen:
            attempt.keys_seen, attempt.finished_at = False, None
        elif attempt and (attempt.keys_seen or attempt.finished_at) and not _only_excuses(due, new, caller.now):
            done = "seen the results" if attempt.keys_seen else "handed in"
            raise RefusedError("finished", f"{person.name} has {done}; set reopen to let them go on all the same")
        extension = Extension(
            assignment_id=assignment_id, student_id=person.id, due=due, extra_minutes=new.extra_minutes
        )
        session.merge(extension)
    if rules.late_penalty:
        rescore(caller, assignment_id, "An extension was granted", person.id)
    return _view(extension, person, course.timezone)


def withdraw_extension(caller: Caller, assignment_id: int, student: str) -> None:
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, STAFF)
        person = student_in(session, course.id, student)
        extension = session.get(Extension, (assignment_id, person.id))
        if extension is None:
            raise NotFoundError("extension")
        session.delete(extension)
    if stored_rules(assignment.rules).late_penalty:
        rescore(caller, assignment_id, "An extension was withdrawn", person.id)


def list_extensions(caller: Caller, assignment_id: int, paging: Paging = FIRST_PAGE) -> Page[ExtensionView]:
    with caller.read() as session:
        _, course = assignment_for(session, caller, assignment_id, STAFF)
        query = select(Extension, Person).join(Person).where(Extension.assignment_id == assignment_id)
        rows = session.execute(query.order_by(Person.ref)).all()
        return page_of(rows, paging, lambda row: _view(row.Extension, row.Person, course.timezone))


def _only_excuses(due: datetime | None, new: NewExtension, now: datetime) -> bool:
    """A date that has passed excuses lateness and gives no more time."""
    return due is not None and due <= now and not new.extra_minutes


def _view(extension: Extension, person: Person, timezone: str) -> ExtensionView:
    due = local_if_set(extension.due, timezone)
    return ExtensionView(student=str(person.ref), name=person.name, due=due, extra_minutes=extension.extra_minutes)

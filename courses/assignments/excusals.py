"""Excuses a student from an assignment, so that it counts neither way."""

from pydantic import BaseModel
from sqlalchemy import select

from courses.core.access import LECTURER, STAFF, assignment_for, student_in
from courses.core.errors import NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Page, Paging, Reason, example, page_of
from courses.core.site import Caller
from courses.rules.allowances import in_group
from courses.rules.kinds import Kind
from courses.work.decisions import DecisionKind, decide
from db.models import Excusal, Person


class NewExcusal(Input):
    model_config = example(reason="In hospital")

    reason: Reason


class ExcusalView(BaseModel):
    student: str
    name: str
    section: str | None = None
    reason: str


def excuse(caller: Caller, assignment_id: int, student: str, new: NewExcusal) -> ExcusalView:
    """Leaves an assignment out of one student's marks. Their work is kept, and nobody's results wait for them."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        person = student_in(session, course.id, student)
        if not Kind(assignment.kind).traits.assessed:
            raise RefusedError("not_assessed", "practice counts for nothing, so nobody needs excusing from it")
        excusal = session.merge(Excusal(assignment_id=assignment_id, student_id=person.id, reason=new.reason))
        decide(session, caller, assignment, DecisionKind.EXCUSAL, new.reason, person.id, excused=True)
        return _view(excusal, person)


def withdraw_excusal(caller: Caller, assignment_id: int, student: str) -> None:
    """Makes the assignment count for the student again."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        person = student_in(session, course.id, student)
        if (excusal := session.get(Excusal, (assignment_id, person.id))) is None:
            raise NotFoundError("excusal")
        session.delete(excusal)
        decide(session, caller, assignment, DecisionKind.EXCUSAL, "The excusal was withdrawn", person.id, excused=False)


def list_excusals(caller: Caller, assignment_id: int, paging: Paging = FIRST_PAGE) -> Page[ExcusalView]:
    """Who is excused from an assignment."""
    with caller.read() as session:
        assignment_for(session, caller, assignment_id, STAFF)
        query = (
            select(Excusal, Person)
            .join(Person)
            .where(Excusal.assignment_id == assignment_id, in_group(paging))
            .order_by(Person.ref)
        )
        return page_of(session.execute(query).all(), paging, lambda row: _view(row.Excusal, row.Person))


def _view(excusal: Excusal, person: Person) -> ExcusalView:
    return ExcusalView(
        student=str(person.ref), name=person.name, section=person.details.get("section"), reason=excusal.reason
    )

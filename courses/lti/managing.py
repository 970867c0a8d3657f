"""What staff do about a course's connection: its roster, its links between people, and its marks."""

from collections.abc import Iterator
from contextlib import contextmanager

from pydantic import Field
from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import LECTURER, STAFF, assignment_for, student_in
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import LARGEST_ID, Input, Name, example
from courses.core.site import Caller
from courses.lti.members import lock_course, new_student
from courses.lti.overview import connection_for
from courses.lti.placements import find_columns, make_column, place, placements_in
from courses.lti.roster import PlatformRoster, bring_into_step
from courses.lti.scores import about_member, queue_again, queue_marks
from courses.outbox import dispatcher
from courses.outbox.client import UnreachableError
from courses.outbox.messages import State, end_pause
from courses.people.students import record_student_change, student_view
from courses.rules.kinds import Kind
from db.models import Delivery, Destination, LtiContext, LtiMember, LtiPlacement


class RosterStep(Input):
    model_config = example(preview=True)

    preview: bool = Field(False, description="Say what would happen, and change nothing.")


class NamedMember(Input):
    model_config = example(member=1)

    member: int = Field(ge=1, le=LARGEST_ID)


class MemberLink(NamedMember):
    model_config = example(member=1, student="001")

    student: Name | None = Field(None, description="An id on the roster. Leave it out to enrol them as a new student.")


class MemberLinks(Input):
    model_config = example(links=[{"member": 1, "student": "001"}])

    links: list[MemberLink] = Field(min_length=1, max_length=limits.TABLE_ROWS)


def step_roster(caller: Caller, course_id: int, wanted: RosterStep) -> PlatformRoster:
    """Brings the students into step with the platform's, now and then each hour."""
    with caller.read() as session:
        platform, context = connection_for(session, caller, course_id, LECTURER)
    with _calling():
        return bring_into_step(caller.site, platform, context, preview=wanted.preview)


def link_members(caller: Caller, course_id: int, wanted: MemberLinks) -> None:
    """Says which student each of these users of the platform is, all or nothing. Their marks are then sent."""
    with caller.write() as session:
        _, context = connection_for(session, caller, course_id, LECTURER)
        lock_course(session, context)
        for link in wanted.links:
            member = _member(session, context, link.member)
            if member.person_id:
                raise RefusedError("linked", f"{member.name or 'that user'} is linked already; unlink them first")
            student = (
                student_in(session, course_id, link.student) if link.student else new_student(session, context, member)
            )
            if session.scalar(select(LtiMember.id).filter_by(person_id=student.id)):
                raise RefusedError("linked", f"{student.ref} is linked to another of the platform's users; unlink them")
            member.person_id, member.doubt = student.id, None
            before, student.active = student_view(student), member.active
            record_student_change(session, caller, student, before, "Linked to a user of the learning platform")
            queue_marks(session, context, caller.now, LtiMember.id == member.id)
    dispatcher.wake(caller.site)


def unlink_member(caller: Caller, course_id: int, wanted: NamedMember) -> None:
    """Parts a user from a student. The work stays with the student, and the marks sent for the user are cleared."""
    with caller.write() as session:
        _, context = connection_for(session, caller, course_id, LECTURER)
        lock_course(session, context)
        member = _member(session, context, wanted.member)
        if member.person_id is None:
            raise RefusedError("not_linked", "that user is linked to no student")
        member.person_id, member.doubt = None, "staff unlinked them"
        if member.active:
            queue_again(session, context, caller.now, about_member(member.id))
        else:
            its_own = Delivery.destination_id == context.destination_id
            session.execute(delete(Delivery).where(its_own, about_member(member.id)))
    dispatcher.wake(caller.site)


def add_column(caller: Caller, assignment_id: int) -> None:
    """Gives an assignment a column in the platform's gradebook, unless it has one, and sends its marks there."""
    site = caller.site
    with caller.read() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER)
        platform, context = connection_for(session, caller, course.id, LECTURER)
    if not Kind(assignment.kind).traits.assessed:
        raise InputError("practice has no marks to send")
    if not context.columns_url:
        raise RefusedError("no_gradebook", "the platform does not let Loadcase manage gradebook columns")
    with caller.write() as session:
        place(session, context, assignment_id)
    with _calling():
        if not find_columns(site, platform, context, assignment_id):
            make_column(site, platform, context, context.columns_url, assignment_id)
    with caller.write() as session:
        queue_marks(session, context, caller.now, LtiPlacement.assignment_id == assignment_id)
    dispatcher.wake(site)


def send_all_again(caller: Caller, course_id: int) -> None:
    """Queues every released mark, and all that is waiting or was refused, to be sent at once."""
    with caller.write() as session:
        _, context = connection_for(session, caller, course_id, STAFF)
        queue_again(session, context, caller.now, Delivery.state != State.SENT.value)
        queue_marks(session, context, caller.now)
        for placement in placements_in(session, context):
            placement.searched = False
        end_pause(session, session.get_one(Destination, context.destination_id))
    dispatcher.wake(caller.site)


def disconnect(caller: Caller, course_id: int) -> None:
    """Parts a course from the platform's. Its students and marks stay, and so do the marks that were sent."""
    with caller.write() as session:
        _, context = connection_for(session, caller, course_id, LECTURER)
        lock_course(session, context)
        session.execute(delete(Destination).filter_by(id=context.destination_id))


def _member(session: Session, context: LtiContext, member_id: int) -> LtiMember:
    member = session.scalar(select(LtiMember).filter_by(id=member_id, context_id=context.id, role="student"))
    if member is None:
        raise NotFoundError("student on the platform")
    return member


@contextmanager
def _calling() -> Iterator[None]:
    """An outage is no fault in the request."""
    try:
        yield
    except UnreachableError as error:
        raise RefusedError("platform_unreachable", f"{error}; try again later") from None

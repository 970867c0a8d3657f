"""What staff see of a course's connection: its columns, the marks that have not arrived, and who is linked to whom."""

from collections import Counter
from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.core.access import STAFF, Roles, course_for
from courses.core.errors import RefusedError
from courses.core.site import Caller
from courses.core.times import local_if_set
from courses.lti.members import enrolled_in, user_of
from courses.lti.placements import placements_in
from courses.lti.roster import ROSTER_KEY
from courses.outbox.messages import State
from courses.rules.kinds import ASSESSED
from db.models import Assignment, Course, Delivery, Destination, LtiContext, LtiMember, LtiPlatform, Person

_UNSENT_LISTED = 200


class PlatformColumn(BaseModel):
    assignment: int
    title: str
    placed: bool = Field(description="Whether it has a link or a column on the platform. If not, no mark is sent.")
    found: bool = Field(description="Whether the address of its column is known yet.")
    sent: int
    waiting: int
    refused: int


class UnsentMark(BaseModel):
    assignment: str
    student: str
    name: str
    state: State
    reason: str | None = None
    next_try: datetime | None = None


class PlatformMember(BaseModel):
    member: int
    name: str
    email: str
    number: str
    student: str | None = Field(None, description="The id on the roster. Absent until staff settle the `doubt`.")
    doubt: str | None = None
    suggestion: str | None = Field(None, description="The one unlinked student who has their name.")


class UnlinkedStudent(BaseModel):
    id: str
    name: str


class PlatformView(BaseModel):
    platform: str
    title: str = Field(description="The course's name there.")
    roster_checked: datetime | None = Field(None, description="Absent until the roster is first brought into step.")
    roster_fault: str | None = None
    columns: list[PlatformColumn]
    unsent: list[UnsentMark] = Field(description=f"The first {_UNSENT_LISTED}, with the refused ones first.")
    members: list[PlatformMember] = Field(description="The platform's students.")
    unlinked: list[UnlinkedStudent] = Field(description="Students here whose marks go nowhere.")


def connection_for(session: Session, caller: Caller, course_id: int, roles: Roles) -> tuple[LtiPlatform, LtiContext]:
    """A course's platform and connection, if the caller has one of these roles in it."""
    course_for(session, caller, course_id, roles)
    query = select(LtiPlatform, LtiContext).join(LtiContext).where(LtiContext.course_id == course_id)
    if (found := session.execute(query).first()) is None:
        raise RefusedError("not_connected", "this course is not connected to a learning platform")
    return found[0], found[1]


def platform_view(caller: Caller, course_id: int) -> PlatformView:
    """How a course stands with its platform."""
    with caller.read() as session:
        platform, context = connection_for(session, caller, course_id, STAFF)
        zone = session.get_one(Course, course_id).timezone
        linked = select(LtiMember.person_id).filter_by(context_id=context.id).where(LtiMember.person_id.is_not(None))
        students = select(Person).filter_by(course_id=course_id, role="student", active=True).order_by(Person.ref)
        unlinked = session.scalars(students.where(Person.id.not_in(linked))).all()
        fault = select(Delivery.error).filter_by(destination_id=context.destination_id, key=ROSTER_KEY)
        return PlatformView(
            platform=platform.origins[0],
            title=context.title,
            roster_checked=local_if_set(context.roster_at, zone),
            roster_fault=session.scalar(fault),
            columns=_columns(session, context),
            unsent=_unsent(session, context, zone),
            members=_members(session, context),
            unlinked=[UnlinkedStudent(id=str(each.ref), name=each.name) for each in unlinked],
        )


def _columns(session: Session, context: LtiContext) -> list[PlatformColumn]:
    counted = select(Delivery.assignment_id, Delivery.state, func.count()).filter_by(
        destination_id=context.destination_id
    )
    rows = session.execute(counted.group_by(Delivery.assignment_id, Delivery.state))
    counts = Counter({(assignment_id, state): count for assignment_id, state, count in rows})
    placed = {each.assignment_id: each.columns for each in placements_in(session, context)}
    assessed = select(Assignment).filter_by(course_id=context.course_id).where(Assignment.kind.in_(ASSESSED))
    return [
        PlatformColumn(
            assignment=each.id,
            title=each.title,
            placed=each.id in placed,
            found=bool(placed.get(each.id)),
            **{state.value: counts[each.id, state.value] for state in State},
        )
        for each in session.scalars(assessed.order_by(Assignment.id))
    ]


def _unsent(session: Session, context: LtiContext, zone: str) -> list[UnsentMark]:
    destination = session.get_one(Destination, context.destination_id)
    paused_until = destination.free_at if destination.lease is None else None
    rows = session.execute(
        select(Delivery, Assignment.title, Person.ref, Person.name)
        .join(Assignment, Assignment.id == Delivery.assignment_id)
        .join(Person, Person.id == Delivery.student_id)
        .where(Delivery.destination_id == destination.id, Delivery.state != State.SENT.value)
        .order_by(Delivery.state, Delivery.error.is_(None), Delivery.id)
        .limit(_UNSENT_LISTED)
    )
    return [
        UnsentMark(
            assignment=title,
            student=str(ref),
            name=name,
            state=State(each.state),
            reason=each.error or ("the platform could not be reached" if destination.failures else None),
            next_try=local_if_set(each.due_at and max(each.due_at, paused_until or each.due_at), zone),
        )
        for each, title, ref, name in rows
    ]


def _members(session: Session, context: LtiContext) -> list[PlatformMember]:
    query = select(LtiMember, Person.ref).outerjoin(Person, Person.id == LtiMember.person_id)
    # One who has left is still listed while they hold a link, which a new account of theirs may need.
    shown = LtiMember.active | LtiMember.person_id.is_not(None)
    query = query.where(LtiMember.context_id == context.id, LtiMember.role == "student", shown)
    enrolled, found = enrolled_in(session, context), []
    for member, ref in session.execute(query.order_by(LtiMember.name, LtiMember.id)).all():
        likely = None if member.person_id else enrolled.suggestion(user_of(member))
        details = user_of(member).model_dump(include={"name", "email", "number"})
        suggestion = likely.ref if likely else None
        found.append(
            PlatformMember(member=member.id, student=ref, doubt=member.doubt, suggestion=suggestion, **details)
        )
    return found

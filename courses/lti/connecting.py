"""A lecturer's first launch from a platform's course: it makes a course here, or links one that they have."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from courses.core.access import LECTURER, course_for, require_role
from courses.core.errors import RefusedError
from courses.core.site import Caller, Site
from courses.lti.arriving import context_of
from courses.lti.channel import CHANNEL
from courses.lti.claims import LaunchError
from courses.lti.handshake import Arrival
from courses.lti.members import identity_of, lecturer_of
from courses.outbox import dispatcher
from courses.outbox.messages import add_destination
from courses.people.course import NewCourse, create_course
from courses.people.sign_in import SignIn, sign_in, sign_out
from db.models import Assignment, Course, Identity, LtiContext, LtiMember, Person, Teaching


@dataclass(frozen=True, slots=True)
class Choices:
    """What a lecturer may connect a platform's course to."""

    own: list[Course]
    """Their courses that are connected to nothing."""
    earlier: Course | None
    """The course that the platform's was copied from, if they teach it."""
    copied: bool


def choices_for(site: Site, arrival: Arrival) -> Choices:
    """What to offer on a first launch."""
    with site.database.read() as session:
        me = select(Identity.lecturer_id).filter_by(
            platform_id=arrival.platform.id, subject=arrival.launch.user.subject
        )
        taught = select(Course).join(Teaching).where(Teaching.lecturer_id.in_(me)).order_by(Course.id.desc())
        sources = _copied_from(session, arrival)
        free = taught.where(Course.id.not_in(select(LtiContext.course_id)))
        earlier = session.scalar(taught.where(Course.id.in_(sources)).limit(1))
        return Choices(list(session.scalars(free)), earlier, bool(sources))


def lecturer_for(site: Site, arrival: Arrival) -> Caller:
    """The account of the lecturer who launched, for a course that is not yet connected."""
    if arrival.launch.user.role != "lecturer":
        raise LaunchError("only a teacher of this course may connect it")
    with site.database.write() as session:
        if context_of(session, arrival):
            raise _connected_already()
        identity = identity_of(session, arrival.platform.id, arrival.launch.user.subject)
        return Caller.acting_as(site, session.get_one(Person, lecturer_of(session, identity, arrival.launch.user.name)))


def connect_new(site: Site, arrival: Arrival, new: NewCourse) -> None:
    """Makes an empty course for the platform's."""
    connect(site, arrival, create_course(lecturer_for(site, arrival), new).id)


def connect(site: Site, arrival: Arrival, course_id: int) -> LtiContext:
    """Connects the platform's course to one that the lecturer teaches here."""
    caller, launch = lecturer_for(site, arrival), arrival.launch
    try:
        with caller.write() as session:
            course_for(session, caller, course_id, LECTURER, lock=True)
            context = LtiContext(
                platform_id=arrival.platform.id,
                deployment=launch.deployment,
                ref=launch.context,
                course_id=course_id,
                destination_id=add_destination(session, course_id, CHANNEL).id,
                title=launch.title,
                family=launch.family,
            )
            session.add(context)
    except IntegrityError:
        raise _connected_already() from None
    dispatcher.wake(site)
    return context


def use_account(site: Site, arrival: Arrival, proof: SignIn, address: str) -> None:
    """Makes an account that the lecturer already had here the one that their launches open, once they prove it."""
    if arrival.launch.user.role != "lecturer":
        raise LaunchError("only a teacher of this course may connect it")
    caller = Caller(site, sign_in(site, proof, address).token)
    account = caller.actor.id
    sign_out(caller)
    require_role(caller, LECTURER)
    with site.database.write() as session:
        identity = identity_of(session, arrival.platform.id, arrival.launch.user.subject)
        others = select(Identity.id).filter_by(platform_id=identity.platform_id, lecturer_id=account)
        if session.scalar(others.where(Identity.id != identity.id)):
            raise RefusedError("account_taken", "that account belongs to another user of this platform")
        # They keep all that they taught under the account which their first launch made.
        for course_id in session.scalars(select(Teaching.course_id).filter_by(lecturer_id=identity.lecturer_id)).all():
            session.merge(Teaching(lecturer_id=account, course_id=course_id))
        for member in session.scalars(select(LtiMember).filter_by(identity_id=identity.id, role="lecturer")).all():
            member.person_id = account
        identity.lecturer_id = account


def _copied_from(session: Session, arrival: Arrival) -> list[int]:
    """The courses here that the platform's history, or else the link itself, points back to."""
    launch = arrival.launch
    connected = select(LtiContext.course_id).filter_by(platform_id=arrival.platform.id)
    named = select(Assignment.course_id).filter_by(id=launch.assignment)
    return list(session.scalars(connected.where(LtiContext.ref.in_(launch.history)))) or list(session.scalars(named))


def _connected_already() -> RefusedError:
    return RefusedError("connected", "one of these two courses is connected already; open the link again")

"""Gives a copied course its own copy of last year's assignments, which its old links then lead to."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.assignments.copying import AssignmentCopy, CourseCopy, copy_assignment, copy_course
from courses.core.errors import NotFoundError
from courses.core.site import Site
from courses.lti.arriving import Entrance
from courses.lti.connecting import choices_for, connect, lecturer_for
from courses.lti.handshake import Arrival
from courses.lti.linking import point_link
from courses.lti.placements import place
from courses.rules.kinds import Kind
from db.models import Assignment, LtiContext, LtiPlacement, Teaching


def connect_copy(site: Site, arrival: Arrival, wanted: CourseCopy) -> list[str]:
    """Copies the course that the platform's was copied from, and connects the copy. Returns the notes on it."""
    caller, earlier = lecturer_for(site, arrival), choices_for(site, arrival).earlier
    if earlier is None:
        raise NotFoundError("earlier course that you teach")
    copy = copy_course(caller, earlier.id, wanted)
    context = connect(site, arrival, copy.id)
    with caller.write() as session:
        was_connected = session.scalar(select(LtiContext.id).filter_by(course_id=earlier.id))
        # The copies were made in the order of their originals.
        for old, new in zip(_online(session, earlier.id), _online(session, copy.id), strict=False):
            before = session.get(LtiPlacement, old.id)
            if old.title == new.title and (before or not was_connected):
                place(session, context, new.id).stands_for = [old.id, *(before.stands_for if before else ())]
    return copy.notes


def original_of(arrival: Arrival, entrance: Entrance) -> Assignment | None:
    """The other course's assignment that a link names, if the lecturer may copy it."""
    taught = select(Teaching.course_id).filter_by(lecturer_id=entrance.who.actor.id)
    named = select(Assignment).filter_by(id=arrival.launch.assignment, listed=True)
    with entrance.who.read() as session:
        found = session.scalar(named.where(Assignment.course_id.in_(taught)))
    return found if found and not entrance.assignment and Kind(found.kind).traits.online else None


def copy_original(arrival: Arrival, entrance: Entrance) -> None:
    """Copies the assignment that a link names into this course, as a draft, since its dates are another course's."""
    if (original := original_of(arrival, entrance)) is None:
        raise NotFoundError("assignment of yours behind this link")
    copy = copy_assignment(entrance.who, original.id, AssignmentCopy(course=entrance.context.course_id, draft=True))
    point_link(arrival, entrance, copy.id)


def _online(session: Session, course_id: int) -> list[Assignment]:
    listed = session.scalars(select(Assignment).filter_by(course_id=course_id, listed=True).order_by(Assignment.id))
    return [each for each in listed if Kind(each.kind).traits.online]

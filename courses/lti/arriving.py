"""Decides where a proved launch leads, and learns the platform's addresses from it."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.site import Caller, Site
from courses.lti.claims import LaunchError
from courses.lti.handshake import Arrival
from courses.lti.members import admit
from courses.lti.placements import assignment_meant, place, take_column
from courses.lti.scores import queue_marks
from db.models import Assignment, LtiContext, LtiPlacement, Person


@dataclass(frozen=True, slots=True)
class Entrance:
    """Somebody who has been let into a connected course."""

    context: LtiContext
    identity_id: int
    who: Caller
    assignment: Assignment | None
    """That of the link. None if it names none, or one that this course does not have."""

    @property
    def path(self) -> str:
        return f"/assignments/{self.assignment.id}" if self.assignment else f"/courses/{self.context.course_id}"


def context_of(session: Session, arrival: Arrival) -> LtiContext | None:
    """The connection of the platform's course from which a launch came, if it has one."""
    key = {"platform_id": arrival.platform.id, "deployment": arrival.launch.deployment, "ref": arrival.launch.context}
    return session.scalar(select(LtiContext).filter_by(**key))


def enter(site: Site, arrival: Arrival) -> Entrance | None:
    """Lets a launch's user into its course. None if they are a lecturer who has yet to connect it."""
    launch, lecturer = arrival.launch, arrival.launch.user.role == "lecturer"
    if launch.user.role is None:
        raise LaunchError("the platform gives you no role in this course as a student, an assistant or a teacher")
    if launch.picking and not lecturer:
        raise LaunchError("only a teacher of this course may choose what its links lead to")
    with site.database.read() as session:
        context = context_of(session, arrival)
        assignment = assignment_meant(session, context, launch.assignment) if context and launch.assignment else None
    if context is None:
        if lecturer:
            return None
        raise LaunchError("this course is not ready: your lecturer must open one of its Loadcase links first")
    context = _learn(site, arrival, context, assignment)
    member = admit(site, context, launch.user)
    hidden = assignment is None or (assignment.draft and launch.user.role == "student")
    if launch.assignment and hidden and not lecturer:
        raise LaunchError("this assignment is not ready: your lecturer must first open this link, and publish it")
    with site.database.read() as session:
        who = Caller.acting_as(site, session.get_one(Person, member.person_id))
    return Entrance(context, member.identity_id, who, assignment)


def _learn(site: Site, arrival: Arrival, context: LtiContext, assignment: Assignment | None) -> LtiContext:
    launch = arrival.launch
    said = {name: getattr(launch, name) for name in ("title", "family", "columns_url", "roster_url")}
    news = {name: text for name, text in said.items() if text and text != getattr(context, name)}
    if news:
        with site.database.write() as session:
            context = session.get_one(LtiContext, context.id)
            for name, text in news.items():
                setattr(context, name, text)
    if assignment and launch.column_url and not launch.picking:
        with site.database.read() as session:
            placement = session.get(LtiPlacement, assignment.id)
        if placement is None or launch.column_url not in placement.columns:
            with site.database.write() as session:
                take_column(session, context, place(session, context, assignment.id), launch.column_url)
                queue_marks(session, context, site.clock(), LtiPlacement.assignment_id == assignment.id)
    return context

"""Which assignment a platform's link means, and which of its gradebook's columns are that assignment's."""

import math
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.site import Site
from courses.lti.claims import exact
from courses.lti.services import Scope, call, json_in, pages
from courses.outbox.marks import out_of
from courses.outbox.messages import watch_course
from db.models import Assignment, LtiContext, LtiPlacement, LtiPlatform

_COLUMN = "application/vnd.ims.lis.v2.lineitem+json"
_COLUMNS = "application/vnd.ims.lis.v2.lineitemcontainer+json"


def assignment_meant(session: Session, context: LtiContext, named: int) -> Assignment | None:
    """The assignment of this course that a link's number means. A copied link still names last year's."""
    own = session.scalar(select(Assignment).filter_by(id=named, course_id=context.course_id, listed=True))
    copies = (each for each in placements_in(session, context) if named in each.stands_for) if own is None else ()
    return own or next((session.get_one(Assignment, each.assignment_id) for each in copies), None)


def placements_in(session: Session, context: LtiContext) -> list[LtiPlacement]:
    """Those of all the course's assignments that have one."""
    return list(session.scalars(select(LtiPlacement).filter_by(context_id=context.id)))


def place(session: Session, context: LtiContext, assignment_id: int) -> LtiPlacement:
    """An assignment's placement, which is made if need be. It takes the lock under which placements change."""
    watch_course(session, context.course_id)
    if (placement := session.get(LtiPlacement, assignment_id, populate_existing=True)) is None:
        placement = LtiPlacement(assignment_id=assignment_id, context_id=context.id, stands_for=[], columns=[])
        session.add(placement)
        session.flush()
    return placement


def take_column(session: Session, context: LtiContext, placement: LtiPlacement, url: str) -> None:
    """Makes a column this assignment's alone, as its link may have been pointed here from another."""
    for each in placements_in(session, context):
        each.columns = [known for known in each.columns if known != url] + [url] * (each is placement)


def describe_column(
    session: Session, context: LtiContext, assignment: Assignment, *, in_a_form: bool
) -> dict[str, Any]:
    """An assignment's column, as a platform is asked to make it. Platforms scale marks to a column's maximum."""
    most = out_of(session.connection(), assignment.id) or 1
    # Moodle's form for an activity takes only a whole number up to 100.
    if in_a_form and context.family == "moodle" and (most > 100 or most != math.floor(most)):
        most = 100
    maximum = int(most) if most == math.floor(most) else most
    return {"label": assignment.title, "scoreMaximum": maximum, "resourceId": _resource_id(assignment.id)}


def find_columns(site: Site, platform: LtiPlatform, context: LtiContext, assignment_id: int) -> list[str]:
    """The addresses of an assignment's columns. The platform is asked, unless it has been and some are known."""
    with site.database.read() as session:
        placement = session.get(LtiPlacement, assignment_id)
    if placement is None or not context.columns_url or (placement.searched and placement.columns):
        return placement.columns if placement else []
    ours = [_resource_id(each) for each in (assignment_id, *placement.stands_for)]
    listed = pages(site, platform, Scope.COLUMNS, context.columns_url, _COLUMNS)
    columns = [column for page in listed for column in json_in(page, list) if isinstance(column, dict)]
    found = [exact(column.get("id")) for column in columns if column.get("resourceId") in ours]
    with site.database.write() as session:
        placement = place(session, context, assignment_id)
        # What a launch has said about a column counts for more than the label that it was made with.
        known = {url for each in placements_in(session, context) for url in each.columns}
        placement.columns = [*placement.columns, *(url for url in dict.fromkeys(found) if url and url not in known)]
        placement.searched = True
        return placement.columns


def make_column(site: Site, platform: LtiPlatform, context: LtiContext, url: str, assignment_id: int) -> None:
    """Has the platform make a column that belongs to no link. `url` is that of its list of columns."""
    with site.database.read() as session:
        wanted = describe_column(session, context, session.get_one(Assignment, assignment_id), in_a_form=False)
    made = exact(json_in(call(site, platform, Scope.COLUMNS, url, _COLUMN, wanted), dict).get("id"))
    with site.database.write() as session:
        placement = place(session, context, assignment_id)
        if made:
            take_column(session, context, placement, made)


def forget_column(site: Site, context: LtiContext, assignment_id: int, url: str) -> None:
    """Drops a column that the platform no longer has."""
    with site.database.write() as session:
        placement = place(session, context, assignment_id)
        placement.columns, placement.searched = [each for each in placement.columns if each != url], False


def _resource_id(assignment_id: int) -> str:
    return f"loadcase-{assignment_id}"

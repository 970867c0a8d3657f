"""Deep linking, by which a lecturer chooses what a platform's link leads to; and mending a link that was copied."""

import secrets
from collections.abc import Sequence
from typing import Any

from courses.core.access import LECTURER, assignment_for
from courses.core.errors import InputError, NotFoundError
from courses.lti.arriving import Entrance
from courses.lti.claims import DEEP_LINKING, LTI, LaunchError
from courses.lti.handshake import Arrival, spend
from courses.lti.keys import sign
from courses.lti.placements import describe_column, place
from courses.rules.kinds import Kind
from db.models import Assignment


def reply_with(arrival: Arrival, entrance: Entrance, assignment_ids: Sequence[int], launch_url: str) -> str:
    """The signed reply that has the platform link to these assignments, each with its gradebook column."""
    site, picking, platform = entrance.who.site, arrival.launch.picking, arrival.platform
    if picking is None:
        raise LaunchError("the platform did not ask for a link to be chosen")
    if not assignment_ids or (len(assignment_ids) > 1 and not picking.several):
        raise InputError("choose at least one assignment" if picking.several else "choose one assignment")
    items = [_item(entrance, _own(entrance, each), launch_url) for each in dict.fromkeys(assignment_ids)]
    spend(site, arrival)
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_urlsafe(),
        f"{LTI}deployment_id": arrival.launch.deployment,
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": "1.3.0",
        f"{DEEP_LINKING}content_items": items,
    }
    return sign(site, claims if picking.data is None else claims | {f"{DEEP_LINKING}data": picking.data})


def point_link(arrival: Arrival, entrance: Entrance, assignment_id: int) -> None:
    """Has a link that names another course's assignment lead to one of this course's from now on."""
    if arrival.launch.assignment is None or entrance.assignment:
        raise LaunchError("this link leads somewhere already; to change that, select its content again")
    assignment = _own(entrance, assignment_id)
    with entrance.who.write() as session:
        placement = place(session, entrance.context, assignment.id)
        placement.stands_for, placement.searched = [*placement.stands_for, arrival.launch.assignment], False


def _own(entrance: Entrance, assignment_id: int) -> Assignment:
    with entrance.who.read() as session:
        assignment, course = assignment_for(session, entrance.who, assignment_id, LECTURER)
    if course.id != entrance.context.course_id:
        raise NotFoundError("assignment in this course")
    return assignment


def _item(entrance: Entrance, assignment: Assignment, launch_url: str) -> dict[str, Any]:
    item: dict[str, Any] = {
        "type": "ltiResourceLink",
        "title": assignment.title,
        "url": launch_url,
        "custom": {"assignment": str(assignment.id)},
        "window": {"targetName": "_blank"},
    }
    with entrance.who.write() as session:
        place(session, entrance.context, assignment.id).searched = False
        if Kind(assignment.kind).traits.assessed:
            item["lineItem"] = describe_column(session, entrance.context, assignment, in_a_form=True)
    return item

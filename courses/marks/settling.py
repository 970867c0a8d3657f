"""The step before staff change an assignment's dates, release or marking."""

from courses.core.access import Roles, assignment_for
from courses.core.site import Caller
from courses.work.drafts import settle_drafts
from db.models import Attempt


def hand_in_expired(caller: Caller, assignment_id: int, roles: Roles) -> None:
    """Hands in the quizzes that are over, under the dates and rules that ended them. The caller must have a role."""
    with caller.read() as session:
        assignment_for(session, caller, assignment_id, roles)
    settle_drafts(caller.site.database, caller.now, Attempt.assignment_id == assignment_id)

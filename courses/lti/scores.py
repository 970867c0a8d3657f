"""Sends released marks to a platform's gradebook. A message names a student and an assignment, never a mark."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any
from urllib.parse import urlsplit

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from courses.core.site import Site
from courses.lti.placements import find_columns, forget_column
from courses.lti.services import PlatformRefusalError, Scope, call
from courses.outbox.marks import Mark, Reckoning, mark_to_show
from courses.outbox.messages import Change, Message, NotYetError, enqueue, watch_course
from db.models import Delivery, Destination, Identity, LtiContext, LtiMember, LtiPlacement, LtiPlatform, TrackedMark

_SCORE = "application/vnd.ims.lis.v1.score+json"
_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
_NO_COLUMN = "the platform's gradebook has no column for this assignment; save its link there, or add a column"
_TOLD = (
    select(TrackedMark.assignment_id, LtiMember.id, TrackedMark.student_id)
    .join(LtiPlacement, LtiPlacement.assignment_id == TrackedMark.assignment_id)
    .join(LtiMember, LtiMember.person_id == TrackedMark.student_id)
    .where(LtiMember.active)
)


def mark_messages(session: Session, changes: Sequence[Change]) -> list[Message]:
    """What a platform must hear of changes to one assignment's marks."""
    moved = [each.after for each in changes if _as_told(each.before) != _as_told(each.after)]
    if not moved:
        return []
    students = TrackedMark.student_id.in_([mark.student_id for mark in moved])
    rows = session.execute(_TOLD.where(TrackedMark.assignment_id == moved[0].assignment_id, students))
    return [_message(*row) for row in rows]


def queue_marks(session: Session, context: LtiContext, now: datetime, *where: ColumnElement[bool]) -> None:
    """Queues every released mark, or those of the members or placements that `where` picks."""
    watch_course(session, context.course_id)
    released = TrackedMark.course_id == context.course_id, TrackedMark.released.is_not(None)
    messages = [_message(*row) for row in session.execute(_TOLD.where(*released, *where))]
    enqueue(session, session.get_one(Destination, context.destination_id), messages, now)


def queue_again(session: Session, context: LtiContext, now: datetime, *where: ColumnElement[bool]) -> None:
    """Queues again the messages that `where` picks, whatever became of them."""
    watch_course(session, context.course_id)
    earlier = session.scalars(select(Delivery).where(Delivery.destination_id == context.destination_id, *where))
    messages = [Message(each.key, each.body, each.assignment_id, each.student_id) for each in earlier]
    enqueue(session, session.get_one(Destination, context.destination_id), messages, now)


def about_member(member_id: int) -> ColumnElement[bool]:
    """True of the deliveries of one member's marks."""
    return Delivery.key.startswith(f"mark {member_id} ")


def send_mark(site: Site, platform: LtiPlatform, context: LtiContext, assignment_id: int, member_id: int) -> None:
    """Sends a member's mark as it stands. If they now have none, the one that was sent is cleared."""
    columns = find_columns(site, platform, context, assignment_id)
    with site.database.read() as session:
        if (member := session.get(LtiMember, member_id)) is None:
            return
        subject = session.get_one(Identity, member.identity_id).subject
    if not columns:
        raise PlatformRefusalError(_NO_COLUMN)
    found = mark_to_show(site, assignment_id, member.person_id) if member.person_id else None
    failures, gone = [], 0
    for url in columns:
        # Stamped as it is sent: Moodle compares the stamp with when it received the last score.
        score = _score(found, context.family) | {"userId": subject, "timestamp": _stamp(site.clock())}
        parts = urlsplit(url)
        try:
            call(
                site,
                platform,
                Scope.SCORES,
                parts._replace(path=f"{parts.path.rstrip('/')}/scores").geturl(),
                _SCORE,
                score,
            )
        except PlatformRefusalError as error:
            if error.status in (404, 410):
                forget_column(site, context, assignment_id, url)
                gone += 1
            else:
                failures.append(error)
    # Moodle says so with a status. Its other refusals quote the score, stamp and all.
    if any(error.status == 409 or "provided timestamp" in str(error).lower() for error in failures):
        raise NotYetError("the platform has a mark that it takes for newer; if this lasts, compare the two clocks")
    if failures:
        raise failures[0]
    if gone == len(columns):
        # It may have been made anew, which the next try finds out.
        raise NotYetError("the platform no longer has this assignment's column")


def _as_told(mark: Mark) -> tuple[float, float] | None:
    return None if mark.released is None else (mark.released, mark.out_of)


def _message(assignment_id: int, member_id: int, student_id: int) -> Message:
    return Message(f"mark {member_id} {assignment_id}", {"member": member_id}, assignment_id, student_id)


def _score(found: Reckoning | None, family: str) -> dict[str, Any]:
    score: dict[str, Any] = {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
    submitted = {}
    if found and found.mark.released is not None and found.mark.out_of > 0:
        score = {"activityProgress": "Completed", "gradingProgress": "FullyGraded"}
        score |= {"scoreGiven": found.mark.released, "scoreMaximum": found.mark.out_of}
        if found.submitted_at:
            # Without it, Canvas takes a regrade for late work.
            score["submission"] = {"submittedAt": _stamp(found.submitted_at)}
            submitted = {"submitted_at": _stamp(found.submitted_at)}
    # Canvas would count each score as one of the student's attempts.
    return score | {_CANVAS_SUBMISSION: {"new_submission": False, **submitted}} if family == "canvas" else score


def _stamp(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")

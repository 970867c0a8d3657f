"""Keeps a course's students in step with the platform's list of its members."""

from collections import Counter
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.errors import RefusedError, TooLargeError
from courses.core.site import Site
from courses.lti.claims import User, exact, read_user
from courses.lti.matching import Match
from courses.lti.members import end_role, enrolled_in, give_role, lock_course, user_of
from courses.lti.services import PlatformRefusalError, Scope, json_in, pages
from courses.outbox.client import UnreachableError
from courses.outbox.messages import Message, enqueue
from db.models import Destination, Identity, LtiContext, LtiMember, LtiPlatform

ROSTER_KEY = "roster"
"""Of the outbox's message that has the roster fetched again."""

_EVERY = timedelta(hours=1)
_MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
_Outcome = Literal["added", "linked", "doubtful", "returned", "withdrawn"]


class MemberChange(BaseModel):
    name: str
    change: _Outcome
    detail: str | None = Field(None, description="The student whom they are linked to, or the doubt.")


class PlatformRoster(BaseModel):
    applied: bool
    changes: list[MemberChange]
    unchanged: int


@dataclass(frozen=True, slots=True)
class _Plan:
    giving: list[tuple[User, Match | None]]
    ending: list[LtiMember]
    report: PlatformRoster


def bring_into_step(site: Site, platform: LtiPlatform, context: LtiContext, *, preview: bool) -> PlatformRoster:
    """Enrols, links and withdraws students as the platform lists them, and has that done again each hour.

    Staff gain a role only by launching, but lose it here. Students who were never linked are left alone.
    """
    listed = _fetch(site, platform, context)
    with site.database.read() if preview else site.database.write() as session:
        if preview:
            return _plan(session, context, listed).report
        lock_course(session, context)
        plan, now = _plan(session, context, listed), site.clock()
        for member in plan.ending:
            end_role(site, session, context, member)
        for user, match in plan.giving:
            give_role(site, session, context, user, match)
        session.get_one(LtiContext, context.id).roster_at = now
        again = Message(ROSTER_KEY, {}, due_at=now + _EVERY)
        enqueue(session, session.get_one(Destination, context.destination_id), [again], now)
        return plan.report.model_copy(update={"applied": True})


def _fetch(site: Site, platform: LtiPlatform, context: LtiContext) -> dict[str, User]:
    if not context.roster_url:
        raise RefusedError("no_roster", "the platform has not offered its roster yet; open a Loadcase link there first")
    listed: dict[str, User] = {}
    for page in pages(site, platform, Scope.ROSTER, context.roster_url, _MEMBERS):
        members = json_in(page, dict).get("members")
        if not isinstance(members, list) or not all(isinstance(m, dict) and exact(m.get("user_id")) for m in members):
            # Whoever could not be read would be withdrawn.
            raise UnreachableError("the platform's roster cannot be read")
        for each in members:
            user = read_user(exact(each["user_id"]), each.get("roles"), each, each.get("lis_person_sourcedid"))
            if user.role and each.get("status") not in ("Inactive", "Deleted"):
                listed[user.subject] = user
        if len(listed) > limits.TABLE_ROWS:
            raise TooLargeError(f"the platform's roster has more than the limit of {limits.TABLE_ROWS:,} members")
    return listed


def _plan(session: Session, context: LtiContext, listed: dict[str, User]) -> _Plan:
    rows = session.execute(
        select(Identity.subject, LtiMember).join(LtiMember).where(LtiMember.context_id == context.id)
    )
    members = {(subject, member.role): member for subject, member in rows}
    students = [user for user in listed.values() if user.role == "student"]
    ending = [
        member
        for (subject, role), member in members.items()
        if member.active and (subject not in listed or _has_lost(role, listed[subject]))
    ]
    leaving = [member for member in ending if member.role == "student"]
    if len(leaving) > 1 and not students:
        raise PlatformRefusalError("the platform lists no students, as when a course has ended, so none was withdrawn")
    matches = _matches(session, context, [user for user in students if (user.subject, "student") not in members])
    giving, changes = [], [MemberChange(name=_called(user_of(each)), change="withdrawn") for each in leaving]
    for user in students:
        member, match = members.get((user.subject, "student")), matches.get(user.subject)
        if not (member and member.active and user_of(member, user.subject) == user):
            giving.append((user, match))
        if match:
            change: _Outcome = "doubtful" if match.doubt else "linked" if match.student else "added"
            detail = match.student.ref if match.student else match.doubt
            changes.append(MemberChange(name=_called(user), change=change, detail=detail))
        elif member and not member.active:
            changes.append(MemberChange(name=_called(user), change="returned"))
    unchanged = len(students) + len(leaving) - len(changes)
    return _Plan(giving, ending, PlatformRoster(applied=False, changes=changes, unchanged=unchanged))


def _has_lost(role: str, user: User) -> bool:
    # A roster may call an assistant an instructor, where their launch was more exact.
    return role != user.role and (role, user.role) != ("assistant", "lecturer")


def _matches(session: Session, context: LtiContext, newcomers: list[User]) -> dict[str, Match]:
    if not newcomers:
        return {}
    enrolled = enrolled_in(session, context)
    matches = {user.subject: enrolled.match(user) for user in newcomers}
    claims = Counter(match.student for match in matches.values() if match.student)
    for subject, match in matches.items():
        if match.student and claims[match.student] > 1:
            matches[subject] = Match(doubt=f"more than one of the platform's users seems to be {match.student.ref}")
    return matches


def _called(user: User) -> str:
    return user.name or user.email or user.number or "No name given"

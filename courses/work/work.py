"""One person's work on one problem: fetching it, proving that it is theirs, and adding submissions to it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, bindparam, select, update

from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.site import SIGNED_IN, Caller
from courses.rules.scoring import Outcome, Standing, counting_score, tries_allowed
from courses.rules.sitting import SITTINGS, Sitting, sitting_for
from db.engine import insert_if_new
from db.models import Attempt, Credential, Instance, Person, Submission, Teaching
from generator.errors import LoadcaseError
from generator.problem import Part, Problem

Work = Row[*tuple[Any, ...]]
WORK = SITTINGS.join(Instance, Instance.attempt_id == Attempt.id).add_columns(
    *(column for column in Instance.__table__.c if column.name not in ("attempt_id", "fingerprint", "position"))
)
"""A sitting with one of its instances."""
UPDATE_INSTANCE = update(Instance).where(Instance.id == bindparam("instance"))

# One statement proves who is calling and that the problem is theirs, and fetches all that marking needs.
_OWN_WORK = (
    WORK.join(Credential, SIGNED_IN)
    .add_columns(Credential.digest.label("token_digest"))
    .where(Instance.id.in_(bindparam("instances")))
)
# Rows are always locked in the order of their ids, so two transactions cannot each wait for the other.
_LOCKED_WORK = _OWN_WORK.order_by(Instance.id).with_for_update(of=Instance, key_share=True)


@dataclass(frozen=True, slots=True)
class Claim:
    """That this problem, in this attempt, is the caller's."""

    caller: Caller
    attempt_id: int
    problem_id: int


@dataclass(frozen=True, slots=True)
class Marked:
    """A submission that is ready to be stored."""

    work: Work
    answers: Mapping[str, str]
    outcome: Outcome
    at: datetime
    request_key: str | None = None

    @property
    def score(self) -> float:
        return counting_score(self.outcome.standing, self.work.floor, self.work.override)


def own_works(connection: Connection, claims: Sequence[Claim], *, lock: bool) -> list[Work | None]:
    """None for a claim that is false. Leave the transaction, and then ask `why_not_found`."""
    if not claims:
        return []
    # Padded to a power of two, so that there are few different statements for the database to plan.
    padded = [*claims, *claims[: (1 << (len(claims) - 1).bit_length()) - len(claims)]]
    wanted = {
        "instances": [claim.problem_id for claim in padded],
        "token_digests": [claim.caller.digest for claim in padded],
        "now": claims[0].caller.now,
    }
    rows = connection.execute(_LOCKED_WORK if lock else _OWN_WORK, wanted).all()
    found = {(row.token_digest, row.attempt_id, row.id): row for row in rows if not _has_left(connection, row)}
    return [found.get((claim.caller.digest, claim.attempt_id, claim.problem_id)) for claim in claims]


def own_work(
    connection: Connection, caller: Caller, attempt_id: int, problem_id: int, *, lock: bool = False
) -> Work | None:
    return own_works(connection, [Claim(caller, attempt_id, problem_id)], lock=lock)[0]


def why_not_found(caller: Caller, attempt_id: int) -> NotFoundError:
    """Raises the more exact error, if the fault is in the token or the attempt."""
    with caller.read() as session:
        sitting_for(session, caller, attempt_id, own=True)
    return NotFoundError("problem")


def why_false(claim: Claim) -> LoadcaseError:
    try:
        return why_not_found(claim.caller, claim.attempt_id)
    except LoadcaseError as error:
        return error


def require_answerable(work: Work, sitting: Sitting, problem: Problem, names: Mapping[str, str], now: datetime) -> None:
    sitting.require_open(now)
    if work.revealed:
        raise RefusedError("closed", "you have seen this problem's solution; ask for a fresh problem")
    for name in names:
        if name not in problem.parts:
            raise InputError(f"this problem has no part {name[:40]!r}; its parts are {', '.join(problem.parts)}")


def tries_left(parts: Mapping[str, Part], standing: Standing, sitting: Sitting) -> dict[str, int]:
    if sitting.rules.tries is None:
        return {}
    return {
        name: max(0, allowed - (standing[name]["tries"] if name in standing else 0))
        for name, part in parts.items()
        if (allowed := tries_allowed(part, sitting.rules))
    }


def draft_without(work: Work, answers: Mapping[str, str]) -> dict[str, str] | None:
    """An older draft must not be marked in the place of what has been submitted since."""
    return {name: text for name, text in (work.draft or {}).items() if name not in answers} or None


def store_submissions(connection: Connection, batch: Sequence[Marked]) -> dict[int, int]:
    """Returns their ids, by instance. One whose request key is stored already is turned away by the constraint.

    The instances must all differ, and be locked.
    """
    if not batch:
        return {}
    rows = [
        {
            "instance_id": each.work.id,
            "number": each.work.submitted + 1,
            "request_key": each.request_key,
            "answers": each.answers,
            "marked": each.outcome.marked,
            "submitted_at": each.at,
        }
        for each in batch
    ]
    add = insert_if_new(connection, Submission, "instance_id", "id")
    ids = {row.instance_id: row.id for row in connection.execute(add, rows)}
    states = [
        {
            "instance": each.work.id,
            "standing": each.outcome.standing,
            "submitted": each.work.submitted + 1,
            "last_answers": each.answers,
            "draft": draft_without(each.work, each.answers),
            "score": each.score,
        }
        for each in batch
        if each.work.id in ids
    ]
    if states:
        connection.execute(UPDATE_INSTANCE, states)
    return ids


def _has_left(connection: Connection, work: Work) -> bool:
    """A lecturer's token outlives their place on a course, and their trials must not."""
    if not work.trial:
        return False
    member = select(Person.id).filter_by(id=work.person_id, course_id=work.course_id)
    teaches = select(Teaching.lecturer_id).filter_by(lecturer_id=work.person_id, course_id=work.course_id)
    return connection.execute(member.union_all(teaches)).first() is None

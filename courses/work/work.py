"""One person's work on one problem: fetching it with all the facts that make its mark, and proving it theirs."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, Connection, bindparam, select, update

from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.problem_store import stored_problem
from courses.core.site import SIGNED_IN, Caller
from courses.rules.allowances import AnyRow
from courses.rules.judging import Standing
from courses.rules.scoring import Decided, Ruling
from courses.rules.sitting import SITTINGS, Sitting, sitting_for
from db.models import Assignment, Attempt, Credential, Instance, Person, Question, Teaching
from generator.errors import LoadcaseError
from generator.problem import Problem

WORK_COLUMNS = (
    *(column for column in Instance.__table__.c if column.name not in ("attempt_id", "fingerprint")),
    Question.marks,
    Question.label,
    Question.ruling,
    Question.ruled_template,
)
"""For `Work.of`, with a sitting that is known."""
WORK = (
    SITTINGS.join(Instance, Instance.attempt_id == Attempt.id)
    .outerjoin(Question, Question.id == Instance.question_id)
    .add_columns(*WORK_COLUMNS, Assignment.revision.label("assignment_revision"))
)
"""Rows for `Work.of`."""
UPDATE_INSTANCE = update(Instance).where(Instance.id == bindparam("instance"))

# One statement proves who is calling and that the problem is theirs, and fetches all that marking needs.
_OWN_WORK = (
    WORK.join(Credential, SIGNED_IN)
    .add_columns(Credential.digest.label("token_digest"))
    .where(Instance.id.in_(bindparam("instances")))
)
# Rows are always locked in the order of their ids, so two transactions cannot each wait for the other.
_LOCKED_WORK = _OWN_WORK.order_by(Instance.id).with_for_update(of=Instance, key_share=True)
_BY_ID = WORK.where(Instance.id.in_(bindparam("instances"))).order_by(Instance.id)
_LOCK_BY_ID = select(Instance.id).where(Instance.id.in_(bindparam("instances"))).order_by(Instance.id)
_LOCK_BY_ID = _LOCK_BY_ID.with_for_update(key_share=True)
_BATCH = 200


@dataclass(frozen=True, slots=True)
class Work:
    """An instance in its sitting. The fields are the columns of `Instance`, which explains them."""

    id: int
    sitting: Sitting
    question_id: int | None
    label: str | None
    position: int
    template: str
    digest: str
    record: str
    standing: Standing
    decided: Decided
    score: float
    counted: bool
    submitted: int
    last_answers: Mapping[str, str] | None
    draft: Mapping[str, str] | None
    draft_times: Mapping[str, str] | None
    hints_taken: int
    revealed: bool
    regrade_id: int | None

    @classmethod
    def of(cls, row: AnyRow, sitting: Sitting | None = None) -> Work:
        """Reads a row of `WORK` or, given its sitting, of `WORK_COLUMNS`."""
        ruling = ruling_on(row, row.template)
        return cls(
            id=row.id,
            sitting=sitting or Sitting.of(row),
            question_id=row.question_id,
            label=row.label,
            position=row.position,
            template=row.template,
            digest=row.digest,
            record=row.record,
            standing=row.standing,
            decided=Decided(row.floor, row.override, row.override_is_floor, row.by_hand or {}, ruling, row.marks or 0),
            score=row.score,
            counted=row.counted,
            submitted=row.submitted,
            last_answers=row.last_answers,
            draft=row.draft,
            draft_times=row.draft_times,
            hints_taken=row.hints_taken,
            revealed=row.revealed,
            regrade_id=row.regrade_id,
        )

    def problem(self, connection: Connection) -> Problem:
        """The problem as it was dealt."""
        return stored_problem(connection, self.digest, self.record)


@dataclass(frozen=True, slots=True)
class Claim:
    """That this problem, in this attempt, is the caller's."""

    caller: Caller
    attempt_id: int
    problem_id: int


def ruling_on(question: Question | AnyRow, template: str) -> Ruling | None:
    """The ruling on a question, if it has one that holds for a student who was dealt this template."""
    return Ruling(question.ruling) if question.ruling and question.ruled_template in (None, template) else None


def fetch_works(
    connection: Connection, *where: ColumnElement[bool], lock: bool = False, limit: int | None = None
) -> list[Work]:
    """The work that meets the conditions, in the order of its ids. It checks nobody's rights."""
    query = WORK.where(*where).order_by(Instance.id).limit(limit)
    return list(map(Work.of, connection.execute(query.with_for_update(of=Instance, key_share=True) if lock else query)))


def works_by_id(connection: Connection, ids: Sequence[int], *, lock: bool = False) -> list[Work]:
    """`fetch_works` for these instances, by a statement that is made only once."""
    if lock and connection.dialect.name != "sqlite":
        # Waiting for the locks may let a decision commit, whose dates only a later statement sees.
        connection.execute(_LOCK_BY_ID, {"instances": ids})
    return list(map(Work.of, connection.execute(_BY_ID, {"instances": ids})))


def in_batches(connection: Connection, *where: ColumnElement[bool], lock: bool = False) -> Iterator[list[Work]]:
    """`fetch_works` for a whole class, a little at a time."""
    last = 0
    while batch := fetch_works(connection, *where, Instance.id > last, lock=lock, limit=_BATCH):
        yield batch
        last = batch[-1].id


def own_works(connection: Connection, claims: Sequence[Claim], *, lock: bool) -> list[Work | None]:
    """The work that each claim names, or None for a false claim. Leave the transaction, then ask `why_false`."""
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
    if any(row.revision > row.assignment_revision for row in rows):
        # PostgreSQL waited for a decision to commit, and then gave the new instance beside the old rules.
        rows = connection.execute(_OWN_WORK, wanted).all()
    found = {(row.token_digest, row.attempt_id, row.id): Work.of(row) for row in rows if not _has_left(connection, row)}
    return [found.get((claim.caller.digest, claim.attempt_id, claim.problem_id)) for claim in claims]


def own_work(
    connection: Connection, caller: Caller, attempt_id: int, problem_id: int, *, lock: bool = False
) -> Work | None:
    """`own_works` for one claim."""
    return own_works(connection, [Claim(caller, attempt_id, problem_id)], lock=lock)[0]


def why_not_found(caller: Caller, attempt_id: int) -> NotFoundError:
    """The error for a false claim. It raises the more exact one, if the fault is in the token or the attempt."""
    with caller.read() as session:
        sitting_for(session, caller, attempt_id, own=True)
    return NotFoundError("problem")


def why_false(claim: Claim) -> LoadcaseError:
    """`why_not_found`, for a batch, in which one claim's error must not stop the rest."""
    try:
        return why_not_found(claim.caller, claim.attempt_id)
    except LoadcaseError as error:
        return error


def require_answerable(work: Work, now: datetime) -> None:
    """Refuses answers to work that is closed."""
    work.sitting.require_open(now)
    if work.revealed:
        raise RefusedError("closed", "you have seen this problem's solution; ask for a fresh problem")


def require_part(problem: Problem, name: str) -> None:
    """Refuses the name of a part that the problem lacks."""
    require_parts(problem.parts, [name])


def require_parts(parts: Collection[str], names: Iterable[str]) -> None:
    """Refuses any name that is not one of a problem's parts."""
    for name in names:
        if name not in parts:
            raise InputError(f"this problem has no part {name[:40]!r}; its parts are {', '.join(parts)}")


def _has_left(connection: Connection, row: AnyRow) -> bool:
    """A lecturer's token outlives their place on a course, and their trials must not."""
    if not row.trial:
        return False
    member = select(Person.id).filter_by(id=row.person_id, course_id=row.course_id)
    teaches = select(Teaching.lecturer_id).filter_by(lecturer_id=row.person_id, course_id=row.course_id)
    return connection.execute(member.union_all(teaches)).first() is None

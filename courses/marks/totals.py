"""Each student's mark for an assignment: the sum of what counts, in the sitting that counts."""

from collections.abc import Container
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Connection, func, select

from courses.core.site import Caller
from courses.marks.regrade import finish_regrades
from courses.rules.kinds import ASSESSED
from courses.work.drafts import settle_drafts
from db.models import Assignment, Attempt, Instance, Retake

IN_RESULTS = ~Attempt.trial & ~Attempt.set_aside
"""True of the attempts that results are made from."""
# A subquery for each attempt keeps every database on its indexes, however large the tables grow.
_SCORE = select(func.sum(Instance.score)).where(Instance.attempt_id == Attempt.id, Instance.counted).scalar_subquery()
_SITTINGS = (
    select(Attempt.person_id, Attempt.assignment_id, Attempt.id, _SCORE.label("score"), Retake.counts)
    .join(Assignment, Assignment.id == Attempt.assignment_id)
    .outerjoin(Retake, Retake.id == Attempt.retake_id)
    .where(IN_RESULTS, Assignment.kind.in_(ASSESSED))
    .order_by(Attempt.number)
)


@dataclass(frozen=True, slots=True)
class Total:
    attempt_id: int
    score: float


def settle(caller: Caller, among: ColumnElement[bool]) -> None:
    """Brings marks up to date before staff read them: hands in quizzes that are over, and ends cut-short regrades."""
    settle_drafts(caller.site.database, caller.now, among)
    finish_regrades(caller.site.database, among)


def counting_totals(
    connection: Connection, *where: ColumnElement[bool], only: Container[int] | None = None
) -> dict[tuple[int, int], Total]:
    """By person and assignment. `only` holds the attempts to choose among, such as those that are released.

    It takes no notice of excusals.
    """
    totals: dict[tuple[int, int], Total] = {}
    for row in connection.execute(_SITTINGS.where(*where)):
        key, total = (row.person_id, row.assignment_id), Total(row.id, round(row.score or 0.0, 4))
        better = key not in totals or row.counts == "latest" or total.score > totals[key].score
        if better and (only is None or row.id in only):
            totals[key] = total
    return totals

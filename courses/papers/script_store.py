"""Stores one student's marked script as their attempt, in place of any earlier one."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from courses.core.problem_store import record_text, text_digest
from courses.core.site import Caller
from courses.rules.scoring import Outcome, counting_score
from courses.work.paper_work import lock_script, recount
from db.engine import insert_if_new
from db.models import Attempt, Instance, MarkChange, Question, Submission
from generator.papers.scripts import Entered
from generator.problem import Problem


@dataclass(frozen=True, slots=True)
class SheetProblem:
    """One problem of a script, as the sheet has it."""

    entered: Entered
    problem: Problem
    """As it is marked, which is as it was printed unless a regrade has corrected it."""
    fingerprint: str
    outcome: Outcome | None
    """None if nothing was entered."""


@dataclass(frozen=True, slots=True)
class StoredProblem:
    """The same problem, as the database has it."""

    instance: Instance
    submission: Submission | None

    @property
    def entries(self) -> tuple[dict[str, str], dict[str, float]]:
        return (self.submission.answers, self.submission.marked["by_hand"]) if self.submission else ({}, {})

    def has_numbers_of(self, fresh: SheetProblem) -> bool:
        """It has not if the student was first entered under another copy's code."""
        stored = self.instance.template, json.loads(self.instance.record)["seed"]
        return stored == (fresh.problem.id, fresh.problem.seed)

    def is_same_as(self, fresh: SheetProblem) -> bool:
        return self.entries == (fresh.entered.answers, fresh.entered.by_hand) and self.has_numbers_of(fresh)


def stored_script(session: Session, assignment_id: int, person_id: int) -> list[StoredProblem]:
    """Empty, or every problem of the paper in order."""
    query = select(Instance, Submission).join(Attempt).outerjoin(Submission).order_by(Instance.position)
    rows = session.execute(query.where(Attempt.assignment_id == assignment_id, Attempt.person_id == person_id))
    return [StoredProblem(*row) for row in rows]


def kept_override(fresh: SheetProblem, stored: StoredProblem | None) -> float | None:
    """A mark set on the student's own page stands, as it does through a regrade."""
    return stored.instance.override if stored and stored.has_numbers_of(fresh) else None


def score_after(fresh: SheetProblem, stored: StoredProblem | None) -> float:
    if stored and stored.is_same_as(fresh):
        return stored.instance.score
    return counting_score(fresh.outcome.standing if fresh.outcome else {}, 0.0, kept_override(fresh, stored))


def claim_script(session: Session, caller: Caller, assignment_id: int, person_id: int) -> int:
    """The attempt, made if need be and locked, so that two uploads at once take turns."""
    connection, whose = session.connection(), {"assignment_id": assignment_id, "person_id": person_id}
    connection.execute(insert_if_new(connection, Attempt), whose | {"started_at": caller.now})
    attempt_id = connection.scalars(select(Attempt.id).filter_by(**whose)).one()
    lock_script(connection, attempt_id)
    return attempt_id


def store_script(
    session: Session,
    caller: Caller,
    attempt_id: int,
    questions: Sequence[Question],
    script: Sequence[tuple[SheetProblem, StoredProblem | None]],
) -> None:
    changed = []
    for question, (fresh, stored) in zip(questions, script, strict=True):
        if stored and stored.is_same_as(fresh):
            continue
        score, override = score_after(fresh, stored), kept_override(fresh, stored)
        if stored:
            _retire(session, caller, stored, score)
        place = {"attempt_id": attempt_id, "question_id": question.id, "position": question.number}
        instance, problem = stored.instance if stored else Instance(**place, assessed=True), fresh.problem
        instance.template, instance.digest = problem.id, text_digest(problem.template.text)
        instance.record, instance.fingerprint = record_text(problem), fresh.fingerprint
        instance.standing, instance.submitted = (fresh.outcome.standing, 1) if fresh.outcome else ({}, 0)
        instance.floor, instance.override, instance.score = 0.0, override, score
        changed.append((instance, fresh))
    session.add_all(instance for instance, _ in changed)
    session.flush()
    session.add_all(
        Submission(
            instance_id=instance.id,
            number=1,
            answers=fresh.entered.answers,
            marked=fresh.outcome.marked,
            submitted_at=caller.now,
        )
        for instance, fresh in changed
        if fresh.outcome
    )
    recount(session.connection(), attempt_id)


def _retire(session: Session, caller: Caller, stored: StoredProblem, after: float) -> None:
    """A typist's mistake is not the student's try, so it leaves their submissions and stays in the history."""
    instance, (answers, by_hand) = stored.instance, stored.entries
    session.execute(delete(Submission).filter_by(instance_id=instance.id))
    session.add(
        MarkChange(
            instance_id=instance.id,
            by_id=caller.actor.id,
            at=caller.now,
            kind="upload",
            reason="The answer sheet was corrected",
            before=instance.score,
            after=after,
            replaced={"digest": instance.digest, "record": instance.record, "answers": answers, "by_hand": by_hand},
        )
    )

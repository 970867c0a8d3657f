"""Stores what was entered from one student's script as their attempt, in place of any earlier entries."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sqlalchemy import Connection, delete, insert, update
from sqlalchemy.orm import Session

from courses.core.problem_store import record_text, text_digest
from courses.core.site import Caller
from courses.rules.scoring import Decided, Sent
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import Change, store_decided, submissions_of
from courses.work.paper_work import PaperFacts, PaperMarks
from courses.work.work import UPDATE_INSTANCE, Work, fetch_works, ruling_on
from db.models import Assignment, Attempt, Instance, Question, Submission
from generator.papers.scripts import Entered
from generator.problem import Problem


@dataclass(frozen=True, slots=True)
class SheetProblem:
    """One problem of a script, as the sheet has it."""

    entered: Entered
    problem: Problem
    """As it is marked, which is as it was printed unless a regrade has corrected it."""
    fingerprint: str
    marks: PaperMarks | None
    """None if nothing was entered."""


@dataclass(frozen=True, slots=True)
class StoredProblem:
    """The same problem, as the database has it."""

    work: Work
    sent: Sent | None

    @property
    def entries(self) -> tuple[Mapping[str, str], Mapping[str, float]]:
        """The answers, and the marks by hand."""
        return (self.sent.answers, self.sent.judgement["by_hand"]) if self.sent else ({}, {})

    @property
    def is_decided(self) -> bool:
        """Whether a ruling, or a mark from the student's own page, stands over what is entered."""
        decided = self.work.decided
        return bool(decided.override is not None or decided.by_hand or decided.ruling)

    @property
    def mark(self) -> float | None:
        """As the grid shows it. None if the problem has nothing to be marked by."""
        return self.work.score if self.sent or self.is_decided else None

    def has_numbers_of(self, fresh: SheetProblem) -> bool:
        """False if the student was first entered under another copy's code."""
        return (self.work.template, json.loads(self.work.record)["seed"]) == (fresh.problem.id, fresh.problem.seed)

    def is_same_as(self, fresh: SheetProblem) -> bool:
        return self.entries == (fresh.entered.answers, fresh.entered.by_hand) and self.has_numbers_of(fresh)


def stored_script(connection: Connection, assignment_id: int, person_id: int) -> list[StoredProblem]:
    """Every problem of a student's script, in order. Empty if they have none."""
    works = fetch_works(connection, Attempt.assignment_id == assignment_id, Attempt.person_id == person_id)
    sent = submissions_of(connection, works)
    works.sort(key=lambda work: work.position)
    return [StoredProblem(work, next(iter(sent[work.id].values()), None)) for work in works]


def facts_after(fresh: SheetProblem, stored: StoredProblem | None, question: Question | None) -> PaperFacts:
    """What a problem's mark will follow from once this entry is stored. A first preview has no questions yet.

    Marks that were set on the student's own page stand, as they do through a regrade.
    """
    if stored and stored.is_same_as(fresh):
        return PaperFacts(stored.work.standing, stored.work.decided, bool(stored.sent))
    kept = stored.work.decided if stored and stored.has_numbers_of(fresh) else Decided()
    ruling = ruling_on(question, fresh.problem.id) if question else None
    decided = replace(kept, floor=0.0, ruling=ruling, question_marks=fresh.problem.max_score)
    return PaperFacts(fresh.marks.standing if fresh.marks else {}, decided, fresh.marks is not None)


def store_script(
    session: Session,
    caller: Caller,
    paper: Assignment,
    person_id: int,
    entries: Sequence[tuple[Question, SheetProblem]],
    reason: str = "The answer sheet was corrected",
) -> None:
    """Stores some of a script's problems, and leaves the rest. The first time, it must be given them all.

    The paper must be locked, and the entries marked by its present `edition`.
    """
    connection = session.connection()
    before = {each.work.question_id: each for each in stored_script(connection, paper.id, person_id)}
    set_aside = any(each.work.sitting.set_aside for each in before.values())
    new = [(q, fresh) for q, fresh in entries if q.id not in before or not before[q.id].is_same_as(fresh)]
    if not new and not set_aside:
        return
    reason = reason if before else "The script was entered"
    decision = decide(
        session, caller, paper, DecisionKind.UPLOAD, reason, person_id, questions=[q.label for q, _ in new]
    )
    whose = {"assignment_id": paper.id, "person_id": person_id}
    if before:
        connection.execute(update(Attempt).filter_by(**whose).values(set_aside=False))
    else:
        attempt_id = connection.scalar(insert(Attempt).returning(Attempt.id), whose | {"started_at": caller.now})
        connection.execute(insert(Instance), [_blank(attempt_id, *entry) for entry in entries])
    works = {each.work.question_id: each.work for each in stored_script(connection, paper.id, person_id)}
    changes = [_enter(connection, caller, works[q.id], q, fresh, before.get(q.id)) for q, fresh in new]
    store_decided(connection, decision, changes)


def set_script_aside(session: Session, caller: Caller, paper: Assignment, person_id: int, reason: str) -> None:
    """Takes a script out of the results, and keeps it with its history. Entering it again brings it back.

    The paper must be locked.
    """
    decide(session, caller, paper, DecisionKind.UPLOAD, reason, person_id, set_aside=True)
    session.execute(update(Attempt).filter_by(assignment_id=paper.id, person_id=person_id).values(set_aside=True))


def _blank(attempt_id: int | None, question: Question, fresh: SheetProblem) -> dict[str, object]:
    place = {"attempt_id": attempt_id, "question_id": question.id, "position": question.number}
    return {**place, **_dealt(fresh.problem), "fingerprint": fresh.fingerprint, "assessed": True}


def _dealt(problem: Problem) -> dict[str, str]:
    return {"template": problem.id, "digest": text_digest(problem.template.text), "record": record_text(problem)}


def _enter(
    connection: Connection,
    caller: Caller,
    work: Work,
    question: Question,
    fresh: SheetProblem,
    old: StoredProblem | None,
) -> Change:
    """A typist's mistake is not the student's try, so it leaves their submissions and stays in the history."""
    replaced = None
    if old:
        answers, by_hand = old.entries
        replaced = {"digest": work.digest, "record": work.record, "answers": answers, "by_hand": by_hand}
        connection.execute(delete(Submission).filter_by(instance_id=work.id))
        connection.execute(UPDATE_INSTANCE, {"instance": work.id, "fingerprint": fresh.fingerprint})
    if fresh.marks:
        row = {"answers": fresh.entered.answers, "marked": fresh.marks.judgement, "submitted_at": caller.now}
        connection.execute(insert(Submission), row | {"instance_id": work.id, "number": 1})
    facts, dealt = facts_after(fresh, old, question), _dealt(fresh.problem)
    after = replace(work, template=dealt["template"], digest=dealt["digest"], record=dealt["record"], regrade_id=None)
    return Change(
        replace(after, standing=facts.standing, decided=facts.decided, submitted=int(facts.entered)), replaced
    )

"""Marks one student's script under the paper's present rules, and stores it. Sheets and the pages both come here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import Connection
from sqlalchemy.orm import Session

from courses.core.access import STAFF, assignment_for
from courses.core.problem_store import text_digest
from courses.core.site import Caller
from courses.papers.paper_assignment import as_regraded, questions_of
from courses.papers.script_store import SheetProblem, StoredProblem, facts_after, store_script, stored_script
from courses.rules.rules import stored_rules
from courses.work.dealing import fingerprint
from courses.work.paper_work import mark_on_paper, script_marks
from db.models import Assignment, Person, Question
from generator.papers.choices import question_totals
from generator.papers.manifest import Manifest
from generator.papers.outline import WHOLE
from generator.papers.scripts import Entered, Script
from grader.policy import Policy

Revise = Callable[[Entered, StoredProblem | None], Entered]
"""Gives what a problem is to hold, from what has just been entered for it and what is stored."""


class ToReview(BaseModel):
    question: str
    answer: str
    feedback: str


class ScriptReport(BaseModel):
    student: str
    name: str
    code: str
    change: Literal["added", "updated", "unchanged"]
    before: float | None = Field(None, description="The total that was stored.")
    score: float
    questions: dict[str, float] = Field(description="What each numbered question adds to the score.")
    review: list[ToReview] = Field(description="Answers that score nothing only because they could not be read.")
    emptied: list[str] = Field(description="Parts that had an answer or a mark, and have none in this sheet.")


@dataclass(frozen=True)
class Marked:
    """A script with its problems marked, and the state of the paper under which they were."""

    script: Script
    problems: list[SheetProblem]
    edition: int
    policy: Policy


class Marker:
    """Marks the scripts of one print run for one course."""

    def __init__(self, caller: Caller, course_id: int, manifest: Manifest) -> None:
        self._caller, self._course_id, self._plan = caller, course_id, manifest.plan
        self._printed = set(map(text_digest, manifest.templates.values()))

    def mark(self, session: Session, script: Script, paper: Assignment | None, policy: Policy) -> Marked:
        """Marks a script as the paper now stands. Before its first marks are stored there is no paper."""
        questions = questions_of(session, paper) if paper else ()
        problems = self._problems(session.connection(), script, questions, policy)
        return Marked(script, problems, paper.edition if paper else 0, policy)

    def enter(
        self,
        session: Session,
        paper_id: int | None,
        owner: Person,
        marked: Marked,
        revise: Revise | None,
        *,
        store: bool,
    ) -> tuple[ScriptReport, Marked]:
        """Says what a script does to its owner's marks and, with `store`, does it under the paper's lock.

        With no `revise`, the script takes the place of the stored one whole.
        """
        if paper_id is None:
            script = _revised(marked.script, revise, []) if revise else marked.script
            marked = marked if script == marked.script else self.mark(session, script, None, marked.policy)
            return self._report(marked, owner, [], ()), marked
        paper, _ = assignment_for(session, self._caller, paper_id, STAFF, lock=store)
        questions, held = questions_of(session, paper), stored_script(session.connection(), paper.id, owner.id)
        script, policy = (
            _revised(marked.script, revise, held) if revise else marked.script,
            stored_rules(paper.rules).policy,
        )
        # Another marker, or a regrade, may have come between the marking and the storing.
        if (script, paper.edition, policy) != (marked.script, marked.edition, marked.policy):
            marked = self.mark(session, script, paper, policy)
        report = self._report(marked, owner, held, questions)
        if store:
            reason = "The marks were corrected" if revise else "The answer sheet was corrected"
            store_script(
                session, self._caller, paper, owner.id, list(zip(questions, marked.problems, strict=True)), reason
            )
        return report, marked

    def _problems(
        self, connection: Connection, script: Script, questions: Sequence[Question], policy: Policy
    ) -> list[SheetProblem]:
        problems = [entered.posed.problem for entered in script.problems]
        if questions:
            problems = [as_regraded(connection, *pair, self._printed) for pair in zip(questions, problems, strict=True)]
        return [
            SheetProblem(
                each,
                problem,
                fingerprint(self._course_id, problem.id, problem),
                mark_on_paper(problem, each.answers, each.by_hand, policy) if each.answers or each.by_hand else None,
            )
            for each, problem in zip(script.problems, problems, strict=True)
        ]

    def _report(
        self, marked: Marked, owner: Person, held: Sequence[StoredProblem], questions: Sequence[Question]
    ) -> ScriptReport:
        facts, review, emptied = {}, [], []
        for place, fresh in enumerate(marked.problems):
            entered, stored = fresh.entered, held[place] if held else None
            facts[entered.posed.label] = facts_after(fresh, stored, questions[place] if questions else None)
            unreadable = fresh.marks.judgement["unreadable"] if fresh.marks else {}
            had, has = set[str]().union(*stored.entries) if stored else set(), {*entered.answers, *entered.by_hand}
            emptied += [entered.posed.label] * (WHOLE in had and not has)
            for asked in entered.posed.asked:
                if why := unreadable.get(asked.name):
                    review.append(ToReview(question=asked.label, answer=entered.answers[asked.name], feedback=why))
                if asked.name in had - has and WHOLE not in has:
                    emptied.append(asked.label)
        totals = question_totals(self._plan, *script_marks(self._plan, facts))
        before = [stored.work for stored in held if not stored.work.sitting.set_aside]
        same = before and all(stored.is_same_as(fresh) for fresh, stored in zip(marked.problems, held, strict=True))
        return ScriptReport(
            student=str(owner.ref),
            name=owner.name,
            code=marked.script.copy.code,
            change="unchanged" if same else "updated" if before else "added",
            before=round(sum(each.score for each in before if each.counted), 4) if before else None,
            score=round(sum(totals.values()), 4),
            questions=totals,
            review=review,
            emptied=emptied,
        )


def as_stored(entered: Entered, stored: StoredProblem | None) -> Entered:
    """A problem with the entries that are stored for it. Under another copy's code, those that it has a part for."""
    names = {WHOLE, *(asked.name for asked in entered.posed.asked)}
    answers, by_hand = stored.entries if stored else ({}, {})
    return Entered(
        entered.posed,
        {name: text for name, text in answers.items() if name in names},
        {name: mark for name, mark in by_hand.items() if name in names},
    )


def from_grid(entered: Entered, stored: StoredProblem | None) -> Entered:
    """What a cell of a grid makes of a problem. One that is empty, or that repeats the stored mark, changes nothing."""
    if entered.is_dashed:
        return Entered(entered.posed, {}, {})
    held = as_stored(entered, stored)
    if not entered.by_hand or (stored and stored.mark == sum(entered.by_hand.values())):
        return held
    return replace(held, by_hand=entered.by_hand)


def _revised(script: Script, revise: Revise, held: Sequence[StoredProblem]) -> Script:
    # What was set aside stays in the history, and does not come back with one new mark.
    live = [None if each.work.sitting.set_aside else each for each in held] or [None] * len(script.problems)
    return replace(script, problems=list(map(revise, script.problems, live)))

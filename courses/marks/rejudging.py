"""Replays one student's submissions under a corrected template, tolerance or policy. It stores nothing."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, select

from courses.core.errors import InputError
from courses.core.problem_store import record_text, stored_template, text_digest
from courses.rules.judging import WORKING, Judgement, Standing, judge
from courses.rules.rules import Rules
from courses.rules.scoring import Decided, Sent, advance, graded_score, part_floor, part_score
from courses.work.dealing import worth
from courses.work.paper_work import mark_on_paper
from courses.work.work import Work
from db.models import Person
from generator.errors import LoadcaseError
from generator.problem import Problem, Template
from generator.setting import Setting
from grader.policy import Policy


@dataclass(frozen=True, slots=True)
class Plan:
    """How one question is to be marked."""

    question_id: int
    number: int
    marks: float
    setting: Setting
    corrected: Mapping[str, Template]
    policy: Policy | None = None
    """In a preview, the one to use in place of the assignment's."""


def judged_again(
    work: Work, problem: Problem, submissions: Mapping[int, Sent], policy: Policy | None, *, never_lower: bool
) -> tuple[Work, dict[int, Judgement]]:
    """The work as a regrade leaves it, and the new verdicts by submission. With no `policy`, the assignment's holds."""
    sitting, judgements = work.sitting, {}
    rules = sitting.rules.model_copy(update={"policy": policy}) if policy else sitting.rules
    standing: Standing = {}
    for key, old in submissions.items():
        if sitting.traits.online:
            answers = {name: text for name, text in old.answers.items() if name in problem.parts or name == WORKING}
            sent = replace(old, judgement=judge(problem, standing, answers, _as_sent(rules, old.judgement)))
            # A regrade may give a try back, but never charges for what was free when it was sent.
            sent.judgement["tried"] = [name for name in sent.judgement["tried"] if name in old.judgement["tried"]]
            sent.judgement["penalty"] = sent.penalty(sitting)
            judgements[key], standing = sent.judgement, advance(standing, sent, sitting)
        else:
            marks = mark_on_paper(problem, old.answers, old.judgement["by_hand"], rules.policy)
            judgements[key], standing = marks.judgement, marks.standing
    decided = _kept(work, problem, submissions.values(), standing) if never_lower else work.decided
    digest, record = text_digest(problem.template.text), record_text(problem)
    return replace(work, digest=digest, record=record, standing=standing, decided=decided, regrade_id=None), judgements


def corrected_problem(connection: Connection, plan: Plan, work: Work) -> Problem:
    """The student's own numbers under the corrected template and tolerances. It bypasses the cache of live problems."""
    record, own = json.loads(work.record), stored_template(connection, work.digest)
    # A composed problem is a template in itself, and no correction of the composer applies to it.
    template = own if own.is_one_off else plan.corrected.get(work.template, own)
    try:
        tolerances: dict[str, Any] = {"tolerance": plan.setting.tolerance, "tolerances": plan.setting.tolerances}
        setting = Setting.model_validate(record["setting"]).model_copy(update=tolerances)
        problem = worth(template.restore(record, setting), plan.marks)
        _ = problem.answers
        return problem
    except LoadcaseError as error:
        student = connection.scalar(select(Person.ref).filter_by(id=work.sitting.person_id))
        raise InputError(f"question {plan.number} cannot be marked for {student!r}: {error}") from None


def _kept(work: Work, problem: Problem, submissions: Collection[Sent], standing: Standing) -> Decided:
    """Gives what the problem would lose back to the parts that fell, so that the other parts can still add to it."""
    by_hand, sitting = dict(work.decided.by_hand), work.sitting
    before = graded_score(work.standing, by_hand)
    for name in (name for name in problem.parts if name in work.standing and sitting.traits.online):
        had, has = (part_score(each.get(name), by_hand.get(name)) for each in (work.standing, standing))
        kept = min(had, has + before - graded_score(standing, by_hand))
        if round(kept - has, 4) > 0:
            at = _when_earned(work, name, submissions)
            if_in_time = min(kept / (1 - sitting.late_penalty(at)), problem.parts[name].marks)
            comment = "Your lecturer let this mark stand in a regrade."
            by_hand[name] = part_floor(if_in_time, at, work.standing[name]["answer"], comment, sitting)
    # A script, or a template whose parts have changed, can keep only its total.
    floor = max(work.decided.floor, before if before > graded_score(standing, by_hand) else 0.0)
    return replace(work.decided, by_hand=by_hand, floor=floor)


def _when_earned(work: Work, name: str, submissions: Collection[Sent]) -> datetime:
    """When a part first had the mark that counts for it."""
    standing: Standing = {}
    earned = []
    for sent in submissions:
        standing, times = advance(standing, sent, work.sitting), sent.times()
        if name in standing:
            earned.append((standing[name]["score"], times.get(name) or max(times.values(), default=sent.at)))
    return next((at for score, at in earned if score >= work.standing[name]["score"]), work.sitting.started_at)


def _as_sent(rules: Rules, judgement: Judgement) -> Rules:
    """The guards against guessing hold only for answers whose marks were shown at once, whatever is shown now."""
    if "at_once" not in judgement:
        return rules
    release = rules.release.model_copy(update={"marks": "at_once" if judgement["at_once"] else "closed"})
    return rules.model_copy(update={"release": release})

"""Marks stored answers again, a batch at a time, so that memory is bounded and students are not kept waiting."""

import json
from collections import defaultdict
from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import Connection, bindparam, insert, select, update

from courses.bank.library import Library
from courses.core import limits
from courses.core.access import LECTURER, assignment_for
from courses.core.errors import InputError
from courses.core.fields import Input, Line, Reason, example
from courses.core.problem_store import keep_texts, record_text, stored_template, text_digest
from courses.core.site import Caller
from courses.rules.rules import stored_rules
from courses.rules.scoring import PartStanding, counting_score, mark
from courses.rules.sitting import Sitting
from courses.work.dealing import worth
from courses.work.drafts import settle_drafts
from courses.work.paper_work import lock_script, mark_on_paper, recount
from courses.work.work import UPDATE_INSTANCE, WORK, Work
from db.models import Assignment, Attempt, Instance, MarkChange, Person, Question, Submission
from generator.errors import LoadcaseError
from generator.problem import Problem, Template
from generator.setting import Setting
from grader.policy import Policy
from grader.tolerance import Tolerance

_BATCH = 50
_CHANGES_LISTED = 500
_UPDATE_SUBMISSION = update(Submission).where(Submission.id == bindparam("submission"))


class Regrade(Input):
    model_config = example(question=1, tolerance="2%", reason="The tolerance was too tight", apply=False)

    question: int | None = Field(None, ge=1, le=limits.PROBLEMS_PER_ASSIGNMENT, description="All if left out.")
    latest_templates: bool = Field(False, description="Mark by the templates as they are now, after a correction.")
    tolerance: Tolerance | None = None
    tolerances: dict[Line, Tolerance] = Field(default_factory=dict, description="By part.")
    policy: Policy | None = Field(None, description="For the whole assignment.")
    never_lower: bool = False
    reason: Reason = "Regrade"
    apply: bool = Field(False, description="If false, this is a preview and changes nothing.")


class Difference(BaseModel):
    student: str
    name: str
    question: int
    before: float
    after: float


class RegradeReport(BaseModel):
    applied: bool
    checked: int = Field(0, description="Students' problems.")
    raised: int = 0
    lowered: int = 0
    differences: list[Difference] = Field(default_factory=list, description=f"The first {_CHANGES_LISTED}.")


@dataclass(frozen=True, slots=True)
class _Plan:
    question: Question
    corrected: Mapping[str, Template] = field(default_factory=dict)
    tolerances: Mapping[str, Any] = field(default_factory=dict)
    """The fields of the setting that change."""
    policy: Policy | None = None


def regrade(caller: Caller, assignment_id: int, wanted: Regrade) -> RegradeReport:
    """Nothing is applied unless every instance can be marked. If it is cut short, running it again finishes it."""
    if wanted.policy and wanted.question:
        raise InputError("a policy is for the whole assignment, so leave the question out")
    with caller.read() as session:
        _, course = assignment_for(session, caller, assignment_id, LECTURER)
        library = Library(caller.site.bank, session, course)
        query = select(Question).filter_by(assignment_id=assignment_id).order_by(Question.number)
        questions = [each for each in session.scalars(query) if wanted.question in (None, each.number)]
        if not questions:
            raise InputError(f"this assignment has no question {wanted.question}")
        plans = [_plan(session.connection(), library, question, wanted) for question in questions]
    settle_drafts(caller, Attempt.assignment_id == assignment_id)
    if not wanted.apply:
        return _run(caller, plans, wanted)
    for plan in plans:
        with closing(_batches(caller, plan, write=False)) as batches:
            for connection, batch in batches:
                for work in batch:
                    _corrected_problem(connection, plan, work)
    # The questions first, so that a student who starts meanwhile is dealt the corrected ones.
    with caller.write() as session:
        assignment = session.get_one(Assignment, assignment_id, with_for_update=True)
        if wanted.policy:
            assignment.rules = (
                stored_rules(assignment.rules).model_copy(update={"policy": wanted.policy}).model_dump_json()
            )
        for plan in plans:
            keep_texts(session.connection(), (template.text for template in plan.corrected.values()))
            question = session.get_one(Question, plan.question.id)
            question.templates = question.templates | {n: text_digest(t.text) for n, t in plan.corrected.items()}
            setting = Setting.model_validate(question.setting).model_copy(update=plan.tolerances)
            question.setting = setting.model_dump(mode="json", exclude_defaults=True)
    return _run(caller, plans, wanted)


def rescore(caller: Caller, assignment_id: int, reason: str, person_id: int | None = None) -> None:
    """After a change of dates or of what counts. The caller's right to make it has been checked."""
    with caller.read() as session:
        plans = [
            _Plan(question) for question in session.scalars(select(Question).filter_by(assignment_id=assignment_id))
        ]
    _run(caller, plans, Regrade(reason=reason, apply=True), person_id)


def _plan(connection: Connection, library: Library, question: Question, wanted: Regrade) -> _Plan:
    setting = Setting.model_validate(question.setting)
    tolerances: dict[str, Any] = {"tolerance": wanted.tolerance, "tolerances": {}} if wanted.tolerance else {}
    if wanted.tolerances:
        tolerances["tolerances"] = tolerances.get("tolerances", setting.tolerances) | wanted.tolerances
    corrected = {name: library.get(name) for name in question.templates if wanted.latest_templates}
    for name, digest in question.templates.items():
        try:
            template = corrected.get(name) or stored_template(connection, digest)
            _ = template.generate(1, setting.model_copy(update=tolerances)).parts
        except LoadcaseError as error:
            raise InputError(f"question {question.number}: {error}") from None
    return _Plan(question, corrected, tolerances, wanted.policy)


def _run(caller: Caller, plans: list[_Plan], wanted: Regrade, person_id: int | None = None) -> RegradeReport:
    report = RegradeReport(applied=wanted.apply)
    for plan in plans:
        with closing(_batches(caller, plan, write=wanted.apply, person_id=person_id)) as batches:
            for connection, batch in batches:
                for work, after in _remark(connection, caller, plan, batch, wanted):
                    _note(report, work, plan.question.number, after)
    if wanted.apply and plans[0].question.label:
        _recount_scripts(caller, plans[0].question.assignment_id)
    return report


def _recount_scripts(caller: Caller, assignment_id: int) -> None:
    with caller.read() as session:
        attempts = session.scalars(select(Attempt.id).filter_by(assignment_id=assignment_id)).all()
    for attempt_id in attempts:
        with caller.site.database.transaction() as connection:
            lock_script(connection, attempt_id)
            recount(connection, attempt_id)


def _batches(
    caller: Caller, plan: _Plan, *, write: bool, person_id: int | None = None
) -> Generator[tuple[Connection, Sequence[Work]], None, None]:
    """Each in a transaction of its own, which commits when the next is asked for and is undone on `close`."""
    query = WORK.add_columns(Person.ref, Person.name).where(Instance.question_id == plan.question.id, Instance.assessed)
    if person_id:
        query = query.where(Attempt.person_id == person_id)
    if write:
        query = query.with_for_update(of=Instance, key_share=True)
    database, last = caller.site.database, 0
    while True:
        with database.transaction() if write else database.connect() as connection:
            batch = connection.execute(query.where(Instance.id > last).order_by(Instance.id).limit(_BATCH)).all()
            if not batch:
                return
            yield connection, batch
        last = batch[-1].id


def _remark(
    connection: Connection, caller: Caller, plan: _Plan, batch: Sequence[Work], wanted: Regrade
) -> Iterator[tuple[Work, float]]:
    submissions = defaultdict(list)
    query = select(Submission).where(Submission.instance_id.in_([work.id for work in batch]))
    for row in connection.execute(query.order_by(Submission.instance_id, Submission.number)):
        submissions[row.instance_id].append(row)
    for work in batch:
        problem, sitting = _corrected_problem(connection, plan, work), Sitting.of(work)
        rules = sitting.rules.model_copy(update={"policy": plan.policy}) if plan.policy else sitting.rules
        standing: dict[str, PartStanding] = {}
        changed = []
        for row in submissions[work.id]:
            if sitting.kind == "paper":
                outcome = mark_on_paper(problem, row.answers, row.marked["by_hand"], rules.policy)
            else:
                answers = {name: text for name, text in row.answers.items() if name in problem.parts}
                outcome = mark(problem, standing, answers, rules, sitting.late_penalty(row.submitted_at))
            standing = outcome.standing
            if outcome.marked != row.marked:
                changed.append((row, outcome.marked))
        floor = counting_score(work.standing, work.floor, None) if wanted.never_lower else work.floor
        score = counting_score(standing, floor, work.override)
        yield work, score
        if not wanted.apply:
            continue
        digest, record = text_digest(problem.template.text), record_text(problem)
        if digest != work.digest:
            keep_texts(connection, [problem.template.text])
        # The floor is kept only where it holds a mark up, or it would stop a later answer from counting.
        floor = floor if floor > counting_score(standing, 0, None) else work.floor
        state = {"digest": digest, "record": record, "standing": standing, "floor": floor, "score": score}
        if any(value != getattr(work, name) for name, value in state.items()):
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, **state})
        if changed:
            connection.execute(_UPDATE_SUBMISSION, [{"submission": row.id, "marked": new} for row, new in changed])
        if changed or score != work.score:
            replaced = {
                "digest": work.digest,
                "record": work.record,
                "marked": {row.id: row.marked for row, _ in changed},
            }
            change = {"instance_id": work.id, "by_id": caller.actor.id, "at": caller.now, "kind": "regrade"}
            change |= {"reason": wanted.reason, "before": work.score, "after": score, "replaced": replaced}
            connection.execute(insert(MarkChange), change)


def _corrected_problem(connection: Connection, plan: _Plan, work: Work) -> Problem:
    """The student's own numbers under the corrected template and tolerances. It bypasses the cache of live problems."""
    record = json.loads(work.record)
    template = plan.corrected.get(work.template)
    if template is None or "compose" in template.source.data:
        # A composed problem is a template in itself, and no correction of the composer applies to it.
        template = stored_template(connection, work.digest)
    try:
        setting = Setting.model_validate(record["setting"]).model_copy(update=plan.tolerances)
        problem = worth(template.restore(record, setting), plan.question.marks)
        _ = problem.answers
        return problem
    except LoadcaseError as error:
        raise InputError(f"question {plan.question.number} cannot be marked for {work.ref!r}: {error}") from None


def _note(report: RegradeReport, work: Work, question: int, after: float) -> None:
    report.checked += 1
    report.raised += after > work.score
    report.lowered += after < work.score
    if after != work.score and len(report.differences) < _CHANGES_LISTED:
        difference = Difference(student=work.ref, name=work.name, question=question, before=work.score, after=after)
        report.differences.append(difference)

"""Has stored answers judged again, a batch at a time, so that memory is bounded and students are not kept waiting.

A regrade is decided in one short transaction, which changes the questions and flags each instance. Anybody can then
carry it out from those facts, so one that is cut short is finished by the next request that reads marks.
"""

from collections.abc import Iterator, Sequence

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection, select, update
from sqlalchemy.orm import Session

from courses.bank.library import Library
from courses.core import limits, progress
from courses.core.access import LECTURER, assignment_for
from courses.core.errors import InputError
from courses.core.fields import Input, Line, Reason, example
from courses.core.problem_store import keep_texts, stored_template, text_digest
from courses.core.site import Caller
from courses.marks.rejudging import Plan, corrected_problem, judged_again
from courses.marks.settling import hand_in_expired
from courses.rules.rules import stored_rules
from courses.rules.scoring import counting_score
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import Change, store_decided, store_judgements, submissions_of
from courses.work.work import Work, fetch_works, works_by_id
from db.engine import Database
from db.models import Assignment, Attempt, Decision, Instance, MarkChange, Person, Question
from generator.errors import LoadcaseError
from generator.setting import Setting
from grader.policy import Policy
from grader.tolerance import Tolerance

_BATCH = 50
_CHANGES_LISTED = 500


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


def regrade(caller: Caller, assignment_id: int, wanted: Regrade) -> RegradeReport:
    """Marks the stored answers again, or shows what that would do. Nothing is applied unless all can be marked."""
    if wanted.policy and wanted.question:
        raise InputError("a policy is for the whole assignment, so leave the question out")
    database, whole = caller.site.database, Attempt.assignment_id == assignment_id
    hand_in_expired(caller, assignment_id, LECTURER)
    while True:
        finish_regrades(database, whole)
        with caller.read() as session:
            assignment, course = assignment_for(session, caller, assignment_id, LECTURER)
            plans = _plans(session, Library(caller.site.bank, session, course), assignment_id, wanted)
        if not wanted.apply:
            return _preview(database, plans, wanted)
        for connection, plan, batch in _batches(database, plans):
            for work in batch:
                corrected_problem(connection, plan, work)
        if decided := _decide(caller, assignment, plans, wanted):
            finish_regrades(database, whole)
            return _outcome(database, *decided)


def finish_regrades(database: Database, among: ColumnElement[bool]) -> None:
    """Carries out every regrade that has been decided for these attempts."""
    waiting = select(Instance.regrade_id).join(Attempt).join(Assignment).where(among, Instance.regrade_id.is_not(None))
    while True:
        with database.connect() as connection:
            if (decision_id := connection.scalar(waiting.limit(1))) is None:
                return
            # Listed once: a search for each batch would go through all that are left.
            flagged = sorted(connection.scalars(select(Instance.id).filter_by(regrade_id=decision_id)))
        for start in range(0, len(flagged), _BATCH):
            progress.advance(_finish_batch(database, decision_id, flagged[start : start + _BATCH]))


def _finish_batch(database: Database, decision_id: int, ids: Sequence[int]) -> int:
    """Returns how many were still to do. Somebody else may have done them, or deleted the assignment."""
    with database.write() as session:
        if (decision := session.get(Decision, decision_id)) is None:
            return 0
        session.get(Assignment, decision.assignment_id, with_for_update=True)
        batch = [work for work in works_by_id(session.connection(), ids, lock=True) if work.regrade_id == decision_id]
        _carry_out(session, decision, batch)
        return len(batch)


def _plans(session: Session, library: Library, assignment_id: int, wanted: Regrade) -> list[Plan]:
    plans = []
    for question in session.scalars(select(Question).filter_by(assignment_id=assignment_id).order_by(Question.number)):
        if wanted.question not in (None, question.number):
            continue
        setting = Setting.model_validate(question.setting)
        if wanted.tolerance:
            setting = setting.model_copy(update={"tolerance": wanted.tolerance, "tolerances": {}})
        setting = setting.model_copy(update={"tolerances": {**setting.tolerances, **wanted.tolerances}})
        corrected = {name: library.get(name) for name in question.templates if wanted.latest_templates}
        for name, digest in question.templates.items():
            try:
                _ = (corrected.get(name) or stored_template(session.connection(), digest)).generate(1, setting).parts
            except LoadcaseError as error:
                raise InputError(f"question {question.number}: {error}") from None
        plans.append(Plan(question.id, question.number, question.marks, setting, corrected, wanted.policy))
    if not plans:
        raise InputError(f"this assignment has no question {wanted.question}")
    return plans


def _decide(caller: Caller, planned: Assignment, plans: Sequence[Plan], wanted: Regrade) -> tuple[Decision, int] | None:
    """Returns the decision and how many instances it flags. None if another regrade came first."""
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, planned.id, LECTURER, lock=True)
        waiting = select(Instance.id).join(Attempt).filter_by(assignment_id=planned.id)
        if assignment.edition != planned.edition or session.scalar(waiting.where(Instance.regrade_id.is_not(None))):
            return None
        assignment.edition += 1
        if wanted.policy:
            assignment.rules = (
                stored_rules(assignment.rules).model_copy(update={"policy": wanted.policy}).model_dump_json()
            )
        for plan in plans:
            keep_texts(session.connection(), (template.text for template in plan.corrected.values()))
            question = session.get_one(Question, plan.question_id)
            question.templates = question.templates | {n: text_digest(t.text) for n, t in plan.corrected.items()}
            question.setting = plan.setting.model_dump(mode="json", exclude_defaults=True)
        detail = wanted.model_dump(mode="json", exclude_defaults=True, exclude={"reason", "apply"})
        decision = decide(session, caller, assignment, DecisionKind.REGRADE, wanted.reason, **detail)
        affected = Instance.question_id.in_([plan.question_id for plan in plans]), Instance.assessed
        in_order = select(Instance.id).where(*affected).order_by(Instance.id).with_for_update(key_share=True)
        count = len(session.scalars(in_order).all())
        flag = update(Instance).where(*affected).values(regrade_id=decision.id, revision=assignment.revision)
        session.connection().execute(flag)
        return decision, count


def _carry_out(session: Session, decision: Decision, batch: Sequence[Work]) -> None:
    connection, changes = session.connection(), []
    submissions, latest = submissions_of(connection, batch), decision.detail.get("latest_templates")
    for work in batch:
        question = session.get_one(Question, work.question_id)
        digest = question.templates.get(work.template) if latest else None
        corrected = {work.template: stored_template(connection, digest)} if digest else {}
        plan = Plan(question.id, question.number, question.marks, Setting.model_validate(question.setting), corrected)
        try:
            problem = corrected_problem(connection, plan, work)
        except InputError:
            # It was dealt after the regrade had checked the rest, and before the questions were changed.
            problem = work.problem(connection)
        old = submissions[work.id]
        after, judgements = judged_again(
            work, problem, old, None, never_lower=decision.detail.get("never_lower", False)
        )
        if after.digest != work.digest:
            keep_texts(connection, [problem.template.text])
        store_judgements(connection, {key: new for key, new in judgements.items() if new != old[key].judgement})
        verdicts = {
            key: old[key].judgement for key, new in judgements.items() if new["parts"] != old[key].judgement["parts"]
        }
        moved = verdicts or counting_score(after.standing, after.decided) != work.score
        replaced = {"digest": work.digest, "record": work.record, "marked": verdicts}
        changes.append(Change(after, replaced if moved else None))
    store_decided(connection, decision, changes)


def _batches(database: Database, plans: Sequence[Plan]) -> Iterator[tuple[Connection, Plan, list[Work]]]:
    with database.connect() as connection:
        for plan in plans:
            last, dealt = 0, (Instance.question_id == plan.question_id, Instance.assessed.is_(True))
            while batch := fetch_works(connection, *dealt, Instance.id > last, limit=_BATCH):
                yield connection, plan, batch
                progress.advance(len(batch))
                last = batch[-1].id


def _preview(database: Database, plans: Sequence[Plan], wanted: Regrade) -> RegradeReport:
    report = RegradeReport(applied=False)
    for connection, plan, batch in _batches(database, plans):
        submissions = submissions_of(connection, batch)
        report.checked += len(batch)
        for work in batch:
            problem = corrected_problem(connection, plan, work)
            after, _ = judged_again(work, problem, submissions[work.id], plan.policy, never_lower=wanted.never_lower)
            score = work.score if work.decided.ruling else counting_score(after.standing, after.decided)
            if score != work.score:
                person = connection.execute(select(Person.ref, Person.name).filter_by(id=work.sitting.person_id)).one()
                _note(
                    report,
                    Difference(
                        student=person.ref, name=person.name, question=plan.number, before=work.score, after=score
                    ),
                )
    return report


def _outcome(database: Database, decision: Decision, checked: int) -> RegradeReport:
    """From the history, since other requests may have done some of the work."""
    report = RegradeReport(applied=True, checked=checked)
    named = (Person.ref.label("student"), Person.name, Question.number.label("question"))
    changes = select(*named, MarkChange.before, MarkChange.after).select_from(MarkChange).join(Instance).join(Question)
    changes = changes.join(Attempt, Attempt.id == Instance.attempt_id).join(Person, Person.id == Attempt.person_id)
    moved = changes.where(MarkChange.decision_id == decision.id, MarkChange.before != MarkChange.after)
    with database.connect() as connection:
        for row in connection.execute(moved.order_by(Question.number, Instance.id)).mappings():
            _note(report, Difference(**row))
    return report


def _note(report: RegradeReport, difference: Difference) -> None:
    report.raised += difference.after > difference.before
    report.lowered += difference.after < difference.before
    if len(report.differences) < _CHANGES_LISTED:
        report.differences.append(difference)

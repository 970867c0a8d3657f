"""What a lecturer does about a faulty question: gives everybody its marks, drops it, or corrects its wording."""

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.access import LECTURER, assignment_for, question_in
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import Comment, Input, Line, Reason, example
from courses.core.problem_store import stored_template
from courses.core.site import Caller
from courses.rules.kinds import Kind
from courses.rules.scoring import Ruling
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import Change, store_decided
from courses.work.views import Correction
from courses.work.work import fetch_works, in_batches
from db.models import Assignment, Instance, Question
from generator.errors import LoadcaseError
from generator.papers.blueprint import load_blueprint
from generator.papers.choices import optional_slots
from generator.setting import Setting
from generator.text.markup import check_text

_SAMPLED = 30


class NewRuling(Input):
    model_config = example(ruling="full_marks", reason="The figure showed the wrong load")

    ruling: Ruling
    reason: Reason
    template: Line | None = Field(None, description="For a pool: full marks only for those who were dealt this one.")


class RulingReport(BaseModel):
    question: int
    ruling: Ruling | None = None
    changed: int = Field(description="How many students' marks moved.")
    max_score: float = Field(description="What the assignment is now out of.")


class NewCorrection(Input):
    model_config = example(notice="The rod is in tension.", old="an axial push", new="an axial pull")

    notice: Reason = Field(description="Shown above the problem, to those who have started and those who will.")
    old: Comment = Field("", description="Words of the statement or a prompt to replace, as they stand there.")
    new: Comment = ""


def rule_on_question(caller: Caller, assignment_id: int, number: int, new: NewRuling) -> RulingReport:
    """Gives everybody a question's marks, or takes it out of the assignment. It replaces any earlier ruling."""
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        question = question_in(session, assignment_id, number)
        if not Kind(assignment.kind).traits.assessed:
            raise RefusedError("not_assessed", "practice has no marks to rule on")
        if new.template is not None and new.template not in question.templates:
            raise InputError(f"question {number} is not drawn from {new.template!r}")
        if new.template and new.ruling is Ruling.DROPPED:
            raise InputError("a question is dropped for the whole class; give full marks to those who had one template")
        question.ruling, question.ruled_template = new.ruling.value, new.template
        return _apply(session, caller, assignment, question, new.reason)


def withdraw_ruling(caller: Caller, assignment_id: int, number: int) -> RulingReport:
    """Lets the students' own answers count again."""
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        question = question_in(session, assignment_id, number)
        if question.ruling is None:
            raise NotFoundError("ruling")
        question.ruling = question.ruled_template = None
        return _apply(session, caller, assignment, question, "The ruling was withdrawn")


def correct_wording(caller: Caller, assignment_id: int, number: int, new: NewCorrection | None) -> None:
    """Changes a question's words and tells the students, or with None takes that back. No number or mark changes."""
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        question = question_in(session, assignment_id, number)
        if new is None and question.correction is None:
            raise NotFoundError("correction")
        if new:
            _require_fits(session, question, new)
        question.correction = Correction(**dict(new)).model_dump() if new else None
        reason = new.notice if new else "The correction was withdrawn"
        words = {"old": new.old, "new": new.new} if new else {}
        decide(session, caller, assignment, DecisionKind.CORRECTION, reason, question=number, **words)


def _apply(session: Session, caller: Caller, assignment: Assignment, question: Question, reason: str) -> RulingReport:
    assignment.out_of = _out_of(session, assignment)
    if assignment.out_of <= 0:
        raise RefusedError("last_question", "the assignment would have no marks left; give full marks instead")
    detail = {"question": question.number, "ruling": question.ruling, "template": question.ruled_template}
    decision, changed = decide(session, caller, assignment, DecisionKind.RULING, reason, **detail), 0
    for batch in in_batches(session.connection(), Instance.question_id == question.id, lock=True):
        scores = store_decided(session.connection(), decision, [Change(work) for work in batch])
        changed += sum(scores[work.id] != work.score and not work.sitting.trial for work in batch)
    ruling = Ruling(question.ruling) if question.ruling else None
    return RulingReport(question=question.number, ruling=ruling, changed=changed, max_score=assignment.out_of)


def _out_of(session: Session, assignment: Assignment) -> float:
    questions = session.scalars(select(Question).filter_by(assignment_id=assignment.id)).all()
    plan = load_blueprint(assignment.blueprint) if assignment.blueprint else None
    whole = plan.file.marks if plan else sum(question.marks for question in questions)
    optional = optional_slots(plan) if plan else ()
    return round(whole - sum(q.marks for q in questions if q.ruling == Ruling.DROPPED and q.label not in optional), 4)


def _require_fits(session: Session, question: Question, new: NewCorrection) -> None:
    """The words must be there to replace, and what they leave must still be fit to show."""
    if not new.old:
        if new.new:
            raise InputError("say which words the new ones replace")
        return
    connection, setting = session.connection(), Setting.model_validate(question.setting)
    problems = [
        work.problem(connection)
        for work in fetch_works(connection, Instance.question_id == question.id, limit=_SAMPLED)
    ]
    problems += [stored_template(connection, digest).generate(1, setting) for digest in question.templates.values()]
    texts = {text for each in problems for text in (each.statement, *(part.prompt for part in each.parts.values()))}
    if not (found := [text for text in texts if new.old in text]):
        raise InputError(f"question {question.number} does not hold the words {new.old[:80]!r}")
    try:
        for text in found:
            check_text(text.replace(new.old, new.new))
    except LoadcaseError as error:
        raise InputError(f"the corrected wording cannot be shown: {error}") from None

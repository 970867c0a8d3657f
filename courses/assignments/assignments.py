"""Sets, changes, releases and deletes assignments."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints
from sqlalchemy import delete
from sqlalchemy.orm import Session

from courses.assignments.consequences import Caution, guarded_change
from courses.assignments.questions import ProblemChoice, make_questions
from courses.assignments.views import AssignmentView, get_assignment, students_started
from courses.bank.library import Library
from courses.core import limits
from courses.core.access import LECTURER, assignment_for, course_for
from courses.core.errors import InputError, RefusedError
from courses.core.fields import Line, Name, Reason, example
from courses.core.problem_store import keep_texts
from courses.core.site import Caller
from courses.marks.settling import hand_in_expired
from courses.rules.grading import Grading
from courses.rules.kinds import Kind
from courses.rules.rules import RuleChoices, Rules, choose_rules, default_rules, stored_rules
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import rescore
from db.models import Assignment, Attempt, Course, Question
from grader.policy import Policy

_Code = Annotated[Line, StringConstraints(strip_whitespace=True), Field(description="Students need it to start.")]
_Category = Annotated[Name, Field(description="One of the course's. By default, any that is named for its kind.")]
_SCORED_BY = ("due", "opens", "closes", "late_penalty", "time_limit")


class NewAssignment(RuleChoices):
    model_config = example(title="Homework 1", kind="homework", problems=[{"template": "axial.uniform-rod"}])

    title: Name
    kind: Literal["homework", "quiz", "practice"] = "homework"
    problems: list[ProblemChoice] = Field(min_length=1, max_length=limits.PROBLEMS_PER_ASSIGNMENT)
    policy: Policy | None = Field(None, description="The course's if left out. Afterwards a regrade changes it.")
    draft: bool = Field(False, description="Keep it from students until it is changed to false.")
    access_code: _Code | None = None
    category: _Category | None = None


class AssignmentChange(RuleChoices):
    model_config = example(due="2030-03-08T17:00")

    title: Name | None = None
    problems: list[ProblemChoice] | None = Field(
        None, min_length=1, max_length=limits.PROBLEMS_PER_ASSIGNMENT, description="Only until a student starts."
    )
    draft: bool | None = Field(None, description="False publishes it. True takes it back, until a student starts.")
    access_code: _Code | None = None
    category: _Category | None = None
    confirm: bool = Field(False, description="Needed for a date from before a student began.")
    reason: Reason = "The assignment's rules were changed"


def create_assignment(caller: Caller, course_id: int, new: NewAssignment) -> AssignmentView:
    """Sets homework, a quiz or practice, with its own copy of each template."""
    with caller.read() as session:
        course = course_for(session, caller, course_id, LECTURER)
        library = Library(caller.site.bank, session, course)
    kind = Kind(new.kind)
    rules = _choose(kind, default_rules(kind, new.policy or library.policy), new, course)
    questions, texts = make_questions(library, new.problems)
    with caller.write() as session:
        assignment = Assignment(
            course_id=course_id,
            title=new.title,
            kind=new.kind,
            rules=rules.model_dump_json(),
            draft=new.draft,
            set_at=None if new.draft else caller.now,
            access_code=_code(kind, new.access_code),
            category=_category(course, new.category),
        )
        session.add(assignment)
        session.flush()
        _set_questions(session, assignment, questions, texts)
    return get_assignment(caller, assignment.id)


def change_assignment(
    caller: Caller, assignment_id: int, change: AssignmentChange, caution: Caution = Caution.PROGRAM
) -> AssignmentView:
    """Changes the fields that are given, and in the same transaction every mark that depends on them."""
    with caller.read() as session:
        _, course = assignment_for(session, caller, assignment_id, LECTURER)
        library = Library(caller.site.bank, session, course)
    made = change.problems and make_questions(library, change.problems)
    with guarded_change(caller, assignment_id, Caution.CONFIRMED if change.confirm else caution) as opened:
        session, assignment, course = opened
        kind, before = Kind(assignment.kind), stored_rules(assignment.rules)
        rules = _choose(kind, before, change, course)
        assignment.title, assignment.rules = change.title or assignment.title, rules.model_dump_json()
        if "access_code" in change.model_fields_set:
            assignment.access_code = _code(kind, change.access_code)
        if "category" in change.model_fields_set:
            assignment.category = _category(course, change.category)
        if change.draft is not None and change.draft != assignment.draft:
            _require_unstarted(session, assignment, "it cannot be made a draft again")
            assignment.draft, assignment.set_at = change.draft, None if change.draft else caller.now
        if made:
            _replace_questions(session, assignment, *made)
        moved = {name: value for name, value in rules if value != getattr(before, name)}
        others = change.model_dump(
            include={"title", "draft", "problems", "category"}, exclude_unset=True, exclude_none=True
        )
        decision = decide(session, caller, assignment, DecisionKind.EDIT, change.reason, **moved, **others)
        if "counts" in moved or ((rules.late_penalty or before.late_penalty) and moved.keys() & _SCORED_BY):
            rescore(session.connection(), decision, assignment_id)
    return get_assignment(caller, assignment_id)


def set_draft(caller: Caller, assignment_id: int, draft: bool) -> AssignmentView:
    """Publishes a draft, or makes work that no student has started a draft again."""
    reason = "It was made a draft again" if draft else "It was published"
    return change_assignment(caller, assignment_id, AssignmentChange(draft=draft, reason=reason))


def delete_assignment(caller: Caller, assignment_id: int) -> None:
    """Deletes what no student has started. A paper may go until it is released, as it can be entered again."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        if Kind(assignment.kind).traits.online or assignment.released_at:
            _require_unstarted(session, assignment, "it cannot be deleted")
        decide(session, caller, course.id, DecisionKind.EDIT, "The assignment was deleted", title=assignment.title)
        session.delete(assignment)


def set_released(caller: Caller, assignment_id: int, released: bool) -> AssignmentView:
    """Releases the results, which closes the assignment. If that is taken back, those who looked stay closed."""
    hand_in_expired(caller, assignment_id, LECTURER)
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        if released and assignment.draft:
            raise RefusedError("draft", "this is a draft, so it has no results to release")
        if released != (assignment.released_at is not None):
            assignment.released_at = caller.now if released else None
            reason = "The results were released" if released else "The release was taken back"
            decide(session, caller, assignment, DecisionKind.RELEASE, reason, released=released)
    return get_assignment(caller, assignment_id)


def _choose(kind: Kind, rules: Rules, choices: RuleChoices, course: Course) -> Rules:
    if not kind.traits.assessed and (choices.release or choices.time_limit or choices.late_penalty):
        raise InputError("practice has no release policy, time limit or late penalty")
    if choices.time_limit and not kind.traits.timed:
        raise InputError("only a quiz has a time limit")
    return choose_rules(rules, choices, course.timezone)


def _code(kind: Kind, code: str | None) -> str | None:
    if code and not kind.traits.timed:
        raise InputError("only a quiz has an access code")
    return code or None


def _category(course: Course, name: str | None) -> str | None:
    Grading.model_validate_json(course.grading).require_category(name)
    return name


def _replace_questions(session: Session, assignment: Assignment, questions: list[Question], texts: set[str]) -> None:
    if not Kind(assignment.kind).traits.online:
        raise RefusedError("started", "a paper's problems are those that were printed; regrade to correct one")
    _require_unstarted(session, assignment, "its problems cannot be replaced; regrade to correct one")
    session.execute(delete(Attempt).filter_by(assignment_id=assignment.id))
    session.execute(delete(Question).filter_by(assignment_id=assignment.id))
    assignment.edition, assignment.out_of = assignment.edition + 1, None
    _set_questions(session, assignment, questions, texts)


def _set_questions(session: Session, assignment: Assignment, questions: list[Question], texts: set[str]) -> None:
    keep_texts(session.connection(), texts)
    for question in questions:
        question.assignment_id = assignment.id
    session.add_all(questions)


def _require_unstarted(session: Session, assignment: Assignment, consequence: str) -> None:
    if students_started(session, assignment.id):
        raise RefusedError("started", f"students have started this assignment, so {consequence}")

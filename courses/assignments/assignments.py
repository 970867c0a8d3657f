"""Setting, changing and releasing assignments."""

from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field
from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from courses.assignments.questions import ProblemChoice, make_questions
from courses.bank.library import Library
from courses.core import limits
from courses.core.access import EVERYONE, LECTURER, assignment_for, course_for
from courses.core.errors import InputError, RefusedError
from courses.core.fields import FIRST_PAGE, Name, Page, Paging, example, page_of
from courses.core.problem_store import keep_texts
from courses.core.site import Caller
from courses.core.times import local_if_set
from courses.marks.regrade import rescore
from courses.rules.release import shown_to_class
from courses.rules.rules import RuleChoices, Rules, choose_rules, default_rules, stored_rules
from courses.rules.sitting import GRACE, SITTINGS, Sitting
from courses.work.attempts import dates_for
from courses.work.drafts import settle_drafts
from db.models import Assignment, Attempt, Course, Instance, Question
from grader.policy import Policy


class NewAssignment(RuleChoices):
    model_config = example(title="Homework 1", kind="homework", problems=[{"template": "axial.uniform-rod"}])

    title: Name
    kind: Literal["homework", "quiz", "practice"] = "homework"
    problems: list[ProblemChoice] = Field(min_length=1, max_length=limits.PROBLEMS_PER_ASSIGNMENT)
    policy: Policy | None = Field(None, description="The course's if left out. Afterwards a regrade changes it.")


class AssignmentChange(RuleChoices):
    model_config = example(due="2030-03-08T17:00")

    title: Name | None = None
    problems: list[ProblemChoice] | None = Field(
        None, min_length=1, max_length=limits.PROBLEMS_PER_ASSIGNMENT, description="Only until a student starts."
    )


class QuestionView(BaseModel):
    number: int
    label: str | None = Field(None, description="Its number as printed, if it is on paper.")
    title: str
    templates: list[str]
    setting: dict[str, Any]
    marks: float


class AssignmentView(BaseModel):
    id: int
    course: int
    title: str
    kind: str
    state: Literal["upcoming", "open", "closed"]
    rules: Rules = Field(description="For a student, with their own dates and time limit.")
    released: datetime | None = None
    problem_count: int
    max_score: float
    questions: list[QuestionView] | None = Field(None, description="For staff.")
    started: int | None = Field(None, description="For staff: how many students have.")
    attempt: int | None = Field(None, description="The student's, once started.")
    score: float | None = Field(None, description="The student's, once released.")


def create_assignment(caller: Caller, course_id: int, new: NewAssignment) -> AssignmentView:
    with caller.read() as session:
        course = course_for(session, caller, course_id, LECTURER)
        library = Library(caller.site.bank, session, course)
    rules = _choose(new.kind, default_rules(new.kind, new.policy or library.policy), new, course)
    questions, texts = make_questions(library, new.problems)
    with caller.write() as session:
        assignment = Assignment(course_id=course_id, title=new.title, kind=new.kind, rules=rules.model_dump_json())
        session.add(assignment)
        session.flush()
        _set_questions(session, assignment, questions, texts)
        return _view(session, caller, assignment, course)


def list_assignments(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[AssignmentView]:
    """Students see the title and dates of what has yet to open, and nothing of its problems."""
    _settle_own(caller)
    with caller.read() as session:
        course = course_for(session, caller, course_id, EVERYONE)
        listed = select(Assignment).filter_by(course_id=course_id, listed=True).order_by(Assignment.id)
        return page_of(session.scalars(listed).all(), paging, lambda each: _view(session, caller, each, course))


def get_assignment(caller: Caller, assignment_id: int) -> AssignmentView:
    _settle_own(caller)
    with caller.read() as session:
        return _view(session, caller, *assignment_for(session, caller, assignment_id, EVERYONE))


def change_assignment(caller: Caller, assignment_id: int, change: AssignmentChange) -> AssignmentView:
    """Marks are worked out again if the due date, the penalty or what counts has changed."""
    with caller.read() as session:
        _, course = assignment_for(session, caller, assignment_id, LECTURER)
        library = Library(caller.site.bank, session, course)
    made = change.problems and make_questions(library, change.problems)
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        before = stored_rules(assignment.rules)
        rules = _choose(assignment.kind, before, change, course)
        assignment.title, assignment.rules = change.title or assignment.title, rules.model_dump_json()
        if made and assignment.kind == "paper":
            raise RefusedError("started", "a paper's problems are those that were printed; regrade to correct one")
        if made:
            _require_unstarted(session, assignment, "its problems cannot be replaced; regrade to correct one")
            session.execute(delete(Attempt).filter_by(assignment_id=assignment_id))
            session.execute(delete(Question).filter_by(assignment_id=assignment_id))
            _set_questions(session, assignment, *made)
    if change.model_fields_set & {"due", "late_penalty", "counts"} and (
        rules.late_penalty or before.late_penalty or change.counts
    ):
        rescore(caller, assignment_id, "The assignment's rules were changed")
    return get_assignment(caller, assignment_id)


def delete_assignment(caller: Caller, assignment_id: int) -> None:
    """A paper's marks may go until they are released, as its answer sheet can be uploaded again."""
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        if assignment.kind != "paper" or assignment.released_at:
            _require_unstarted(session, assignment, "it cannot be deleted")
        session.delete(assignment)


def set_released(caller: Caller, assignment_id: int, released: bool) -> AssignmentView:
    """Releasing also closes the assignment for everybody. If it is taken back, those who have looked stay closed."""
    with caller.write() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        assignment.released_at = (assignment.released_at or caller.now) if released else None
    return get_assignment(caller, assignment_id)


def _choose(kind: str, rules: Rules, choices: RuleChoices, course: Course) -> Rules:
    if kind == "practice" and (choices.release or choices.time_limit or choices.late_penalty):
        raise InputError("practice has no release policy, time limit or late penalty")
    if kind == "homework" and choices.time_limit:
        raise InputError("only a quiz has a time limit")
    return choose_rules(rules, choices, course.timezone)


def _set_questions(session: Session, assignment: Assignment, questions: list[Question], texts: set[str]) -> None:
    keep_texts(session.connection(), texts)
    for question in questions:
        question.assignment_id = assignment.id
    session.add_all(questions)


def _started(session: Session, assignment: Assignment) -> int:
    return session.execute(
        select(func.count(Attempt.id)).filter_by(assignment_id=assignment.id, trial=False)
    ).scalar_one()


def _require_unstarted(session: Session, assignment: Assignment, consequence: str) -> None:
    if _started(session, assignment):
        raise RefusedError("started", f"students have started this assignment, so {consequence}")


def _settle_own(caller: Caller) -> None:
    if caller.actor.role == "student":
        settle_drafts(caller, Attempt.person_id == caller.actor.id)


def _view(session: Session, caller: Caller, assignment: Assignment, course: Course) -> AssignmentView:
    rules = stored_rules(assignment.rules)
    questions = session.scalars(select(Question).filter_by(assignment_id=assignment.id).order_by(Question.number)).all()
    view = AssignmentView(
        id=assignment.id,
        course=course.id,
        title=assignment.title,
        kind=assignment.kind,
        state="open",
        rules=rules,
        released=local_if_set(assignment.released_at, course.timezone),
        problem_count=len(questions),
        max_score=assignment.out_of or round(sum(question.marks for question in questions), 4),
    )
    if caller.actor.role == "student":
        _add_own_part(session, caller, assignment, view)
    else:
        view.started = _started(session, assignment)
        view.questions = [
            QuestionView(
                number=q.number,
                label=q.label,
                title=q.title,
                templates=list(q.templates),
                setting=q.setting,
                marks=q.marks,
            )
            for q in questions
        ]
    deadline = view.rules.deadline
    if assignment.released_at or assignment.kind == "paper" or (deadline and caller.now > deadline + GRACE):
        view.state = "closed"
    elif rules.opens and caller.now < rules.opens:
        view.state = "upcoming"
    view.rules = view.rules.in_zone(course.timezone)
    return view


def _add_own_part(session: Session, caller: Caller, assignment: Assignment, view: AssignmentView) -> None:
    rules, dates = view.rules, dates_for(session, assignment, caller.actor.id)
    minutes = dates.time_limit and round(dates.time_limit.total_seconds() / 60)
    view.rules = rules.model_copy(update={"due": dates.due, "closes": dates.closes, "time_limit": minutes})
    own = SITTINGS.where(Attempt.assignment_id == assignment.id, Attempt.person_id == caller.actor.id)
    if (row := session.execute(own).first()) is None:
        return
    view.attempt = row.attempt_id
    if Sitting.of(row).refusal(caller.now):
        view.state = "closed"
    shown = shown_to_class(session.connection(), view.course, view.id, rules, assignment.released_at, caller.now)
    if shown.marks and assignment.kind != "practice":
        total = select(func.sum(Instance.score)).filter_by(attempt_id=row.attempt_id, counted=True)
        view.score = round(session.scalar(total) or 0.0, 4)

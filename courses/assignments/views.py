"""An assignment as it is listed: with its questions for staff, and with their own dates and mark for a student."""

from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.core.access import EVERYONE, assignment_for, course_for
from courses.core.fields import FIRST_PAGE, Page, Paging, page_of
from courses.core.site import Caller
from courses.core.times import local_if_set
from courses.marks.totals import IN_RESULTS, counting_totals
from courses.rules.allowances import allowance_of, waiting_retake
from courses.rules.dates import Allowance, Dates, GroupDates, Schedule, has_passed
from courses.rules.kinds import Kind, Traits
from courses.rules.release import Shown, shown_in
from courses.rules.rules import Rules
from courses.rules.scoring import Ruling
from courses.rules.sitting import Sitting, sittings_of
from courses.work.drafts import settle_drafts
from courses.work.seen import note_seen
from courses.work.views import Correction
from db.models import Assignment, Attempt, Course, Excusal, Question

_Showings = list[tuple[Sitting, Shown]]


class QuestionView(BaseModel):
    number: int
    label: str | None = Field(None, description="Its number as printed, if it is on paper.")
    title: str
    templates: list[str]
    setting: dict[str, Any]
    marks: float
    ruling: Ruling | None = None
    ruled_template: str | None = None
    correction: Correction | None = None


class AssignmentView(BaseModel):
    id: int
    course: int
    title: str
    kind: str
    category: str | None = None
    state: Literal["upcoming", "open", "closed"]
    rules: Rules = Field(description="For a student, with their own dates and time limit.")
    released: datetime | None = None
    problem_count: int
    max_score: float
    questions: list[QuestionView] | None = Field(None, description="For staff.")
    started: int | None = Field(None, description="For staff: how many students have.")
    attempt: int | None = Field(None, description="The student's, once started.")
    score: float | None = Field(None, description="The student's, once released.")
    draft: bool | None = Field(None, description="True until it is published. Students never see a draft.")
    needs_code: bool | None = None
    access_code: str | None = Field(None, description="For staff.")
    groups: dict[str, GroupDates] | None = Field(None, description="For staff: the groups that have their own dates.")
    excused: bool | None = Field(None, description="True for a student for whom it counts neither way.")
    retake: bool | None = Field(
        None, description="True if the dates and the attempt are those of the student's retake."
    )
    corrected: bool | None = Field(None, description="True if the wording of a question has been corrected.")
    earlier_attempts: list[int] | None = Field(None, description="The student's, before a retake.")

    @property
    def traits(self) -> Traits:
        return Kind(self.kind).traits


def list_assignments(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[AssignmentView]:
    """A course's assignments. Students see the title and dates of what has yet to open, and nothing of its problems."""
    _settle_own(caller)
    showings: _Showings = []
    with caller.read() as session:
        course = course_for(session, caller, course_id, EVERYONE)
        listed = select(Assignment).filter_by(course_id=course_id, listed=True).order_by(Assignment.id)
        assignments = session.scalars(listed.filter_by(draft=False) if caller.actor.role == "student" else listed).all()
        page = page_of(assignments, paging, lambda each: _view(session, caller, each, course, showings))
    note_seen(caller.site.database, showings)
    return page


def get_assignment(caller: Caller, assignment_id: int) -> AssignmentView:
    """One assignment, as `list_assignments` shows it."""
    _settle_own(caller)
    showings: _Showings = []
    with caller.read() as session:
        view = _view(session, caller, *assignment_for(session, caller, assignment_id, EVERYONE), showings)
    note_seen(caller.site.database, showings)
    return view


def students_started(session: Session, assignment_id: int) -> int:
    """How many students have an attempt, even one that is set aside."""
    started = select(func.count(Attempt.person_id.distinct())).filter_by(assignment_id=assignment_id, trial=False)
    return session.scalars(started).one()


def _settle_own(caller: Caller) -> None:
    if caller.actor.role == "student":
        settle_drafts(caller.site.database, caller.now, Attempt.person_id == caller.actor.id)


def _view(
    session: Session, caller: Caller, assignment: Assignment, course: Course, showings: _Showings
) -> AssignmentView:
    schedule, zone = Schedule.of(assignment, course.timezone), course.timezone
    questions = session.scalars(select(Question).filter_by(assignment_id=assignment.id).order_by(Question.number)).all()
    states = {_state(schedule, schedule.dates(Allowance(group)), caller.now) for group in (None, *schedule.groups)}
    view = AssignmentView(
        id=assignment.id,
        course=course.id,
        title=assignment.title,
        kind=assignment.kind,
        category=assignment.category,
        state=min(states, key=("open", "upcoming", "closed").index),
        rules=schedule.rules,
        released=local_if_set(assignment.released_at, zone),
        problem_count=len(questions),
        max_score=assignment.out_of or round(sum(question.marks for question in questions), 4),
        corrected=any(question.correction for question in questions) or None,
        needs_code=bool(assignment.access_code) or None,
    )
    if caller.actor.role == "student":
        _add_own_part(session, caller, schedule, view, showings)
    else:
        in_results = select(func.count(Attempt.person_id.distinct())).where(IN_RESULTS)
        view.started = session.scalar(in_results.filter_by(assignment_id=assignment.id))
        view.draft, view.access_code = assignment.draft or None, assignment.access_code
        view.state = "upcoming" if assignment.draft else view.state
        view.questions = [_question_view(question) for question in questions]
        view.groups = {
            name: GroupDates(opens=local_if_set(dates.opens, zone), due=local_if_set(dates.due, zone))
            for name, dates in schedule.groups.items()
        } or None
    view.rules = view.rules.in_zone(zone)
    return view


def _question_view(question: Question) -> QuestionView:
    fields = {name: getattr(question, name) for name in QuestionView.model_fields}
    return QuestionView.model_validate(fields | {"templates": list(question.templates)})


def _state(
    schedule: Schedule, dates: Dates, now: datetime, *, retake: bool = False
) -> Literal["upcoming", "open", "closed"]:
    if (schedule.released_at and not retake) or not schedule.kind.traits.online or has_passed(dates.closes, now):
        return "closed"
    return "upcoming" if dates.opens and now < dates.opens else "open"


def _add_own_part(
    session: Session, caller: Caller, schedule: Schedule, view: AssignmentView, showings: _Showings
) -> None:
    connection, me, now = session.connection(), caller.actor.id, caller.now
    sittings, allowance = sittings_of(connection, view.id, me), allowance_of(connection, view.id, me)
    current = sittings[-1] if sittings else None
    if retake := waiting_retake(connection, view.id, me):
        waiting = allowance_of(connection, view.id, me, retake)
        if current is None or not has_passed(schedule.dates(waiting).closes, now):
            current, allowance = None, waiting
    allowance = current.allowance if current else allowance
    dates, view.retake = schedule.dates(allowance), allowance.retake_due is not None or None
    minutes = dates.time_limit and round(dates.time_limit.total_seconds() / 60)
    tries = schedule.rules.tries and schedule.rules.tries + allowance.extra_tries
    own = {"opens": dates.opens, "due": dates.due, "closes": dates.closes, "time_limit": minutes, "tries": tries}
    view.rules = view.rules.model_copy(update=own)
    view.attempt = current.attempt_id if current else None
    view.earlier_attempts = [each.attempt_id for each in sittings if each is not current] or None
    view.excused = session.get(Excusal, (view.id, me)) is not None or None
    over = view.excused or (current and current.is_over(now))
    view.state = "closed" if over else _state(schedule, dates, now, retake=bool(view.retake))
    marked = [(each, shown) for each in sittings if (shown := shown_in(connection, each, now)).marks]
    mine = Attempt.person_id == me, Attempt.assignment_id == view.id
    totals = counting_totals(connection, *mine, only={each.attempt_id for each, _ in marked}) if marked else {}
    if (total := totals.get((me, view.id))) and not view.excused:
        view.score = total.score
        # Only the total is here, which is no news where marks are shown at once.
        showings += marked if schedule.rules.release.marks != "at_once" else []

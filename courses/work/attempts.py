"""Starting, reading and handing in an attempt."""

import threading
from collections import defaultdict
from datetime import datetime
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import Connection, Row, bindparam, delete, select, update
from sqlalchemy.orm import Session

from courses.core.access import STAFF, STUDENT, assignment_for
from courses.core.errors import NotFoundError, RefusedError
from courses.core.problem_store import stored_problem
from courses.core.site import Caller
from courses.core.times import local, local_if_set, spoken
from courses.rules.release import EVERYTHING, Shown, shown_in
from courses.rules.rules import stored_rules
from courses.rules.sitting import GRACE, Dates, Sitting, sitting_for
from courses.work.dealing import Dealt, deal_questions, store_dealt
from courses.work.drafts import seconds_left, settle_drafts
from courses.work.paper_work import as_printed
from courses.work.rendered import rendered_problem
from courses.work.views import ProblemView, SubmissionView, submission_fields
from courses.work.withholding import require_practisable, withheld_templates
from courses.work.work import UPDATE_INSTANCE, own_work, tries_left, why_not_found
from db.engine import Database, insert_if_new
from db.models import Assignment, Attempt, Course, Extension, Instance, Person, Question, Submission

_RECENT_PRACTICE = 10
# Dealing is work for the processor. A crowd doing it at once would only take every connection from those who submit.
_dealing = threading.Semaphore(3)
_INSTANCES = (
    select(Instance, Question.marks, Question.label)
    .outerjoin(Question)
    .where(Instance.attempt_id == bindparam("attempt"))
    .order_by(Instance.position.desc())
)
_SUBMISSIONS = select(Submission).where(Submission.instance_id.in_(bindparam("instances"))).order_by(Submission.number)
_NAMES = (
    select(Assignment.title, Assignment.out_of, Person.ref, Person.name)
    .select_from(Attempt)
    .join(Assignment)
    .join(Person, Person.id == Attempt.person_id)
    .where(Attempt.id == bindparam("attempt"))
)


class AttemptView(BaseModel):
    id: int
    course: int
    assignment: int
    title: str
    kind: str
    student: str | None = Field(None, description="The id on the roster. Absent in a trial by staff.")
    name: str
    trial: bool
    open: bool
    started: datetime
    due: datetime | None = None
    ends: datetime | None = Field(None, description="When time runs out for this student.")
    finished: datetime | None = None
    seconds_left: int | None = None
    decimal_mark: str = Field(description="Settles how an answer such as 1,500 is read.")
    score: float | None = Field(None, description="Absent until released.")
    max_score: float
    problems: list[ProblemView] = Field(description=f"For practice, the latest {_RECENT_PRACTICE}.")


def start_attempt(caller: Caller, assignment_id: int) -> AttemptView:
    """Starts, or resumes: a student has one attempt at an assignment. A practice attempt starts with no problems."""
    with caller.read() as session:
        assignment, course = assignment_for(session, caller, assignment_id, STUDENT)
        attempt_id = _attempt_id(session.connection(), caller, assignment_id)
        if attempt_id is None:
            _require_startable(session, caller, assignment, course)
    if attempt_id:
        return get_attempt(caller, attempt_id)
    with _dealing:
        with caller.read() as session:
            hand = _deal(session, caller, assignment)
        # The clock starts now: time spent waiting to be dealt to is not the student's.
        caller.now = caller.site.clock()
        return get_attempt(caller, open_attempt(caller, assignment_id, hand))


def start_trial(caller: Caller, assignment_id: int) -> AttemptView:
    """Staff sit the assignment as a student would, whatever its dates. It replaces their last trial."""
    with caller.read() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, STAFF)
        hand = _deal(session, caller, assignment)
    with caller.write() as session:
        session.execute(delete(Attempt).filter_by(assignment_id=assignment_id, person_id=caller.actor.id, trial=True))
    return get_attempt(caller, open_attempt(caller, assignment_id, hand))


def open_attempt(caller: Caller, assignment_id: int, hand: list[Dealt]) -> int:
    """Of two racing starts one is stored, and both get its id. The caller's right to it has been checked."""
    actor = caller.actor
    trial = actor.role != "student"
    with caller.site.database.transaction() as connection:
        row = {"assignment_id": assignment_id, "person_id": actor.id, "trial": trial, "started_at": caller.now}
        attempt_id: int | None = connection.scalar(insert_if_new(connection, Attempt, "id"), row)
        if attempt_id and hand:
            store_dealt(connection, attempt_id, hand, assessed=not trial)
        attempt_id = attempt_id or _attempt_id(connection, caller, assignment_id)
    if attempt_id is None:
        raise NotFoundError("attempt")
    return attempt_id


def get_attempt(caller: Caller, attempt_id: int, only: int | None = None) -> AttemptView:
    """Staff see everything in a student's attempt. `only` narrows `problems` to one; the totals stay whole."""
    with caller.read() as session:
        sitting = sitting_for(session, caller, attempt_id, own=False)
        own = sitting.person_id == caller.actor.id
        shown = shown_in(session.connection(), sitting, caller.now) if own else EVERYTHING
    over = sitting.refusal(caller.now) is not None
    if over and sitting.kind == "quiz":
        settle_drafts(caller, Attempt.id == attempt_id)
    if own and not sitting.keys_seen and (shown.keys or (shown.marks and sitting.rules.release.marks != "at_once")):
        # Remembered, so that moving the deadline later cannot let what was seen be handed in.
        with caller.write() as session:
            session.execute(update(Attempt).filter_by(id=attempt_id).values(keys_seen=True))
    return _attempt_view(caller, sitting, shown, only)


def get_problem(caller: Caller, attempt_id: int, problem_id: int) -> ProblemView:
    return get_attempt(caller, attempt_id, only=problem_id).problems[0]


def finish_attempt(caller: Caller, attempt_id: int) -> AttemptView:
    hand_in(caller, attempt_id)
    return get_attempt(caller, attempt_id)


def hand_in(caller: Caller, attempt_id: int) -> None:
    """Hands a quiz in early, with its drafts. It releases nothing."""
    with caller.write() as session:
        sitting = sitting_for(session, caller, attempt_id, own=True)
        if sitting.kind != "quiz" and not sitting.trial:
            raise RefusedError("not_a_quiz", "only a quiz is handed in; other work counts as it is submitted")
        if not sitting.refusal(caller.now):
            session.execute(update(Attempt).filter_by(id=attempt_id).values(finished_at=caller.now))


def take_hint(caller: Caller, attempt_id: int, problem_id: int) -> ProblemView:
    with caller.site.database.transaction() as connection:
        if work := own_work(connection, caller, attempt_id, problem_id, lock=True):
            sitting = Sitting.of(work)
            if not sitting.rules.hints:
                raise RefusedError("no_hints", "this assignment gives no hints")
            sitting.require_open(caller.now)
            require_practisable(connection, sitting, work.template, caller.now)
            taken = min(work.hints_taken + 1, len(stored_problem(connection, work.digest, work.record).hints))
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, "hints_taken": taken})
    if not work:
        raise why_not_found(caller, attempt_id)
    return get_problem(caller, attempt_id, problem_id)


def _attempt_id(connection: Connection, caller: Caller, assignment_id: int) -> int | None:
    return connection.scalar(select(Attempt.id).filter_by(assignment_id=assignment_id, person_id=caller.actor.id))


def _require_startable(session: Session, caller: Caller, assignment: Assignment, course: Course) -> None:
    rules = stored_rules(assignment.rules)
    if assignment.kind == "paper":
        raise RefusedError("closed", "this is answered on paper")
    if rules.opens and caller.now < rules.opens:
        raise RefusedError("not_open", f"this opens on {spoken(rules.opens, course.timezone)}")
    if assignment.released_at:
        raise RefusedError("closed", "this has closed and its results have been released")
    if rules.deadline and caller.now > rules.deadline:
        closes = dates_for(session, assignment, caller.actor.id).closes
        if closes and caller.now > closes + GRACE:
            raise RefusedError("closed", f"this closed on {spoken(closes, course.timezone)}")


def dates_for(session: Session, assignment: Assignment, student_id: int) -> Dates:
    extension = session.get(Extension, (assignment.id, student_id))
    allowance = (extension.due, extension.extra_minutes) if extension else (None, None)
    return Dates.of(stored_rules(assignment.rules), session.get_one(Person, student_id).extra_time, *allowance)


def _deal(session: Session, caller: Caller, assignment: Assignment) -> list[Dealt]:
    if assignment.kind == "practice":
        return []
    questions = session.scalars(select(Question).filter_by(assignment_id=assignment.id).order_by(Question.number)).all()
    shuffle = stored_rules(assignment.rules).shuffle
    return deal_questions(session.connection(), assignment.course_id, caller.actor.id, questions, shuffle=shuffle)


def _attempt_view(caller: Caller, sitting: Sitting, shown: Shown, only: int | None) -> AttemptView:
    query, practice, database = _INSTANCES, sitting.kind == "practice", caller.site.database
    if practice:
        query = (query.where(Instance.id == only) if only else query).limit(_RECENT_PRACTICE)
    with database.connect() as connection:
        instances = connection.execute(query, {"attempt": sitting.attempt_id}).all()[::-1]
        # Others may have yet to sit a paper, so even its questions wait for the marks.
        sealed = sitting.kind == "paper" and not shown.marks
        wanted = [instance for instance in instances if only in (None, instance.id) and not sealed]
        if only is not None and not wanted:
            raise NotFoundError("problem")
        submissions = defaultdict(list)
        if answered := [instance.id for instance in wanted if instance.submitted]:
            for row in connection.execute(_SUBMISSIONS, {"instances": answered}):
                submissions[row.instance_id].append(row)
        practising = practice and not sitting.trial
        withheld = withheld_templates(connection, sitting.course_id, caller.now) if practising else ()
        title, out_of, student, name = connection.execute(_NAMES, {"attempt": sitting.attempt_id}).one()
    problems = []
    for instance in wanted:
        revealed = instance.revealed and instance.template not in withheld
        seen = EVERYTHING if revealed else shown
        problems.append(_problem_view(database, sitting, instance, submissions[instance.id], seen, caller.now))
    zone, marks = sitting.timezone, [p.max_score for p in problems] if practice else [i.marks for i in instances]
    return AttemptView(
        id=sitting.attempt_id,
        course=sitting.course_id,
        assignment=sitting.assignment_id,
        title=title,
        kind=sitting.kind,
        student=student,
        name=name,
        trial=sitting.trial,
        open=sitting.refusal(caller.now) is None,
        started=local(sitting.started_at, zone),
        due=local_if_set(sitting.dates.due, zone),
        ends=local_if_set(sitting.ends, zone),
        finished=local_if_set(sitting.finished_at, zone),
        seconds_left=seconds_left(sitting, caller.now),
        decimal_mark=sitting.rules.policy.decimal_mark,
        score=round(sum(instance.score for instance in instances if instance.counted), 4) if shown.marks else None,
        max_score=out_of or round(sum(marks), 4),
        problems=problems,
    )


def _problem_view(
    database: Database,
    sitting: Sitting,
    instance: Row[*tuple[Any, ...]],
    submissions: list[Row[*tuple[Any, ...]]],
    shown: Shown,
    now: datetime,
) -> ProblemView:
    face, parts, hints = rendered_problem(database, instance.digest, instance.record, shown, hints=sitting.rules.hints)
    left = tries_left(parts, instance.standing, sitting)
    if sitting.kind == "paper":
        with database.connect() as connection:
            problem = stored_problem(connection, instance.digest, instance.record)
        face = as_printed(problem, face, shown) | {"label": instance.label, "counted": instance.counted}
    for name, part in face["parts"].items():
        part.tries_left = left.get(name)
        if standing := instance.standing.get(name):
            part.answer = standing["answer"]
            part.score = standing["score"] if shown.marks else None
    return ProblemView(
        id=instance.id,
        number=instance.position,
        open=sitting.refusal(now) is None and not instance.revealed,
        draft=instance.draft or {},
        hints=list(hints[: instance.hints_taken]),
        hints_left=max(0, len(hints) - instance.hints_taken),
        submissions=[
            SubmissionView(
                id=row.id,
                **submission_fields(row.number, row.submitted_at, row.answers, row.marked, shown, sitting.timezone),
            )
            for row in submissions
        ],
        score=instance.score if shown.marks else None,
        overridden=instance.override is not None if shown.marks else None,
        **face,
    )

"""Works out students' marks for one assignment: as staff see them, and as the release rules show them."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from functools import cache

from sqlalchemy import Connection, func, select

from courses.core.site import Site
from courses.marks.regrade import finish_regrades
from courses.marks.totals import IN_RESULTS, counting_totals
from courses.rules.allowances import class_allowances
from courses.rules.dates import Allowance, Schedule, has_passed, last_moment
from courses.rules.release import Shown, shown_in, shown_to_class
from courses.rules.sitting import SITTINGS, Sitting
from courses.work.drafts import settle_drafts
from courses.work.seen import note_seen
from db.models import Assignment, Attempt, Instance, Question, Submission


@dataclass(frozen=True, slots=True)
class Mark:
    """One student's mark for one assignment."""

    assignment_id: int
    student_id: int
    score: float | None
    """As in the gradebook, released or not. None if they are excused, or have no attempt that counts."""
    released: float | None
    """What the student may be told. Also None while they can still answer and have sent nothing."""
    out_of: float
    excused: bool
    attempt_id: int | None
    """The attempt that `score` comes from."""
    handed_in_id: int | None
    """Their latest attempt at a quiz that has been handed in, or has run out of time."""


@dataclass(frozen=True, slots=True)
class Reckoning:
    """A mark, with what follows from working it out."""

    mark: Mark
    look_at: datetime | None
    """When the clock alone may next change it."""
    submitted_at: datetime | None
    """When the last answer behind the released mark was sent."""
    showings: list[tuple[Sitting, Shown]]


def mark_to_show(site: Site, assignment_id: int, student_id: int) -> Reckoning:
    """A student's mark as it is now, for sending to where they will see it. A held-back mark is noted as seen."""
    now = site.clock()
    settle_marks(site, now, assignment_id, [student_id])
    with site.database.connect() as connection:
        (found,) = reckon(connection, now, assignment_id, [student_id])
    note_seen(site.database, found.showings)
    return found


def settle_marks(site: Site, now: datetime, assignment_id: int, students: Collection[int]) -> None:
    """Hands in these students' quizzes that are over, and ends regrades that were cut short."""
    among = (Attempt.assignment_id == assignment_id) & Attempt.person_id.in_(students)
    settle_drafts(site.database, now, among)
    finish_regrades(site.database, among)


def reckon(connection: Connection, now: datetime, assignment_id: int, students: Collection[int]) -> list[Reckoning]:
    """Each student's mark. Call `settle_marks` first, with the same `now`."""
    among = Attempt.assignment_id == assignment_id, Attempt.person_id.in_(students)
    sittings: dict[int, list[Sitting]] = defaultdict(list)
    for row in connection.execute(SITTINGS.where(*among, IN_RESULTS).order_by(Attempt.id)):
        sittings[row.person_id].append(Sitting.of(row))
    # These two look at the whole class, and are the same for all whose work is over.
    to_class = cache(lambda schedule: shown_to_class(connection, schedule, now))
    next_closing = cache(lambda schedule: _next_closing(connection, schedule, now))
    shown = {
        each.attempt_id: to_class(each.schedule) if each.is_over(now) else shown_in(connection, each, now)
        for own in sittings.values()
        for each in own
    }
    totals = counting_totals(connection, *among)
    tellable = {
        each.attempt_id
        for own in sittings.values()
        for each in own
        if shown[each.attempt_id].marks or _was_seen_after_closing(each, now)
    }
    released = counting_totals(connection, *among, only=tellable)
    sent = select(Instance.attempt_id, func.max(Submission.submitted_at)).join(Submission)
    last_sent = dict(connection.execute(sent.where(Instance.attempt_id.in_(shown)).group_by(Instance.attempt_id)).all())
    most, found = out_of(connection, assignment_id), []
    for student in students:
        own, key = sittings[student], (student, assignment_id)
        excused = any(each.excused for each in own)
        total, told = (None, None) if excused else (totals.get(key), released.get(key))
        over = [each for each in own if each.is_over(now)]
        if told and not (told.score or told.attempt_id in last_sent or over):
            told = None
        handed_in = [each.attempt_id for each in over if each.traits.timed]
        mark = Mark(
            assignment_id,
            student,
            score=total.score if total else None,
            released=told.score if told else None,
            out_of=most,
            excused=excused,
            attempt_id=total.attempt_id if total else None,
            handed_in_id=max(handed_in, default=None),
        )
        moments = [each.last_moment for each in own if each not in over]
        moments += [next_closing(each.schedule) for each in over if not shown[each.attempt_id].marks]
        # Only the total is told, which is no news where marks are shown at once.
        news = [each for each in own if told and shown[each.attempt_id].marks and each.rules.release.marks != "at_once"]
        found.append(
            Reckoning(
                mark,
                look_at=min((moment for moment in moments if moment and moment >= now), default=None),
                submitted_at=last_sent.get(told.attempt_id) if told else None,
                showings=[(each, shown[each.attempt_id]) for each in news],
            )
        )
    return found


def out_of(connection: Connection, assignment_id: int) -> float:
    """The most that an assignment can earn."""
    marks = select(func.sum(Question.marks)).filter_by(assignment_id=assignment_id).scalar_subquery()
    most = connection.scalar(select(func.coalesce(Assignment.out_of, marks)).where(Assignment.id == assignment_id))
    return round(most or 0.0, 4)


def _was_seen_after_closing(sitting: Sitting, now: datetime) -> bool:
    """Such a mark stays told, or one classmate's late extension would clear the whole class's on the platform."""
    return sitting.keys_seen and sitting.rules.release.marks == "closed" and has_passed(sitting.dates.closes, now)


def _next_closing(connection: Connection, schedule: Schedule, now: datetime) -> datetime | None:
    allowances = [*map(Allowance, (None, *schedule.groups)), *class_allowances(connection, schedule)]
    moments = [last_moment(closes) for each in allowances if (closes := schedule.dates(each).closes)]
    return min((moment for moment in moments if moment >= now), default=None)

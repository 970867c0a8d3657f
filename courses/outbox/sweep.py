"""Finds the marks that have changed, numbers the changes, and queues each destination's messages about them.

Flags and decisions only make a tracked mark due. It is then worked out afresh under its course's lock, so any number
of workers may sweep at once, and a crash at any point loses nothing.
"""

import logging
from collections import defaultdict
from collections.abc import Collection
from dataclasses import asdict, fields
from datetime import datetime, timedelta

from sqlalchemy import func, select, update
from sqlalchemy.orm import Session

from courses.core.site import Site
from courses.outbox.marks import Mark, reckon, settle_marks
from courses.outbox.messages import Change, Channels, enqueue, watch_course
from courses.rules.kinds import ASSESSED
from db.engine import StoreUnavailableError, insert_if_new
from db.models import (
    Assignment,
    Attempt,
    Decision,
    Destination,
    Instance,
    TrackedMark,
    WatchedAssignment,
    WatchedCourse,
)

_FLAGS = 500
_STUDENTS = 100
_BATCHES = 200
"""Of each step in one sweep, so that it ends even while marks keep changing."""
_JUST_AFTER = timedelta.resolution
_AFTER_A_FAULT = timedelta(minutes=5)
_log = logging.getLogger("loadcase.outbox")

# Counted, since on PostgreSQL a lower id can be committed after a higher one.
_ABOUT_COURSES = (
    select(Decision.course_id, func.count().label("made"))
    .where(Decision.assignment_id.is_(None))
    .group_by(Decision.course_id)
    .subquery()
)
_DECISIONS = Assignment.revision + func.coalesce(_ABOUT_COURSES.c.made, 0)
_NEWLY_DECIDED = (
    select(Assignment.course_id, Assignment.id, _DECISIONS)
    .join(WatchedCourse, WatchedCourse.course_id == Assignment.course_id)
    .outerjoin(_ABOUT_COURSES, _ABOUT_COURSES.c.course_id == Assignment.course_id)
    .outerjoin(WatchedAssignment, WatchedAssignment.assignment_id == Assignment.id)
    .where(Assignment.kind.in_(ASSESSED), WatchedAssignment.decisions.is_distinct_from(_DECISIONS))
)
_WHOSE = (
    select(Assignment.course_id, Attempt.assignment_id, Attempt.person_id)
    .select_from(Attempt)
    .join(Assignment)
    .join(WatchedCourse, WatchedCourse.course_id == Assignment.course_id)
    .where(Assignment.kind.in_(ASSESSED), ~Attempt.trial)
    .distinct()
)


def sweep(site: Site, channels: Channels) -> None:
    """Brings the tracked marks of every watched course up to date, and queues what its destinations are to be told."""
    now = site.clock()
    with site.database.connect() as connection:
        decided = connection.execute(_NEWLY_DECIDED).all()
    for course_id, assignment_id, decisions in decided:
        with site.database.write() as session:
            watch_course(session, course_id)
            if _hold(session, assignment_id):
                students = select(Attempt.person_id).filter_by(assignment_id=assignment_id, trial=False).distinct()
                _make_due(session, course_id, assignment_id, session.scalars(students).all(), now)
                session.merge(WatchedAssignment(assignment_id=assignment_id, decisions=decisions))
    for model in (Attempt, Instance):
        for _ in range(_BATCHES):
            if not _take_flags(site, model, now):
                break
    for _ in range(_BATCHES):
        if not _work_out_some(site, channels, now):
            break


def tracked(row: TrackedMark) -> Mark:
    """The mark that a row holds."""
    return Mark(**{each.name: getattr(row, each.name) for each in fields(Mark)})


def _take_flags(site: Site, model: type[Attempt] | type[Instance], now: datetime) -> bool:
    """Returns whether there may be more."""
    attempt = Instance.attempt_id if model is Instance else Attempt.id
    with site.database.connect() as connection:
        flagged = dict(connection.execute(select(model.id, attempt).where(model.unswept).limit(_FLAGS)).all())
    if not flagged:
        return False
    with site.database.write() as session:
        students: dict[tuple[int, int], list[int]] = defaultdict(list)
        for row in session.execute(_WHOSE.where(Attempt.id.in_(set(flagged.values())))):
            students[row.course_id, row.assignment_id].append(row.person_id)
        for course_id in sorted({course_id for course_id, _ in students}):
            watch_course(session, course_id)
        for (course_id, assignment_id), people in sorted(students.items()):
            if _hold(session, assignment_id):
                _make_due(session, course_id, assignment_id, people, now)
        # Last, so that a submission hardly waits. A row that is being written keeps its flag for the next sweep.
        free = select(model.id).where(model.id.in_(flagged)).with_for_update(skip_locked=True, key_share=True)
        taken = session.scalars(free).all()
        session.connection().execute(update(model).where(model.id.in_(taken)).values(unswept=False))
    return len(taken) == _FLAGS


def _hold(session: Session, assignment_id: int) -> bool:
    """Keeps decisions about an assignment waiting until the transaction ends. False if it has been deleted."""
    query = select(Assignment.id).filter_by(id=assignment_id).with_for_update(read=True, key_share=True)
    return session.scalar(query) is not None


def _make_due(session: Session, course_id: int, assignment_id: int, students: Collection[int], at: datetime) -> None:
    connection, people = session.connection(), list(students)
    for start in range(0, len(people), _FLAGS):
        batch = people[start : start + _FLAGS]
        rows = [{"course_id": course_id, "assignment_id": assignment_id, "student_id": each} for each in batch]
        connection.execute(insert_if_new(connection, TrackedMark), rows)
        theirs = TrackedMark.assignment_id == assignment_id, TrackedMark.student_id.in_(batch)
        connection.execute(update(TrackedMark).where(*theirs).values(look_at=at))


def _work_out_some(site: Site, channels: Channels, due_by: datetime) -> bool:
    """Returns whether any mark was due."""
    due = select(TrackedMark).where(TrackedMark.look_at <= due_by)
    with site.database.read() as session:
        if (first := session.scalar(due.order_by(TrackedMark.look_at).limit(1))) is None:
            return False
        course_id, assignment_id = first.course_id, first.assignment_id
        due = due.filter_by(assignment_id=assignment_id)
        students = session.scalars(due.with_only_columns(TrackedMark.student_id).limit(_STUDENTS)).all()
    try:
        _work_out(site, channels, course_id, assignment_id, students)
    except StoreUnavailableError:
        raise
    except Exception:
        # Put off, or one assignment's fault would stand at the head of the queue for ever.
        _log.exception("the marks of assignment %d could not be worked out", assignment_id)
        with site.database.write() as session:
            watch_course(session, course_id)
            _make_due(session, course_id, assignment_id, students, site.clock() + _AFTER_A_FAULT)
    return True


def _work_out(site: Site, channels: Channels, course_id: int, assignment_id: int, students: Collection[int]) -> None:
    settle_marks(site, site.clock(), assignment_id, students)
    with site.database.write() as session:
        watched, now = watch_course(session, course_id), site.clock()
        _hold(session, assignment_id)
        theirs = select(TrackedMark).filter_by(assignment_id=assignment_id).where(TrackedMark.student_id.in_(students))
        rows = {row.student_id: row for row in session.scalars(theirs)}
        unsettled, changes = _unsettled(session, assignment_id, rows), []
        for found in reckon(session.connection(), now, assignment_id, list(rows)):
            row, after = rows[found.mark.student_id], found.mark
            if after.handed_in_id in unsettled:
                # Its time ran out a moment ago, so its drafts have yet to be marked.
                row.look_at = now + _JUST_AFTER
                continue
            row.look_at = found.look_at and found.look_at + _JUST_AFTER
            if (before := tracked(row)) != after:
                watched.sequence += 1
                changes.append(Change(before, after, watched.sequence))
                for name, value in (asdict(after) | {"sequence": watched.sequence, "changed_at": now}).items():
                    setattr(row, name, value)
        for destination in session.scalars(select(Destination).filter_by(course_id=course_id)).all() if changes else ():
            enqueue(session, destination, channels[destination.channel].messages(session, destination, changes), now)


def _unsettled(session: Session, assignment_id: int, students: Collection[int]) -> set[int]:
    """These students' attempts that hold drafts."""
    theirs = Attempt.assignment_id == assignment_id, Attempt.person_id.in_(list(students))
    return set(session.scalars(select(Attempt.id).join(Instance).where(*theirs, Instance.draft.is_not(None))))

"""Copies what is set, as a whole course or one assignment. Nothing that students did, or that was ruled, comes too."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Annotated
from zoneinfo import ZoneInfo

from pydantic import Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.assignments.views import AssignmentView, get_assignment
from courses.bank.library import Library
from courses.core.access import LECTURER, assignment_for, course_for
from courses.core.errors import RefusedError
from courses.core.fields import LARGEST_ID, Input, Name, example
from courses.core.problem_store import keep_texts, text_digest
from courses.core.site import Caller
from courses.people.course import CourseView, get_course
from courses.rules.dates import GROUPS, GroupDates
from courses.rules.grading import Grading
from courses.rules.kinds import Kind
from courses.rules.rules import stored_rules
from courses.work.decisions import DecisionKind, decide
from db.models import Assignment, Course, OwnTemplate, Question, Teaching
from generator.errors import LoadcaseError
from generator.setting import Setting

_Days = Annotated[int, Field(ge=-3660, le=3660, description="Every date moves by this, and keeps its time of day.")]


class CourseCopy(Input):
    model_config = example(name="Mechanics of Solids, next year", shift_days=364)

    name: Name
    shift_days: _Days = 364
    draft: bool = Field(False, description="Make every assignment a draft. Otherwise only those that are drafts now.")


class CopiedCourse(CourseView):
    notes: list[str] = Field(description="What was left behind, and what to look at before the course is run.")


class AssignmentCopy(Input):
    model_config = example(title="Homework 2", shift_days=7, draft=True)

    title: Name | None = None
    course: int | None = Field(None, ge=1, le=LARGEST_ID, description="Another of your courses to put it in.")
    shift_days: _Days = 0
    draft: bool = Field(False, description="The copy of a draft is always one.")


@dataclass(frozen=True, slots=True)
class _Move:
    """From one course's calendar to another's."""

    source: Course
    target: Course
    days: int

    def __call__(self, moment: datetime | None) -> datetime | None:
        if moment is None:
            return None
        on_the_clock = moment.astimezone(ZoneInfo(self.source.timezone)) + timedelta(days=self.days)
        return on_the_clock.replace(tzinfo=ZoneInfo(self.target.timezone)).astimezone(UTC)


@dataclass(frozen=True, slots=True)
class _Original:
    assignment: Assignment
    questions: Sequence[Question]


def copy_course(caller: Caller, course_id: int, wanted: CourseCopy) -> CopiedCourse:
    """Makes a new course with this one's settings, own templates and online assignments, and only the caller in it."""
    with caller.read() as session:
        source = course_for(session, caller, course_id, LECTURER)
        library = Library(caller.site.bank, session, source)
        assignments = session.scalars(select(Assignment).filter_by(course_id=course_id).order_by(Assignment.id)).all()
        originals = [_original(session, each) for each in assignments if Kind(each.kind).traits.online]
    newer = _newer_texts(library, originals)
    with caller.write() as session:
        settings = {name: getattr(source, name) for name in ("timezone", "policy", "practice", "grading")}
        course = Course(name=wanted.name, created_at=caller.now, **settings)
        session.add(course)
        session.flush()
        session.add(Teaching(lecturer_id=caller.actor.id, course_id=course.id))
        for own in session.scalars(select(OwnTemplate).filter_by(course_id=course_id)).all():
            session.add(OwnTemplate(course_id=course.id, template=own.template, digest=own.digest))
        for original in originals:
            _add_copy(
                session, original, _Move(source, course, wanted.shift_days), newer, caller.now, draft=wanted.draft
            )
        reason = f"It was copied from {source.name}"
        decide(session, caller, course.id, DecisionKind.COURSE, reason, shift_days=wanted.shift_days)
    papers = [each.title for each in assignments if not Kind(each.kind).traits.online]
    notes = [f"{title} was sat on paper, so it is left behind. Print a new one." for title in papers]
    notes += [note for original in originals for note in _notes(original)]
    return CopiedCourse(**dict(get_course(caller, course.id)), notes=notes)


def copy_assignment(caller: Caller, assignment_id: int, wanted: AssignmentCopy) -> AssignmentView:
    """Sets the same problems under the same rules again, in this course or another of the caller's."""
    with caller.read() as session:
        assignment, source = assignment_for(session, caller, assignment_id, LECTURER)
        library, original = Library(caller.site.bank, session, source), _original(session, assignment)
    if not Kind(assignment.kind).traits.online:
        raise RefusedError("on_paper", "this was sat on paper; print a new run from its blueprint")
    newer = _newer_texts(library, [original])
    with caller.write() as session:
        target = course_for(session, caller, wanted.course or source.id, LECTURER)
        copy = _add_copy(
            session, original, _Move(source, target, wanted.shift_days), newer, caller.now, draft=wanted.draft
        )
        copy.title = wanted.title or assignment.title
        reason = f"It was copied from {assignment.title}"
        decide(session, caller, copy, DecisionKind.EDIT, reason, shift_days=wanted.shift_days)
    return get_assignment(caller, copy.id)


def _original(session: Session, assignment: Assignment) -> _Original:
    questions = select(Question).filter_by(assignment_id=assignment.id).order_by(Question.number)
    return _Original(assignment, session.scalars(questions).all())


def _newer_texts(library: Library, originals: Sequence[_Original]) -> dict[tuple[int, str], str]:
    """By question and template: the text of each that has changed since it was set, and still fits its question.

    So a fault that was mended does not come back. Corrected wording was written for the old text, which then stays.
    """
    newer = {}
    for question in (each for original in originals for each in original.questions if not each.correction):
        for name, digest in question.templates.items():
            try:
                template = library.get(name)
                if text_digest(template.text) != digest:
                    template.generate(1, Setting.model_validate(question.setting))
                    newer[question.id, name] = template.text
            except LoadcaseError:
                continue
    return newer


def _add_copy(
    session: Session, original: _Original, move: _Move, newer: dict[tuple[int, str], str], now: datetime, *, draft: bool
) -> Assignment:
    old = original.assignment
    rules, draft = stored_rules(old.rules), old.draft or (draft and old.listed)
    dates = {name: move(getattr(rules, name)) for name in ("opens", "due", "closes")}
    groups = {
        name: GroupDates(opens=move(each.opens), due=move(each.due))
        for name, each in GROUPS.validate_json(old.group_dates).items()
    }
    copy = Assignment(
        course_id=move.target.id,
        title=old.title,
        kind=old.kind,
        listed=old.listed,
        rules=rules.model_copy(update=dates).model_dump_json(),
        group_dates=GROUPS.dump_json(groups).decode(),
        draft=draft,
        # A quiz with no opening date is as long as from here to its due date, and extra time is a share of that.
        set_at=None if draft else max(now, move(old.set_at) or now),
        access_code=old.access_code and f"{secrets.randbelow(10**6):06}",
        category=old.category if Grading.model_validate_json(move.target.grading).allows(old.category) else None,
    )
    session.add(copy)
    session.flush()
    for question in original.questions:
        texts = {name: newer[question.id, name] for name in question.templates if (question.id, name) in newer}
        keep_texts(session.connection(), texts.values())
        templates = question.templates | {name: text_digest(text) for name, text in texts.items()}
        same = {name: getattr(question, name) for name in ("number", "title", "setting", "marks", "correction")}
        session.add(Question(assignment_id=copy.id, templates=templates, **same))
    return copy


def _notes(original: _Original) -> list[str]:
    title = original.assignment.title
    notes = [f"{title} has a new code for the room."] if original.assignment.access_code else []
    for question in original.questions:
        if question.ruling:
            notes.append(f"Question {question.number} of {title} had a ruling, and counts again. Check it.")
        if question.correction:
            notes.append(f"Question {question.number} of {title} keeps its correction.")
    return notes

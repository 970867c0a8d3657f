"""Sets a whole term of drafts from one of the courses that come with the bank."""

import tomllib
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import cache
from math import ceil
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import select

from courses.assignments.assignments import NewAssignment, create_assignment
from courses.assignments.questions import CHOICE_MARKS, ProblemChoice, make_questions, size_of
from courses.assignments.views import AssignmentView
from courses.bank.library import Library
from courses.core.access import LECTURER, STAFF, course_for, require_role
from courses.core.errors import InputError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Line, Page, Paging, example, page_of
from courses.core.site import Caller
from courses.people.course import CourseChange, change_course
from courses.rules.grading import Grading
from courses.work.decisions import DecisionKind, decide
from db.models import Assignment
from generator.bank import BUNDLED
from generator.setting import UnitSystem

_MORNING, _EVENING = time(9), time(17)
_HOMEWORK_DAYS, _QUIZ_DAYS = 7, 4
_ROOM_IN_A_QUIZ = 1.25


class Week(Input):
    title: str
    homework: list[str] = Field(description="Templates. One that ends in ` +diagrams` also asks for those.")
    quiz: list[str] = Field(default_factory=list, description="On the weeks before.")
    paper: str | None = Field(None, description="The bundled blueprint to print at the end of the week.")


class ReadyCourse(Grading):
    name: str
    title: str
    summary: str
    units: UnitSystem
    weeks: list[Week]


class FromReady(Input):
    model_config = example(name="mechanics-of-solids", start="2030-09-02")

    name: Line
    start: date = Field(ge=date(2000, 1, 1), le=date(2199, 1, 1), description="The first day of week 1.")


class TermSet(BaseModel):
    assignments: list[AssignmentView]
    blueprints: list[str] = Field(description="The bundled ones that go with it.")


@cache
def _bundled() -> dict[str, ReadyCourse]:
    files = sorted((BUNDLED / "courses").glob("*.toml"))
    return {file.stem: ReadyCourse(name=file.stem, **tomllib.loads(file.read_text("utf-8"))) for file in files}


def list_ready_courses(caller: Caller, paging: Paging = FIRST_PAGE) -> Page[ReadyCourse]:
    """The courses that come with the bank, week by week."""
    require_role(caller, STAFF)
    return page_of(list(_bundled().values()), paging, lambda each: each)


def set_ready_course(caller: Caller, course_id: int, wanted: FromReady) -> TermSet:
    """Adds a ready-made course's homework and quizzes as drafts, and its categories and letters if there are none."""
    with caller.read() as session:
        course = course_for(session, caller, course_id, LECTURER)
        library, grading = Library(caller.site.bank, session, course), Grading.model_validate_json(course.grading)
        titles = set(session.scalars(select(Assignment.title).filter_by(course_id=course_id)))
    if (ready := _bundled().get(wanted.name)) is None:
        raise InputError(f"there is no ready-made course {wanted.name[:40]!r}; choose {' or '.join(_bundled())}")
    missing = [new for new in _assignments(library, ready, wanted.start) if new.title not in titles]
    if not missing:
        raise RefusedError("already_set", "this course has all of those assignments already")
    # A course's own template may stand in for a bundled one and not fit. That must be found before any is set.
    for new in missing:
        make_questions(library, new.problems)
    if grading == Grading():
        change_course(caller, course_id, CourseChange(categories=ready.categories, letters=ready.letters))
    made = [create_assignment(caller, course_id, new) for new in missing]
    with caller.write() as session:
        decide(session, caller, course_id, DecisionKind.COURSE, f"Drafts were set from {ready.title}", **dict(wanted))
    return TermSet(assignments=made, blueprints=[week.paper for week in ready.weeks if week.paper])


def _assignments(library: Library, ready: ReadyCourse, start: date) -> Iterator[NewAssignment]:
    quizzes = 0
    for number, week in enumerate(ready.weeks, 1):
        first_day = start + timedelta(weeks=number - 1)
        if week.quiz:
            quizzes, problems = quizzes + 1, [_choice(library, ready, entry) for entry in week.quiz]
            minutes = _ROOM_IN_A_QUIZ * sum(size_of(library, each)[1] for each in problems)
            limit, dates = 5 * ceil(minutes / 5), _draft_dates(first_day, _QUIZ_DAYS)
            yield NewAssignment(title=f"Quiz {quizzes}", kind="quiz", problems=problems, time_limit=limit, **dates)
        problems = [_choice(library, ready, entry) for entry in week.homework]
        title = f"Homework {number}: {week.title}"
        yield NewAssignment(title=title, problems=problems, **_draft_dates(first_day, _HOMEWORK_DAYS))


def _draft_dates(first_day: date, days: int) -> dict[str, Any]:
    due = datetime.combine(first_day + timedelta(days=days), _EVENING)
    return {"draft": True, "opens": datetime.combine(first_day, _MORNING), "due": due}


def _choice(library: Library, ready: ReadyCourse, entry: str) -> ProblemChoice:
    name = entry.removesuffix(" +diagrams")
    total = CHOICE_MARKS if library.get(name).kind == "concept" else None
    return ProblemChoice(template=name, diagrams=name != entry, total=total, units=ready.units)

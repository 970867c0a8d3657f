"""A small course for `loadcase demo`. Its students' answers are made up; their marks are the grader's."""

import random
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import select

from courses.assignments import assignments
from courses.core.access import student_in
from courses.core.errors import RefusedError
from courses.core.problem_store import stored_problem
from courses.core.site import Caller, Site
from courses.core.tokens import issue_token
from courses.people import accounts, course, roster
from courses.rules.kinds import Kind
from courses.work import attempts, starting, submissions
from db.models import Instance
from generator.problem import Problem

_EMAIL = "demo@loadcase.invalid"
_NAME = "Mechanics of Solids (sample)"
_STUDENTS = 24

_PAST = ("axial.uniform-rod", "stress.principal-stresses", "axial.hookes-law-concept")
_DRAWN = "beams.ss-udl-and-point-loads"
_CURRENT = ("axial.uniform-rod", _DRAWN, "deflection.cantilever-end-load-formula")
_QUIZ = ("beams.ss-point-loads", "torsion.hollow-or-solid-concept")


@dataclass(frozen=True, slots=True)
class SampleCourse:
    id: int
    is_new: bool
    lecturer_code: str
    student_code: str


def open_sample_course(site: Site) -> SampleCourse:
    """Makes the sample course, or finds it from an earlier run. The codes are new, and the earlier ones still work."""
    token = accounts.recover_lecturer(site, _EMAIL)
    if token is None and accounts.has_lecturer(site):
        raise RefusedError("in_use", "this database holds a real site; give the demo one of its own")
    token = token or accounts.create_lecturer(site, accounts.NewLecturer(name="Sample Lecturer", email=_EMAIL))
    lecturer = Caller(site, token.token)
    found = [each.id for each in course.list_courses(lecturer).items if each.name == _NAME]
    course_id = found[0] if found else _build(lecturer)
    with lecturer.write() as session:
        code = issue_token(session, student_in(session, course_id, "001").id, lecturer.now)
    return SampleCourse(course_id, not found, token.token, code)


def _build(lecturer: Caller) -> int:
    # It is named last, so that one which was cut short is not taken for finished.
    course_id = course.create_course(lecturer, course.NewCourse(name="Unfinished sample")).id
    listed = "id,name\n" + "".join(f"{n:03},Student {n:03}\n" for n in range(1, _STUDENTS + 1))
    codes = [each.token or "" for each in roster.import_roster(lecturer, course_id, listed.encode()).students]
    teatime, day = lecturer.now.replace(hour=17, minute=0, second=0, microsecond=0), timedelta(days=1)

    def assign(title: str, templates: tuple[str, ...], **rules: Any) -> int:
        new = {"title": title, "problems": [{"template": n, "diagrams": n == _DRAWN} for n in templates], **rules}
        return assignments.create_assignment(lecturer, course_id, assignments.NewAssignment(**new)).id

    def student(code: str, at: datetime) -> Caller:
        return Caller(replace(lecturer.site, clock=lambda: at), code)

    past = assign("Homework 1: Stress and strain", _PAST, due=teatime - 2 * day)
    current = assign("Homework 2: Bars and beams", _CURRENT, due=teatime + 14 * day)
    quiz = assign("Quiz 1", _QUIZ, kind="quiz", time_limit=20, due=teatime + 21 * day)
    luck, earlier = random.Random(1), lecturer.now - timedelta(hours=3)
    _sit(student(codes[0], teatime - 4 * day), past, [["unreadable", "slip", "right"], ["slip"], ["right"]])
    _sit(student(codes[0], earlier), current, [["slip"]])
    for number, code in enumerate(codes[1:-1]):
        skill = luck.uniform(0.25, 0.9)
        _sit(student(code, teatime - luck.uniform(3, 6) * day), past, [_tries(luck, skill) for _ in _PAST])
        if number % 3:
            _sit(student(code, earlier), current, [_tries(luck, skill) for _ in _CURRENT])
        if number % 2:
            _sit(student(code, earlier), quiz, [_tries(luck, skill)[-1:] for _ in _QUIZ])
    course.change_course(lecturer, course_id, course.CourseChange(name=_NAME))
    return course_id


def _tries(luck: random.Random, skill: float) -> list[str]:
    if luck.random() < skill:
        return luck.choice([["right"], ["right"], ["slip", "right"], ["unreadable", "right"]])
    return luck.choice([["slip"], ["slip"], ["wrong"], ["unreadable", "wrong"]])


def _sit(student: Caller, assignment_id: int, tries: list[list[str]]) -> None:
    attempt = starting.start_attempt(student, assignment_id)
    for view, ways in zip(attempt.problems, tries, strict=False):
        with student.site.database.connect() as connection:
            stored = connection.execute(select(Instance.digest, Instance.record).filter_by(id=view.id)).one()
            problem = stored_problem(connection, *stored)
        for way in ways:
            submissions.submit(student, attempt.id, view.id, submissions.Answers(answers=_typed(problem, way)))
    if Kind(attempt.kind).traits.timed:
        attempts.finish_attempt(student, attempt.id)


def _typed(problem: Problem, way: str) -> dict[str, str]:
    """A slip runs through every later part, as a student's would, and so earns carried marks."""
    slipped = problem.usual_slips[problem.seed % len(problem.usual_slips)].answers if problem.usual_slips else {}
    typed = {}
    for place, (name, part) in enumerate(problem.parts.items()):
        key = slipped.get(name, problem.answers[name]) if way == "slip" else problem.answers[name]
        miss = way == "wrong" or (way == "slip" and not slipped)
        if part.kind == "number":
            size = key.value * (1.3 + place if miss else 1)
            typed[name] = f"{size:.4g}" if way == "unreadable" else f"{size:.4g} {key.unit}".strip()
        elif part.kind == "choice":
            typed[name] = ("B" if key.text == "A" else "A") if miss else key.text
        elif part.kind == "diagram":
            typed[name] = key.text.replace("arch", "bowl").replace("line", "arch", 1) if way != "right" else key.text
        else:
            typed[name] = f"({key.text}" if way == "unreadable" else f"2*({key.text})" if miss else key.text
    return dict(list(typed.items())[:1]) if way == "unreadable" else typed

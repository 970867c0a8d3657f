"""Shows how one student's grade is made up: to them from released marks only, and to staff from all."""

from dataclasses import replace
from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field

from courses.core.access import STAFF, STUDENT, course_for, student_in
from courses.core.site import Caller
from courses.core.times import local_if_set
from courses.marks.grades import Line, Record, each_record, lines_of, record_from
from courses.marks.totals import IN_RESULTS, settle
from courses.rules.grading import Category, Grading, Letter, Outcome
from courses.rules.release import shown_in, shown_to_class
from courses.rules.sitting import SITTINGS, Sitting
from courses.work.seen import note_seen
from db.models import Attempt, Course, Person

State = Literal["counted", "dropped", "not_due", "excused", "not_released", "no_category"]


class GradeLine(BaseModel):
    assignment: int
    title: str
    category: str | None = None
    state: State = Field(description="Only what is `counted` is in the grade.")
    due: datetime | None = Field(None, description="For this student.")
    attempt: int | None = None
    score: float | None = Field(None, description="Absent if it was never started, which counts as 0 once it is due.")
    max_score: float


class CategoryGrade(Category):
    grade: float | None = Field(None, description="In per cent. Absent while nothing in it counts.")


class GradeView(BaseModel):
    student: str
    name: str
    grade: float | None = Field(None, description="In per cent of what is due so far. Absent while nothing is.")
    letter: str | None = None
    categories: list[CategoryGrade]
    letters: list[Letter]
    assignments: list[GradeLine]


def own_grade(caller: Caller, course_id: int) -> GradeView:
    """A student's grade so far, from only those marks that have been released to them."""
    with caller.read() as session:
        course_for(session, caller, course_id, STUDENT)
    mine = Attempt.person_id == caller.actor.id
    settle(caller, mine)
    with caller.read() as session:
        course, me = session.get_one(Course, course_id), session.get_one(Person, caller.actor.id)
        connection, now = session.connection(), caller.now
        sittings = [Sitting.of(row) for row in connection.execute(SITTINGS.where(mine, IN_RESULTS)).all()]
        showings = [(each, shown) for each in sittings if (shown := shown_in(connection, each, now)).marks]
        lines = lines_of(session, course, [me], now, only={each.attempt_id for each, _ in showings})[me.id]
        sat = {each.assignment_id for each in sittings}
        for place, line in enumerate(lines):
            if not line.total and (
                line.piece.id in sat or not shown_to_class(connection, line.piece.schedule, now).marks
            ):
                lines[place] = replace(line, withheld=True)
        view = _view(course, me, record_from(Grading.model_validate_json(course.grading), lines))
    # Only totals are here, which are no news where marks are shown at once.
    news = [(each, shown) for each, shown in showings if each.rules.release.marks != "at_once" and not each.excused]
    note_seen(caller.site.database, news)
    return view


def student_grade(caller: Caller, course_id: int, student: str) -> GradeView:
    """For staff: how one student's grade is made up, from all their marks, released or not."""
    with caller.read() as session:
        course, person = course_for(session, caller, course_id, STAFF), student_in(session, course_id, student)
    settle(caller, Attempt.person_id == person.id)
    with caller.read() as session:
        return _view(course, person, next(each_record(session, course, [person], caller.now))[1])


def _state(line: Line, grading: Grading, outcome: Outcome) -> State:
    if line.excused:
        return "excused"
    if not grading.allows(line.piece.category):
        return "no_category"
    if not line.is_due:
        return "not_due"
    return "not_released" if line.withheld else "dropped" if line.piece.id in outcome.dropped else "counted"


def _view(course: Course, student: Person, record: Record) -> GradeView:
    grading, outcome = Grading.model_validate_json(course.grading), record.outcome
    return GradeView(
        student=str(student.ref),
        name=student.name,
        grade=outcome.grade,
        letter=outcome.letter,
        categories=[
            CategoryGrade(**dict(each), grade=outcome.by_category.get(each.name)) for each in grading.categories
        ],
        letters=grading.letters,
        assignments=[
            GradeLine(
                assignment=line.piece.id,
                title=line.piece.title,
                category=line.piece.category,
                state=_state(line, grading, outcome),
                due=local_if_set(line.due, course.timezone),
                attempt=line.total.attempt_id if line.total else None,
                score=line.total.score if line.total else None,
                max_score=line.piece.out_of,
            )
            for line in record.lines
        ],
    )

"""The class's grades as a spreadsheet, to hand in at the end of term."""

from collections.abc import Iterator

from courses.core.access import STAFF, course_for
from courses.core.site import Caller
from courses.marks.grades import Line, class_records, pieces_of
from courses.marks.totals import settle
from courses.rules.grading import Grading
from db.models import Assignment
from generator.render.spreadsheets import Cell, csv_bytes


def grades_csv(caller: Caller, course_id: int) -> bytes:
    """A row for each student: their marks, their per cent in each category, their grade and its letter."""
    with caller.read() as session:
        course = course_for(session, caller, course_id, STAFF)
    settle(caller, Assignment.course_id == course_id)
    categories = [each.name for each in Grading.model_validate_json(course.grading).categories]

    def rows() -> Iterator[list[Cell]]:
        titles = [f"{each.title} (out of {each.out_of:g})" for each in pieces_of(session, course)]
        yield ["id", "name", "email", "group", *titles, *(f"{name} (%)" for name in categories), "grade (%)", "letter"]
        for student, record in class_records(session, course, caller.now):
            who, outcome = [student.ref, student.name, *map(student.details.get, ("email", "section"))], record.outcome
            shares = map(outcome.by_category.get, categories)
            yield [*who, *map(_cell, record.lines), *shares, outcome.grade, outcome.letter]

    with caller.read() as session:
        return csv_bytes(rows())


def _cell(line: Line) -> Cell:
    return "excused" if line.excused else line.total.score if line.total else None

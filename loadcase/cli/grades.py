"""The chores of `loadcase course` for grades, and for seeing how the class is getting on."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from loadcase.cli.chores import Arguments, Chores, from_flags

if TYPE_CHECKING:
    from courses.core.site import Caller


def register(chores: Chores) -> None:
    grading = chores.add("grading", "show or set the categories and letters", _grading, "COURSE")
    grading.add_argument("file", type=Path, nargs="?", help="YAML, with `categories`, `letters` or both")
    chores.add("grade", "how one student's grade is made up", _grade, "COURSE").add_argument("student")
    sheet = chores.add("grades", "write everybody's marks and grade as CSV", _grades, "COURSE")
    sheet.add_argument("--out", type=Path, metavar="FILE", help="it is printed if this is left out")
    chores.add("overview", "who needs help, and what to teach again", _overview, "COURSE").add_argument("--group")


def _grading(who: Caller, arguments: Arguments) -> Any:
    from courses.people.course import CourseChange, change_course, get_course
    from courses.rules.grading import Grading
    from generator.templates.source import Source

    if arguments.file:
        given = Source.from_path(arguments.file).validate(Grading)
        change_course(who, arguments.id, CourseChange(**given.model_dump(include=given.model_fields_set)))
    return get_course(who, arguments.id).model_dump(include=set(Grading.model_fields))


def _grade(who: Caller, arguments: Arguments) -> Any:
    from courses.marks.grade_views import student_grade

    return student_grade(who, arguments.id, arguments.student)


def _grades(who: Caller, arguments: Arguments) -> None:
    from courses.marks.grade_sheet import grades_csv

    (arguments.out.write_bytes if arguments.out else sys.stdout.buffer.write)(grades_csv(who, arguments.id))


def _overview(who: Caller, arguments: Arguments) -> Any:
    from courses.marks.overview import OfGroup, class_overview

    return class_overview(who, arguments.id, from_flags(OfGroup, arguments))

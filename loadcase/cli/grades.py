"""The chores of `loadcase course` for grades, and for seeing how the class is getting on."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from loadcase.cli.chores import Arguments, Chores

if TYPE_CHECKING:
    from courses.core.site import Caller


def register(chores: Chores) -> None:
    grading = chores.add("grading", "show or set the categories and letters", _grading, "COURSE")
    grading.add_argument("file", type=Path, nargs="?", help="YAML, with `categories`, `letters` or both")
    chores.add("grade", "how one student's grade is made up", _grade, "COURSE").add_argument("student")


def _grading(who: Caller, arguments: Arguments) -> Any:
    from courses.people.course import CourseChange, change_course, get_course
    from courses.rules.grading import Grading
    from generator.templates.source import Source

    if arguments.file:
        given = Source.from_path(arguments.file).validate(Grading)
        change_course(who, arguments.id, CourseChange(**given.model_dump(include=given.model_fields_set)))
    return get_course(who, arguments.id).model_dump(include=set(Grading.model_fields))


def _grade(who: Caller, arguments: Arguments) -> Any:
    from courses.marks.grades import student_grade

    return student_grade(who, arguments.id, arguments.student)

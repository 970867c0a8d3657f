"""The chores of `loadcase course` that take a course from one year to the next."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from loadcase.cli.chores import Arguments, Chores, from_flags, record_id

if TYPE_CHECKING:
    from courses.core.site import Caller


def register(chores: Chores) -> None:
    course = chores.add("copy", "copy a course, with its dates moved and no students", _copy_course, "COURSE")
    course.add_argument("name", help="the copy's")
    course.add_argument("--shift-days", type=int, metavar="N", help="364 if left out, which keeps the weekdays")
    assignment = chores.add("copy-assignment", "set the same problems and rules again", _copy_assignment, "ASSIGNMENT")
    assignment.add_argument("--title")
    assignment.add_argument("--course", type=record_id, help="another of your courses to put it in")
    assignment.add_argument("--shift-days", type=int, metavar="N")
    for parser in (course, assignment):
        parser.add_argument("--draft", action="store_true", help="keep the work from students until you publish it")


def _copy_course(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.copying import CourseCopy, copy_course

    return copy_course(who, arguments.id, from_flags(CourseCopy, arguments))


def _copy_assignment(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.copying import AssignmentCopy, copy_assignment

    return copy_assignment(who, arguments.id, from_flags(AssignmentCopy, arguments))

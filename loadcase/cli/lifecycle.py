"""The chores of `loadcase course` that take a course from one year to the next."""

from __future__ import annotations

from pathlib import Path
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

    ready = chores.add("ready-made", "add a whole term of homework and quizzes, as drafts", _ready_made, "COURSE")
    ready.add_argument("name", help="mechanics-of-solids or us-mechanics-of-materials")
    ready.add_argument("start", help="the first day of week 1, such as 2030-09-02")

    export = chores.add("export", "write all that is stored about a course to a ZIP file", _export, "COURSE")
    export.add_argument("--out", type=Path, metavar="FILE", required=True)
    erase = chores.add("erase", "erase a course or a student for good; a preview unless confirmed", _erase, "COURSE")
    erase.add_argument("--student", metavar="ID", help="only this student")
    erase.add_argument("--confirm", metavar="TEXT", help="the student's id, or the course's name")


def _copy_course(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.copying import CourseCopy, copy_course

    return copy_course(who, arguments.id, from_flags(CourseCopy, arguments))


def _copy_assignment(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.copying import AssignmentCopy, copy_assignment

    return copy_assignment(who, arguments.id, from_flags(AssignmentCopy, arguments))


def _ready_made(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.ready_made import FromReady, set_ready_course

    made = set_ready_course(who, arguments.id, from_flags(FromReady, arguments))
    return made.model_dump(include={"blueprints": True, "assignments": {"__all__": {"id", "title"}}})


def _export(who: Caller, arguments: Arguments) -> None:
    from courses.records.archive import export_course

    archive = export_course(who, arguments.id)
    arguments.out.touch(0o600)
    with arguments.out.open("wb") as file:
        file.writelines(archive.content)


def _erase(who: Caller, arguments: Arguments) -> Any:
    from courses.records.erasure import Erasure, erase_course, erase_student

    if arguments.student is None:
        return erase_course(who, arguments.id, from_flags(Erasure, arguments))
    return erase_student(who, arguments.id, arguments.student, from_flags(Erasure, arguments))

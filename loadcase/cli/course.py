"""A lecturer's chores, done straight on the database by the same rules as the API."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from generator.errors import LoadcaseError
from loadcase.cli import exceptions, grades, lifecycle
from loadcase.cli.chores import Arguments, Chores, from_flags
from loadcase.cli.options import Commands

if TYPE_CHECKING:
    from pydantic import BaseModel

    from courses.core.site import Caller


def register(commands: Commands) -> None:
    course = commands.add_parser(
        "course",
        help="run a course: roster, assignments, regrade, gradebook",
        description="A lecturer's chores. Put your API token in LOADCASE_TOKEN. Results are printed as JSON.",
    )
    chores = Chores(course)
    chore = chores.add

    new = chore("new", "make a course", _new)
    new.add_argument("name")
    new.add_argument("--timezone", default="UTC", metavar="ZONE", help="such as Europe/London")
    chore("list", "your courses and their assignments", _list)

    roster = chore("roster", "import students from CSV, XLSX or ODS, and print the new ones' tokens", _roster, "COURSE")
    roster.add_argument("file", type=Path)
    roster.add_argument("--preview", action="store_true", help="change nothing")
    roster.add_argument("--withdraw-absent", action="store_true", help="withdraw students who are not in the file")
    for what in ("id", "name", "email"):
        roster.add_argument(f"--{what}-column", metavar="HEADING")
    roster.add_argument("--encoding", metavar="NAME")
    chore("reissue", "replace students' tokens", _reissue, "COURSE").add_argument("students", nargs="+")

    chore("upload", "check a template and add it to the course", _upload, "COURSE").add_argument("file", type=Path)
    assign = chore("assign", "set homework, a quiz or practice", _assign, "COURSE")
    assign.add_argument("file", type=Path, help="YAML, with the fields of a new assignment in the API")

    chore("release", "close an assignment and show its results", _release, "ASSIGNMENT", undo=True)
    exceptions.register(chores)
    grades.register(chores)
    lifecycle.register(chores)

    regrade = chore("regrade", "mark stored answers again; a preview unless --apply is given", _regrade, "ASSIGNMENT")
    regrade.add_argument("--question", type=int, metavar="N")
    regrade.add_argument("--tolerance", help="such as 2%% or '0.5 mm'")
    regrade.add_argument("--latest-templates", action="store_true", help="use the templates as they are now")
    regrade.add_argument("--never-lower", action="store_true")
    regrade.add_argument("--reason")
    regrade.add_argument("--apply", action="store_true")

    chore("statistics", "how each question went", _statistics, "ASSIGNMENT").add_argument("--group")
    gradebook = chore("gradebook", "write the marks", _gradebook, "COURSE")
    gradebook.add_argument("--out", type=Path, metavar="FILE", help="a .csv or .xlsx file; CSV is printed if left out")
    gradebook.add_argument(
        "--layout",
        choices=("plain", "canvas", "moodle", "moodle-percent", "brightspace", "blackboard"),
        default="plain",
    )


def _read(file: Path) -> bytes:
    from courses.core.limits import UPLOAD_BYTES

    with file.open("rb") as opened:
        return opened.read(UPLOAD_BYTES + 1)


def _new(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.people.course import NewCourse, create_course

    return create_course(who, from_flags(NewCourse, arguments))


def _list(who: Caller, _: Arguments) -> list[Any]:
    from courses.assignments.views import list_assignments
    from courses.core.fields import Paging
    from courses.core.limits import PAGE_ITEMS
    from courses.people.course import list_courses

    every, brief = Paging(limit=PAGE_ITEMS), {"id", "title", "kind", "state", "started"}
    return [
        {
            "id": course.id,
            "name": course.name,
            "assignments": [each.model_dump(include=brief) for each in list_assignments(who, course.id, every).items],
        }
        for course in list_courses(who, every).items
    ]


def _roster(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.people.roster import RosterOptions, import_roster

    report = import_roster(who, arguments.id, _read(arguments.file), from_flags(RosterOptions, arguments))
    for row in report.left_out:
        print(row, file=sys.stderr)
    return report


def _reissue(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.people.students import Reissue, reissue_tokens

    return reissue_tokens(who, arguments.id, from_flags(Reissue, arguments))


def _upload(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.bank.own_templates import upload_template
    from generator.templates.source import Source

    text = Source.from_path(arguments.file).text
    return upload_template(who, arguments.id, text.encode()).model_copy(update={"sample": None})


def _assign(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.assignments.assignments import NewAssignment, create_assignment
    from generator.templates.source import Source

    return create_assignment(who, arguments.id, Source.from_path(arguments.file).validate(NewAssignment))


def _release(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.assignments.assignments import set_released

    return set_released(who, arguments.id, not arguments.undo)


def _regrade(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.marks.regrade import Regrade, regrade

    return regrade(who, arguments.id, from_flags(Regrade, arguments))


def _statistics(who: Caller, arguments: Arguments) -> BaseModel:
    from courses.marks.statistics import assignment_statistics

    return assignment_statistics(who, arguments.id, arguments.group)


def _gradebook(who: Caller, arguments: Arguments) -> None:
    from courses.marks.gradebook_files import gradebook_csv, gradebook_xlsx

    workbook = arguments.out and arguments.out.suffix.lower() == ".xlsx"
    if workbook and arguments.layout != "plain":
        raise LoadcaseError(f"the {arguments.layout} layout is written as CSV; name a .csv file")
    data = gradebook_xlsx(who, arguments.id) if workbook else gradebook_csv(who, arguments.id, arguments.layout)
    (arguments.out.write_bytes if arguments.out else sys.stdout.buffer.write)(data)

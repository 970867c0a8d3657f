"""`loadcase mark`: the answers and marks that come back from paper."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from courses.core.limits import UPLOAD_BYTES
from generator.errors import LoadcaseError
from loadcase.cli.chores import record_id, signed_in
from loadcase.cli.options import Commands, add_json, print_json
from loadcase.cli.run_folder import add_encoding, open_run, read_within
from loadcase.cli.service import add_db

if TYPE_CHECKING:
    from generator.papers.manifest import Manifest


def register(commands: Commands) -> None:
    """Adds the command `mark`."""
    parser = commands.add_parser("mark", help="mark the answers typed from paper into a sheet")
    parser.add_argument("run_folder", type=Path, metavar="DIR", help="the folder of the print run, or its manifest")
    parser.add_argument("sheet", type=Path, metavar="SHEET", help="the filled grid.xlsx, answers.xlsx or answers.csv")
    parser.add_argument("--out", type=Path, metavar="FILE", help=".csv or .xlsx: a row for each student")
    parser.add_argument("--details", type=Path, metavar="FILE", help=".csv or .xlsx: a row for each answer")
    parser.add_argument("--outcomes", type=Path, metavar="FILE", help=".csv or .xlsx: attainment by course outcome")
    parser.add_argument(
        "--method-marks", action="store_true", default=None, help="give a wrong answer the marks of its right steps"
    )
    parser.add_argument("--decimal-mark", choices=(".", ","), help="settles 1,500 (default: as printed)")
    for flag, earner in (
        ("missing-unit", "the right number with no unit (default: none, and it is listed for review)"),
        ("wrong-sign", "the right size with the wrong sign (default: 0)"),
        ("carried", "the right method on a wrong earlier answer (default: 1)"),
    ):
        parser.add_argument(f"--{flag}-credit", type=_share, metavar="SHARE", help=f"the share of marks for {earner}")
    add_encoding(parser)
    add_json(parser)
    course = parser.add_argument_group("storing the marks", "Put your API token in LOADCASE_TOKEN.")
    course.add_argument("--course", type=record_id, metavar="ID", help="store the marks with this course's results")
    course.add_argument("--title", help="for the gradebook (default: from the paper's heading)")
    course.add_argument("--preview", action="store_true", help="change nothing")
    course.add_argument(
        "--remove-absent", action="store_true", help="set aside the scripts of students not in the sheet"
    )
    add_db(course)
    parser.set_defaults(run=_mark, usual_db=parser.get_default("db"))


def _share(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError("must be from 0 to 1")
    return float(text)


def _mark(arguments: argparse.Namespace) -> None:
    run = open_run(arguments.run_folder)
    if arguments.course is not None:
        _mark_into_course(arguments, run)
    elif arguments.db != arguments.usual_db or arguments.title or arguments.preview or arguments.remove_absent:
        raise LoadcaseError("--db, --title, --preview and --remove-absent are for storing marks, so give --course too")
    else:
        _mark_into_files(arguments, run)


def _mark_into_course(arguments: argparse.Namespace, run: Manifest) -> None:
    from courses.core.fields import checked
    from courses.papers.paper_marks import SheetOptions, mark_sheet

    if arguments.out or arguments.details or arguments.outcomes:
        raise LoadcaseError("with --course the marks go to its gradebook, so leave out --out, --details and --outcomes")
    options = checked(SheetOptions, {name: vars(arguments)[name] for name in SheetOptions.model_fields})
    with signed_in(arguments.db) as who:
        report = mark_sheet(who, arguments.course, run, read_within(arguments.sheet, UPLOAD_BYTES), options)
    if arguments.json:
        print_json(report.model_dump(exclude_none=True))
        return
    for script in report.scripts:
        was = f"  (was {script.before:g})" if script.change == "updated" else ""
        print(f"{script.code}  {script.score:6g} / {report.max_score:g}  {script.student} {script.name}{was}")
        for part in script.review:
            print(f"    review Q{part.question}, {part.answer[:60]!r}: {part.feedback}")
        if script.emptied:
            print(f"    no longer entered: {' '.join(f'Q{label}' for label in script.emptied)}")
    for note in report.notes:
        print(f"Note: {note}", file=sys.stderr)
    if report.absent:
        fate = "set aside" if options.remove_absent and report.applied else "kept"
        print(f"Not in this sheet, so their marks are {fate}: {', '.join(report.absent)}")
    stored = f"Stored as assignment {report.assignment}. Students see their marks once it is released."
    print(stored if report.applied else "This is a preview: nothing has changed.")


def _mark_into_files(arguments: argparse.Namespace, run: Manifest) -> None:
    from dataclasses import asdict

    from courses.core.spreadsheets import read_sheets
    from generator.papers import marking
    from generator.papers.answer_sheet import MAX_ROWS, read_rows
    from generator.render.spreadsheets import csv_bytes, xlsx_bytes
    from grader.policy import Policy

    tables = [
        (path, rows)
        for path, rows in (
            (arguments.out, marking.total_rows),
            (arguments.details, marking.detail_rows),
            (arguments.outcomes, lambda scripts: marking.outcome_rows(run.plan, scripts)),
        )
        if path
    ]
    if arguments.outcomes and not run.plan.outcomes:
        raise LoadcaseError("this paper's blueprint has no `outcomes` and no `syllabus`, so it has no attainment")
    for path, _ in tables:
        if path.suffix.lower() not in (".csv", ".xlsx"):
            raise LoadcaseError(f"{path} must end in .csv or .xlsx")
        if path.resolve() == arguments.sheet.resolve():
            raise LoadcaseError(f"the results would overwrite the answers in {path}")
    flags = {key: value for key in Policy.model_fields if (value := vars(arguments).get(key)) is not None}
    policy = Policy.model_validate({"decimal_mark": run.decimal_mark} | flags)
    sheets = read_sheets(read_within(arguments.sheet, UPLOAD_BYTES), arguments.encoding, MAX_ROWS)
    scripts = marking.mark_rows(run, read_rows(sheet.rows for sheet in sheets), policy)
    if not scripts:
        raise LoadcaseError(f"{arguments.sheet} holds no answers and no marks")
    for path, rows in tables:
        path.write_bytes(
            csv_bytes(rows(scripts)) if path.suffix.lower() == ".csv" else xlsx_bytes(rows(scripts), "Marks")
        )
    for note in (*(note for sheet in sheets for note in sheet.notes), *marking.notes_on(run, scripts)):
        print(f"Note: {note}", file=sys.stderr)
    if arguments.json:
        print_json([asdict(script) for script in scripts])
        return
    for script in scripts:
        print(f"{script.code}  {script.score:6g} / {script.max_score:g}  {script.student} {script.name}".rstrip())
        for part in script.parts:
            if part.needs_review:
                print(f"    review Q{part.question}, {part.answer[:60]!r}: {part.feedback}")

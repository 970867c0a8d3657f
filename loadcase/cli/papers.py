"""`loadcase blueprints`, `paper` and `mark`: exam papers, and the answers that come back from them."""

from __future__ import annotations

import argparse
import secrets
import shutil
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from courses.core.limits import UPLOAD_BYTES
from generator.errors import LoadcaseError
from loadcase.cli.course import record_id, signed_in
from loadcase.cli.options import Commands, add_bank, add_json, open_bank, print_json
from loadcase.cli.service import add_db

if TYPE_CHECKING:
    from generator.papers.manifest import Manifest


def register(commands: Commands) -> None:
    parser = commands.add_parser("blueprints", help="list the bundled blueprints, or print one to adapt")
    parser.add_argument("name", nargs="?", metavar="NAME")
    parser.set_defaults(run=_blueprints)

    parser = commands.add_parser("paper", help="print exam papers or homework sheets, with marking schemes")
    parser.add_argument("blueprint", metavar="BLUEPRINT", help="a file, or a bundled name such as university-70")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR")
    parser.add_argument("--variants", type=int, metavar="N", help="how many sets: A, B, C... (default: 1)")
    parser.add_argument("--roster", type=Path, metavar="FILE", help="print a named copy for each student")
    parser.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same papers (default: random)")
    parser.add_argument("--different-questions", action="store_true", help="vary the questions, not just the numbers")
    parser.add_argument(
        "--docx", action=argparse.BooleanOptionalAction, help="write Word files (default: unless there is a roster)"
    )
    parser.add_argument(
        "--font-dir", action="append", default=[], type=Path, metavar="DIR", help="fonts for names in other scripts"
    )
    parser.add_argument("--force", action="store_true", help="replace an earlier run in DIR")
    _add_encoding(parser)
    add_bank(parser)
    parser.set_defaults(run=_paper)

    parser = commands.add_parser("mark", help="mark the answers typed from paper into a sheet")
    parser.add_argument("run_folder", type=Path, metavar="DIR", help="the folder of the print run, or its manifest")
    parser.add_argument("sheet", type=Path, metavar="SHEET", help="the filled answers.xlsx or answers.csv")
    parser.add_argument("--out", type=Path, metavar="FILE", help=".csv or .xlsx: a row for each student")
    parser.add_argument("--details", type=Path, metavar="FILE", help=".csv or .xlsx: a row for each answer")
    parser.add_argument("--decimal-mark", choices=(".", ","), help="settles 1,500 (default: .)")
    for flag, earner in (
        ("missing-unit", "the right number with no unit (default: none, and it is listed for review)"),
        ("wrong-sign", "the right size with the wrong sign (default: 0)"),
        ("carried", "the right method on a wrong earlier answer (default: 1)"),
    ):
        parser.add_argument(f"--{flag}-credit", type=_share, metavar="SHARE", help=f"the share of marks for {earner}")
    _add_encoding(parser)
    add_json(parser)
    course = parser.add_argument_group("storing the marks", "Put your API token in LOADCASE_TOKEN.")
    course.add_argument("--course", type=record_id, metavar="ID", help="store the marks with this course's results")
    course.add_argument("--title", help="for the gradebook (default: from the paper's heading)")
    course.add_argument("--preview", action="store_true", help="change nothing")
    course.add_argument("--remove-absent", action="store_true", help="remove the marks of students not in the sheet")
    add_db(course)
    parser.set_defaults(run=_mark, usual_db=parser.get_default("db"))


def _add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="NAME", help="of a CSV file that is not UTF-8, such as windows-1250")


def _share(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError("must be from 0 to 1")
    return float(text)


def _blueprints(arguments: argparse.Namespace) -> None:
    from generator.papers.blueprint import blueprint_summary, bundled_blueprints, open_blueprint

    if arguments.name:
        print(open_blueprint(arguments.name).source.text, end="")
        return
    for name, file in bundled_blueprints().items():
        print(f"{name:16}{blueprint_summary(file.read_text(encoding='utf-8'))}")


def _paper(arguments: argparse.Namespace) -> None:
    from generator.papers.blueprint import open_blueprint
    from generator.papers.copies import draw_copies
    from generator.papers.printing import OUTPUTS, print_run

    out: Path = arguments.out
    blueprint = open_blueprint(arguments.blueprint)
    if not arguments.force and (found := [name for name in OUTPUTS if (out / name).exists()]):
        raise LoadcaseError(
            f"{out / found[-1]} exists. Papers already printed cannot be marked without their own run's files, "
            "so choose another folder, or add --force to replace them"
        )
    students = _students(arguments.roster, arguments.encoding) if arguments.roster else []
    seed = secrets.randbelow(10**15) if arguments.seed is None else arguments.seed
    manifest = draw_copies(
        blueprint,
        open_bank(arguments),
        seed,
        sets=arguments.variants,
        students=students,
        different_questions=arguments.different_questions,
    )
    word = not students if arguments.docx is None else arguments.docx
    _write_run(print_run(manifest, word=word, font_dirs=arguments.font_dir, progress=_show_progress), out, OUTPUTS)
    count = len(manifest.copies)
    print(f"Wrote {count} {'paper' if count == 1 else 'papers'} with seed {seed} to {out}.")
    print(f"Print {out / 'print.pdf'} double-sided. The schemes, keys, manifest and seed give the answers away.")


def _students(roster: Path, encoding: str | None) -> list[tuple[str, str]]:
    from courses.people.roster_columns import RosterLayout
    from courses.people.roster_file import read_roster
    from loadcase.arguments import checked

    found = read_roster(_read(roster, UPLOAD_BYTES), checked(RosterLayout, {"encoding": encoding}))
    if found.faults:
        raise LoadcaseError("\n".join(f"{roster}: {fault.where}: {fault.message}" for fault in found.faults[:20]))
    for note in (*found.notes, *found.left_out):
        print(f"Note: {note}", file=sys.stderr)
    return [(entry.id, entry.name) for entry in found.entries]


def _read(path: Path, limit: int) -> bytes:
    with path.open("rb") as file:
        content = file.read(limit + 1)
    if len(content) > limit:
        raise LoadcaseError(f"{path} is larger than the limit of {limit:,} bytes")
    return content


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        print(f"\rTypeset {done} of {total}", end="\n" if done == total else "", file=sys.stderr, flush=True)
    elif total >= 10 and done * 10 // total > (done - 1) * 10 // total:
        print(f"Typeset {done} of {total}", file=sys.stderr)


def _write_run(files: Iterable[tuple[str, bytes]], out: Path, names: Iterable[str]) -> None:
    """An earlier run is touched only once the new one is whole."""
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out, prefix=".printing-") as scratch:
        for name, content in files:
            path = Path(scratch, name)
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content)
        for name in names:
            if (out / name).is_dir():
                shutil.rmtree(out / name)
            if Path(scratch, name).exists():
                Path(scratch, name).replace(out / name)


def _mark(arguments: argparse.Namespace) -> None:
    from generator.papers.manifest import FILE_NAME, MAX_BYTES, read_manifest

    folder: Path = arguments.run_folder
    run = read_manifest(_read(folder / FILE_NAME if folder.is_dir() else folder, MAX_BYTES))
    if arguments.course is not None:
        _mark_into_course(arguments, run)
    elif arguments.db != arguments.usual_db or arguments.title or arguments.preview or arguments.remove_absent:
        raise LoadcaseError("--db, --title, --preview and --remove-absent are for storing marks, so give --course too")
    else:
        _mark_into_files(arguments, run)


def _mark_into_course(arguments: argparse.Namespace, run: Manifest) -> None:
    from courses.core.fields import checked
    from courses.papers.paper_marks import SheetOptions, mark_sheet

    if arguments.out or arguments.details:
        raise LoadcaseError("with --course the marks go to its gradebook, so leave out --out and --details")
    options = checked(SheetOptions, {name: vars(arguments)[name] for name in SheetOptions.model_fields})
    with signed_in(arguments.db) as who:
        report = mark_sheet(who, arguments.course, run, _read(arguments.sheet, UPLOAD_BYTES), options)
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
        fate = "removed" if options.remove_absent else "kept"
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
        for path, rows in ((arguments.out, marking.total_rows), (arguments.details, marking.detail_rows))
        if path
    ]
    for path, _ in tables:
        if path.suffix.lower() not in (".csv", ".xlsx"):
            raise LoadcaseError(f"{path} must end in .csv or .xlsx")
        if path.resolve() == arguments.sheet.resolve():
            raise LoadcaseError(f"the results would overwrite the answers in {path}")
    policy = Policy(**{key: value for key in Policy.model_fields if (value := vars(arguments).get(key)) is not None})
    sheets = read_sheets(_read(arguments.sheet, UPLOAD_BYTES), arguments.encoding, MAX_ROWS)
    scripts = marking.mark_rows(run, read_rows(sheet.rows for sheet in sheets), policy)
    if not scripts:
        raise LoadcaseError(f"{arguments.sheet} holds no answers and no marks")
    for path, rows in tables:
        path.write_bytes(
            csv_bytes(rows(scripts)) if path.suffix.lower() == ".csv" else xlsx_bytes(rows(scripts), "Marks")
        )
    if arguments.json:
        print_json([asdict(script) for script in scripts])
        return
    for script in scripts:
        print(f"{script.code}  {script.score:6g} / {script.max_score:g}  {script.student} {script.name}".rstrip())
        for part in script.parts:
            if part.needs_review:
                print(f"    review Q{part.question}, {part.answer[:60]!r}: {part.feedback}")

"""`loadcase blueprints` and `paper`: exam papers and homework sheets."""

from __future__ import annotations

import argparse
import secrets
import sys
from pathlib import Path

from courses.core.limits import UPLOAD_BYTES
from generator.errors import LoadcaseError
from loadcase.cli import mark
from loadcase.cli.collecting import collecting_seldom
from loadcase.cli.options import Commands, add_bank, add_decimal_mark, open_bank
from loadcase.cli.run_folder import add_encoding, open_run, read_within, write_run


def register(commands: Commands) -> None:
    parser = commands.add_parser("blueprints", help="list the bundled blueprints, or print one to adapt")
    parser.add_argument("name", nargs="?", metavar="NAME")
    parser.set_defaults(run=_blueprints)

    parser = commands.add_parser("paper", help="print exam papers or homework sheets, with marking schemes")
    parser.add_argument(
        "blueprint", nargs="?", metavar="BLUEPRINT", help="a file, or a bundled name such as university-70"
    )
    parser.add_argument("--out", type=Path, required=True, metavar="DIR")
    parser.add_argument("--variants", type=int, metavar="N", help="how many sets: A, B, C... (default: 1)")
    parser.add_argument("--roster", type=Path, metavar="FILE", help="print a named copy for each student")
    parser.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same papers (default: random)")
    parser.add_argument("--different-questions", action="store_true", help="vary the questions, not just the numbers")
    parser.add_argument(
        "--keep",
        type=Path,
        metavar="RUN",
        help="keep this earlier run's questions and numbers; BLUEPRINT may be left out",
    )
    parser.add_argument(
        "--replace",
        action="append",
        default=[],
        metavar="QUESTION",
        help="with --keep: pick another problem for 'Q3(a)', or name it as 'Q3(a)=TEMPLATE'; may be repeated",
    )
    parser.add_argument(
        "--avoid",
        action="append",
        default=[],
        type=Path,
        metavar="RUN",
        help="keep off the questions of this earlier run; may be repeated",
    )
    parser.add_argument("--large-print", action="store_true", help="print the papers in 18 point")
    parser.add_argument(
        "--docx", action=argparse.BooleanOptionalAction, help="write Word files (default: unless there is a roster)"
    )
    parser.add_argument(
        "--font-dir", action="append", default=[], type=Path, metavar="DIR", help="fonts for names in other scripts"
    )
    parser.add_argument("--force", action="store_true", help="replace an earlier run in DIR")
    add_encoding(parser)
    add_decimal_mark(parser)
    parser.set_defaults(decimal_mark=None)
    add_bank(parser)
    parser.set_defaults(run=_paper)

    mark.register(commands)


def _blueprints(arguments: argparse.Namespace) -> None:
    from generator.papers.blueprint import blueprint_summary, bundled_blueprints, open_blueprint

    if arguments.name:
        print(open_blueprint(arguments.name).source.text, end="")
        return
    for name, file in bundled_blueprints().items():
        print(f"{name:16}{blueprint_summary(file.read_text(encoding='utf-8'))}")


@collecting_seldom()
def _paper(arguments: argparse.Namespace) -> None:
    from generator.papers.blueprint import open_blueprint
    from generator.papers.copies import draw_copies
    from generator.papers.dealer import Wishes
    from generator.papers.printing.run import OUTPUTS, print_run
    from generator.papers.spread import run_warnings

    out: Path = arguments.out
    kept = open_run(arguments.keep) if arguments.keep else None
    if arguments.replace and not kept:
        raise LoadcaseError("--replace changes an earlier run, so name that run's folder with --keep")
    if not (blueprint := open_blueprint(arguments.blueprint) if arguments.blueprint else kept and kept.plan):
        raise LoadcaseError("name a blueprint, or an earlier run with --keep; `loadcase blueprints` lists some")
    if not arguments.force and (found := [name for name in OUTPUTS if (out / name).exists()]):
        raise LoadcaseError(
            f"{out / found[-1]} exists. Papers already printed cannot be marked without their own run's files, "
            "so choose another folder, or add --force to replace them"
        )
    avoid = {name for folder in arguments.avoid for name in open_run(folder).template_ids}
    seed = arguments.seed
    if seed is None:
        seed = kept.seed if kept else secrets.randbelow(10**15)
    manifest = draw_copies(
        blueprint,
        open_bank(arguments),
        seed,
        sets=arguments.variants,
        students=_students(arguments.roster, arguments.encoding) if arguments.roster else [],
        different_questions=arguments.different_questions,
        large_print=arguments.large_print,
        wishes=Wishes.of(kept, arguments.replace, avoid),
    )
    decimal_mark = arguments.decimal_mark or (kept.decimal_mark if kept else ".")
    manifest = manifest.model_copy(update={"decimal_mark": decimal_mark})
    word = not manifest.copies[0].student if arguments.docx is None else arguments.docx
    write_run(print_run(manifest, word=word, font_dirs=arguments.font_dir, progress=_show_progress), out, OUTPUTS)
    for warning in run_warnings(manifest, avoid):
        print(f"Note: {warning}", file=sys.stderr)
    count = len(manifest.copies)
    print(f"Wrote {count} {'paper' if count == 1 else 'papers'} with seed {seed} to {out}.")
    if kept and kept.key != manifest.key:
        print("The paper has changed, so its copies have new codes. Do not mix them with the earlier run's.")
    print(f"Print {out / 'print.pdf'} double-sided. The schemes, keys, manifest and seed give the answers away.")


def _students(roster: Path, encoding: str | None) -> list[tuple[str, str]]:
    from courses.people.roster_columns import RosterLayout
    from courses.people.roster_file import read_roster
    from loadcase.arguments import checked

    found = read_roster(read_within(roster, UPLOAD_BYTES), checked(RosterLayout, {"encoding": encoding}))
    if found.faults:
        raise LoadcaseError("\n".join(f"{roster}: {fault.where}: {fault.message}" for fault in found.faults[:20]))
    for note in (*found.notes, *found.left_out):
        print(f"Note: {note}", file=sys.stderr)
    return [(entry.id, entry.name) for entry in found.entries]


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        print(f"\rTypeset {done} of {total}", end="\n" if done == total else "", file=sys.stderr, flush=True)
    elif total >= 10 and done * 10 // total > (done - 1) * 10 // total:
        print(f"Typeset {done} of {total}", file=sys.stderr)

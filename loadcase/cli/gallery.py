"""`loadcase gallery`: a contact sheet of problems."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from generator.errors import LoadcaseError
from loadcase.cli.options import Commands, add_bank, open_bank

if TYPE_CHECKING:
    from generator.bank import Bank

MAX_PROBLEMS = 3000


def register(commands: Commands) -> None:
    parser = commands.add_parser("gallery", help="show problems, keys and solutions on a contact sheet")
    parser.add_argument("ids", nargs="*", metavar="ID", help="templates or topics; all, or all in --bank, if left out")
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help=".html, .pdf, or .png for numbered pages"
    )
    parser.add_argument("--seeds", type=int, default=1, metavar="N", help="how many variants of each (default: 1)")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="the first seed (default: 1)")
    parser.add_argument("--units", choices=("si", "us"), default="si", help="the system of units (default: si)")
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--questions-only", dest="showing", action="store_const", const="questions", help="hold no key")
    only.add_argument("--figures-only", dest="showing", action="store_const", const="figures", help="a grid of figures")
    add_bank(parser)
    parser.set_defaults(run=run, showing="everything")


def expand_topics(bank: Bank, names: list[str]) -> list[str]:
    """Each topic stands for its templates. An unknown name is refused with a suggestion."""
    return list(dict.fromkeys(found for name in names for found in bank.ids(name) or [known_id(bank, name)]))


def known_id(bank: Bank, name: str) -> str:
    return name if name in bank.ids() else bank.get(name).id


def run(arguments: argparse.Namespace) -> int:
    from generator import gallery
    from generator.setting import Setting
    from generator.shown import shown_with

    out: Path = arguments.out
    if out.suffix not in (".html", ".pdf", ".png"):
        raise LoadcaseError("--out must end in .html, .pdf or .png")
    bank = open_bank(arguments)
    names = expand_topics(bank, arguments.ids) or bank.own_ids or bank.ids()
    if not 1 <= len(names) * arguments.seeds <= MAX_PROBLEMS:
        raise LoadcaseError(
            f"a gallery holds from 1 to {MAX_PROBLEMS:,} problems, not {len(names) * arguments.seeds:,}"
        )
    problems, faults = [], 0
    for name in names:
        try:
            for seed in range(arguments.seed, arguments.seed + arguments.seeds):
                problem = shown_with(bank.get(name).generate(seed, Setting(units=arguments.units)), ".")
                gallery.check_printable(problem)
                problems.append(problem)
        except LoadcaseError as error:
            # One broken template should not hide the rest from their author.
            print(f"loadcase: {name} is left out: {error}", file=sys.stderr)
            faults += 1
    if not problems:
        return 2
    out.parent.mkdir(parents=True, exist_ok=True)
    if out.suffix == ".png":
        pages = gallery.gallery_pngs(problems, arguments.showing)
        files = {out.with_stem(f"{out.stem}-{number:02}"): page for number, page in enumerate(pages, 1)}
    elif out.suffix == ".pdf":
        files = {out: gallery.gallery_pdf(problems, arguments.showing)}
    else:
        files = {out: gallery.gallery_html(problems, arguments.showing).encode()}
    for path, content in files.items():
        path.write_bytes(content)
        print(path)
    return 1 if faults else 0

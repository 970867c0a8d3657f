"""`loadcase export`: variants of templates for Moodle, Canvas and other programs."""

import argparse
import secrets
import sys
from pathlib import Path

from loadcase.cli.gallery import expand_topics
from loadcase.cli.options import Commands, add_bank, add_decimal_mark, open_bank


def register(commands: Commands) -> None:
    parser = commands.add_parser("export", help="write questions for Moodle or Canvas, or as JSON or Markdown")
    parser.add_argument("format", choices=("moodle", "qti", "json", "markdown"), help="qti is for Canvas")
    parser.add_argument("ids", nargs="+", metavar="ID", help="templates or topics")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE")
    parser.add_argument("--variants", type=int, default=10, metavar="N", help="how many of each (default: 10)")
    parser.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same file (default: random)")
    parser.add_argument("--units", choices=("si", "us"), default="si", help="the system of units (default: si)")
    add_decimal_mark(parser)
    add_bank(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    from generator.exports import export
    from generator.setting import Setting

    bank = open_bank(arguments)
    templates = [bank.get(name) for name in expand_topics(bank, arguments.ids)]
    seed = secrets.randbelow(10**15) if arguments.seed is None else arguments.seed
    result = export(
        arguments.format, templates, arguments.variants, seed, Setting(units=arguments.units), arguments.decimal_mark
    )
    arguments.out.parent.mkdir(parents=True, exist_ok=True)
    arguments.out.write_bytes(result.content)
    print(f"Wrote {arguments.out} with seed {seed}.")
    for note in result.notes:
        print(f"Note: {note}", file=sys.stderr)

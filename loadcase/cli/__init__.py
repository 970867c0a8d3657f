"""The `loadcase` command.

Each module named in `_COMMANDS` has `register(commands)`, which adds its subcommands and sets `run` on each.
They import what is heavy inside `run`, so that the command starts quickly.
"""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module

from generator.errors import LoadcaseError
from loadcase import shadowing
from loadcase.cli.collecting import collecting_seldom

_COMMANDS = ("problems", "check", "authoring", "publish", "demo", "service", "lti", "course")
_QUICK = ("list", "generate", "grade")
"""The commands of `problems`, which are over so soon that starting is most of their time."""


def build_parser(modules: Sequence[str] = _COMMANDS) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="loadcase",
        description="Sets and marks Mechanics of Solids problems, with different numbers for each student.",
        epilog="Try: loadcase generate axial.uniform-rod --seed 7 --solution",
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in modules:
        import_module(f"loadcase.cli.{name}").register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A terminal that lacks Greek gets escapes instead of a crash.
        sys.stdout.reconfigure(errors="backslashreplace")
    words = sys.argv[1:] if argv is None else argv
    is_quick = bool(words) and words[0] in _QUICK
    try:
        with collecting_seldom() if is_quick else nullcontext():
            arguments = build_parser(["problems"] if is_quick else _COMMANDS).parse_args(words)
            return int(arguments.run(arguments) or 0)
    except BrokenPipeError:
        # The reader, such as `head`, has left; keep the last flush from complaining too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (LoadcaseError, OSError) as error:
        print(f"loadcase: {error}", file=sys.stderr)
        return 2
    except ImportError:
        if not (advice := shadowing.advice(shadowing.SERVICE)):
            raise
        print(f"loadcase: {advice}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130

"""Flags that several commands share."""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from generator.bank import Bank

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_bank(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--bank", action="append", default=[], type=Path, metavar="DIR", help="a folder of your own templates"
    )


def add_decimal_mark(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--decimal-mark", choices=(".", ","), default=".", metavar="MARK", help="shown, and settles 1,500: . or ,"
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, for programs")


def open_bank(arguments: argparse.Namespace) -> Bank:
    from generator.bank import Bank

    return Bank(arguments.bank)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))

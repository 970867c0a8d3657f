"""`check`."""

from __future__ import annotations

import argparse
import os
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from generator.errors import LoadcaseError
from loadcase.cli.options import Commands, add_bank, add_json, print_json

if TYPE_CHECKING:
    from generator.problem import Report
    from generator.setting import UnitSystem

MAX_SEEDS = 100_000
_FILES_PER_PROCESS = 60


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "check",
        help="check templates",
        description="Checks templates: their dimensions, their examples, and the problems that many seeds give.",
    )
    about = "a file, a folder, or a bundled topic or id (default: every template)"
    parser.add_argument("paths", nargs="*", metavar="PATH", help=about)
    parser.add_argument("--seeds", type=int, default=30, metavar="N", help="problems to make of each (default: 30)")
    parser.add_argument("--units", choices=("si", "us"), default="si", help="the units to make them in (default: si)")
    add_bank(parser)
    add_json(parser)
    parser.set_defaults(run=_check)


def _files(arguments: argparse.Namespace) -> list[Path]:
    from generator.bank import BUNDLED, template_files

    def locate(text: str) -> Path:
        bundled = BUNDLED / (text.replace(".", "/", 1) + ".yaml" if "." in text else text)
        return bundled if not Path(text).exists() and bundled.exists() else Path(text)

    places = [*map(locate, arguments.paths)] or [BUNDLED]
    files = [file for place in (*places, *arguments.bank) for file in template_files(place)]
    if not files:
        raise LoadcaseError(f"there is no .yaml file in {', '.join(arguments.paths)}")
    return files


def _check_file(file: Path, seeds: int, units: UnitSystem) -> Report:
    from generator.check import check_source
    from generator.problem import Report
    from generator.templates.source import Source

    try:
        return check_source(Source.from_path(file), seeds, units)
    except LoadcaseError as error:
        return Report(file.name, [str(error)], variants=0)


def _check(arguments: argparse.Namespace) -> int:
    from concurrent.futures import ProcessPoolExecutor
    from contextlib import ExitStack

    if not 1 <= arguments.seeds <= MAX_SEEDS:
        raise LoadcaseError(f"--seeds must be from 1 to {MAX_SEEDS:,}")
    files, reports = _files(arguments), []
    processes = min(os.cpu_count() or 1, len(files) // _FILES_PER_PROCESS)
    check = partial(_check_file, seeds=arguments.seeds, units=arguments.units)
    with ExitStack() as stack:
        pool = stack.enter_context(ProcessPoolExecutor(processes)) if processes > 1 else None
        for report in pool.map(check, files) if pool else map(check, files):
            reports.append(report)
            if not arguments.json:
                _print(report)
    failed = sum(bool(report.faults) for report in reports)
    if arguments.json:
        print_json([asdict(report) for report in reports])
    else:
        print(f"{len(reports) - failed} of {len(reports)} templates pass")
    return int(failed > 0)


def _print(report: Report) -> None:
    figures = f": {report.variants:,} variants, {report.redraw_rate:.0%} redrawn" if report.variants > 1 else ""
    print(f"{'FAIL' if report.faults else 'ok  '} {report.id}{figures}", flush=True)
    for line in (*report.faults, *(f"warning: {warning}" for warning in report.warnings)):
        print(f"       {line}")

"""Sorts the rows of an answer sheet into scripts, and checks them against the run's manifest."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field

from generator.papers.answer_sheet import SheetError, SheetRow
from generator.papers.manifest import Copy, Manifest
from generator.papers.outline import Posed, posed_problems

Faults = list[tuple[int, str]]

_MARK = re.compile(r"(\d{1,4}(\.\d{0,15})?|\.\d{1,15})([eE][-+]?\d{1,2})?")


@dataclass(frozen=True)
class Entered:
    """What the sheet holds for one problem, by `Asked.name`."""

    posed: Posed
    answers: dict[str, str]
    by_hand: dict[str, float]


@dataclass
class Script:
    copy: Copy
    student: str
    name: str
    row: int
    """Where it begins."""
    problems: list[Entered] = field(default_factory=list)
    """Every problem of the paper, in order."""


def read_scripts(manifest: Manifest, rows: Iterable[SheetRow]) -> list[Script]:
    """Those with anything entered. Any fault in the rows refuses them all, and names each."""
    faults: Faults = []
    posed: dict[str, list[Posed]] = {}
    scripts, codes = [], dict[str, str]()
    for script, filled in _gather(manifest, rows, faults):
        code = script.copy.code
        if script.student and (other := codes.setdefault(script.student, code)) != code:
            faults.append((script.row, f"student {script.student[:60]} has answers under both {other} and {code}"))
        if code not in posed:
            posed[code] = posed_problems(manifest.plan, manifest.restore(script.copy))
        script.problems = [_take(problem, filled, faults) for problem in posed[code]]
        faults += [(row.number, f"copy {code} has no question {row.question[:20]!r}") for row in filled.values()]
        scripts.append(script)
    if faults:
        raise SheetError.in_rows(faults)
    return scripts


def _plain_code(code: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", code))).upper()


def _path(question: str) -> str:
    """`Q3(b)(ii)`, `3 b ii` and `3.b.ii` are one question."""
    return ".".join(re.findall(r"\d+|[a-z]+", unicodedata.normalize("NFKC", question).casefold().removeprefix("q")))


def _gather(manifest: Manifest, rows: Iterable[SheetRow], faults: Faults) -> list[tuple[Script, dict[str, SheetRow]]]:
    """Each script with its filled rows, by question."""
    copies = {_plain_code(copy.code): copy for copy in manifest.copies}
    scripts: dict[tuple[str, str], tuple[Script, dict[str, SheetRow]]] = {}
    unknown: set[str] = set()
    for row in rows:
        copy = copies.get(_plain_code(row.code))
        if copy is None:
            if row.is_filled and row.code not in unknown:
                cause = f"no copy in this run has the code {row.code[:20]!r}" if row.code else "it has no copy's code"
                faults.append((row.number, cause))
                unknown.add(row.code)
            continue
        # The code of a named copy says whose it is; spreadsheets mangle ids, and cannot mangle that.
        student, name = (copy.student, copy.name) if copy.student else (row.student, row.name)
        _, own = scripts.setdefault((copy.code, student or name), (Script(copy, student, name, row.number), {}))
        # Even an empty earlier row is a clash: it shows that a new script began with no student on it.
        earlier = own.setdefault(_path(row.question), row)
        if earlier is not row and row.is_filled:
            advice = "" if copy.student else "; give each script its own student"
            faults.append((row.number, f"{row.question[:20]} of {copy.code} is also in row {earlier.number}{advice}"))
    return [
        (script, filled)
        for script, own in scripts.values()
        if (filled := {path: row for path, row in own.items() if row.is_filled})
    ]


def _take(posed: Posed, filled: dict[str, SheetRow], faults: Faults) -> Entered:
    """Removes the problem's rows from those that are given."""
    entered = Entered(posed, {}, {})
    for asked in posed.asked:
        row = filled.pop(_path(asked.label), SheetRow("", ""))
        if row.answer:
            entered.answers[asked.name] = row.answer
        if row.mark:
            written = unicodedata.normalize("NFKC", row.mark).replace(",", ".")
            mark = entered.by_hand[asked.name] = float(written) if _MARK.fullmatch(written) else -1.0
            if not 0 <= mark <= asked.marks:
                faults.append((row.number, f"the mark {row.mark[:20]!r} is not a number from 0 to {asked.marks:g}"))
    return entered

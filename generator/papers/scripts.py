"""Sorts the rows of an answer sheet into scripts, and checks them against the run's manifest."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field

from generator.papers.answer_sheet import SheetError, SheetRow
from generator.papers.manifest import Copy, Manifest
from generator.papers.outline import WHOLE, Posed, posed_problems
from generator.papers.script_rows import Faults, gather_rows, question_path

DASHES = ("-", "–", "—")
"""In a grid of marks: not attempted."""
_MARK = re.compile(r"(\d{1,4}(\.\d{0,15})?|\.\d{1,15})([eE][-+]?\d{1,2})?")


@dataclass(frozen=True)
class Entered:
    """What the sheet holds for one problem, by `Asked.name`."""

    posed: Posed
    answers: dict[str, str]
    by_hand: dict[str, float]
    is_dashed: bool = False
    """True if a grid says outright that it was not attempted."""


@dataclass
class Script:
    """What a sheet holds for one student."""

    copy: Copy
    student: str
    name: str
    row: int
    """Where it begins."""
    problems: list[Entered] = field(default_factory=list)
    """Every problem of the paper, in order."""
    in_grid: bool = False
    """True if it is a row of a grid of marks, whose empty cells say nothing."""

    @property
    def was_sat(self) -> bool:
        """False of a row of dashes alone, which must not give a student who was away a script with no marks."""
        return any(each.answers or each.by_hand for each in self.problems)


def read_scripts(manifest: Manifest, rows: Iterable[SheetRow]) -> list[Script]:
    """The scripts with anything entered. Any fault in the rows refuses them all, and names each."""
    faults: Faults = []
    posed: dict[str, list[Posed]] = {}
    scripts, codes = [], dict[str, str]()
    for gathered in gather_rows(manifest, rows, faults):
        in_grid = all(row.in_grid for row in gathered.rows.values())
        script = Script(gathered.copy, gathered.student, gathered.name, gathered.first_row, in_grid=in_grid)
        if not gathered.is_filled:
            continue
        code, filled = script.copy.code, {path: row for path, row in gathered.rows.items() if row.is_filled}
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


def entered_in(posed: Iterable[Posed], rows: Iterable[SheetRow]) -> list[Entered]:
    """What these rows, which are all of one script, hold for each of its problems."""
    faults: Faults = []
    by_path = {question_path(row.question): row for row in rows}
    problems = [_take(problem, by_path, faults) for problem in posed]
    if faults := faults + [(row.number, "the paper has no such question") for row in by_path.values()]:
        raise SheetError.in_rows(faults)
    return problems


def read_mark(typed: str, most: float) -> float:
    """A mark as a marker types it, with a point, a comma or a half. Raises ValueError unless it is in range."""
    written = unicodedata.normalize("NFKC", typed.strip().replace(" ½", "½").replace("½", ".5")).replace(",", ".")
    if not _MARK.fullmatch(written) or float(written) > most:
        raise ValueError(f"the mark {typed[:20]!r} is not a number from 0 to {most:g}")
    return float(written)


def whole_name(posed: Posed) -> str:
    """The name under which one mark for all of a problem is entered: that of its part, if it has only one."""
    return posed.asked[0].name if len(posed.asked) == 1 else WHOLE


def _take(posed: Posed, filled: dict[str, SheetRow], faults: Faults) -> Entered:
    """Removes the problem's rows from those that are given."""
    places = {asked.name: (asked.label, asked.marks) for asked in posed.asked}
    places.setdefault(whole_name(posed), (posed.label, posed.problem.max_score))
    answers, by_hand, is_dashed = {}, {}, False
    for name, (label, most) in places.items():
        if (row := filled.pop(question_path(label), None)) is None:
            continue
        if row.answer and name == WHOLE:
            faults.append((row.number, f"{row.question[:20]} has parts, so each answer needs a row of its own"))
        elif row.answer:
            answers[name] = row.answer
        if row.in_grid and row.mark in DASHES:
            is_dashed = True
        elif row.mark:
            try:
                by_hand[name] = read_mark(row.mark, most)
            except ValueError as error:
                faults.append((row.number, f"{error}, for Q{label}" if row.in_grid and row.student else str(error)))
    return Entered(posed, answers, by_hand, is_dashed)

"""Decides whose script each row of a sheet belongs to. Where that is in doubt it is a fault, never a guess."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from generator.papers.answer_sheet import SheetRow
from generator.papers.manifest import Copy, Manifest

Faults = list[tuple[int, str]]

_ROUNDED = re.compile(r"\d(?:[.,](\d+))?e\+?\d{1,2}")
_DIGITS_KEPT = 15
"""By Excel, of a long number."""
_SORTED = (
    "the rows seem to have been sorted, so this one may not belong with the one above; "
    "undo the sort, or put the code and the student on every row"
)


@dataclass
class ScriptRows:
    """The rows that a sheet has for one student's copy, filled or not."""

    copy: Copy
    student: str
    name: str
    first_row: int
    rows: dict[str, SheetRow] = field(default_factory=dict)
    """The first for each question, by `question_path`."""
    repeats: list[SheetRow] = field(default_factory=list)

    @property
    def is_filled(self) -> bool:
        return any(row.is_filled for row in self.rows.values())


def question_path(question: str) -> str:
    """A question's number in one spelling: `Q3(b)(ii)`, `3 b ii` and `3.b.ii` are the same."""
    return ".".join(re.findall(r"\d+|[a-z]+", unicodedata.normalize("NFKC", question).casefold().removeprefix("q")))


def gather_rows(manifest: Manifest, rows: Iterable[SheetRow], faults: Faults) -> list[ScriptRows]:
    """Sorts rows into scripts, blank ones too, and adds to `faults` each row whose owner is in doubt."""
    finder, rows = _CopyFinder(manifest.copies), list(rows)
    scripts: dict[tuple[str, str], ScriptRows] = {}
    unknown: set[str] = set()
    for row in rows:
        if (copy := finder.copy_of(row)) is None:
            if row.is_filled and (row.code or row.student) not in unknown:
                cause = f"no copy in this run has the code {row.code[:20]!r}" if row.code else "it has no copy's code"
                faults.append((row.number, cause))
                unknown.add(row.code or row.student)
            continue
        student, name = finder.writer(copy, row)
        script = scripts.setdefault((copy.code, student or name), ScriptRows(copy, student, name, row.number))
        earlier = script.rows.setdefault(question_path(row.question), row)
        if earlier is row:
            continue
        script.repeats.append(row)
        # Even an empty earlier row is a clash: it shows that a new script began with no student on it.
        if row.is_filled:
            advice = "" if copy.student else "; give each script its own student"
            advice += ", on every row if the sheet has been sorted" * bool(advice and row.is_ditto)
            faults.append((row.number, f"{row.question[:20]} of {copy.code} is also in row {earlier.number}{advice}"))
    found = list(scripts.values())
    faults += _on_anothers_copy(found) + _without_a_student(found) + _moved_by_sorting(rows, found)
    return found


def students_listed(manifest: Manifest, rows: Iterable[SheetRow]) -> set[tuple[str, str]]:
    """Every id and name that a sheet has a row for, filled or not. A named copy's code stands for its student's."""
    finder, rows = _CopyFinder(manifest.copies), list(rows)
    copies = (finder.copy_of(row) for row in {row.code: row for row in rows}.values())
    return {(row.student, row.name) for row in rows} | {(copy.student, copy.name) for copy in copies if copy}


class _CopyFinder:
    def __init__(self, copies: Sequence[Copy]) -> None:
        self._by_code = {_plain_code(copy.code): copy for copy in copies}
        self._by_set = {copy.set: copy for copy in copies if not copy.student}
        self._by_student = {copy.student: copy for copy in copies if copy.student}
        self._names = {copy.name.casefold() for copy in copies if copy.name}

    def copy_of(self, row: SheetRow) -> Copy | None:
        """By its code. In a grid a set's letter will do, and so will nothing if there is only one copy to mean."""
        code = _plain_code(row.code)
        if code in self._by_code or not row.in_grid:
            return self._by_code.get(code)
        if code:
            return self._by_set.get(code)
        return next(iter(self._by_set.values())) if len(self._by_set) == 1 else self._by_student.get(row.student)

    def writer(self, copy: Copy, row: SheetRow) -> tuple[str, str]:
        """The id and name of whoever the row says wrote on this copy."""
        if not copy.student:
            return row.student, row.name
        differs = row.student and row.student != copy.student
        if differs and (row.student in self._by_student or not _is_mangled(row.student, copy.student)):
            return row.student, row.name
        if row.name.casefold() in self._names - {copy.name.casefold()}:
            return "", row.name
        return copy.student, copy.name


def _plain_code(code: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", code))).upper()


def _is_mangled(written: str, printed: str) -> bool:
    """Whether a spreadsheet may have made the one id of the other, by dropping zeros or rounding a long number."""
    if _plain_code(written).lstrip("0") == _plain_code(printed).lstrip("0"):
        return True
    if not (printed.isascii() and printed.isdigit()):
        return False
    if rounded := _ROUNDED.fullmatch(written.casefold()):
        return float(f"{float(printed):.{len(rounded[1] or '')}e}") == float(written.replace(",", "."))
    digits = printed.lstrip("0")
    return written in (f"{digits}.0", digits[:_DIGITS_KEPT].ljust(len(digits), "0"))


def _on_anothers_copy(scripts: list[ScriptRows]) -> Faults:
    """A named copy changes hands only with both the id and the name of its new owner, on all its rows."""
    by_code = defaultdict(list)
    for script in scripts:
        by_code[script.copy.code].append(script)
    faults = []
    for script in scripts:
        copy = script.copy
        if not copy.student or script.student == copy.student:
            continue
        others = [other for other in by_code[copy.code] if other is not script]
        # Two who each have a row for one question sat photocopies. Otherwise they share one script.
        split = [other for other in others if other.rows.keys().isdisjoint(script.rows)]
        whole = script.student and script.name and script.name.casefold() != copy.name.casefold()
        if any(each.is_filled for each in (script, *split)) and (split or not whole):
            cause = (
                f"copy {copy.code} was printed for {copy.name} ({copy.student}), but this row names "
                f"{(script.student or script.name)[:60]}; if another student sat it, put their id and their name on "
                "all its rows"
            )
            faults.append((script.first_row, cause))
    return faults


def _without_a_student(scripts: list[ScriptRows]) -> Faults:
    claimed = {script.copy.code for script in scripts if script.student or script.name}
    return [
        (script.first_row, f"this row has no student, though others under {script.copy.code} have; type their id")
        for script in scripts
        if script.is_filled and not (script.student or script.name) and script.copy.code in claimed
    ]


def _moved_by_sorting(rows: list[SheetRow], scripts: list[ScriptRows]) -> Faults:
    """A row that takes its owner from the one above is trusted only while the scripts are still in blocks."""
    dittos = [row for row in rows if row.is_ditto and row.is_filled]
    if not dittos or len(scripts) < 2:
        return []
    paths = [question_path(row.question) for row in rows]
    if len(list(groupby(paths))) == len(set(paths)) < len(paths):
        return [(dittos[0].number, _SORTED)]
    # In any other order, one script has gained a row that another has lost.
    holders = Counter(path for script in scripts for path in script.rows)
    for script in scripts:
        for repeat in script.repeats:
            path = question_path(repeat.question)
            if repeat.is_ditto and holders[path] < len(scripts):
                return [(repeat.number, _SORTED)]
    return []

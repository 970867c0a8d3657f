"""The sheet into which final answers are typed from paper, a row for each part; and the table of keys."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from generator.errors import LoadcaseError
from generator.publish.manifest import Copy
from generator.publish.outline import Asked, Posed
from generator.publish.spreadsheets import Cell
from generator.text.plain import to_plain

SHEET_HEADING = ("code", "student", "name", "question", "asks for", "answer", "mark", "out of")
KEY_HEADING = (
    "code",
    "set",
    "student",
    "question",
    "template",
    "answer",
    "value",
    "least",
    "greatest",
    "unit",
    "marks",
)
MAX_ROWS = 200_000

_NEEDED = ("code", "question", "answer")
_READ = (*_NEEDED, "student", "name", "mark")
_HEADING_WITHIN = 20
"""How many rows of titles may stand above the heading."""


class SheetError(LoadcaseError):
    """An answer sheet that cannot be marked as it stands."""


@dataclass(frozen=True)
class SheetRow:
    code: str
    question: str
    answer: str = ""
    mark: str = ""
    """Entered by hand. It stands in place of whatever the answer would earn."""
    student: str = ""
    name: str = ""
    number: int = 0
    """Its place in the file, for messages."""


def blank_rows(copy: Copy, posed: Iterable[Posed]) -> list[list[Cell]]:
    # A bare question number would be reformatted by a spreadsheet, hence the Q.
    return [
        [copy.code, copy.student, copy.name, f"Q{asked.label}", _reminder(asked), "", None, asked.marks]
        for problem in posed
        for asked in problem.asked
    ]


def key_rows(copy: Copy, posed: Iterable[Posed]) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for entry in posed:
        for asked in entry.asked:
            key: list[Cell] = ["see the scheme", None, None, None, ""]
            if asked.part:
                value, bounds = entry.problem.answers[asked.part.name], entry.problem.accepted_range(asked.part.name)
                key[0] = to_plain(value.shown)
                if bounds:
                    key[1:] = [*(float(f"{x:.7g}") for x in (value.value, *bounds)), value.unit]
            rows.append([copy.code, copy.set, copy.student, f"Q{asked.label}", entry.problem.id, *key, asked.marks])
    return rows


def read_rows(table: Sequence[Sequence[str]]) -> list[SheetRow]:
    """From the cells of a filled sheet. Columns are found by name, and an empty code is that of the row above."""
    if len(table) > MAX_ROWS:
        raise SheetError(f"the sheet has more than the limit of {MAX_ROWS:,} rows")
    headings = ([cell.strip().casefold() for cell in row] for row in table[:_HEADING_WITHIN])
    top, heading = next(((i, row) for i, row in enumerate(headings) if set(_NEEDED) <= set(row)), (0, []))
    if not heading:
        raise SheetError("the sheet needs a heading row with the columns code, question and answer")
    if twice := [name for name in _READ if heading.count(name) > 1]:
        raise SheetError(f"the sheet has two columns named {twice[0]}")
    if "mark" not in heading:
        raise SheetError("the sheet needs its column named mark, even if it is empty")
    width = max(index for index, name in enumerate(heading) if name) + 1
    rows: list[SheetRow] = []
    for number, row in enumerate(table[top + 1 :], top + 2):
        cells = {name: _unguarded(cell) for name, cell in zip(heading, row, strict=False) if name in _READ}
        if not any(cells.get(name) for name in ("question", "answer", "mark")) or cells.get("question") == "question":
            continue
        if any(cell.strip() for cell in row[width:]):
            raise SheetError(
                f"row {number} has more cells than the heading; put an answer that holds a comma in quotes"
            )
        cells = {"question": "", **cells, "code": cells.get("code") or (rows[-1].code if rows else "")}
        if rows and cells["code"] == rows[-1].code and not (cells.get("student") or cells.get("name")):
            cells |= {"student": rows[-1].student, "name": rows[-1].name}
        rows.append(SheetRow(**cells, number=number))
    return rows


def _reminder(asked: Asked) -> str:
    return to_plain(asked.prompt)[:120] if asked.part else "Written answer: enter a mark."


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking `-5 kN` for a formula."""
    return re.sub(r"^'(?=[-+=@\d])", "", cell.strip())

"""The sheet into which final answers are typed from paper, a row for each part; and the table of keys."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from generator.errors import LoadcaseError
from generator.papers.manifest import Copy
from generator.papers.outline import Asked, Posed
from generator.render.spreadsheets import Cell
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

Table = Sequence[tuple[int, Sequence[str]]]
"""Rows of cells, each with its number as a spreadsheet shows it."""

_NEEDED = ("code", "question", "answer", "mark")
_READ = (*_NEEDED, "student", "name")
_WHOSE = ("code", "student", "name")
_GRID_COLUMN = re.compile(r"q\s?(\d[\w(). ]*?)\s*(?:\[.*\])?")
"""Such as `Q3(a) [7]`, which also says what the question is out of."""
_FAULTS_SHOWN = 10
_HEADING_WITHIN = 20
"""How many rows of titles may stand above the heading."""


class SheetError(LoadcaseError):
    """An answer sheet that cannot be marked as it stands."""

    faults: Sequence[tuple[int, str]] = ()
    """Each with the number of its row."""

    @classmethod
    def in_rows(cls, faults: Iterable[tuple[int, str]]) -> SheetError:
        ordered = sorted(faults)
        lines = [f"row {number}: {cause}" for number, cause in ordered[:_FAULTS_SHOWN]]
        lines += [f"and {len(ordered) - _FAULTS_SHOWN} more"] * (len(ordered) > _FAULTS_SHOWN)
        error = cls("\n".join(["the sheet cannot be marked:", *lines]))
        error.faults = ordered
        return error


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
    is_ditto: bool = False
    """True if its code or its student was left out, and is taken from the row above."""
    in_grid: bool = False
    """True if it stands for one cell of a grid of marks."""

    @property
    def is_filled(self) -> bool:
        return bool(self.answer or self.mark)


def blank_rows(copy: Copy, posed: Iterable[Posed]) -> list[list[Cell]]:
    """A copy's rows of the blank answer sheet."""
    # A bare question number would be reformatted by a spreadsheet, hence the Q.
    return [
        [copy.code, copy.student, copy.name, f"Q{asked.label}", _reminder(asked), "", None, asked.marks]
        for problem in posed
        for asked in problem.asked
    ]


def key_rows(copy: Copy, posed: Iterable[Posed]) -> list[list[Cell]]:
    """A copy's rows of the table of keys."""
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


def read_rows(tables: Iterable[Table]) -> list[SheetRow]:
    """Reads a filled answer sheet, or a grid of marks, whose every cell becomes a row.

    Columns are found by name, and a sheet with no heading is passed over.
    """
    headed = [(table, top) for table in tables if (top := _find_heading(table)) is not None]
    if not headed:
        raise SheetError(
            "the sheet needs a heading row: code, question, answer and mark; or student, and a column for each "
            "question such as Q3(a)"
        )
    rows: list[SheetRow] = []
    for table, top in headed:
        heading = _names(table[top][1])
        if twice := [name for name in _READ if heading.count(name) > 1]:
            raise SheetError(f"the sheet has two columns named {twice[0]}")
        rows += (_read_table if set(_NEEDED) <= set(heading) else _read_grid)(table, top)
    return rows


def _names(row: Sequence[str]) -> list[str]:
    return [cell.strip().casefold() for cell in row]


def _find_heading(table: Table) -> int | None:
    return next((i for i, (_, row) in enumerate(table[:_HEADING_WITHIN]) if _is_heading(set(_names(row)))), None)


def _is_heading(names: set[str]) -> bool:
    # The table of totals that marking writes has a column for each question too, and is not to be marked again.
    is_grid = "student" in names and "to review" not in names and any(map(_GRID_COLUMN.fullmatch, names))
    return is_grid or set(_NEEDED) <= names


def _read_table(table: Table, top: int) -> Iterator[SheetRow]:
    heading = _names(table[top][1])
    above = SheetRow("", "")
    for number, row in table[top + 1 :]:
        cells = {name: cell.strip() for name, cell in zip(heading, row, strict=False) if name in _READ}
        if not any(cells.get(name) for name in ("question", "answer", "mark")) or _names(row) == heading:
            continue
        if any(row[len(heading) :]):
            raise SheetError(
                f"row {number} has more cells than the heading; put an answer that holds a comma in quotes"
            )
        # A code or a student need only be typed on the first row of a script.
        code, student, name = (cells.get(column, "") for column in ("code", "student", "name"))
        is_ditto = bool(above.code and not code)
        if code in ("", above.code) and not student and name in ("", above.name):
            is_ditto |= bool(above.student or above.name) and not name
            student, name = above.student, above.name
        question, answer, mark = (cells.get(column, "") for column in ("question", "answer", "mark"))
        above = SheetRow(code or above.code, question, answer, mark, student, name, number, is_ditto)
        yield above


def _read_grid(table: Table, top: int) -> Iterator[SheetRow]:
    heading = _names(table[top][1])
    questions = {column: found[1] for column, name in enumerate(heading) if (found := _GRID_COLUMN.fullmatch(name))}
    for number, row in table[top + 1 :]:
        if _names(row) == heading:
            continue
        if any(row[len(heading) :]):
            raise SheetError(f"row {number} has more cells than the heading; put a mark that holds a comma in quotes")
        cells = [cell.strip() for cell in (*row, *[""] * len(heading))]
        code, student, name = (cells[heading.index(key)] if key in heading else "" for key in _WHOSE)
        for column, question in questions.items():
            if student or name or cells[column]:
                yield SheetRow(code, f"Q{question}", "", cells[column], student, name, number, in_grid=True)


def _reminder(asked: Asked) -> str:
    if asked.is_long:
        return f"{'Diagram' if asked.part and asked.part.kind == 'diagram' else 'Written answer'}: enter a mark."
    return to_plain(asked.prompt)[:120]

"""Reads an author's own table from CSV or XLSX: a row of headings such as `S (cm^3)`, and then the rows."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from generator.errors import ExpressionError
from generator.kinds.numerical.tables.table import Table, build_table, is_number
from grader.units import UnitError, parse_unit

MAX_ROWS = 1000
MAX_COLUMNS = 40
MAX_UNPACKED_BYTES = 20_000_000
_SAVE_AS = "save it as CSV UTF-8 or XLSX"
_HEADING = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")
_COMMA_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d{3})*,\d+(?:[eE][-+]?\d+)?(?: \S+)?")
_POWERS = str.maketrans({"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "−": "-"})


def read_table(data: bytes, sheet: str | None = None) -> Table:
    """The table in a file, which its content tells to be a workbook or text. `sheet` names one that is not first."""
    if data.startswith(b"PK\x03\x04"):
        rows = _tidy(_workbook_rows(data, sheet))
    elif data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise ExpressionError(f"this is an old workbook, one with a password, or no table at all; {_SAVE_AS}")
    else:
        rows = _text_rows(data)
    # A title above the headings fills one cell.
    while len(rows) > 1 and len(rows[0]) == 1 < len(rows[-1]):
        rows.pop(0)
    if len(rows) < 2:
        raise ExpressionError("the file needs a row of headings, and rows below it")
    heads = [_heading(text) for text in rows[0]]
    names = [name for name, _, _ in heads]
    for name in (name for name in names if names.count(name) > 1):
        raise ExpressionError(f"two columns are named {name}")
    body = [row for row in rows[1:] if row != rows[0]]
    for number, row in enumerate(body, 1):
        if len(row) != len(names) or not all(row):
            raise ExpressionError(f"row {number} ({', '.join(row)[:60]}) needs one cell under each heading")
    units = {name: unit for name, _, unit in heads}
    table = table_of(names, body, units)
    return replace(table, headings={name: heading for name, heading, _ in heads if heading != name})


def table_of(names: Sequence[str], rows: Sequence[Sequence[str]], units: dict[str, str]) -> Table:
    """A table whose bare numbers are in their column's unit. A slip in a column of numbers is refused."""
    cells = [
        {name: f"{cell} {units.get(name, '')}".strip() if is_number(cell) else cell for name, cell in row}
        for row in (zip(names, row, strict=True) for row in rows)
    ]
    table = build_table(cells, {})
    for index, name in enumerate(names):
        column = [row[index] for row in rows]
        numeric = units.get(name) or (index and 2 * sum(map(is_number, column)) >= len(column))
        if table.units[name] is None and (numeric or all(map(_COMMA_NUMBER.fullmatch, column))):
            odd = next(cell for cell in column if not is_number(cell))
            advice = "; write it with a decimal point and no comma" * ("," in odd)
            raise ExpressionError(f"`{odd[:40]}` under {name} is not a number{advice}")
    return table


def _heading(text: str) -> tuple[str, str, str]:
    """The name that formulas use, the heading without its unit, and the unit."""
    heading, unit = text, ""
    if split := _HEADING.fullmatch(text.replace("（", "(").replace("）", ")")):
        heading, unit = (
            split[1],
            re.sub(r"(?<=[a-z])(?=\d)", "^", split[2].strip().translate(_POWERS)).replace(" ", "*"),
        )
        try:
            parse_unit(unit := "" if unit == "-" else unit)
        except UnitError:
            raise ExpressionError(f"in the heading `{text[:60]}`, {split[2][:30]} is not a unit") from None
    name = "_".join(
        re.findall("[A-Za-z0-9]+", unicodedata.normalize("NFKD", heading).encode("ascii", "ignore").decode())
    )
    if not name[:1].isalpha():
        raise ExpressionError(f"the heading `{text[:60]}` must start with a letter, so that formulas can name it")
    return name, heading, unit


def _text_rows(data: bytes) -> list[list[str]]:
    try:
        text = data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("windows-1252", errors="replace")
    if "\0" in text:
        raise ExpressionError(f"this is not a table of text; {_SAVE_AS}")
    text = re.sub(r'\A"?sep=.[",;]*(\r\n?|\n)', "", text)
    lines = text.splitlines()[:20]
    separator = max("\t;,|", key=lambda each: sum(each in line for line in lines))
    try:
        rows = _tidy(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
    except csv.Error:
        raise ExpressionError('a line cannot be read: look for a quote (") that is never closed') from None
    if separator != ";":
        return rows
    # Spreadsheets part cells with semicolons where the comma is the decimal mark.
    for cell in (cell for row in rows for cell in row if re.fullmatch(r"[-+]?[1-9]\d{0,2}(\.\d{3})+", cell)):
        plain, decimal = cell.replace(".", ""), cell.replace(".", ",", 1)
        raise ExpressionError(f"among semicolons, {cell} can be read two ways; write {plain} or {decimal}")
    return [[c.replace(".", "").replace(",", ".") if _COMMA_NUMBER.fullmatch(c) else c for c in row] for row in rows]


def _workbook_rows(data: bytes, sheet: str | None) -> list[list[str]]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise ExpressionError(f"the workbook unpacks to more than {MAX_UNPACKED_BYTES:,} bytes")
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = {each.title: each for each in book.worksheets if each.sheet_state == "visible"}
            if sheet is not None and sheet not in sheets:
                raise ExpressionError(f"the workbook has no sheet {sheet}; its sheets are {', '.join(sheets)}")
            chosen = sheets[sheet or next(iter(sheets))]
            chosen.reset_dimensions()
            rows = (row for row in islice(chosen.iter_rows(values_only=True), 100 * MAX_ROWS) if set(row) - {None})
            return [[_cell_text(cell) for cell in row] for row in islice(rows, MAX_ROWS + 10)]
    except ExpressionError:
        raise
    except Exception:
        # A damaged workbook fails in whichever of zipfile, the XML parser and openpyxl meets the damage.
        raise ExpressionError(f"this is not an XLSX workbook that can be read; {_SAVE_AS}") from None


def _cell_text(cell: object) -> str:
    return "" if cell is None else f"{cell:.12g}" if isinstance(cell, float) else str(cell)


def _tidy(rows: Iterable[list[str]]) -> list[list[str]]:
    kept = []
    for row in rows:
        cells = [" ".join(cell.replace("−", "-").split()) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            kept.append(cells)
        if len(kept) > MAX_ROWS + 1 or len(cells) > MAX_COLUMNS:
            raise ExpressionError(f"a table may have at most {MAX_ROWS:,} rows and {MAX_COLUMNS} columns")
    return kept

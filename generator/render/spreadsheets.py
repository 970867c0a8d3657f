"""Writes tables as CSV and XLSX, so that a spreadsheet shows text as text and never runs it as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

Cell = str | float | None

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_safe(text: str) -> str:
    """The text without the characters that no XML file may hold."""
    return _CONTROL.sub("", text)


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Writes rows as CSV, in UTF-8 with a byte-order mark, without which Excel guesses another encoding."""
    out = io.StringIO()
    csv.writer(out).writerows(map(_csv_cell, row) for row in rows)
    return out.getvalue().encode("utf-8-sig")


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    return "" if cell is None else f"{cell:.12g}"


def print_across(sheet: Any) -> None:
    """Has a worksheet print with all its columns on one page, ruled, and with its heading on every page."""
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = sheet.print_options.gridLines = True
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.print_title_rows = "1:1"


def xlsx_bytes(rows: Sequence[Sequence[Cell]], title: str) -> bytes:
    """Writes rows as a workbook of one sheet, with the first row as its heading.

    A cell of text, even an empty one, keeps what is typed into it as text.
    """
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    print_across(sheet)
    for index, column in enumerate(zip(*rows[:200], strict=True), 1):
        widest = max(len(str(cell or "")) for cell in column)
        blank = not any(column[1:])
        sheet.column_dimensions[get_column_letter(index)].width = 18 if blank else min(widest + 3, 60)
    bold = Font(bold=True)
    for number, row in enumerate(rows):
        cells: list[object] = list(row)
        for index, value in enumerate(row):
            if isinstance(value, str) and not (number and value[:1].isalpha() and value.isprintable()):
                cell = cells[index] = WriteOnlyCell(sheet, xml_safe(value))
                cell.data_type, cell.number_format = "s", "@"
                if not number:
                    cell.font = bold
        sheet.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()

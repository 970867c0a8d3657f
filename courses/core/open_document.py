"""Reads the cells of an ODS workbook, as LibreOffice shows them."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring

from courses.core import limits

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")

NumberedRows = Iterator[tuple[int, list[str]]]


def open_document_sheets(archive: ZipFile) -> Iterator[tuple[str, NumberedRows]]:
    """The name and the rows of each visible sheet. Empty rows are counted, and not given."""
    content = fromstring(archive.read("content.xml"))
    hidden = {
        style.get(f"{_STYLE}name")
        for style in content.iter(f"{_STYLE}style")
        if style.find(f"{_STYLE}table-properties[@{_TABLE}display='false']") is not None
    }
    for table in content.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table"):
        if table.get(f"{_TABLE}style-name") not in hidden:
            yield table.get(f"{_TABLE}name", ""), _rows(table)


def _rows(table: Element) -> NumberedRows:
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        repeats = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if cells := _cells(row):
            yield from ((number + repeat, cells) for repeat in range(repeats))
        number += repeats


def _cells(row: Element) -> list[str]:
    """A row is padded with thousands of empty cells, so repeats are spelled out only as far as the limit."""
    cells: list[str] = []
    empty = 0
    for cell in row:
        if cell.tag in _CELLS:
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if text := _cell_text(cell):
                cells += [""] * min(empty, limits.TABLE_COLUMNS) + [text] * min(repeats, limits.TABLE_COLUMNS + 1)
                empty = 0
            else:
                empty += repeats
            if len(cells) > limits.TABLE_COLUMNS:
                break
    return cells


def _cell_text(cell: Element) -> str:
    """A number is taken whole, however it is rounded for show, but an id keeps the zeros that it is shown with."""
    shown = " ".join(_words(paragraph) for paragraph in cell.iterfind(f"{_TEXT}p"))
    kind, written = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if written is None or kind not in ("float", "percentage"):
        return shown or cell.get(f"{_OFFICE}string-value", "")
    value = float(written)
    if kind == "percentage":
        return f"{value * 100:.15g}%"
    return shown if shown.isdecimal() and float(shown) == value and value < 1e15 else f"{value:.15g}"


def _words(element: Element) -> str:
    inner = "".join((" " if child.tag in _SPACES else _words(child)) + (child.tail or "") for child in element)
    return (element.text or "") + inner

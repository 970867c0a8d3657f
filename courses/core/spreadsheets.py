"""Reads CSV, XLSX and ODS as people really save them."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from courses.core import limits
from courses.core.errors import InputError, TooLargeError
from courses.core.open_document import open_document_sheets

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SEPARATORS = ",;\t|"
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))
_ROWS_IN_EXCEL = 2**20
_SHEETS = 100
_SAVE_AS = "save it as CSV UTF-8, XLSX or ODS"


@dataclass(frozen=True, slots=True)
class Sheet:
    """One table of text."""

    rows: list[tuple[int, list[str]]]
    """Each with its number as a spreadsheet shows it. Empty rows are left out, and cells are trimmed."""
    notes: tuple[str, ...] = ()
    """What had to be assumed."""
    name: str = ""
    """That of its tab, in a workbook."""


def read_sheets(data: bytes, encoding: str | None = None, max_rows: int = limits.TABLE_ROWS) -> list[Sheet]:
    """The visible sheets of a workbook, or the one of a text file. The content tells which; a name is not needed."""
    if len(data) > limits.UPLOAD_BYTES:
        raise TooLargeError(f"the file is larger than the limit of {limits.UPLOAD_BYTES:,} bytes")
    if data.startswith(b"PK\x03\x04"):
        return _read_workbook(data, max_rows)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"this is an old .xls workbook, or one with a password; {_SAVE_AS}")
    if data.startswith((b"%PDF", b"\x1f\x8b")):
        raise InputError(f"this is not a spreadsheet; {_SAVE_AS}")
    text, notes = _decode(data, encoding)
    return [Sheet(_read_text(text, max_rows), notes)]


def _decode(data: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    known = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if known is None and data[:200].count(0) > len(data[:200]) / 5:
        known = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        return data.decode(known or "utf-8"), ()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    except (LookupError, ValueError):
        raise InputError(f"{known!r} is not an encoding; try one such as windows-1250 or shift_jis") from None
    if known:
        raise InputError(f"line {line} is not {known} text; {_SAVE_AS}")
    # Western names have an accent here and there. Runs of them, or odd signs, mean another script.
    text = data.decode("windows-1252", errors="replace")
    if re.search(r"[^\x00-\x7f]{3}|[^\x00-\x7f\xa0À-ÖØ-öø-ÿŠšŽžŒœŸ‘’“”–—°ºª´·€£]", text):
        raise InputError(f"line {line} is not UTF-8 or Western European text; {_SAVE_AS}, or name its encoding")
    return text, ("The file is not UTF-8, so it was read as Windows-1252. If accents look wrong, name its encoding.",)


def _read_text(text: str, max_rows: int) -> list[tuple[int, list[str]]]:
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"line {line} holds a null byte, so this is not a sound text file; {_SAVE_AS}")
    text = text.lstrip("\ufeff")
    if declared := re.match(r'"?sep=([^"\r\n])"?[,;]*(\r\n?|\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:20_000], each))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=separator != "\t")
    try:
        return _tidy(enumerate(_closed_quotes(reader, separator), 1), max_rows)
    except csv.Error:
        raise InputError(f'line {reader.line_num} cannot be read: look for a quote (") that is never closed') from None


def _closed_quotes(rows: Iterable[list[str]], separator: str) -> Iterator[list[str]]:
    """A quote that is not closed takes the rows after it into one cell, and they would be lost without a word."""
    for number, row in enumerate(rows, 1):
        for cell in row:
            later_lines = cell.splitlines()[1:]
            if later_lines and any(line.count(separator) >= max(1, len(row) - 1) for line in later_lines):
                raise InputError(f'row {number} opens a quote (") that is not closed on that line')
        yield row


def _fit(sample: str, separator: str) -> tuple[int, int]:
    """The right separator splits most lines into the same number of cells."""
    lines = islice(csv.reader(io.StringIO(sample, newline=""), delimiter=separator), 50)
    widths = Counter(len(cells) for cells in lines if len(cells) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _read_workbook(data: bytes, max_rows: int) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                raise TooLargeError(f"the workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES:,} bytes")
            if "content.xml" in archive.namelist():
                found = islice(open_document_sheets(archive), _SHEETS)
                return [Sheet(_tidy(rows, max_rows), name=name) for name, rows in found]
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = []
            for sheet in [each for each in book.worksheets if each.sheet_state == "visible"][:_SHEETS]:
                # Other programs often record the wrong size.
                sheet.reset_dimensions()
                rows = ([_cell_text(cell) for cell in row] for row in sheet.iter_rows())
                sheets.append(Sheet(_tidy(enumerate(rows, 1), max_rows), name=sheet.title))
            return sheets
    except (TooLargeError, InputError):
        raise
    except Exception:
        # A damaged workbook fails in whichever of zipfile, the XML parser and openpyxl meets the damage.
        raise InputError(f"this is not an XLSX or ODS workbook that can be read; {_SAVE_AS}") from None


def _cell_text(cell: Any) -> str:
    """As the spreadsheet shows it, which for an id may be with leading zeros."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        if str(cell.number_format).endswith("%"):
            return f"{value * 100:.15g}%"
        if value == int(value) and abs(value) < 1e15:
            return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 1)
        return f"{value:.15g}"
    return "" if value is None else str(value)


def _tidy(rows: Iterable[tuple[int, list[str]]], max_rows: int) -> list[tuple[int, list[str]]]:
    kept = []
    for number, row in rows:
        if any(row[limits.TABLE_COLUMNS :]):
            raise TooLargeError(f"row {number} has more than the limit of {limits.TABLE_COLUMNS} columns")
        cells = [_tidy_cell(cell) if cell else "" for cell in row[: limits.TABLE_COLUMNS]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            kept.append((number, cells))
        if len(kept) > max_rows or number > _ROWS_IN_EXCEL:
            raise TooLargeError(f"the sheet has more than the limit of {max_rows:,} rows")
    return kept


def _tidy_cell(cell: str) -> str:
    text = " ".join(unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).split())
    if guarded := re.fullmatch(r'="([^"]*)"', text):
        return guarded[1]
    return text[1:] if re.match(r"'([=+\-@]|\d+$)", text) else text

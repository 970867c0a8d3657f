"""Finds the students in a roster file. It touches no database."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

from courses.core import limits
from courses.core.errors import Fault, InputError, TooLargeError
from courses.core.spreadsheets import Sheet, read_sheets
from courses.people.roster_columns import (
    NAMES,
    PLATFORM_IDS,
    ROWS_ABOVE_HEADING,
    RosterLayout,
    StudentList,
    find_lists,
    has_the_columns_of,
    plain,
)
from courses.people.roster_extras import is_gone_or_staff, why_left_out

_EMAIL = re.compile(r"[^@\s,;<>]+@[^@\s,;<>]+")
_SHORTENED_NUMBER = re.compile(r"\d([.,]\d+)?[eE]\+\d+")
_DRESSED_ID = re.compile(r"#(.+)|(\d+)[.,]0")
_NO_VALUE = re.compile(r"#?n/a|nan|null|#(?:ref|value|div/0|name|num)[!?]", re.IGNORECASE)
_UNNAMED_SHEET = re.compile(r"(?:sheet|table|tabelle|feuille?|hoja|page)? ?\d*", re.IGNORECASE)
# Banner's column "Class" holds these, and they are no sections.
_YEARS_OF_STUDY = ("freshman", "sophomore", "junior", "senior", "graduate")


@dataclass(frozen=True, slots=True)
class Entry:
    """A student as the file gives them."""

    where: str
    id: str
    name: str
    details: dict[str, str]
    has_own_id: bool
    """False if the row has no id, so that a username or an email address stands in."""


@dataclass(frozen=True, slots=True)
class LeftOut:
    """A row that is not a student to enrol."""

    where: str
    text: str
    why: str

    def __str__(self) -> str:
        return f"Left out {self.where} ({self.text}): {self.why}."


@dataclass(slots=True)
class RosterFile:
    """All that was found in a file."""

    columns: dict[str, str]
    """The heading that was taken for each thing."""
    notes: list[str]
    entries: list[Entry] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def read_roster(data: bytes, layout: RosterLayout | None = None) -> RosterFile:
    """Reads every list of students in a file, with the faults of all its rows. Raises if it is no roster at all."""
    layout = layout or RosterLayout()
    sheets = [sheet for sheet in read_sheets(data, layout.encoding) if sheet.rows]
    lists = _lists_to_read(sheets, layout)
    roster = RosterFile({what: lists[0].heading[at] for what, at in lists[0].columns.items()}, [*lists[0].sheet.notes])
    read = list(dict.fromkeys(each.sheet.name for each in lists))
    if len(read) > 1:
        roster.notes.append(f"These sheets were read as one roster: {', '.join(read)}.")
    if passed := [sheet.name for sheet in sheets if sheet.name not in read and find_lists(sheet, layout)]:
        roster.notes.append(f"These sheets were not read, as they do not seem to list the class: {', '.join(passed)}.")
    if sum(len(each.rows) for each in lists) > limits.TABLE_ROWS:
        raise TooLargeError(f"the roster has more than the limit of {limits.TABLE_ROWS:,} rows")
    seen: dict[str, Entry] = {}
    sheets_of: dict[str, set[str]] = {}
    for each in lists:
        for entry in _entries(each, roster, f" of {each.sheet.name}" * (len(read) > 1)):
            sheets_of.setdefault(entry.id, set()).add(each.sheet.name)
            _add(entry, roster, seen)
    if len(read) > 1 and all(len(names) == 1 for names in sheets_of.values()):
        for entry in roster.entries:
            if not _UNNAMED_SHEET.fullmatch(name := min(sheets_of[entry.id])):
                entry.details.setdefault("section", name)
    if not roster.entries and not roster.faults:
        raise InputError(" ".join(["the file has headings but no students.", *map(str, roster.left_out[:3])])[:-1])
    return roster


def bare_id(text: str) -> str:
    """An id without the # that Brightspace puts before it, or the .0 that a script puts after it."""
    text = unicodedata.normalize("NFKC", text)
    return (dressed[1] or dressed[2]) if (dressed := _DRESSED_ID.fullmatch(text)) else text


def _lists_to_read(sheets: list[Sheet], layout: RosterLayout) -> list[StudentList]:
    if not sheets:
        raise InputError("the file is empty")
    found = [each for sheet in sheets for each in find_lists(sheet, layout)]
    if not found:
        top = ", ".join(sheets[0].rows[0][1])[:200]
        cells = {plain(cell) for sheet in sheets for _, row in sheet.rows[:ROWS_ABOVE_HEADING] for cell in row}
        for heading in (layout.id_column, layout.name_column, layout.email_column):
            if heading and plain(heading) not in cells:
                raise InputError(f"no column is headed {heading!r}; the first row is {top!r}")
        raise InputError(
            f"no column of ids or email addresses was found; the first row is {top!r}. "
            "Head the columns id, name and email, or say which is which with id_column, name_column and email_column"
        )
    found = [each for each in found if not is_gone_or_staff(each.sheet.name)] or found
    best = max(found, key=lambda each: len(each.columns))
    return [each for each in found if has_the_columns_of(each.columns, best.columns)]


def _entries(listed: StudentList, roster: RosterFile, of_sheet: str) -> Iterator[Entry]:
    """The students of one list. Its other rows go to the roster's `left_out` or `faults`."""
    heading, span = listed.heading, listed.span
    for (number, cells), (_, below) in zip(listed.rows, [*listed.rows[1:], (0, [])], strict=False):
        own = cells[span]
        if not any(own) or own == heading[span]:
            continue
        where, values = f"row {number}{of_sheet}", listed.values(cells)
        if span.start:
            where += f" (the list from column {span.start + 1})"
        is_title = below == heading and sum(map(bool, own)) == 1 < len(listed.columns)
        if why := "it is a title or a remark" if is_title else why_left_out(values, own):
            roster.left_out.append(LeftOut(where, ", ".join([cell for cell in own if cell][:3])[:80], why))
            continue
        try:
            yield _entry(where, values, len(cells) > len(heading))
        except InputError as error:
            roster.faults.append(Fault(where, str(error)))


def _entry(where: str, values: dict[str, str], overflows: bool) -> Entry:
    if overflows:
        raise InputError("it has more cells than there are headings; put a name that holds a comma in quotes")
    for text in values.values():
        if len(text) > limits.NAME_CHARACTERS:
            raise InputError(f"a cell is longer than the limit of {limits.NAME_CHARACTERS} characters")
        if any(unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffd\ufffe\uffff" for letter in text):
            raise InputError(f"{text!r} holds a damaged or control character")
    # Brightspace writes its # even before an id that is missing.
    values = {what: text if text != "#" else "" for what, text in values.items()}
    email = values.get("email", "").lower().removeprefix("mailto:")
    if email and not _EMAIL.fullmatch(email):
        raise InputError(f"{email!r} is not an email address")
    own_id = values.get("sis_id") or values.get("id")
    if own_id and own_id != values.get("username") and _NO_VALUE.fullmatch(own_id):
        raise InputError(f"{own_id!r} is not an id; give the student's own, or leave the cell empty")
    ref = bare_id(own_id or values.get("username") or email)
    if not ref:
        raise InputError("it has no id and no email address")
    if _SHORTENED_NUMBER.fullmatch(ref):
        raise InputError(f"the id {ref} was shortened by a spreadsheet; format the column as text and enter it again")
    name = values.get("name") or _whole_name(values.get("first", ""), values.get("last", ""))
    if not name and not values.keys().isdisjoint(NAMES):
        raise InputError(f"{ref!r} has no name")
    details = {"email": email} | {what: values.get(what, "") for what in ("section", *PLATFORM_IDS)}
    if details["section"].casefold() in _YEARS_OF_STUDY:
        del details["section"]
    if "sis_login" in values:
        details["canvas_id"] = values.get("id", "")
    has_own_id = bool(own_id) and own_id != values.get("username") and ref != email
    return Entry(where, ref, name or ref, {what: text for what, text in details.items() if text}, has_own_id)


def _whole_name(first: str, last: str) -> str:
    """A column that is headed "Name" may hold the whole name, though half of it stands beside it."""
    for whole, half in ((first, last), (last, first)):
        if set(half.split()) < set(whole.replace(",", " ").split()):
            return whole
    return f"{first} {last}".strip()


def _add(entry: Entry, roster: RosterFile, seen: dict[str, Entry]) -> None:
    """A student who is listed again, as for a lecture and a lab, is one student with both sections."""
    marks = {"id": entry.id, "email address": entry.details.get("email"), "username": entry.details.get("username")}
    for what, value in marks.items():
        earlier = seen.setdefault(f"{what} {value.casefold()}", entry) if value else entry
        if earlier is entry:
            continue
        details = earlier.details
        agree = all(details.get(key, text) == text for key, text in entry.details.items() if key != "section")
        if not agree or (earlier.id, earlier.name) != (entry.id, entry.name):
            roster.faults.append(Fault(entry.where, f"the {what} {value!r} is also on {earlier.where}"))
            return
        why, section = f"it repeats {earlier.where}", entry.details.get("section")
        if section and "section" in details and f", {section}, " not in f", {details['section']}, ":
            details["section"] += f", {section}"
            why += ", to which its section was added"
        details.update(entry.details | details)
        roster.left_out.append(LeftOut(entry.where, f"{entry.id}, {entry.name}", why))
        return
    roster.entries.append(entry)

"""Finds the students in a roster file. It touches no database."""

import re
import unicodedata
from dataclasses import dataclass, field

from pydantic import Field

from courses.core import limits
from courses.core.errors import Fault, InputError
from courses.core.fields import Input, Line
from courses.core.spreadsheets import Sheet, read_sheets

_ROWS_ABOVE_HEADING = 30
# Headings with their case, accents and punctuation taken out. In each list the better name comes first.
_HEADINGS = {
    "id": "studentid studentnumber studentno studentidnumber idnumber rollno rollnumber registrationnumber "
    "registrationno regno registernumber registerno enrolmentno enrollmentno enrolmentnumber enrollmentnumber "
    "matriculationnumber matricnumber matricno matrikelnummer numeroetudiant matricula candidatenumber orgdefinedid "
    "usn prn sid id idno roll userid uid netid username login",
    "name": "name fullname studentname nameofstudent nameofthestudent student candidatename displayname nombrecompleto",
    "first": "firstname firstnames givenname givennames forename forenames first vorname prenom nombre",
    "last": "lastname surname familyname last nachname nom nomdefamille apellidos apellido",
    "email": "email emailaddress emailid studentemail mail emailadresse courriel adressedecourriel correo "
    "correoelectronico direcciondecorreo",
    "section": "section group groups class batch",
    "sis_id": "sisuserid",
    "sis_login": "sisloginid",
}
_EMAIL = re.compile(r"[^@\s,;<>]+@[^@\s,;<>]+")
_SHORTENED_NUMBER = re.compile(r"\d([.,]\d+)?[eE]\+\d+")


class RosterLayout(Input):
    """For a file whose headings or encoding are not recognised."""

    id_column: Line | None = Field(None, description="The heading of the column of ids.")
    name_column: Line | None = None
    email_column: Line | None = None
    encoding: Line | None = Field(None, description="Such as windows-1250. Not needed for UTF-8, UTF-16 or XLSX.")


@dataclass(frozen=True, slots=True)
class Entry:
    row: int
    id: str
    name: str
    details: dict[str, str]


@dataclass(slots=True)
class RosterFile:
    columns: dict[str, str]
    """The heading that was taken for each thing."""
    notes: list[str]
    entries: list[Entry] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def read_roster(data: bytes, layout: RosterLayout | None = None) -> RosterFile:
    """Raises if the file is no roster at all. Faults in rows are returned, all of them."""
    layout = layout or RosterLayout()
    sheets = read_sheets(data, layout.encoding)
    found = [(sheet, *top_row) for sheet in sheets if (top_row := _find_heading(sheet, layout))]
    if not found:
        top = next((", ".join(sheet.rows[0][1])[:200] for sheet in sheets if sheet.rows), None)
        if top is None:
            raise InputError("the file is empty")
        raise InputError(
            f"no column of ids or email addresses was found; the first row is {top!r}. "
            "Head the columns id, name and email, or say which is which with id_column, name_column and email_column"
        )
    sheet, place, columns = max(found, key=lambda each: len(each[2]))
    heading = sheet.rows[place][1]
    roster = RosterFile({what: heading[index] for what, index in columns.items()}, list(sheet.notes))
    if len(found) > 1:
        roster.notes.append("Several sheets look like rosters. Only one was read.")
    seen: dict[str, Entry] = {}
    for number, cells in sheet.rows[place + 1 :]:
        values = {what: cells[index] if index < len(cells) else "" for what, index in columns.items()}
        if cells == heading or _is_canvas_extra(values):
            continue
        try:
            entry = _entry(number, values, len(cells) > len(heading))
            if _is_repeat(entry, seen):
                roster.notes.append(f"Row {number} repeats an earlier row and was passed over.")
            else:
                roster.entries.append(entry)
        except InputError as error:
            roster.faults.append(Fault(f"row {number}", str(error)))
    if not roster.entries and not roster.faults:
        raise InputError("the file has headings but no students")
    return roster


def _plain(heading: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", heading).casefold() if letter.isalnum())


def _find_heading(sheet: Sheet, layout: RosterLayout) -> tuple[int, dict[str, int]] | None:
    told = {"id": layout.id_column, "name": layout.name_column, "email": layout.email_column}
    candidates = []
    for place, (_, cells) in enumerate(sheet.rows[:_ROWS_ABOVE_HEADING]):
        plain = [_plain(cell) for cell in cells]
        columns: dict[str, int] = {}
        for what, usual in _HEADINGS.items():
            names = [_plain(name)] if (name := told.get(what)) else usual.split()
            if (index := next((plain.index(name) for name in names if name in plain), None)) is not None:
                columns[what] = index
        if "first" in columns and not layout.name_column:
            # Beside a first name, "Name" alone is the surname.
            if "last" not in columns and "name" in plain:
                columns["last"] = columns.pop("name")
        elif "name" in columns:
            columns = {what: index for what, index in columns.items() if what not in ("first", "last")}
        if columns.keys() & {"id", "email"} and all(what in columns for what, name in told.items() if name):
            candidates.append((place, columns))
    return max(candidates, key=lambda each: len(each[1]), default=None)


def _is_canvas_extra(values: dict[str, str]) -> bool:
    """Canvas adds rows for the points possible and the posting policy, and a test student."""
    name = values.get("name", "")
    if "sis_login" not in values:
        return name == "Points Possible"
    if not values.get("id"):
        return name in ("", "Points Possible")
    return name in ("Student, Test", "Test Student") and not values.get("sis_id")


def _entry(number: int, values: dict[str, str], overflows: bool) -> Entry:
    if overflows:
        raise InputError("it has more cells than there are headings; put a name that holds a comma in quotes")
    for text in values.values():
        if len(text) > limits.NAME_CHARACTERS:
            raise InputError(f"a cell is longer than the limit of {limits.NAME_CHARACTERS} characters")
        if any(unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffd\ufffe\uffff" for letter in text):
            raise InputError(f"{text!r} holds a damaged or control character")
    email = values.get("email", "").lower().removeprefix("mailto:")
    if email and not _EMAIL.fullmatch(email):
        raise InputError(f"{email!r} is not an email address")
    ref = values.get("sis_id") or values.get("id") or email
    if not ref:
        raise InputError("it has no id and no email address")
    if _SHORTENED_NUMBER.fullmatch(ref):
        raise InputError(f"the id {ref} was shortened by a spreadsheet; format the column as text and enter it again")
    name = values.get("name") or " ".join(filter(None, (values.get("first"), values.get("last"))))
    if not name and values.keys() & {"name", "first", "last"}:
        raise InputError(f"{ref!r} has no name")
    details = {"email": email} | {what: values.get(what, "") for what in ("section", "sis_id", "sis_login")}
    if "sis_login" in values:
        details["canvas_id"] = values.get("id", "")
    return Entry(number, ref, name or ref, {what: text for what, text in details.items() if text})


def _is_repeat(entry: Entry, seen: dict[str, Entry]) -> bool:
    for what, value in (("id", entry.id), ("email address", entry.details.get("email"))):
        earlier = seen.setdefault(f"{what} {value.casefold()}", entry) if value else entry
        if earlier is entry:
            continue
        if (earlier.id, earlier.name, earlier.details) == (entry.id, entry.name, entry.details):
            return True
        raise InputError(f"the {what} {value!r} is also on row {earlier.row}")
    return False

"""Finds the lists of students on a sheet, and what each of their columns holds."""

import unicodedata
from dataclasses import dataclass

from pydantic import Field

from courses.core.fields import Input, Line
from courses.core.spreadsheets import Sheet

ROWS_ABOVE_HEADING = 30
_USERNAMES = "netid username login loginid"
_NUMBERED = (
    "student hallticket ht admission adm seat exam examination candidate registration reg enrolment enrollment roll "
    "universityroll university campus banner spriden school college index scholar matric matriculation learner"
)
# Headings with their case, accents and punctuation taken out. In each list the better name comes first.
_HEADINGS = {
    "id": "studentid studentnumber studentno studentidnumber idnumber rollno rollnumber registrationnumber "
    "registrationno regno registernumber registerno enrolmentno enrollmentno enrolmentnumber enrollmentnumber "
    "matriculationnumber matricnumber matricno matrikelnummer numeroetudiant matricula candidatenumber orgdefinedid "
    "usn prn sid id idno roll userid uid hallticket emplid matrikelnr "
    + "".join(f"{stem}{end} " for stem in _NUMBERED.split() for end in ("id", "no", "number", "num", "code"))
    + _USERNAMES,
    "name": "name fullname studentname nameofstudent nameofthestudent student candidatename displayname nombrecompleto "
    "nameofcandidate nameofthecandidate studentsname",
    "first": "firstname firstnames givenname givennames forename forenames first vorname prenom nombre "
    "studentfirstname",
    "last": "lastname surname familyname last nachname nom nomdefamille apellidos apellido studentlastname",
    "email": "email emailaddress emailid studentemail mail emailadresse courriel adressedecourriel correo "
    "correoelectronico direcciondecorreo",
    "section": "section group groups class batch sections sectionname groupname tutorialgroup labgroup labsection "
    "division gruppe gruppen groupe groupes grupo grupos childcourseid",
    "role": "role roles courserole rolename usertype enrollmenttype rolle rollen rol",
    "status": "registrationstatus enrollmentstatus enrolmentstatus regstatus studentstatus status enrollmentstate",
    "available": "availability available active enrolled",
    "username": _USERNAMES,
    "student_id": "studentid",
    "org_defined_id": "orgdefinedid",
    "id_number": "idnumber",
    "sis_id": "sisuserid",
    "sis_login": "sisloginid",
    "integration_id": "integrationid",
}
PLATFORM_IDS = ("username", "student_id", "org_defined_id", "id_number", "sis_id", "sis_login", "integration_id")
"""The columns that Blackboard, Brightspace, Moodle and Canvas know a student by. Their gradebooks want them back."""
NAMES = ("name", "first", "last")


class RosterLayout(Input):
    """For a file whose headings or encoding are not recognised."""

    id_column: Line | None = Field(None, description="The heading of the column of ids.")
    name_column: Line | None = None
    email_column: Line | None = None
    encoding: Line | None = Field(None, description="Such as windows-1250. Not needed for UTF-8, UTF-16, XLSX or ODS.")


@dataclass(frozen=True, slots=True)
class StudentList:
    """The rows under one set of headings. A sheet may hold several, side by side."""

    sheet: Sheet
    place: int
    """Of the headings, among the sheet's rows."""
    columns: dict[str, int]
    span: slice
    """The columns that are this list's own."""

    @property
    def heading(self) -> list[str]:
        return self.sheet.rows[self.place][1]

    @property
    def rows(self) -> list[tuple[int, list[str]]]:
        return self.sheet.rows[self.place + 1 :]

    def values(self, cells: list[str]) -> dict[str, str]:
        """What a row holds in each column that was recognised."""
        return {what: cells[index] if index < len(cells) else "" for what, index in self.columns.items()}


def find_lists(sheet: Sheet, layout: RosterLayout) -> list[StudentList]:
    """The lists under the row that looks most like headings, from left to right. Empty if no row does."""
    headings = [[plain(cell) for cell in cells] for _, cells in sheet.rows[:ROWS_ABOVE_HEADING]]
    found = [_columns(heading, layout) for heading in headings]
    if not any(found):
        return []
    place = max(range(len(found)), key=lambda each: len(found[each]))
    heading, columns = headings[place], found[place]
    key = columns["id"] if "id" in columns else columns["email"]
    lead = key - min(columns.values())
    starts = [0, *(index - lead for index in range(key + 1, len(heading)) if heading[index] == heading[key])]
    lists = []
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        own = {what: start + index for what, index in _columns(heading[start:end], layout).items()}
        lists.append(StudentList(sheet, place, own, slice(start, end)))
    # One heading that is merely repeated makes no second list.
    if all(has_the_columns_of(each.columns, columns) for each in lists):
        return lists
    return [StudentList(sheet, place, columns, slice(None))]


def has_the_columns_of(columns: dict[str, int], best: dict[str, int]) -> bool:
    """Whether a list gives ids and names as the best list does, and so is more of the same roster."""
    key = "id" if "id" in best else "email"
    return key in columns and (best.keys().isdisjoint(NAMES) or not columns.keys().isdisjoint(NAMES))


def plain(text: str) -> str:
    """The letters and digits alone, in lower case and without accents."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", text).casefold() if letter.isalnum())


def _columns(heading: list[str], layout: RosterLayout) -> dict[str, int]:
    told = {"id": layout.id_column, "name": layout.name_column, "email": layout.email_column}
    columns: dict[str, int] = {}
    for what, usual in _HEADINGS.items():
        names = [plain(name)] if (name := told.get(what)) else usual.split()
        if (index := next((heading.index(name) for name in names if name in heading), None)) is not None:
            columns[what] = index
    halves = columns.keys() & {"first", "last"}
    if len(halves) == 1 and "name" in heading and not layout.name_column:
        # Beside one half of a name, "Name" alone is the other half.
        columns["last" if "first" in halves else "first"] = columns.pop("name")
    elif "name" in columns:
        columns = {what: index for what, index in columns.items() if what not in halves}
    is_enough = columns.keys() & {"id", "email"} and all(what in columns for what, name in told.items() if name)
    return columns if is_enough else {}

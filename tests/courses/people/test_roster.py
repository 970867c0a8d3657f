import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from courses.core import limits
from courses.core.errors import InputError, TooLargeError
from courses.people.roster_columns import RosterLayout
from courses.people.roster_file import read_roster
from generator.errors import LoadcaseError

PLAIN = "id,name\n007,Étudiant 007\n012,Student 012\n"
EXPECTED = [("007", "Étudiant 007"), ("012", "Student 012")]


def workbook():
    book = Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet()
    for row in (["Solids, spring"], [], ["Roll No.", "Student Name"], [7, "Étudiant 007"], [], ["012", "Student 012"]):
        sheet.append(row)
    sheet["A4"].number_format = "000"
    book.save(out := io.BytesIO())
    return out.getvalue()


FORMS = {
    **{name: PLAIN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "windows-1252")},
    **{f"separator {mark!r}": PLAIN.replace(",", mark).encode() for mark in (";", "\t", "|", " , ")},
    "sep line": f"sep=;\n{PLAIN.replace(',', ';')}".encode(),
    "old Mac lines": PLAIN.replace("\n", "\r").encode(),
    "title and gaps": "Solids, spring, 2030\n\nID;Name\n;\n007;E\u0301tudiant\xa0007\n\n012;Student 012;;\n".encode(),
    "guarded ids": 'id,name\n="007",Étudiant 007\n\'012,Student 012'.encode(),
    "moodle": "First name,Last name,ID number,Institution,Email address\n"
    "Étudiant,007,007,,a@example.edu\nStudent,012,012,,b@example.edu\n".encode(),
    "canvas": "Student,ID,SIS User ID,SIS Login ID,Section,HW (5)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"
    'Étudiant 007,81,007,s7,A,9\nStudent 012,82,012,s12,A,\n"Student, Test",99,,4fa1,A,\n'.encode(),
    "xlsx": workbook(),
}


@pytest.mark.parametrize("form", FORMS)
def test_rosters_as_people_save_them(form):
    roster = read_roster(FORMS[form])
    assert ([(entry.id, entry.name) for entry in roster.entries], roster.faults) == (EXPECTED, [])
    assert bool(roster.notes) == (form == "windows-1252")


def test_an_email_address_serves_as_the_id():
    (entry,) = read_roster(b"name,email\nStudent 001,S1@Example.edu").entries
    assert (entry.id, entry.name) == ("s1@example.edu", "Student 001")


def test_unknown_headings_and_encodings_are_named_by_the_lecturer():
    data = "Номер,Имя\n1,Студент 001\n".encode("windows-1251")
    with pytest.raises(InputError, match="name its encoding"):
        read_roster(data)
    with pytest.raises(InputError, match="id_column"):
        read_roster(data, RosterLayout(encoding="windows-1251"))
    layout = RosterLayout(encoding="windows-1251", id_column="номер", name_column="Имя")
    assert read_roster(data, layout).entries[0].name == "Студент 001"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"id,name\n", "no students"),
        (b'id,name\n1,"Student 001\n2,Student 002\n', "row 2 opens a quote"),
        (b"id,name\n1,Stu\0dent 001\n", "line 2 holds a null"),
        (b"\xd0\xcf\x11\xe0 old", ".xls"),
        (FORMS["xlsx"][:900], "not an XLSX"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_roster_is_refused_with_the_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        read_roster(data)


def test_limits(monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 10_000)
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(20_000))
    for data in (bomb.getvalue(), b"id\n" + b"1\n" * limits.TABLE_ROWS, b"id," * 600):
        with pytest.raises(TooLargeError):
            read_roster(data)


@settings(max_examples=200)
@given(
    st.lists(st.sampled_from([*b'",;\t\r\n\0 =@', b"id", b"name", b"email", 0xFF, 0xFE, 0xC3]) | st.binary(max_size=4))
)
def test_any_bytes_are_read_or_refused(pieces):
    try:
        roster = read_roster(b"".join(bytes([piece]) if isinstance(piece, int) else piece for piece in pieces))
    except LoadcaseError as error:
        assert str(error)
    else:
        assert roster.entries or roster.faults


def test_faults_are_listed_by_row_and_nothing_is_imported(school):
    rows = [
        "id,name,email",
        "010,Student 010,",
        "011,,",
        "010,Student X,",
        "1.2E+11,Student Y,",
        "013,Z,z",
        "1,Student 001,",
    ]
    data, path = "\n".join(rows).encode(), f"{school.course}/roster"
    error = school.lecturer.error("POST", path, data)
    assert [fault["where"] for fault in error["faults"]] == [f"row {n}" for n in range(3, 8)]
    assert "leading zeros" in error["faults"][-1]["message"]
    preview = school.lecturer.post(path, data, params={"preview": True})
    assert (preview["faults"], preview["students"]) == (
        error["faults"],
        [{"id": "010", "name": "Student 010", "change": "added"}],
    )
    assert school.lecturer.get(f"{school.course}/students")["total"] == 3


def test_importing_again_keeps_tokens_and_work(school):
    path, (first, _, third) = f"{school.course}/roster", school.students
    (work,) = third.start(school.assign())
    work.submit(**work.right())
    data = b"id,name\n001,Student One\n002,Student 002\nME/2030/4,Student 004\n"
    report = school.lecturer.post(path, data)
    assert [(each["change"], "token" in each) for each in report["students"]] == [
        ("updated", False),
        ("unchanged", False),
        ("added", True),
    ]
    assert (report["absent"], first.get("/me")["name"]) == (["003"], "Student One")
    assert school.lecturer.get(f"{school.course}/students/ME/2030/4")["name"] == "Student 004"
    school.lecturer.post(path, data, params={"withdraw_absent": True})
    assert third.error("GET", "/me")["status"] == 401 and school.totals() == [0, 0, 0]
    assert school.enrol(3) == [] and work.view()["score"] == 5


def test_a_student_known_by_email_gains_an_id(school):
    path = f"{school.course}/roster"
    for data in (b"name,email\nStudent 009,s9@example.edu", b"id,email\n009,s9@example.edu", b"email\ns9@example.edu"):
        (student,) = school.lecturer.post(path, data)["students"]
    assert (student["id"], student["name"], student["change"]) == ("009", "Student 009", "unchanged")


def test_a_roster_may_come_with_any_content_type_or_in_a_form(school):
    path, data = f"{school.course}/roster", b"id,name\n009,Student 009\n"
    for kind in ("application/json", "application/x-www-form-urlencoded", "multipart/form-data", "text/csv"):
        assert school.lecturer.post(path, data, headers={"Content-Type": kind})["students"][0]["id"] == "009"
    assert school.lecturer.post(path, files={"file": ("roster.csv", data)})["students"][0]["id"] == "009"

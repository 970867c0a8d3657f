import io
import zipfile

import pytest
from openpyxl import Workbook

from courses.core.errors import InputError, TooLargeError
from courses.core.spreadsheets import read_sheets
from courses.people.roster_columns import RosterLayout
from courses.people.roster_file import read_roster
from loadcase.cli import main
from tests.api.web.browsing import Visitor

BRIGHTSPACE = (
    "OrgDefinedId,Username,Last Name,First Name,Sections,End-of-Line Indicator\n#071,#u71,A,Student,L1,#\n"
    "#,#u72,B,Student,L2,#\n"
)
BLACKBOARD = (
    "Last Name\tFirst Name\tUsername\tStudent ID\tAvailability\nA\tStudent\tu71\t071\tYes\nB\tStudent\tu72\t\tYes\n"
    "C\tStudent\tu73\t073\tNo\nL_PreviewUser\tA\tl_previewuser\t\tYes\n"
)
# Each with the ids that it gives, and a word from the reason for each row that is left out.
LAYOUTS = [
    (BRIGHTSPACE, "071 u72", ""),
    (BLACKBOARD, "071 u72", "available test"),
    ("id,name,Availability\n71,A,Available\n72,B,Suspended\n73,C,Not available", "71", "available available"),
    (
        "Class List\n\nStudent Name,ID,Registration Status\nA,B71,**Registered**\nB,B72,Drop/Delete\nC,B73,Waitlisted",
        "B71",
        "Drop Waitlisted",
    ),
    (
        "Last Name,First Name,Email Address,HW\nDate,,,1 May\nPoints,,,10\nClass average,,,7\nA,B,a@example.edu,7",
        "a@example.edu",
        "dates points totals",
    ),
    (
        "LastName,FirstName,ID,SIS User ID,SIS Login ID,HW\n,,,,,Muted\n Points Possible,,,,,5\nA,Student,9,071,u71,\n"
        "Student,Test,10,,f00,",
        "071",
        "nobody points test",
    ),
    ('id,name,roles\n1,A,Learner\n2,B,TA\n,C,Non-editing teacher\n4,D,"Student, Tutor"\n5,E,', "1 4 5", "TA teacher"),
    ("S.No,Roll No,Name,,S.No,Roll No,Name\n1,71,A,,3,73,C\n2,72,B", "71 72 73", ""),
    ("Name,Roll No,Name,Roll No\nA,71,B,72\nTotal,2", "71 72", "totals"),
    ("name,id\nA,７１\n1,Total", "71", "totals"),
    ("id,name,id\n71,A,71", "71", ""),
    ("id,name\n71,A\nB\nid,name\n72,B\nTotal students: 2\nPrinted on 1 May", "71 72", "title totals remark"),
    ("name,username\nMax,u71\nStudent A,max", "u71 max", ""),
    ("Sl No,Admission No.,Name of the Candidate\n1,71.0,A\n2,7.20,B", "71 7.20", ""),
]


@pytest.mark.parametrize(("text", "ids", "reasons"), LAYOUTS)
def test_students_are_told_from_other_rows(text, ids, reasons):
    roster = read_roster(text.encode())
    assert ([entry.id for entry in roster.entries], roster.faults) == (ids.split(), [])
    assert all(word in row.why for word, row in zip(reasons.split(), roster.left_out, strict=True))


@pytest.mark.parametrize(
    "text", ["id,name,surname\n1,Student,One", "id,name,surname\n1,Student One,One", "id,name,forename\n1,One,Student"]
)
def test_name_beside_half_a_name(text):
    assert read_roster(text.encode()).entries[0].name == "Student One"


@pytest.mark.parametrize(
    ("text", "details"),
    [
        (BRIGHTSPACE, {"org_defined_id": "#071", "username": "#u71", "section": "L1"}),
        (BLACKBOARD, {"student_id": "071", "username": "u71"}),
        ("id,name,group\n1,A,LEC 1\n1,A,LAB 3\n1,A,LEC 1", {"section": "LEC 1, LAB 3"}),
        ("id,name,class\n1,A,Junior", {}),
    ],
)
def test_sections_and_a_platforms_own_ids_are_kept(text, details):
    assert read_roster(text.encode()).entries[0].details == details


def test_a_heading_that_was_given_and_is_not_there_is_named():
    with pytest.raises(InputError, match="no column is headed 'Whom'"):
        read_roster(b"Key,Who\n1,A", RosterLayout(id_column="key", name_column="Whom"))


def test_a_spreadsheets_error_is_no_id():
    assert "not an id" in read_roster(b"id,name\n#N/A,A").faults[0].message


def test_a_file_of_staff_alone_says_why_it_has_no_students():
    with pytest.raises(InputError, match=r"no students.*role is 'Teacher'"):
        read_roster(b"id,name,role\n1,A,Teacher")


def test_a_sheet_for_each_section():
    book = Workbook()
    for title, row in (("Section A", [71, "A"]), ("Section B", [72, "B"]), ("Withdrawn", [73, "C"])):
        sheet = book.create_sheet(title)
        sheet.append(["id", "name"])
        sheet.append(row)
    book.save(out := io.BytesIO())
    roster = read_roster(out.getvalue())
    assert [(each.id, each.details["section"]) for each in roster.entries] == [("71", "Section A"), ("72", "Section B")]
    assert "Withdrawn" in roster.notes[-1]


def ods(rows):
    spaces = " ".join(
        f'xmlns:{name[:2]}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    content = f"""<of:document-content {spaces}><of:automatic-styles>
        <st:style st:name="h"><st:table-properties ta:display="false"/></st:style></of:automatic-styles>
        <of:body><of:spreadsheet><ta:table ta:name="Old" ta:style-name="h"/>
        <ta:table ta:name="Class">{rows}</ta:table></of:spreadsheet></of:body></of:document-content>"""
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", content)
    return out.getvalue()


def test_ods_is_read_as_it_is_shown_but_numbers_are_not_rounded():
    (sheet,) = read_sheets(
        ods("""<ta:table-row ta:number-rows-repeated="2"><ta:table-cell/></ta:table-row><ta:table-row>
        <ta:table-cell of:value-type="float" of:value="7"><te:p>007</te:p></ta:table-cell>
        <ta:table-cell ta:number-columns-repeated="2"/>
        <ta:table-cell><of:annotation><te:p>Note</te:p></of:annotation><te:p>Student<te:s/><te:span>A</te:span></te:p>
        </ta:table-cell><ta:table-cell of:value-type="float" of:value="63.66"><te:p>64</te:p></ta:table-cell>
        <ta:table-cell ta:number-columns-repeated="16000"/></ta:table-row>
        <ta:table-row ta:number-rows-repeated="1048000"><ta:table-cell/></ta:table-row>""")
    )
    assert (sheet.name, sheet.rows) == ("Class", [(3, ["007", "", "", "Student A", "63.66"])])


@pytest.mark.parametrize(("rows", "columns"), [(10**12, 1), (1, 10**12)])
def test_ods_repeats_are_held_to_the_limits(rows, columns):
    cell = f'<ta:table-cell ta:number-columns-repeated="{columns}"><te:p>x</te:p></ta:table-cell>'
    with pytest.raises(TooLargeError):
        read_sheets(ods(f'<ta:table-row ta:number-rows-repeated="{rows}">{cell}</ta:table-row>'))


@pytest.mark.parametrize(
    "swapped",
    [
        'id,name\n72,"A, Student"\n71,Student B',
        "id,email\n72,a@example.edu\n71,b@example.edu",
        "id,username\n72,ua\n71,ub",
        "id,name\n72,Student A",
    ],
)
def test_ids_that_have_changed_places_are_refused_naming_both(school, swapped):
    path = f"{school.course}/roster"
    school.lecturer.post(path, b"id,name,email,username\n71,Student A,a@example.edu,ua\n72,Student B,b@example.edu,ub")
    message = school.lecturer.error("POST", path, swapped.encode())["message"]
    assert all(each in message for each in ("'71'", "'72'", "Student A", "Student B"))
    assert school.lecturer.get(f"{school.course}/students/71")["name"] == "Student A"


def test_a_student_may_take_a_namesakes_name(school):
    report = school.lecturer.post(f"{school.course}/roster", b"id,name\n001,Student 002\n002,Student 002")
    assert [each["change"] for each in report["students"]] == ["updated", "unchanged"]


def test_a_student_known_by_username_gains_an_id_and_keeps_it(school):
    path = f"{school.course}/roster"
    for number in ("", "072", ""):
        (student,) = school.lecturer.post(path, f"Username,Student ID,Name\nu72,{number},B".encode())["students"]
    assert (student["id"], student["change"]) == ("072", "unchanged")


def test_an_id_that_was_stored_with_its_hash_is_the_same_student(school):
    school.lecturer.send("PATCH", f"{school.course}/students/001", {"id": "#071"})
    student = school.lecturer.post(f"{school.course}/roster", BRIGHTSPACE.encode())["students"][0]
    assert (student["id"], student["change"]) == ("071", "updated")


def test_a_withdrawn_row_is_reported_and_its_student_is_absent(school):
    data = b"id,name,status\n001,Student 001,\n002,Student 002,Withdrawn\n003,Student 003,"
    report = school.lecturer.post(f"{school.course}/roster", data)
    assert report["absent"] == ["002"]
    assert report["left_out"] == [
        {"where": "row 3", "text": "002, Student 002, Withdrawn", "why": "the status is 'Withdrawn'"}
    ]


def test_a_code_pasted_with_a_line_ending_signs_in(school):
    assert school.client.post("/v1/session", json={"code": f" {school.students[0].token}\r\n"}).is_success


def test_the_command_line_says_what_was_left_out(school, database_url, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("LOADCASE_TOKEN", school.lecturer.token)
    (file := tmp_path / "class.csv").write_text("id,name,role\n71,A,Student\n72,B,TA")
    assert main(["course", "roster", str(school.course_id), str(file), "--db", database_url]) == 0
    assert capsys.readouterr().err == "Left out row 3 (72, B, TA): the role is 'TA'.\n"


def test_the_preview_page_says_what_was_left_out(school):
    sent = {"file": ("class.csv", b"id,name,role\n71,A,Student\n72,<b>B,TA")}
    visitor = Visitor(school.client.app, school.lecturer.token)
    page = visitor.client.post(f"{school.course}/roster", data={"csrf": visitor.csrf}, files=sent).text
    assert "1 row left out" in page and "72, &lt;b&gt;B, TA" in page

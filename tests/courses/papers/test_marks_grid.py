"""Marks entered in the grid, from a script's answers, and by a sheet that leaves students out."""

import io
from concurrent.futures import ThreadPoolExecutor

import pytest
from openpyxl import load_workbook

from generator.render.spreadsheets import csv_bytes
from tests.api.printing import Exam, at_full_priority, ended
from tests.api.test_roles import contents

one_database = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.fixture
def exam(school, tmp_path):
    return Exam(school, tmp_path, roster=True, seed=1)


def enter(exam, student, marks, **more):
    return exam.lecturer.ok("PATCH", f"{exam.path}/marks/{student}", {"marks": marks, **more})


def refused(exam, student, marks, **more):
    return exam.lecturer.error("PATCH", f"{exam.path}/marks/{student}", {"marks": marks, **more})


def marks_of(exam, student):
    (row,) = (row for row in exam.lecturer.get(f"{exam.path}/marks")["items"] if row["student"] == student)
    return {label: cell["mark"] for label, cell in row["cells"].items() if "mark" in cell}


def history(exam, attempt):
    return [(each["before"], each["after"]) for each in exam.lecturer.get(f"{attempt}/history")["items"]]


def test_several_markers_fill_one_row_at_once_and_the_best_counts(school, exam):
    cells = {"1(a)": 2, "Q1b": "4,5", "2(a)": 1, "2(b)": 3, "3": 5, "4": 2}
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda cell: enter(exam, "001", dict([cell])), cells.items()))
    row = enter(exam, "002", {"3": 0})
    assert (row["total"], row["blanks"], school.totals()) == (0, 3, [14.5, 0, 0])
    grid = school.lecturer.get(f"{exam.path}/marks")
    assert [label for label, cell in grid["items"][0]["cells"].items() if not cell["counted"]] == ["2(a)", "4"]
    assert grid["missing"] == ["003"]
    assert school.lecturer.post(f"/assignments/{grid['assignment']}/regrade", {})["differences"] == []
    assert sum(part["score"] for part in exam.problems("001")["1(b)"]["parts"].values()) == pytest.approx(4.5)

    error = refused(exam, "001", {"3": 4}, was={"3": None})
    assert (error["code"], "given it 5" in error["message"]) == ("changed", True)
    assert enter(exam, "001", {"3": 1}, was={"3": 5})["total"] == 11.5
    assert (5, 1) in history(exam, exam.attempt("001"))
    assert enter(exam, "002", {"3": ""}).get("total") is None, "a mark on the wrong row leaves no script behind"
    assert school.lecturer.get(f"{exam.path}/marks")["missing"] == ["002", "003"]


@one_database
def test_a_cell_that_cannot_be_stored_says_why(school, exam):
    before = contents(school)
    for marks, cause in [({"3": 5.5}, "from 0 to 5"), ({"9": 1}, "no question '9'"), ({"1": 1}, "has parts")]:
        assert cause in refused(exam, "001", marks)["message"]
    assert refused(exam, "009", {"3": 1})["status"] == 404
    enter(exam, "001", {"3": "-"})
    assert contents(school) == before
    enter(exam, "001", {"3": 1})
    third = f"{exam.attempt('001')}/problems/{exam.problems('001')['3']['id']}"
    school.lecturer.ok("PUT", f"{third}/override", {"score": 4, "reason": "Appeal"})
    assert refused(exam, "001", {"3": 2})["code"] == "decided" and school.totals()[0] == 4


@one_database
def test_a_script_from_a_set_needs_its_letter_once(school, tmp_path):
    exam = Exam(school, tmp_path, variants=2, seed=1)
    assert refused(exam, "001", {"3": 1})["code"] == "no_copy"
    assert enter(exam, "001", {"1(a)": 1}, code="a")["code"] == exam.codes["A"]
    parts = {label: {"answer": text} for label, text in exam.answers("B", "3").items()}
    assert school.lecturer.ok("PATCH", f"{exam.path}/scripts/001", {"parts": parts})["score"] < 6
    assert enter(exam, "001", {}, code="B")["total"] == 6, "the same answers and marks, under the right set"
    assert enter(exam, "001", {"4": 1})["code"] == exam.codes["B"]


@one_database
def test_a_scripts_answers_are_followed_through_and_method_marks_are_only_suggested(school, exam):
    def send(answers, **more):
        parts = {label: {"answer": text} for label, text in answers.items()}
        return school.lecturer.ok("PATCH", f"{exam.path}/scripts/001", {"parts": parts, **more})

    enter(exam, "001", {"1(a)": 2})
    shown = school.lecturer.get(f"{exam.path}/scripts/001")["problems"][-1]
    assert shown["parts"][0]["key"].startswith(exam.keys[exam.codes["001"], "4(a)"]["answer"][:3])
    carried = send(exam.answers("001", "4", factor=1.37), preview=True)
    assert [part["graded"]["status"] for part in carried["problems"][-1]["parts"]] == [
        "incorrect",
        "carried",
        "carried",
    ]
    assert (carried["score"], school.totals()[0]) == (5, 2)

    slipped = exam.slipped("001", "4")
    suggested = send(slipped)["problems"][-1]["parts"][0]["suggested"]["score"]
    assert suggested > 0 and school.totals()[0] == 2
    send(slipped, method_marks=True)
    assert school.totals()[0] == 2 + suggested
    assert enter(exam, "001", {"4": 3})["total"] == 5
    assert exam.problems("001")["4"]["parts"]["sigma"]["answer"] == slipped["4(a)"], "a cell keeps the answers"


@one_database
def test_the_grid_as_a_spreadsheet_changes_only_the_cells_that_it_fills(school, exam):
    exam.upload(exam.script("001", exam.answers("001", "3"), {"1(a)": "1"}))
    book = load_workbook(io.BytesIO(school.lecturer.get(f"{exam.path}/marks.xlsx")))
    sheet = book.active
    assert [cell.value for cell in sheet[2]][1:9] == ["001", "Student 001", 1, None, None, None, 5, None]
    assert sheet["J2"].value == '=IF(COUNT(D2:I2)=0,"missing",((N(D2)+N(E2)))+(MAX(N(F2),N(G2)))+MAX(N(H2),N(I2)))'
    assert "D2<=2" in sheet.data_validations.dataValidation[0].formula1
    enter(exam, "001", {"2(a)": 4})
    sheet["D2"], sheet["E2"], sheet["I3"], sheet["D4"] = "-", 3.5, 2, "-"
    book.save(filled := io.BytesIO())
    report = school.lecturer.post(f"{exam.path}/answers", filled.getvalue())
    assert [(script["student"], script["emptied"]) for script in report["scripts"]] == [("001", ["1(a)"]), ("002", [])]
    assert marks_of(exam, "001") == {"1(b)": 3.5, "2(a)": 4, "3": 5} and school.totals() == [12.5, 2, 0]
    assert exam.problems("001")["3"]["submissions"][0]["parts"]["R_B"]["reason"] != "by-hand"


def test_remove_absent_spares_blank_and_withdrawn_scripts_and_all_history(school, tmp_path):
    school.enrol(4)
    exam = Exam(school, tmp_path, roster=True, seed=1)
    for mark in ("1", "2"):
        exam.upload(*(exam.script(student, marks={"1(a)": mark}) for student in exam.codes))
    attempt = exam.attempt("004")
    school.lecturer.ok("PATCH", f"{school.course}/students/003", {"active": False})
    blank = exam.script("002", marks={"1(a)": ""})
    assert exam.upload(exam.script("001", marks={"1(a)": "2"}), blank, remove_absent=True)["absent"] == ["004"]
    assert [marks_of(exam, student) for student in exam.codes] == [{"1(a)": 2}] * 3 + [{}]
    assert history(exam, attempt) == [(1, 2)]
    grid = csv_bytes([["student", "Q1(a)"], ["001", "2"], ["2", ""]])
    assert school.lecturer.post(f"{exam.path}/answers", grid, params={"remove_absent": True})["absent"] == []
    exam.upload(exam.script("004", marks={"1(a)": "2"}))
    assert exam.attempt("004") == attempt and marks_of(exam, "004") == {"1(a)": 2}


@one_database
def test_a_sorted_sheet_or_an_id_on_anothers_copy_stores_nothing(school, exam):
    first, second = exam.codes["001"], exam.codes["002"]
    heading = ["code", "student", "name", "question", "answer", "mark"]
    for rows, cause in [
        ([[first, "", "", "1a", "", "1"], [second, "", "", "1a", "", "2"], ["", "", "", "3a", "", "2"]], "sorted"),
        ([[first, "002", "Student 001", "1a", "", "1"]], "printed for Student 001 (001), but this row names 002"),
        ([[first, "002", "Student 003", "1a", "", "1"]], "the id 002 is Student 002's"),
    ]:
        assert cause in school.lecturer.error("POST", f"{exam.path}/answers", csv_bytes([heading, *rows]))["message"]
    sheet = csv_bytes([heading, [first, "002", "Student 002", "1a", "", "1"]])
    assert "printed for Student 001" in school.lecturer.post(f"{exam.path}/answers", sheet)["notes"][0]
    assert school.totals() == [0, 1, 0] and enter(exam, "002", {"3": 1})["code"] == first


@one_database
def test_a_late_copy_joins_the_grid_and_the_column_whatever_the_bank_has_become(school, tmp_path):
    text = "title: T\nmarks: 10\nsyllabus: {a: rods, b: spans}\nsections:\n- questions: [{count: 2, marks: 5}]"
    exam = Exam(school, tmp_path, text, roster=True)
    enter(exam, "001", {"1": 4, "2": 2})
    school.enrol(4)
    school.site.bank = type(school.site.bank)()
    with at_full_priority():
        body = {"keep": int(exam.path.rpartition("/")[2]), "students": ["004"], "large_print": True}
        late = ended(school.lecturer, f"/papers/{school.lecturer.post(f'{school.course}/papers', body)['id']}")
    assert (late["copies"], late["assignment"]) == (1, school.lecturer.get(exam.path)["assignment"])
    assert enter(exam, "004", {"1": 2, "2": 2})["total"] == 4 and school.totals() == [6, 0, 0, 4]
    outcomes = school.lecturer.get(f"/papers/{late['id']}/outcomes")["outcomes"]
    assert sorted((each["mean_percent"], each["reached_target"]) for each in outcomes) == [(40, 0), (60, 1)]

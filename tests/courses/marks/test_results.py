import csv
import io
import math
import statistics

import pytest
from openpyxl import load_workbook
from sqlalchemy import select

from db.models import MarkChange
from tests.api.school import BAR, BAR_TEXT


def near_misses(school, **rules):
    """Three students whose stress is out by 0.5 %, 3 % and 40 %."""
    homework = school.assign(problems=[{"template": BAR, "parts": ["sigma"]}], **rules)
    works = [student.start(homework)[0] for student in school.students]
    for work, factor in zip(works, (1.005, 1.03, 1.4), strict=True):
        work.submit(sigma=work.right(factor)["sigma"])
    return homework, works


def test_a_regrade_is_previewed_applied_and_remembered(school, monkeypatch):
    monkeypatch.setattr("courses.marks.regrade._BATCH", 2)
    (homework, works), lecturer = near_misses(school), school.lecturer
    wider = {"tolerance": "5%", "reason": "Too tight"}
    preview = lecturer.post(f"{homework}/regrade", wider)
    assert preview["differences"] == [{"student": "002", "name": "Student 002", "question": 1, "before": 0, "after": 2}]
    assert (preview["checked"], school.totals()) == (3, [2, 0, 0])
    assert lecturer.post(f"{homework}/regrade", wider | {"apply": True}) == preview | {"applied": True}
    assert school.totals() == [2, 2, 0]
    assert works[1].view()["submissions"][0]["parts"]["sigma"]["status"] == "correct"
    assert works[1].view()["statement"] == works[1].problem["statement"]
    assert lecturer.post(f"{homework}/regrade", wider | {"apply": True})["raised"] == 0
    (change,) = lecturer.get(f"{works[1].attempt}/history")["items"]
    assert (change["reason"], change["before"], change["after"]) == ("Too tight", 0, 2)
    with school.site.database.read() as session:
        replaced = session.scalars(select(MarkChange.replaced).filter_by(instance_id=change["problem"])).one()
    assert [old["parts"]["sigma"]["status"] for old in replaced["marked"].values()] == ["incorrect"]
    (latecomer,) = school.enrol(4)[0].start(homework)
    assert latecomer.submit(sigma=latecomer.right(1.03)["sigma"])["score"] == 2


@pytest.mark.parametrize(("never_lower", "total"), [(False, 0), (True, 2)])
def test_a_regrade_may_be_told_never_to_lower(school, never_lower, total):
    homework, works = near_misses(school)
    school.lecturer.post(f"{homework}/regrade", {"tolerance": "0.1%", "never_lower": never_lower, "apply": True})
    works[0].submit(sigma="1 MPa")
    school.lecturer.post(f"{homework}/regrade", {"apply": True})
    assert school.totals()[0] == total


def test_a_new_policy_marks_answers_that_were_unreadable(school):
    (work,) = school.students[0].start(homework := school.assign())
    work.submit(sigma=work.right()["sigma"].split()[0])
    school.lecturer.post(f"{homework}/regrade", {"policy": {"missing_unit_credit": 0.5}, "apply": True})
    assert school.totals()[0] == 1


def test_a_correction_that_cannot_mark_the_set_numbers_changes_nothing(school, tmp_path):
    from generator.bank import Bank

    homework, _ = near_misses(school)
    (tmp_path / "bar.yaml").write_text(BAR_TEXT.replace("P", "F").replace("MFa", "MPa").replace("GFa", "GPa"))
    school.site.bank = Bank([tmp_path])
    before = school.lecturer.get(homework)
    error = school.lecturer.error(
        "POST", f"{homework}/regrade", {"latest_templates": True, "tolerance": "5%", "apply": True}
    )
    assert "now needs F" in error["message"]
    assert (school.totals(), school.lecturer.get(homework)) == ([2, 0, 0], before)


def test_an_override_stands_until_it_is_removed(school):
    homework, (work, *_) = near_misses(school)
    path = f"{work.path}/override"
    assert "out of 2" in school.lecturer.error("PUT", path, {"score": 3, "reason": "Generous"})["message"]
    assert school.lecturer.error("PUT", path, {"score": 1, "reason": " "})["status"] == 422
    school.lecturer.ok("PUT", path, {"score": 0.5, "reason": "Copied"})
    work.submit(sigma=work.right()["sigma"])
    school.lecturer.post(f"{homework}/regrade", {"apply": True})
    assert school.totals()[0] == 0.5 and work.view()["overridden"]
    school.lecturer.ok("PUT", path, {"score": None, "reason": "Appeal upheld"})
    assert school.totals()[0] == 2


def test_statistics(school):
    homework = school.assign(problems=[{"template": BAR, "count": 2}])
    marks = []
    for student, factors in zip(school.students, [(1, 1), (4 / math.pi, 1), (4 / math.pi, 1.7)], strict=True):
        works = student.start(homework)
        works[0].submit(sigma="dunno")
        works[0].submit(sigma=works[0].right(factors[0] * 1.001)["sigma"])
        marks.append([work.submit(**work.right(factor))["score"] for work, factor in zip(works, factors, strict=True)])
    report = school.lecturer.get(f"{homework}/statistics")
    first = report["questions"][0]
    assert marks == [[5, 5], [3, 5], [3, 3]]
    assert (report["mean"], report["histogram"]) == (8, [0, 0, 0, 0, 0, 0, 1, 0, 1, 1])
    assert first["facility"] == pytest.approx(11 / 15, abs=1e-4)
    assert first["discrimination"] == pytest.approx(statistics.correlation(*zip(*marks, strict=True)), abs=1e-4)
    assert [(each["what"], each["students"]) for each in first["slips"]] == [("round-section", 2)]
    assert [(each["what"], each["students"]) for each in first["unreadable"]] == [("dunno", 3)]


def test_gradebook_files_keep_text_as_text(school, monkeypatch):
    monkeypatch.setattr("courses.marks.gradebook_files._BATCH", 2)
    canvas = "Student,ID,SIS User ID,SIS Login ID,Section\n=1+1,71,001,s1,A\nStudent Ø,72,002,s2,B\n"
    school.lecturer.post(f"{school.course}/roster", canvas.encode())
    near_misses(school, title="@sum")

    def rows(layout):
        data = school.lecturer.get(f"{school.course}/gradebook.csv", layout=layout)
        return [",".join(row) for row in csv.reader(io.StringIO(data.decode("utf-8-sig")))]

    assert rows("plain") == [
        "id,name,email,'@sum,total",
        "001,'=1+1,,2,2",
        "002,Student Ø,,0,0",
        "003,Student 003,,0,0",
    ]
    assert rows("canvas") == [
        "Student,ID,SIS User ID,SIS Login ID,Section,'@sum",
        "    Points Possible,,,,,2",
        "'=1+1,71,001,s1,A,2",
        "Student Ø,72,002,s2,B,0",
        "Student 003,,003,,,0",
    ]
    assert rows("moodle")[:2] == ["ID number,Email address,Full name,'@sum", "001,,'=1+1,2"]
    sheet = load_workbook(io.BytesIO(school.lecturer.get(f"{school.course}/gradebook.xlsx"))).active
    assert [(cell.value, cell.data_type) for cell in sheet[2] if cell.value] == [
        ("001", "s"),
        ("=1+1", "s"),
        (2, "n"),
        (2, "n"),
    ]

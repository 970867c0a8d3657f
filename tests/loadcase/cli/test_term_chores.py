import json
from zipfile import ZipFile

import pytest

from loadcase.cli import main
from tests.api.school import BANK
from tests.api.test_docs import blocks


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_grades_and_next_year_from_the_command_line(school, database_url, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("LOADCASE_TOKEN", school.lecturer.token)

    def chore(*words):
        assert not main(["course", *map(str, words), "--db", database_url, "--bank", str(BANK)])
        printed = capsys.readouterr().out
        return json.loads(printed) if printed else None

    course, homework = school.course_id, school.assign()
    (work,) = school.students[0].start(homework)
    work.submit(delta=work.right()["delta"])
    (tmp_path / "grading.yaml").write_text(*blocks("grades.md", "yaml"))
    assert chore("grading", course, tmp_path / "grading.yaml")["categories"][2]["weight"] == 50
    assert chore("grade", course, "001")["letter"] == "B"
    chore("grades", course, "--out", tmp_path / "grades.csv")
    assert "001,Student 001,,,3,60,,,60,B" in (tmp_path / "grades.csv").read_text()
    assert chore("overview", course)["topics"][0]["mean"] == 60
    assert chore("copy-assignment", homework.split("/")[-1], "--title", "Again", "--draft")["draft"]
    copy = chore("copy", course, "Next year", "--shift-days", "371")
    chore("export", course, "--out", tmp_path / "course.zip")
    assert b"Student 001" in ZipFile(tmp_path / "course.zip").read("tables/people.jsonl")
    assert not chore("erase", course, "--student", "001")["erased"]
    assert chore("erase", course, "--student", "001", "--confirm", "001")["erased"]
    assert chore("erase", copy["id"], "--confirm", "Next year")["erased"]
    assert [each["id"] for each in school.lecturer.get("/courses")["items"]] == [course]
    assert school.totals() == [0, 0]

import io
import json
import zipfile

import pytest

from courses.core import limits
from courses.jobs.tasks import EXPORT_FILES
from generator.exports import FORMATS
from loadcase.cli import main
from tests.api.printing import ONE_BAR, at_full_priority, ended, exported, printed
from tests.api.school import BANK, BAR, BAR_TEXT
from tests.generator.papers.samples import page_texts

one_database = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.mark.no_shortcuts
def test_a_run_gives_the_files_that_the_command_line_does(school, tmp_path):
    run = printed(school, variants=2, seed=7, docx=True)
    assert (run["state"], run["done"], run["copies"], run["title"]) == ("done", 2, 2, "Short test")
    (tmp_path / "plan.yaml").write_text(ONE_BAR)
    out = tmp_path / "run"
    flags = ["--variants", "2", "--seed", "7", "--bank", str(BANK), "--out", str(out)]
    assert main(["paper", str(tmp_path / "plan.yaml"), *flags]) == 0
    written = {file.relative_to(out).as_posix(): file.read_bytes() for file in out.rglob("*.*")}

    path = f"/papers/{run['id']}"
    archive = zipfile.ZipFile(io.BytesIO(school.lecturer.get(f"{path}/files.zip")))
    assert sorted(archive.namelist()) == sorted(written)
    for name, content in written.items():
        reply = school.lecturer.send("GET", f"{path}/files/{name}")
        assert reply.content == archive.read(name)
        assert reply.content == content or name.endswith(("docx", "xlsx")), "only these hold the time"
        assert reply.headers["content-disposition"] == f'attachment; filename="{name.rpartition("/")[2]}"'
    assert run["files"] == {name: len(archive.read(name)) for name in written if "/" not in name}
    for name in ("papers", "../manifest.json%00", "paper-C.pdf"):
        assert school.lecturer.error("GET", f"{path}/files/{name.replace('../', '..%2F')}")["status"] == 404
    assert school.lecturer.get(f"{school.course}/papers")["items"] == [run]


@one_database
def test_named_copies_are_for_those_enrolled_and_use_the_courses_own_templates(school):
    lecturer = school.lecturer
    lecturer.post(f"{school.course}/templates", BAR_TEXT.replace("A square bar", "A square tie").encode())
    lecturer.ok("PATCH", f"{school.course}/students/002", {"active": False})
    run = printed(school, ONE_BAR.replace(f"id: {BAR}", "topic: trial, kind: numerical"), roster=True)
    path = f"/papers/{run['id']}"
    copies = lecturer.get(f"{path}/copies")["items"]
    assert [copy["student"] for copy in copies] == ["001", "003"]
    (page,) = page_texts(lecturer.get(f"{path}/files/{copies[1]['paper']}"))
    assert all(words in page for words in ("Student 003", copies[1]["code"], "A square tie"))


@one_database
def test_a_bundled_blueprint_is_printed_by_name(school):
    listed = {each["name"]: each for each in school.lecturer.get("/blueprints")["items"]}
    assert listed["class-test"]["summary"].startswith("Fifty minutes")
    with at_full_priority():
        started = school.lecturer.post(f"{school.course}/papers", {"blueprint": "class-test"})
        assert school.lecturer.error("GET", f"/papers/{started['id']}/files.zip")["code"] == "not_ready"
        run = ended(school.lecturer, f"/papers/{started['id']}")
    assert (run["state"], run["title"], run["text"]) == ("done", "Class Test", listed["class-test"]["text"])


@one_database
def test_what_is_wrong_with_a_request_is_said_at_once(school):
    for body, cause in [
        ({}, "either `blueprint` or `text`"),
        ({"blueprint": str(BANK / "square-bar.yaml")}, "the bundled ones are class-test"),
        ({"text": ONE_BAR.replace("marks: 5\n", "marks: 6\n")}, "line 2: marks: the marks add up to 5, not 6"),
        ({"text": "title: \0"}, "control character"),
        ({"text": ONE_BAR, "variants": 2001}, "variants"),
    ]:
        error = school.lecturer.error("POST", f"{school.course}/papers", body)
        assert error["status"] == 422 and cause in error["message"]
    empty = school.lecturer.post("/courses", {"name": "Empty"})["id"]
    error = school.lecturer.error("POST", f"/courses/{empty}/papers", {"text": ONE_BAR, "roster": True})
    assert "nobody is on the roster" in error["message"]
    assert school.lecturer.get(f"{school.course}/papers")["total"] == 0


@one_database
def test_a_run_that_cannot_be_made_says_why(school, monkeypatch):
    run = printed(school, ONE_BAR.replace(BAR, "trial.square-bat"))
    assert run["state"] == "failed" and "line 4: " in run["error"] and f"did you mean {BAR}" in run["error"]
    school.lecturer.ok("PATCH", f"{school.course}/students/002", {"name": "Student 二"})
    assert "Student 二 (002) cannot be printed" in printed(school, roster=True)["error"]
    monkeypatch.setenv("LOADCASE_FONT_DIR", "no-such-fonts")
    assert "no-such-fonts is not a folder of fonts" in printed(school)["error"]


@one_database
def test_the_limits_on_what_a_course_keeps(school, monkeypatch):
    monkeypatch.setattr(limits, "JOB_MEGABYTES_PER_COURSE", 0.05)
    assert "delete some" in printed(school, variants=5)["error"]
    assert exported(school)["state"] == "done", "what failed takes no room"
    monkeypatch.setattr(limits, "JOBS_AT_ONCE", 0)
    monkeypatch.setattr(limits, "UNFINISHED_JOBS_PER_COURSE", 1)
    start = ("POST", f"{school.course}/papers", {"text": ONE_BAR})
    waiting = school.lecturer.ok(*start)
    assert school.lecturer.error(*start)["code"] == "busy"
    school.lecturer.ok("DELETE", f"/papers/{waiting['id']}")
    monkeypatch.setattr(limits, "JOBS_PER_COURSE", 3)
    school.lecturer.ok(*start)
    assert school.lecturer.error(*start)["status"] == 413


@one_database
@pytest.mark.parametrize("kind", FORMATS)
def test_an_export_is_the_command_lines_with_its_notes(school, kind, tmp_path, capsys):
    export = exported(school, format=kind, templates=["trial", BAR], variants=4, seed=3, units="us")
    out = tmp_path / "export"
    flags = ["--variants", "4", "--seed", "3", "--units", "us", "--bank", str(BANK), "--out", str(out)]
    assert main(["export", kind, "trial", *flags]) == 0
    reply = school.lecturer.send("GET", f"/exports/{export['id']}/file")
    assert reply.content == out.read_bytes() and EXPORT_FILES[kind] in reply.headers["content-disposition"]
    assert [f"Note: {note}" for note in export["notes"]] == capsys.readouterr().err.splitlines()
    assert export["notes"] or kind not in ("moodle", "qti")


@one_database
@pytest.mark.no_shortcuts
def test_choosing_what_to_export(school):
    export = exported(school, templates=["springs"], kind="formula", variants=1)
    problems = school.lecturer.get(f"/exports/{export['id']}/file")["problems"]
    assert {problem["kind"] for problem in problems} == {"formula"} and len(problems) == len(export["templates"]) > 1
    assert school.lecturer.error("GET", f"/papers/{export['id']}")["status"] == 404
    for body, cause in [
        ({"templates": ["trial.square-bat"]}, "did you mean"),
        ({"templates": ["trial"], "kind": "concept"}, "no template is of that kind"),
        ({"templates": ["trial"], "variants": 5000}, "at most 5,000 problems"),
    ]:
        assert cause in json.dumps(school.lecturer.error("POST", f"{school.course}/exports", {"format": "qti", **body}))

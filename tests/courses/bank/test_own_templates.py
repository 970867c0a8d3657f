import sqlite3
from contextlib import closing

import pytest

from courses.bank.vetting import vet
from courses.core import limits
from db.backup import back_up
from generator.templates.source import Source
from tests.api.school import BAR, BAR_TEXT
from tests.generator.templates.writing import PICTURED, raster


def test_a_faulty_template_is_refused_with_its_line(school):
    error = school.lecturer.error("POST", f"{school.course}/templates", BAR_TEXT.replace("P / A", "P * A").encode())
    assert (error["status"], error["faults"][0]["where"]) == (422, "line 11")
    assert not school.lecturer.get(f"/templates/{BAR}", course=school.course_id)["own"]
    assert "limit" in school.lecturer.error("POST", f"{school.course}/templates", b"#" * 300_000)["message"]


@pytest.mark.parametrize(
    ("limit", "word"), [("TEMPLATE_CHECK_SECONDS", "seconds"), ("TEMPLATE_CHECK_MEGABYTES", "memory")]
)
def test_a_check_is_stopped_at_its_limits(monkeypatch, limit, word):
    monkeypatch.setattr(limits, limit, 0.05 if word == "seconds" else 1)
    assert word in vet(BAR_TEXT).faults[0].message


def test_a_check_in_its_own_process_brings_back_faults_and_samples():
    assert vet(BAR_TEXT.replace("P / A", "P * A")).faults[0].where == "line 11"
    vetted = vet(Source(PICTURED).with_files({"bar.png": raster()}).text)
    assert (vetted.id, vetted.faults) == ("own.bar", []) and "data:image/png;base64," in vetted.sample.figure.svg


def test_staff_search_the_bank_and_try_a_template(school):
    lecturer = school.lecturer
    assert [each["id"] for each in lecturer.get("/templates", q="SQUARE pull", topic="trial")["items"]] == [BAR]
    page = lecturer.get("/templates", topic="trial", limit=1)
    assert (page["total"], page["next_offset"]) == (2, 1)
    values = {"P": "40 kN", "b": "20 mm"}
    sample = lecturer.post(f"/templates/{BAR}/preview", {"values": values, "answers": {"sigma": "100 N/mm2"}})
    assert (sample["keys"]["sigma"]["value"], sample["marked"]["sigma"]["status"]) == (100, "correct")


def test_a_picture_is_uploaded_with_its_template_and_earlier_versions_are_kept(school):
    lecturer, address = school.lecturer, f"/v1{school.course}/templates"

    def upload(**files):
        sent = [("file", ("bar.yaml", PICTURED)), *(("file", (f"{name}.png", data)) for name, data in files.items())]
        return school.client.post(address, files=sent, headers={"Authorization": f"Bearer {lecturer.token}"})

    assert upload().json()["error"]["faults"][0]["where"] == "line 14"
    assert "data:image/png;base64," in upload(bar=raster()).json()["sample"]["figure"]["svg"]
    first = lecturer.get("/templates/own.bar", course=school.course_id)
    assert upload(bar=raster(colour="blue")).status_code == 200
    second = lecturer.get("/templates/own.bar", course=school.course_id)
    assert (first["versions"], [version["number"] for version in second["versions"]]) == ([], [1])
    assert lecturer.get("/templates/own.bar", course=school.course_id, version=1)["text"] == first["text"]
    assert second["text"] != first["text"]


def test_set_work_and_backups_keep_the_picture_that_was_set(school, tmp_path):
    text = Source(PICTURED).with_files({"bar.png": raster()}).text
    school.lecturer.post(f"{school.course}/templates", text.encode())
    work = school.assign(problems=[{"template": "own.bar"}])
    school.lecturer.ok("DELETE", f"{school.course}/templates/own.bar")
    assert "data:image/png;base64," in school.students[0].start(work)[0].problem["figure"]["svg"]
    back_up(school.site.database, tmp_path / "backup.db")
    with closing(sqlite3.connect(tmp_path / "backup.db")) as backup:
        assert (text,) in backup.execute("SELECT text FROM template_texts")

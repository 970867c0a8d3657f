import io
import json
from pathlib import Path
from zipfile import ZipFile

import pytest
from sqlalchemy import select

from courses.records.reach import rows_under
from db.models import (
    Base,
    Course,
    Destination,
    Identity,
    IdentitySession,
    LtiContext,
    LtiLaunch,
    LtiMember,
    LtiPlatform,
    Person,
)
from tests.api.printing import printed
from tests.api.school import BAR, BAR_TEXT
from tests.courses.owning import own_the_bar

NAME, EMAIL, ID, TYPED = "Student Zqxv", "zqxv@example.edu", "zqxv-77", "Zqxv wrote this"
SITE_WIDE = {
    **dict.fromkeys(("lti_platforms", "lti_invitations", "lti_keys"), "They are about the site, and name nobody."),
    **dict.fromkeys(("identities", "identity_sessions", "lti_launches"), "They go with a person's last course."),
    "sign_in_tries": "It holds lecturers' addresses and network addresses, for minutes.",
    "template_texts": "Courses share them. Erasing a course removes those of its own that no other uses.",
}
"""Tables that belong to no course. Any other needs a foreign key that leads to `courses`."""
NOT_KEYS = {"instances.regrade_id", "mark_changes.decision_id"}
"""Columns named as references that need no foreign key, as their rows are reached by another."""


def contents(school):
    with school.site.database.connect() as connection:
        return {each.name: sorted(map(repr, connection.execute(select(each)))) for each in Base.metadata.sorted_tables}


def on_disk(school):
    """The database's file, with its free pages and its journal. With PostgreSQL, only its rows."""
    if not school.site.database.is_sqlite:
        return repr(contents(school)).lower().encode()
    file = Path(school.site.database.url.database)
    return b"".join(each.read_bytes() for each in file.parent.glob(f"{file.name}*") if each.is_file()).lower()


@pytest.fixture
def eventful(school):
    """Student 002 is renamed, and has been through everything that leaves a row."""
    lecturer, (other, student, _) = school.lecturer, school.students
    own_the_bar(school, BAR_TEXT.replace("A square", "A kwyjibo"))
    lecturer.ok("PATCH", f"{school.course}/students/002", {"id": ID, "name": NAME, "extra_time": 0.25})
    lecturer.post(f"{school.course}/roster", f"id,name,email\n{ID},{NAME},{EMAIL}\n".encode())
    work, quiz = school.assign(due="2030-03-08T17:00"), school.assign("quiz", due="2030-03-08T17:00")
    (mine,), (theirs,) = student.start(work), other.start(work)
    for each in (mine, theirs):
        each.submit(sigma=each.right(1.7)["sigma"])
    mine.submit(delta=TYPED)
    student.post(f"{mine.path}/queries", {"part": "delta", "text": TYPED})
    query = other.post(f"{theirs.path}/queries", {"part": "sigma", "text": f"{NAME} has the same."})
    lecturer.ok("PUT", f"/queries/{query['id']}/reply", {"reply": "Agreed", "score": 2, "for_all": True})
    lecturer.ok("PUT", f"{theirs.path}/override", {"score": 4, "reason": f"As for {NAME.upper()} ({EMAIL})"})
    lecturer.ok("PUT", f"{work}/extensions/{ID}", {"extra_minutes": 5, "reason": TYPED})
    student.start(quiz)[0].draft(sigma=TYPED)
    lecturer.post(f"{quiz}/retakes/{ID}", {"due": "2030-03-09T17:00", "reason": TYPED})
    student.start(quiz)
    lecturer.ok("PUT", f"{work}/excusals/{ID}", {"reason": TYPED})
    student.post(f"{school.course}/practice", {"topic": "axial", "kind": "concept"})
    school.query = f"/queries/{query['id']}"
    return school


def test_no_table_is_out_of_reach():
    assert Base.metadata.tables.keys() - {table.name for table in rows_under(Course, 1)} == SITE_WIDE.keys()
    columns = [column for table in Base.metadata.sorted_tables for column in table.c]
    named = ("course_id", "person_id", "student_id", "attempt_id", "instance_id", "regrade_id", "decision_id")
    assert {str(each) for each in columns if each.name in named and not each.foreign_keys} == NOT_KEYS
    personal = rows_under(Person, 1)
    assert [
        str(each) for each in columns if each.name in ("person_id", "student_id") and each.table not in personal
    ] == []


def test_nothing_is_left_of_a_student_and_nothing_is_lost_of_the_others(eventful):
    school, lecturer, path = eventful, eventful.lecturer, f"{eventful.course}/erasures/{ID}"
    run = printed(school, roster=True, title="Test 1")
    before = contents(school)
    preview = lecturer.post(path, {})
    assert (preview["erased"], preview["print_runs"], preview["rows"]["attempts"]) == (False, ["Test 1"], 4)
    assert lecturer.error("POST", path, {"confirm": "001"})["status"] == 422
    assert lecturer.error("POST", path, {"confirm": ID})["code"] == "unmarked_run"
    assert contents(school) == before

    copies = lecturer.get(f"/papers/{run['id']}/copies")["items"]
    sheet = "code,student,question,answer,mark\n" + "".join(f"{each['code']},,1a,,1\n" for each in copies)
    lecturer.post(f"/papers/{run['id']}/answers", sheet.encode())
    others = [row for row in lecturer.get(f"{school.course}/gradebook")["items"] if row["id"] != ID]
    assert b"zqxv" in on_disk(school)
    assert lecturer.post(path, {"confirm": ID})["erased"]
    assert b"zqxv" not in on_disk(school)
    assert contents(school)["job_pieces"] == []
    assert lecturer.get(f"{school.course}/gradebook")["items"] == others
    assert school.students[1].error("GET", "/me")["status"] == 401
    reasons = [each["reason"] for each in lecturer.get(f"{school.course}/decisions")["items"]]
    assert reasons[0] == "A student was erased"
    assert "As for (erased) ((erased))" in reasons
    lecturer.ok("DELETE", f"{school.query}/reply")


def test_a_finished_course_goes_and_its_copy_stays(eventful):
    school, lecturer, path = eventful, eventful.lecturer, f"{eventful.course}/erasure"
    copy = lecturer.post(f"{school.course}/copy", {"name": "Next year"})["id"]
    assert lecturer.error("POST", path, {"confirm": "Solids"})["code"] == "not_finished"
    school.wait(days=20)
    assert lecturer.error("POST", path, {"confirm": "Next year"})["status"] == 422
    assert lecturer.post(path, {"confirm": "Solids"})["erased"]
    assert b"zqxv" not in on_disk(school)
    assert [each["id"] for each in lecturer.get("/courses")["items"]] == [copy]
    homework = lecturer.get(f"/courses/{copy}/assignments")["items"][0]
    assert "kwyjibo" in lecturer.post(f"/assignments/{homework['id']}/trial")["problems"][0]["statement"]

    lecturer.post(f"/courses/{copy}/erasure", {"confirm": "Next year"})
    assert b"kwyjibo" not in on_disk(school)
    assert {name for name, rows in contents(school).items() if rows} == {"people", "credentials", "template_texts"}


def test_an_identity_goes_with_its_last_course(school):
    other = school.lecturer.post("/courses", {"name": "Elsewhere"})["id"]
    with school.site.database.write() as session:

        def added(row):
            session.add(row)
            session.flush()
            return row

        addresses = dict.fromkeys(("issuer", "client_id", "login_url", "keys_url", "token_url", "token_audience"), "")
        on = {"platform_id": added(LtiPlatform(deployments=[], origins=[], **addresses)).id}
        identity = added(Identity(subject=ID, **on)).id
        added(IdentitySession(digest="d", identity_id=identity, salt="", expires_at=school.now))
        added(LtiLaunch(state="s", browser="", claims={"user": {"subject": ID}}, expires_at=school.now, **on))
        for course, person in (
            (school.course_id, session.scalar(select(Person.id).filter_by(ref="001"))),
            (other, None),
        ):
            to = added(Destination(course_id=course, channel="lti")).id
            context = added(
                LtiContext(
                    deployment="1", ref=str(course), course_id=course, destination_id=to, title="", family="", **on
                )
            )
            who = {"name": NAME, "email": EMAIL, "number": ID, "role": "student"}
            added(LtiMember(context_id=context.id, identity_id=identity, person_id=person, **who))
    school.lecturer.post(f"{school.course}/erasures/001", {"confirm": "001"})
    assert [len(contents(school)[name]) for name in ("identities", "identity_sessions", "lti_members")] == [1, 1, 1]
    school.lecturer.post(f"/courses/{other}/erasure", {"confirm": "Elsewhere"})
    assert b"zqxv" not in on_disk(school)
    assert contents(school)["identity_sessions"] == []


def test_an_export_holds_the_whole_course_and_no_other(eventful):
    school, lecturer = eventful, eventful.lecturer
    other = lecturer.post("/courses", {"name": "Elsewhere"})["id"]
    lecturer.post(f"/courses/{other}/roster", b"id,name\n900,Student 900\n")
    run = printed(school)["id"]
    archive = ZipFile(io.BytesIO(lecturer.get(f"{school.course}/export.zip")))
    files = {name: archive.read(name) for name in archive.namelist()}
    tables = {name[7:-6]: list(map(json.loads, files[name].splitlines())) for name in files if name.endswith(".jsonl")}
    assert Base.metadata.tables.keys() - tables.keys() == {
        "credentials",
        "decks",
        "ready_problems",
        "job_pieces",
        *SITE_WIDE,
    } - {"template_texts"}
    assert {"delta": TYPED} in [row["answers"] for row in tables["submissions"]]
    assert sorted(row["ref"] for row in tables["people"]) == ["001", "003", ID]
    assert "password_hash" not in tables["people"][0]
    assert {row["digest"] for row in tables["instances"]} <= {row["digest"] for row in tables["template_texts"]}
    assert {row["by_id"] for row in tables["decisions"]} == {row["id"] for row in tables["staff"]}
    assert b"kwyjibo" in files[f"templates/{BAR}.yaml"]
    assert files[f"print-runs/{run}/print.pdf"] == lecturer.get(f"/papers/{run}/files/print.pdf")
    assert EMAIL.encode() in files["grades.csv"]

"""Regrades and answer sheets give the same reports as jobs as they do within a request."""

import html
import re
import threading

from courses.core import progress
from courses.core.site import Caller
from courses.jobs import runner
from courses.marks import regrade
from courses.papers import marking_jobs
from courses.records.erasure import Erasure, erase_student
from tests.api.printing import ended_job, printed
from tests.api.web.browsing import Visitor

WIDER = {"tolerance": "5%", "apply": True}


def nearly_right(school):
    homework = school.assign()
    for student in school.students:
        (work,) = student.start(homework)
        work.submit(sigma=work.right(1.03)["sigma"])
    return homework


def sheet_for(school, run, student="003"):
    code = school.lecturer.get(f"/papers/{run}/copies")["items"][0]["code"]
    return f"code,student,question,answer,mark\n{code},{student},1a,,1\n"


def test_a_regrade_is_previewed_and_applied(school):
    homework, lecturer = nearly_right(school), school.lecturer
    preview = ended_job(lecturer, f"{homework}/regrade/jobs", {"tolerance": "5%"})
    assert preview["regrade"] == lecturer.post(f"{homework}/regrade", {"tolerance": "5%"})
    assert school.totals() == [0] * 3
    applied = ended_job(lecturer, f"{homework}/regrade/jobs", WIDER)
    assert (applied["per_cent"], applied["regrade"]["raised"], school.totals()) == (100, 3, [2] * 3)
    assert "no question 7" in ended_job(lecturer, f"{homework}/regrade/jobs", {"question": 7})["error"]


def test_a_regrade_shows_its_progress_and_is_finished_after_a_restart(school, monkeypatch):
    homework, lecturer = nearly_right(school), school.lecturer
    carry_out, calls = regrade._carry_out, []

    def noted(*arguments):
        calls.append(1)
        carry_out(*arguments)

    def advance(steps):
        while calls == [1] and not progress.LISTENER.get().halted:
            threading.Event().wait(0.01)
        real_advance(steps)

    real_advance = progress.advance
    monkeypatch.setattr(regrade, "_BATCH", 1)
    monkeypatch.setattr(regrade, "_carry_out", noted)
    monkeypatch.setattr(progress, "advance", advance)
    monkeypatch.setattr(runner, "_LOOK_SECONDS", 0.05)
    job = f"/jobs/{lecturer.post(f'{homework}/regrade/jobs', WIDER)['id']}"
    while not (calls and lecturer.get(job)["per_cent"] == 50):
        assert lecturer.get(job)["state"] in runner.UNFINISHED
    runner.stop(school.site)
    calls.append(2)
    assert (ended_job(lecturer, job)["restarted"], school.totals()) == (True, [2] * 3)


def test_a_sheet_is_marked_or_its_faults_are_listed_and_erasure_reaches_its_job(school):
    run, lecturer = printed(school)["id"], school.lecturer
    faulty = ended_job(lecturer, f"/papers/{run}/answers/jobs", sheet_for(school, run, "999").encode())
    assert (faulty["state"], faulty["faults"][0]["where"]) == ("failed", "row 2")
    job = ended_job(lecturer, f"/papers/{run}/answers/jobs", sheet_for(school, run).encode())
    assert (job["sheet"]["scripts"][0]["score"], school.totals()[2]) == (1, 1)
    erase_student(Caller(school.site, lecturer.token), school.course_id, "003", Erasure(confirm="003"))
    assert lecturer.error("GET", f"/jobs/{job['id']}")["status"] == 404


def test_the_pages_leave_a_large_class_to_a_job_and_then_show_the_usual_preview(school, monkeypatch):
    monkeypatch.setattr(marking_jobs, "LONG_REGRADE", 2)
    monkeypatch.setattr(marking_jobs, "LONG_SHEET", 2)
    homework, run = nearly_right(school), printed(school)["id"]
    visitor = Visitor(school.client.app, school.lecturer.token)

    def report(path, fields):
        job = visitor.post(path, fields).url.path
        ended_job(school.lecturer, job)
        return visitor.get(re.search(r'href="(.+?)">See the result', visitor.get(job).text)[1]).text

    def hidden(page):
        return {name: html.unescape(text) for name, text in re.findall(r'hidden" name="(\w+)" value="(.*?)"', page)}

    preview = report(f"{homework}/regrade", {"tolerance": "5%"})
    assert "Marks raised: 3" in report(f"{homework}/regrade", hidden(preview) | {"apply": "true", "tolerance": "5%"})
    assert 'name="tolerance" value="5%"' in preview
    preview = report(f"/papers/{run}/answers", {"pasted": sheet_for(school, run)})
    assert "added or changed: 1" in report(f"/papers/{run}/answers", hidden(preview) | {"do": "store"})

"""Each test lets one request get half way, runs another to its end, and then lets the first go on."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from courses.marks import regrade
from courses.papers import paper_marks
from courses.work import ledger, starting
from generator.papers.manifest import read_manifest
from tests.api.printing import ONE_BAR, printed
from tests.api.school import BAR


def interrupt(monkeypatch, module, name, other, *, after=False):
    """The next call of the function waits for `other`, which runs as a request of its own would."""
    function = getattr(module, name)

    def interrupted(*arguments, **keywords):
        monkeypatch.setattr(module, name, function)
        result = function(*arguments, **keywords) if after else None
        with ThreadPoolExecutor(1) as pool:
            pool.submit(other).result()
        return result if after else function(*arguments, **keywords)

    monkeypatch.setattr(module, name, interrupted)


def out_by(school, homework, factor):
    works = [student.start(homework)[0] for student in school.students]
    for work in works:
        work.submit(sigma=work.right(factor)["sigma"])
    return works


def test_problems_that_are_replaced_while_a_student_is_dealt_to_are_dealt_again(school, monkeypatch):
    homework = school.assign()
    change = {"problems": [{"template": BAR, "total": 1}]}
    interrupt(monkeypatch, starting, "open_attempt", lambda: school.lecturer.ok("PATCH", homework, change))
    (work,) = school.students[0].start(homework)
    assert (work.submit(**work.right())["max_score"], school.totals()[0]) == (1, 1)


def test_a_regrade_does_not_miss_a_student_who_is_being_dealt_to(school, monkeypatch):
    homework, wider = school.assign(), {"tolerance": "5%", "apply": True}
    interrupt(monkeypatch, starting, "open_attempt", lambda: school.lecturer.post(f"{homework}/regrade", wider))
    (work,) = school.students[0].start(homework)
    assert work.submit(sigma=work.right(1.03)["sigma"])["score"] == 2


@pytest.mark.parametrize(("method", "path", "status"), [("DELETE", "", 404), ("POST", "/release", 409)])
def test_work_that_ends_while_a_student_is_dealt_to_is_not_started(school, monkeypatch, method, path, status):
    homework = school.assign()
    interrupt(monkeypatch, starting, "open_attempt", lambda: school.lecturer.ok(method, homework + path))
    assert school.students[0].error("POST", f"{homework}/attempts")["status"] == status


@pytest.mark.parametrize("decided_first", [False, True])
def test_of_two_regrades_the_one_decided_later_stands(school, monkeypatch, decided_first):
    homework = school.assign()
    works, path = out_by(school, homework, 1.03), f"{homework}/regrade"
    tighter = {"tolerance": "2%", "apply": True}
    interrupt(monkeypatch, regrade, "_decide", lambda: school.lecturer.post(path, tighter), after=decided_first)
    school.lecturer.post(path, {"tolerance": "5%", "apply": True})
    tolerance = school.lecturer.get(homework)["questions"][0]["setting"]["tolerance"]["relative"]
    assert (tolerance, school.totals()) == ((0.02, [0] * 3) if decided_first else (0.05, [2] * 3))
    assert works[0].view()["submissions"][0]["score"] == school.totals()[0]


def test_a_regrade_that_is_cut_short_is_finished_by_the_next_look_at_the_marks(school, monkeypatch):
    homework = school.assign()
    works = out_by(school, homework, 1.005)
    with monkeypatch.context() as patched:
        patched.setattr(regrade, "finish_regrades", lambda *_: None)
        school.lecturer.post(f"{homework}/regrade", {"tolerance": "0.1%", "apply": True})
    works[0].submit(**works[0].right())
    assert school.totals() == [5, 0, 0]


def test_a_regrade_during_an_upload_is_not_overwritten(school, monkeypatch):
    run = f"/papers/{printed(school, text=ONE_BAR)['id']}"
    code = school.lecturer.get(f"{run}/copies")["items"][0]["code"]
    manifest = read_manifest(school.lecturer.send("GET", f"{run}/files/manifest.json").content)
    (problem,) = manifest.restore(manifest.copies[0]).values()

    def sheet(student):
        near = problem.answers["sigma"].value * 1.03
        return f"code,student,question,answer,mark\n{code},{student},1a,{near} MPa,\n".encode()

    paper = f"/assignments/{school.lecturer.post(f'{run}/answers', sheet('001'))['assignment']}"
    wider = {"tolerance": "5%", "apply": True}
    interrupt(monkeypatch, paper_marks, "_read", lambda: school.lecturer.post(f"{paper}/regrade", wider))
    school.lecturer.post(f"{run}/answers", sheet("002"))
    first, second, _ = school.totals()
    assert first == second > 0


def test_a_submission_that_waits_for_a_decision_is_marked_by_it(school, monkeypatch):
    homework = school.assign(due="2030-03-01T10:00", late_penalty=0.2)
    (work,) = school.students[0].start(homework)
    school.wait(hours=3)
    write, locked = ledger._write, threading.Event()

    def slowly(*arguments):
        monkeypatch.setattr(ledger, "_write", write)
        write(*arguments)
        locked.set()
        time.sleep(0.5)

    monkeypatch.setattr(ledger, "_write", slowly)
    with ThreadPoolExecutor(1) as pool:
        granting = pool.submit(school.lecturer.ok, "PUT", f"{homework}/extensions/001", {"due": "2030-03-02T10:00"})
        assert locked.wait(30)
        work.submit(**work.right())
        granting.result()
    assert school.totals()[0] == 5

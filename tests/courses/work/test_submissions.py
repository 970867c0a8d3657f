from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from sqlalchemy import event

from courses.work import submissions
from tests.api.school import BAR


def statuses(receipt):
    return {name: part["status"] for name, part in receipt["parts"].items()}


def test_homework_is_marked_at_once_and_follows_through_from_an_earlier_submission(school):
    (work,) = school.students[0].start(school.assign())
    wrong = work.right(1.7)
    assert statuses(work.submit(sigma=wrong["sigma"])) == {"sigma": "incorrect", "delta": "blank"}
    receipt = work.submit(delta=wrong["delta"])
    assert statuses(receipt) == {"sigma": "incorrect", "delta": "carried"}
    assert (receipt["score"], receipt["max_score"], receipt["tries_left"]) == (3, 5, {"sigma": 4, "delta": 4})
    assert [each["answers"] for each in work.view()["submissions"]] == [{name: wrong[name]} for name in wrong]


def test_only_a_changed_readable_answer_costs_a_try(school):
    (work,) = school.students[0].start(school.assign(tries=2))
    first = work.submit(sigma="1 MPa")
    assert work.submit(sigma="1 MPa")["id"] == first["id"]
    for text in (" 1   MPa ", "", "12", "five-ish", "\0"):
        assert work.submit(sigma=text)["tries_left"]["sigma"] == 1, text
    receipt = work.submit(sigma="12")
    assert receipt["parts"]["sigma"]["status"] == "invalid" and "unit" in receipt["unreadable"]["sigma"]
    assert work.submit(sigma="2 MPa")["tries_left"] == {"sigma": 0, "delta": 2}
    assert work.refused(**work.right())["code"] == "no_tries_left"
    assert work.submit(sigma="2 MPa", delta=work.right()["delta"])["problem_score"] == 3
    assert "its parts are sigma, delta" in work.refused(tau="1 MPa")["message"]


@pytest.mark.parametrize(("counts", "score"), [("best", 5), ("last", 3)])
def test_best_or_last_counts(school, counts, score):
    (work,) = school.students[0].start(school.assign(counts=counts))
    work.submit(**work.right())
    work.submit(sigma="1 MPa", delta="no idea")
    assert school.totals()[0] == score


@pytest.mark.parametrize("counts", ["best", "last"])
def test_lateness_costs_only_the_parts_that_were_late(school, counts):
    (work,) = school.students[0].start(school.assign(due="2030-03-01T10:00", late_penalty=0.25, counts=counts))
    work.submit(sigma=work.right()["sigma"])
    school.wait(days=1, hours=2)
    receipt = work.submit(**work.right(1.001))
    assert (receipt["late_penalty"], receipt["problem_score"]) == (0.5, 3.5)
    school.wait(days=3)
    assert work.refused(sigma="1 MPa")["code"] == "closed"


def test_a_retry_gets_its_receipt_even_after_other_answers_and_the_deadline(school):
    (work,) = school.students[0].start(school.assign(due="2030-03-01T10:00"))
    first = work.submit("a", sigma="1 MPa")
    work.submit("b", sigma="2 MPa")
    assert work.submit("a", sigma="1 MPa")["id"] == first["id"]
    path, headers = f"{work.path}/submissions", {"Idempotency-Key": "a"}
    assert work.user.error("POST", path, {"answers": {"sigma": "3 MPa"}}, headers=headers)["code"] == "key_reused"
    school.wait(hours=2)
    assert work.submit("a", sigma="1 MPa")["id"] == first["id"]
    assert (len(work.view()["submissions"]), work.view()["parts"]["sigma"]["answer"]) == (2, "2 MPa")


def test_racing_requests(school):
    homework, student = school.assign(tries=3), school.students[0]
    with ThreadPoolExecutor(8) as pool:
        starts = list(pool.map(lambda _: student.start(homework)[0], range(8)))
        assert len({(work.path, work.problem["statement"]) for work in starts}) == 1
        work = starts[0]
        assert len({each["id"] for each in pool.map(lambda _: work.submit(sigma="1 MPa"), range(8))}) == 1
        assert len({each["id"] for each in pool.map(lambda _: work.submit("k", sigma="2 MPa"), range(8))}) == 1
        bodies = [{"answers": {"sigma": f"{n} MPa"}} for n in range(3, 11)]
        replies = pool.map(lambda body: student.send("POST", f"{work.path}/submissions", body), bodies)
        assert sorted(reply.status_code for reply in replies) == [200] + [409] * 7
    assert [each["number"] for each in work.view()["submissions"]] == [1, 2, 3]


def test_a_choice_cannot_be_found_by_trying_each_option(school):
    (work,) = school.students[0].start(school.assign(problems=[{"template": BAR, "multiple_choice": ["sigma"]}]))
    part = work.problem["parts"]["sigma"]
    assert part["tries_left"] == len(part["options"]) - 2
    key = school.lecturer.get(work.path)["keys"]["sigma"]["text"]
    assert work.submit(sigma=key)["score"] == 2


def test_the_policy_comes_from_the_course_unless_the_assignment_has_its_own(school):
    school.lecturer.ok("PATCH", school.course, {"policy": {"carried_credit": 0.5}})
    for rules, score in (({}, 1.5), ({"policy": {"carried_credit": 0}}, 0)):
        (work,) = school.students[0].start(school.assign(**rules))
        assert work.submit(**work.right(1.7))["score"] == score


def test_a_submission_takes_three_statements_under_the_lock(school, database_kind):
    (work,) = school.students[0].start(school.assign())
    verbs = []
    event.listen(school.site.database.engine, "before_cursor_execute", lambda *call: verbs.append(call[2].split()[0]))
    work.submit("key", **work.right())
    before = ["SELECT", "BEGIN"] if database_kind == "sqlite" else []
    assert verbs == [*before, "SELECT", "INSERT", "UPDATE"]


def test_hints_come_one_at_a_time_and_only_where_allowed(school):
    (work,) = school.students[0].start(school.assign())
    assert work.problem["hints"] == []
    after = work.user.post(f"{work.path}/hints")
    assert (len(after["hints"]), after["hints_left"]) == (1, work.problem["hints_left"] - 1)
    (work,) = school.students[0].start(school.assign("quiz"))
    assert work.user.error("POST", f"{work.path}/hints")["code"] == "no_hints"


def test_a_preview_reads_without_marking_or_storing(school):
    (work,) = school.students[0].start(school.assign())
    read = work.user.post(f"{work.path}/preview", {"part": "sigma", "text": "63,7 N/mm2"})
    assert read["readable"] and "63.7" in read["read_as"]
    assert not work.user.post(f"{work.path}/preview", {"part": "sigma", "text": "63.7"})["readable"]
    assert work.view()["submissions"] == []


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_what_another_worker_stores_while_an_answer_is_being_marked_is_counted(school, monkeypatch):
    (work,) = school.students[0].start(school.assign())
    mark_ahead = submissions._mark_ahead

    def overtaken(database, batch):
        ahead = mark_ahead(database, batch)
        monkeypatch.undo()
        submissions._take(database, [replace(batch[0], answers={"sigma": "1 Pa"})])
        return ahead

    monkeypatch.setattr(submissions, "_mark_ahead", overtaken)
    receipt = work.submit(**work.right())
    assert (receipt["number"], receipt["tries_left"]) == (2, {"sigma": 3, "delta": 4})

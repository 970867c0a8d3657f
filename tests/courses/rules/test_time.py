"""Deadlines, lateness and more time, where they meet drafts, the clocks and one another."""

import pytest


def started(school, kind="homework", student=0, **rules):
    assignment = school.assign(kind, **rules)
    return assignment, school.students[student].start(assignment)[0]


@pytest.mark.parametrize("closes", [{}, {"closes": "2030-03-02T09:00"}])
def test_a_draft_is_as_late_as_when_it_was_saved(school, closes):
    _, work = started(school, "quiz", due="2030-03-01T10:00", late_penalty=0.25, **closes)
    work.draft(sigma=work.right()["sigma"])
    school.wait(hours=2)
    work.draft(**work.right())
    school.wait(days=5)
    assert school.totals()[0] == 2 + 3 * 0.75


def test_a_draft_that_is_submitted_late_keeps_its_time(school):
    _, work = started(school, "quiz", due="2030-03-01T10:00", late_penalty=0.25)
    work.draft(**work.right())
    school.wait(hours=2)
    assert work.submit(**work.right())["late_penalty"] == 0 and school.totals()[0] == 5


@pytest.mark.parametrize(
    ("due", "hours_from_due", "days_late"),
    [("2030-03-30T17:00Z", 22.9, 1), ("2030-03-30T17:00Z", 23.5, 2), ("2030-10-26T16:00Z", 24.5, 1)],
)
def test_a_day_late_ends_by_the_courses_clock(school, due, hours_from_due, days_late):
    _, work = started(school, due=due, late_penalty=0.1)
    school.now = school.now.fromisoformat(due)
    school.wait(hours=hours_from_due)
    assert work.submit(**work.right())["late_penalty"] == 0.1 * days_late


@pytest.mark.parametrize("penalty", [0, 0.5])
def test_a_deadline_lasts_through_its_minute(school, penalty):
    _, work = started(school, due="2030-03-01T23:59", late_penalty=penalty)
    school.wait(hours=14, minutes=59, seconds=59)
    assert work.submit(sigma=work.right()["sigma"])["problem_score"] == 2 and "keys" not in work.view()
    school.wait(seconds=1)
    reply = work.user.send("POST", f"{work.path}/submissions", {"answers": work.right()})
    assert (reply.status_code, school.totals()[0]) == ((200, 3.5) if penalty else (409, 2))


def test_reopening_a_timed_out_quiz_gives_time_or_says_how_to(school):
    quiz, work = started(school, "quiz", time_limit=10, closes="2030-03-01T10:00")
    school.wait(hours=3)
    assert "keys" in work.view()
    for body in ({"reopen": True}, {"extra_minutes": 5}):
        assert school.lecturer.error("PUT", f"{quiz}/extensions/001", body)["status"] == 409
    assert school.lecturer.get(f"{quiz}/extensions")["total"] == 0
    school.lecturer.ok("PUT", f"{quiz}/extensions/001", {"reopen": True, "extra_minutes": 5})
    assert work.user.get(work.attempt)["seconds_left"] == 300 and "keys" not in work.view()
    work.submit(**work.right())
    school.wait(minutes=6)
    assert work.view()["score"] == 5 and not work.view()["open"]


@pytest.mark.parametrize("opens", [{}, {"opens": "2030-03-01T09:00"}])
def test_extra_time_stretches_a_quiz_that_has_only_a_window(school, opens):
    quiz, work = started(school, "quiz", closes="2030-03-01T10:00", **opens)
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"extra_time": 0.25})
    assert work.user.get(quiz)["rules"]["closes"] == "2030-03-01T10:15:00Z"
    school.wait(minutes=74)
    work.submit(**work.right())
    assert school.students[1].error("POST", f"{quiz}/attempts")["code"] == "closed"


def test_extra_time_that_is_granted_afterwards_lifts_the_penalty(school):
    _, work = started(school, "quiz", due="2030-03-01T09:50", time_limit=60, late_penalty=0.2)
    school.wait(minutes=55)
    work.submit(**work.right())
    for extra_time, total in ((0.25, 5), (0, 4)):
        school.lecturer.ok("PATCH", f"{school.course}/students/001", {"extra_time": extra_time, "reason": "Letter"})
        assert school.totals()[0] == total
    assert [each["reason"] for each in school.lecturer.get(f"{work.attempt}/history")["items"]] == ["Letter"] * 2


@pytest.mark.parametrize("field", ["due", "closes"])
def test_a_date_from_before_the_work_began_needs_confirming(school, field):
    quiz, work = started(school, "quiz", **{field: "2030-03-08T10:00"})
    work.draft(sigma="1 MPa")
    slip = {field: "2029-03-08T10:00"}
    assert school.lecturer.error("PATCH", quiz, slip)["code"] == "unconfirmed"
    view = work.view()
    assert view["open"] and view["draft"] and "keys" not in view
    school.lecturer.ok("PATCH", quiz, slip | {"confirm": True})
    assert "keys" in work.view()


@pytest.mark.parametrize("look", ["list", "assignment", "repeat"])
def test_results_are_seen_wherever_they_are_shown(school, look):
    quiz, work = started(school, "quiz", closes="2030-03-01T10:00")
    work.submit(sigma="1 MPa")
    school.wait(hours=2)
    seen = {
        "list": lambda: work.user.get(f"{school.course}/assignments")["items"][0],
        "assignment": lambda: work.user.get(quiz),
        "repeat": lambda: work.submit(sigma="1 MPa"),
    }
    assert seen[look]()["score"] == 0
    school.lecturer.ok("PATCH", quiz, {"closes": "2030-03-02T10:00"})
    assert work.refused(**work.right())["code"] == "closed"

from datetime import UTC, datetime

import pytest

from courses.core.errors import InputError
from courses.core.times import to_utc
from courses.rules.kinds import Kind
from courses.rules.rules import Release, RuleChoices, choose_rules, default_rules
from grader.policy import Policy
from tests.api.school import BAR


@pytest.mark.parametrize(
    ("local", "utc_hour"), [("2030-03-30T17:00", 17), ("2030-03-31T17:00", 16), ("2030-10-27T01:30+01:00", 0)]
)
def test_times_are_right_across_daylight_saving(local, utc_hour):
    moment = to_utc(datetime.fromisoformat(local), "Europe/London")
    assert (moment.hour, moment.tzinfo) == (utc_hour, UTC)


@pytest.mark.parametrize(("local", "cause"), [("2030-03-31T01:30", "does not exist"), ("2030-10-27T01:30", "twice")])
def test_a_time_that_the_clocks_skip_or_repeat_is_refused(local, cause):
    with pytest.raises(InputError, match=cause):
        to_utc(datetime.fromisoformat(local), "Europe/London")


@pytest.mark.parametrize(
    ("kind", "choice", "result"),
    [
        ("homework", {"marks": "manual"}, "manual manual manual manual"),
        ("homework", {"keys": "never"}, "at_once at_once never never"),
        ("quiz", {"feedback": "at_once"}, "at_once at_once closed closed"),
    ],
)
def test_a_release_choice_keeps_the_stages_in_order(kind, choice, result):
    rules = choose_rules(default_rules(Kind(kind), Policy()), RuleChoices(release=Release(**choice)), "UTC")
    assert [when for _, when in rules.release] == result.split()


def test_a_faulty_assignment_is_refused_with_the_cause(school):
    for body, cause in [
        ({"problems": [{"template": "trial.square-baz"}]}, f"did you mean {BAR}"),
        ({"problems": [{"template": BAR, "parts": ["tau"]}]}, "no part 'tau'"),
        ({"problems": [{"template": BAR, "tolerance": "1 kN"}]}, "tolerance"),
        ({"problems": [{"topic": "trial", "count": 3}]}, "has 2"),
        ({"problems": [{"topic": "cookery"}]}, "the topics are"),
        ({"problems": [{}]}, "either a template or a topic"),
        ({"problems": [{"template": BAR, "count": 60}] * 2}, "at most 100"),
        ({"due": "2030-03-08"}, "time of day"),
        ({"opens": "2030-03-08T10:00", "due": "2030-03-08T09:00"}, "must open before"),
        ({"late_penalty": 0.1}, "needs a due date"),
        ({"release": {"marks": "manual", "keys": "closed"}}, "in that order"),
        ({"time_limit": 5}, "only a quiz"),
        ({"dew": "2030-03-08T10:00"}, "dew"),
    ]:
        body = {"title": "Work", "problems": [{"template": BAR}], **body}
        error = school.lecturer.error("POST", f"{school.course}/assignments", body)
        assert error["status"] == 422 and cause in error["message"], error
    assert school.lecturer.get(f"{school.course}/assignments")["total"] == 0


def test_a_student_sees_their_own_dates_in_the_courses_zone(school):
    homework = school.assign(opens="2030-03-02T09:00", due="2030-03-30T17:00")
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"due": "2030-04-02T17:00"})
    views = [student.get(f"{school.course}/assignments")["items"][0] for student in school.students[:2]]
    assert [view["rules"]["due"] for view in views] == ["2030-04-02T17:00:00+01:00", "2030-03-30T17:00:00Z"]
    assert views[0]["state"] == "upcoming" and "questions" not in views[0]
    school.wait(days=31)
    assert [student.get(homework)["state"] for student in school.students[:2]] == ["open", "closed"]
    assert school.students[0].start(homework)
    assert school.students[1].error("POST", f"{homework}/attempts")["code"] == "closed"


def test_problems_can_be_replaced_only_until_a_student_starts(school):
    homework, two = school.assign(), {"problems": [{"template": BAR, "count": 2}]}
    assert school.lecturer.ok("PATCH", homework, two)["max_score"] == 10
    school.students[0].start(homework)
    assert school.lecturer.error("PATCH", homework, two)["code"] == "started"
    assert school.lecturer.error("DELETE", homework)["code"] == "started"


def test_an_extension_or_a_later_date_lifts_a_penalty(school):
    homework = school.assign(due="2030-03-01T10:00", late_penalty=0.2)
    school.wait(hours=3)
    for student in school.students[:2]:
        (work,) = student.start(homework)
        work.submit(**work.right())
    assert school.totals() == [4, 4, 0]
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"due": "2030-03-01T13:00"})
    assert school.totals() == [5, 4, 0]
    school.lecturer.ok("PATCH", homework, {"due": "2030-03-02T10:00"})
    assert school.totals() == [5, 5, 0]

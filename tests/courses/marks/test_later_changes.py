"""Marks that were accepted, kept or earned by working, when lateness or later answers come into it."""

from datetime import timedelta

import pytest

from tests.api.school import BAR


def in_hours(school, hours):
    return (school.now + timedelta(hours=hours)).isoformat()


def excuse_lateness(school, assignment, student):
    school.lecturer.ok("PUT", f"{assignment}/extensions/{student}", {"due": in_hours(school, 1)})


def accept_for_all(school, work, score):
    query = f"/queries/{work.user.post(f'{work.path}/queries', {'part': 'sigma', 'text': 'Why?'})['id']}/reply"
    school.lecturer.ok("PUT", query, {"reply": "Fair", "score": score, "for_all": True})
    return query


def tighten(school, homework, **wanted):
    wanted = {"tolerance": "0.1%", "never_lower": True, "apply": True} | wanted
    return school.lecturer.post(f"{homework}/regrade", wanted)


@pytest.mark.parametrize(("penalty", "hours", "late"), [(0.25, 2, 1.5), (0.5, 30, 0)])
def test_a_mark_accepted_for_all_follows_the_students_dates(school, penalty, hours, late):
    homework = school.assign(due=in_hours(school, 1), late_penalty=penalty)
    asker, alike = (student.start(homework)[0] for student in school.students[:2])
    asker.submit(sigma=asker.right(1.7)["sigma"])
    school.wait(hours=hours)
    alike.submit(sigma=alike.right(1.7)["sigma"])
    reply = accept_for_all(school, asker, 2)
    assert school.totals() == [2, late, 0]
    excuse_lateness(school, homework, "002")
    assert (school.totals(), alike.view()["parts"]["sigma"]["score"]) == ([2, 2, 0], 2)
    school.lecturer.ok("DELETE", f"{homework}/extensions/002")
    assert school.totals() == [2, late, 0]
    excuse_lateness(school, homework, "002")
    school.lecturer.ok("DELETE", reply)
    assert school.totals() == [0, 0, 0]


@pytest.mark.parametrize("submitted", [True, False])
def test_working_that_is_saved_late_in_a_quiz_earns_late_marks(school, submitted):
    stress_only = [{"template": BAR, "parts": ["sigma"]}]
    dates = {"due": in_hours(school, 1), "closes": in_hours(school, 3), "late_penalty": 0.5}
    quiz = school.assign("quiz", stress_only, policy={"method_marks": True}, **dates)
    works, sent = [student.start(quiz)[0] for student in school.students], []
    for work, slip in zip(works, (1.37, 1.37, 1), strict=True):
        stress, area = work.right(1 / slip)["sigma"], slip * work.given["b"] ** 2
        sent.append({"answers": {"sigma": stress}, "working": f"A = {area:.4g} mm^2\nP/A = {stress}"})
        work.user.ok("PUT", f"{work.path}/draft", sent[-1] | ({} if work is works[0] else {"working": ""}))
    school.wait(hours=2)
    for work, body in zip(works, sent, strict=True):
        work.user.ok("PUT", f"{work.path}/draft", body)
        if submitted:
            work.user.post(f"{work.path}/submissions", body)
    school.wait(hours=2)
    assert school.totals() == [0.8, 0.4, 2]
    assert school.lecturer.post(f"{quiz}/regrade", {})["differences"] == []
    school.lecturer.ok("PUT", f"{quiz}/extensions/002", {"due": in_hours(school, -1)})
    assert school.totals() == [0.8, 0.8, 2]


@pytest.mark.parametrize("counts", ["best", "last"])
def test_later_marks_add_to_one_that_a_regrade_kept(school, counts):
    homework = school.assign(counts=counts)
    works = [student.start(homework)[0] for student in school.students]
    for work in works:
        work.submit(sigma=work.right(1.005)["sigma"])
    assert (tighten(school, homework)["differences"], school.totals()) == ([], [2, 2, 2])
    works[0].submit(delta=works[0].right()["delta"])
    school.lecturer.ok("PUT", f"{works[1].path}/parts/delta/mark", {"score": 1})
    works[2].submit(sigma=works[2].right()["sigma"])
    assert school.totals() == [5, 3, 2]


def test_an_extension_lifts_the_penalty_from_a_mark_that_a_regrade_kept(school):
    homework = school.assign(due=in_hours(school, 1), late_penalty=0.25)
    (work,) = school.students[0].start(homework)
    school.wait(hours=2)
    work.submit(sigma=work.right(1.005)["sigma"])
    tighten(school, homework)
    assert school.totals()[0] == 1.5
    excuse_lateness(school, homework, "001")
    assert school.totals()[0] == 2


def test_a_regrade_keeps_no_more_than_the_problem_would_lose(school):
    (work,) = school.students[0].start(homework := school.assign())
    work.submit(sigma=work.right(0.96)["sigma"], delta=work.right(1.005)["delta"])
    assert school.totals()[0] == 3
    tighten(school, homework, tolerances={"sigma": "5%"})
    assert (school.totals()[0], [part["score"] for part in work.view()["parts"].values()]) == (3, [2, 1])

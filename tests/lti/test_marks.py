"""Marks on their way to the platform's gradebook, and links in copied courses."""

import pytest

from api.channels import CHANNELS
from courses.outbox.sweep import sweep
from tests.api.printing import Exam
from tests.api.school import BAR
from tests.api.test_roles import contents
from tests.lti.campus import alert, deliver

both = pytest.mark.parametrize("family", ["moodle", "canvas"])


def full_marks(campus, assignment, link):
    campus.student(1, link)
    (work,) = campus.school.students[0].start(assignment)
    work.submit(**work.right())
    return work


@both
def test_each_change_arrives(campus, school):
    work, marks = full_marks(campus, campus.homework, campus.work_link), campus.platform.marks(campus.work_link)
    submitted = school.now
    deliver(school)
    assert marks == {"s1": 5}
    # In the same second, which Moodle refuses.
    school.lecturer.ok("PUT", f"{work.path}/override", {"score": 2, "reason": "Copied"})
    deliver(school, seconds=0)
    deliver(school, seconds=6)
    assert marks == {"s1": 2}
    last = campus.platform.columns[campus.work_link["column"]]["sent"][-1]
    assert last["submission"]["submittedAt"] == submitted.isoformat(timespec="milliseconds")
    school.lecturer.ok("PUT", f"{campus.homework}/excusals/001", {"reason": "Ill"})
    deliver(school)
    assert marks == {}
    marks["s1"] = "typed in by the teacher"
    campus.manage("resend")
    deliver(school)
    assert marks == {"s1": "typed in by the teacher"}


def test_a_mark_is_scaled_where_moodle_takes_no_such_maximum_and_follows_a_dropped_question(campus, school):
    assignment = school.assign(problems=[{"template": BAR, "marks": {"sigma": 2, "delta": 5.5}}, {"template": BAR}])
    link = campus.link(assignment)
    campus.student(1, link)
    work = school.students[0].start(assignment)[0]
    work.submit(**work.right())
    deliver(school)
    assert campus.platform.marks(link) == {"s1": 60}
    school.lecturer.ok("PUT", f"{assignment}/questions/2/ruling", {"ruling": "dropped", "reason": "Unfair"})
    deliver(school)
    assert campus.platform.marks(link) == {"s1": 100}


def test_nothing_is_sent_before_it_is_released_and_a_column_is_found_with_no_launch(campus, school):
    campus.student(1, campus.work_link)
    school.students[0].start(campus.homework)
    campus.link(school.assign())
    quiz = school.assign("quiz", due="2030-03-01T12:00")
    link, (work,) = campus.link(quiz), school.students[0].start(quiz)
    work.draft(**work.right())
    campus.manage("resend")
    deliver(school, hours=2)
    assert "column" not in campus.platform.calls
    deliver(school, hours=2)
    assert campus.platform.marks(link) == {"s1": 5} and campus.platform.calls.count("column") == 1


def test_an_outage_is_shown_and_outlasted(campus, school):
    work, platform = full_marks(campus, campus.homework, campus.work_link), campus.platform
    platform.down = True
    for score in (1, 2, 3):
        school.lecturer.ok("PUT", f"{work.path}/override", {"score": score, "reason": "Again"})
        deliver(school, minutes=20)
    (unsent,) = campus.view()["unsent"]
    assert unsent["state"] == "waiting" and "503" in unsent["reason"] and "next_try" in unsent
    platform.down = False
    deliver(school, minutes=20)
    assert [each["scoreGiven"] for each in platform.columns[campus.work_link["column"]]["sent"]] == [3]
    platform.tokens.clear()
    campus.manage("resend")
    deliver(school)
    assert campus.view()["columns"][0]["sent"] == 1 and len(platform.columns[campus.work_link["column"]]["sent"]) == 2


@pytest.mark.parametrize("family", ["canvas"])
def test_a_refusal_is_shown_and_waits_for_send_all_again(campus, school):
    column, teacher = campus.platform.columns[campus.work_link["column"]], campus.browser()
    column["unpublished"] = True
    full_marks(campus, campus.homework, campus.work_link)
    deliver(school)
    column["unpublished"] = False
    deliver(school, hours=1)
    teacher.launch(campus.course, "t", campus.work_link)
    assert "still unpublished" in teacher.get(f"{school.course}/platform").text and not column["scores"]
    teacher.post(f"{school.course}/platform/resend")
    deliver(school)
    assert column["scores"] == {"s1": 5} and not campus.view()["unsent"]


def test_moodles_refusal_of_one_who_has_left_is_not_tried_for_ever(campus, school):
    full_marks(campus, campus.homework, campus.work_link)
    del campus.course.members["s1"]
    deliver(school)
    assert [each["state"] for each in campus.view()["unsent"]] == ["refused"]


def test_a_paper_is_sent_once_it_is_released_and_has_a_column(campus, school, tmp_path):
    campus.student(1, campus.work_link)
    exam = Exam(school, tmp_path, roster=True, seed=1)
    paper = f"/assignments/{exam.upload(exam.script('001', marks={'1(a)': 1}))['assignment']}"
    school.lecturer.ok("PUT", f"{paper}/platform-column")
    deliver(school)
    column = list(campus.platform.columns.values())[-1]
    assert (column["scoreMaximum"], column["scores"]) == (17, {})
    school.lecturer.post(f"{paper}/release")
    deliver(school)
    assert column["scores"] == {"s1": pytest.approx(1)}
    exam.upload(exam.script("001", marks={"1(a)": 2}))
    deliver(school)
    assert column["scores"] == {"s1": pytest.approx(2)}


def test_erasure_finds_what_the_platform_said(campus, school):
    campus.course.enrol("s2", name="Student 002", number="002", email="two@example.edu")
    browser = campus.browser()
    browser.launch(campus.course, "s2", campus.work_link)
    (work,) = school.students[1].start(campus.homework)
    work.submit(**work.right())
    sweep(school.site, CHANNELS)
    assert "two@example.edu" in str(contents(school))
    school.lecturer.post(f"{school.course}/erasures/002", {"confirm": "002"})
    deliver(school)
    assert "two@example.edu" not in str(contents(school)) and not campus.platform.marks(campus.work_link)
    assert browser.get(school.course).url.path == "/sign-in"
    school.lecturer.post(f"{school.course}/erasure", {"confirm": "Solids"})
    assert "Connect Solids A" in campus.browser().launch(campus.course, "t").text


def test_a_deleted_column_can_be_added_again_once(campus, school):
    full_marks(campus, campus.homework, campus.work_link)
    campus.platform.columns.clear()
    for _ in range(2):
        deliver(school, minutes=1)
    assert "no column" in campus.view()["unsent"][0]["reason"]
    for _ in range(2):
        school.lecturer.ok("PUT", f"{campus.homework}/platform-column")
        deliver(school)
    assert [each["scores"] for each in campus.platform.columns.values()] == [{"s1": 5}]
    school.lecturer.ok("DELETE", f"{school.course}/platform")
    assert (
        "not ready" in alert(campus.browser().launch(campus.course, "s1", campus.work_link)) and school.totals()[0] == 5
    )


def test_a_copied_course_gets_copies_year_after_year(campus, school):
    full_marks(campus, campus.homework, campus.work_link)
    course, student, teacher, reached = campus.course, campus.browser(), campus.browser(), {campus.homework}
    for year in "BC":
        course = campus.platform.copy(course, year)
        course.members, (link,) = dict(campus.course.members), course.links
        assert "not ready" in alert(student.launch(course, "s1", link))
        assert "Copy the assignments of" in teacher.launch(course, "t", link).text
        teacher.press("copy-course", name=year, shift_days=364)
        assignment = student.launch(course, "s1", link).url.path
        assert assignment == teacher.press("").url.path and assignment not in reached
        reached.add(assignment)
        attempt = student.post(f"{assignment}/start").url.path.split("/")[2]
        problem = school.lecturer.get(f"/attempts/{attempt}")["problems"][0]["id"]
        school.lecturer.ok("PUT", f"/attempts/{attempt}/problems/{problem}/override", {"score": 1, "reason": "Seen"})
        deliver(school)
        assert campus.platform.marks(link) == {"s1": 1}
    assert campus.platform.marks(campus.work_link) == {"s1": 5} and school.totals() == [5, 0, 0]


def test_a_copied_link_gives_a_stranger_nothing_and_its_own_lecturer_a_copy(campus, school):
    course, stranger, teacher = campus.platform.copy(campus.course, "B"), campus.browser(), campus.browser()
    course.enrol("u", "Instructor")
    course.enrol("t", "Instructor")
    course.enrol("s9")
    (link,) = course.links
    page = stranger.launch(course, "u", link)
    assert "you do not teach" in page.text and stranger.press("copy-course", name="B").status_code == 404
    assert "made for another course" in stranger.press("create", name="B").text
    for do in ("copy-assignment", "point"):
        assert stranger.press(do, assignment=link["custom"]["assignment"]).status_code == 404
    assert "not ready" in alert(campus.browser().launch(course, "s9", link))
    teacher.launch(course, "t", link)
    copy = school.lecturer.get(teacher.press("copy-assignment").url.path)
    assert (copy["course"], copy["draft"]) == (2, True)
    assert "publish it" in alert(campus.browser().launch(course, "s9", link))

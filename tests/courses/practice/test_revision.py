"""Revision through the API: choosing, redoing and standing, and that none of them gives away what is withheld."""

import pytest

from tests.api.school import BAR, BAR_TEXT, Work

ROD, WIRE, CONCEPT = "axial.uniform-rod", "axial.wire-diameter", "axial.hookes-law-concept"
DUE = "2030-03-02T09:00"


def as_work(student, attempt):
    (problem,) = attempt["problems"]
    return Work(student, attempt["id"], problem)


def practise(school, student=None, **choice):
    student = student or school.students[0]
    return as_work(student, student.post(f"{school.course}/practice", choice))


def solve(school, work, *parts):
    keys = school.lecturer.get(work.path)["keys"]
    return work.submit(**{name: keys[name]["text"] for name in parts or keys})


def progress(school):
    return school.students[0].get(f"{school.course}/practice/progress")


def axial(school):
    return next(each for each in progress(school)["topics"] if each["topic"] == "axial")


def all_that_is_told(school):
    return progress(school), school.students[0].get(f"{school.course}/practice/topics/axial")


def test_a_chosen_problem_comes_again_with_new_numbers_and_the_same_setting(school):
    listed = school.students[0].get(f"{school.course}/practice/topics/springs", kind="numerical", limit=2)["items"]
    assert practise(school, template=listed[1]["id"]).problem["title"] == listed[1]["title"]
    first = practise(school, template="beams.ss-udl", diagrams=True, units="us")
    again = as_work(first.user, first.user.post(f"{first.path}/again"))
    assert again.problem["title"] == first.problem["title"] and again.given != first.given
    assert again.problem["parts"]["shear_diagram"]["layout"]["unit"] == "kip"
    assert solve(school, again)["score"] == again.problem["max_score"] and school.totals()[0] == 0
    for choice in ({"template": ROD, "diagrams": True}, {}):
        assert first.user.error("POST", f"{school.course}/practice", choice)["status"] == 422


def test_a_topic_repeats_nothing_until_all_has_been_met(school):
    choice = {"topic": "springs", "kind": "concept"}
    count = school.students[0].get(f"{school.course}/practice/topics/springs", kind="concept")["total"]
    titles = [practise(school, **choice).problem["title"] for _ in range(2 * count)]
    assert len(set(titles[:count])) == count > 2 and titles[count:] == titles[:count]


def test_a_practice_set_deals_its_own_problem_again(school):
    student, drill = school.students[0], school.assign("practice", [{"template": BAR}, {"template": CONCEPT}])
    attempt = student.post(f"{drill}/attempts")["id"]
    first = Work(student, attempt, student.post(f"/attempts/{attempt}/problems"))
    again = as_work(student, student.post(f"{first.path}/again"))
    assert (again.attempt, again.problem["title"]) == (first.attempt, first.problem["title"])
    assert again.given != first.given


def test_homework_that_went_wrong_is_offered_once_it_is_over_and_until_it_is_right(school):
    homework = school.assign(problems=[{"template": name} for name in (ROD, WIRE, BAR, CONCEPT)], due=DUE)
    rod, wire, own, _ = school.students[0].start(homework)
    school.lecturer.ok("PUT", f"{homework}/questions/4/ruling", {"ruling": "dropped", "reason": "Faulty"})
    share = solve(school, rod, "sigma")["score"] / rod.problem["max_score"]
    solve(school, wire)
    assert progress(school)["redo"] == [] and rod.user.error("POST", f"{rod.path}/again")["code"] == "not_released"
    school.wait(days=2)
    (redo,), totals = progress(school)["redo"], school.totals()
    assert (redo["problem"], redo["share"]) == (rod.problem["id"], round(share, 3))
    assert axial(school)["share"] == pytest.approx((share + 1) / 2, abs=1e-3)
    assert axial(school)["next"] == {"id": ROD, "title": redo["title"], "level": 1, "again": True}
    assert own.user.error("POST", f"{own.path}/again")["code"] == "no_practice"

    again = as_work(rod.user, rod.user.post(f"{rod.path}/again"))
    assert again.given != rod.given
    solve(school, again)
    assert (progress(school)["redo"], school.totals(), axial(school)["state"]) == ([], totals, "getting_there")
    suggested = axial(school)["next"]
    assert (suggested["level"], suggested["again"]) == (2, False)
    solve(school, practise(school, template=suggested["id"]))
    assert (axial(school)["state"], axial(school)["tried"]) == ("secure", 3)


def test_giving_up_or_guessing_is_not_mastery(school):
    school.students[0].post(f"{practise(school, template=ROD).path}/solution")
    first = progress(school)["topics"][0]
    assert (first["topic"], first["share"], first["state"]) == ("axial", 0, "needs_work")
    concept = practise(school, template=CONCEPT)
    concept.submit(choice="B" if school.lecturer.get(concept.path)["keys"]["choice"]["text"] == "A" else "A")
    solve(school, concept)
    assert axial(school)["share"] == 0.25


@pytest.mark.parametrize("held", ["marks", "feedback"])
def test_results_that_are_held_back_leave_no_trace(school, held):
    before = all_that_is_told(school)
    release = {"marks": "closed", held: "manual", "feedback": "manual", "keys": "manual", "solutions": "manual"}
    quiz = school.assign("quiz", [{"template": ROD}], closes=DUE, release=release)
    (work,) = school.students[0].start(quiz)
    work.draft(sigma=school.lecturer.get(work.path)["keys"]["sigma"]["text"])
    assert all_that_is_told(school) == before
    school.wait(days=2)
    assert all_that_is_told(school) == before
    assert work.user.error("POST", f"{work.path}/again")["code"] == "not_released"
    school.lecturer.post(f"{quiz}/release")
    assert 0 < progress(school)["redo"][0]["share"] < 1


def test_results_seen_in_revision_close_the_attempt_like_any_others(school):
    quiz = school.assign("quiz", [{"template": ROD}], closes=DUE)
    (work,) = school.students[0].start(quiz)
    school.wait(days=2)
    assert progress(school)["redo"]
    school.lecturer.ok("PATCH", quiz, {"closes": "2030-03-09T09:00", "confirm": True})
    assert work.refused(sigma="1 MPa")["code"] == "closed"


def test_drafts_and_work_to_come_change_nothing(school):
    practise(school, template=ROD).submit(sigma="1 MPa")
    before = all_that_is_told(school)
    school.assign("quiz", [{"template": ROD}], draft=True)
    school.assign("quiz", [{"template": ROD}], opens=DUE)
    assert all_that_is_told(school) == before and practise(school, template=ROD)


def test_a_quiz_cannot_be_probed_before_it_is_started(school):
    student, path = school.students[0], f"{school.course}/practice"
    listed = student.get(f"{path}/topics/axial")
    quiz = school.assign("quiz", [{"template": ROD}], time_limit=30)
    inside, outside = (student.error("POST", path, {"template": name}) for name in (ROD, WIRE))
    assert inside == outside and inside["code"] == "withheld" and student.get(f"{path}/topics/axial") == listed
    assert practise(school, topic="axial", kind="concept") and practise(school, template="beams.ss-udl")
    student.start(quiz)
    assert practise(school, template=WIRE) and student.error("POST", path, {"template": ROD})["code"] == "withheld"


def test_a_lecturers_own_templates_are_not_named_dealt_or_redone(school):
    student, path = school.students[0], f"{school.course}/practice"
    before = all_that_is_told(school)
    for name in ("axial.exam-bar", ROD):
        school.lecturer.post(f"{school.course}/templates", BAR_TEXT.replace(BAR, name).encode())
    assert all_that_is_told(school) == before
    errors = [student.error("POST", path, {"template": name}) for name in (BAR, "axial.exam-bar", "axial.exam-baz")]
    assert errors[0] == errors[1] == errors[2] and student.error("GET", f"{path}/topics/trial")["status"] == 404
    assert "Square bar" not in practise(school, template=ROD).problem["title"]
    (changed,) = student.start(school.assign(problems=[{"template": ROD}], due=DUE))
    school.wait(days=2)
    assert progress(school)["redo"] == [] and student.error("POST", f"{changed.path}/again")["code"] == "no_practice"


def test_a_course_without_practice_has_no_revision(school):
    work = practise(school, template=ROD)
    school.lecturer.ok("PATCH", school.course, {"practice": False})
    path = f"{school.course}/practice"
    for request in (("GET", f"{path}/progress"), ("GET", f"{path}/topics/axial"), ("POST", f"{work.path}/again")):
        assert work.user.error(*request)["code"] == "no_practice"

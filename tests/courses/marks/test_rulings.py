"""Faulty questions, marks by hand and mark queries."""

import math

from tests.api.printing import printed
from tests.api.school import BAR

FULL, DROPPED = {"ruling": "full_marks", "reason": "Faulty"}, {"ruling": "dropped", "reason": "Faulty"}


def two_questions(school):
    homework = school.assign(problems=[{"template": BAR}, {"template": BAR, "total": 10}])
    first, second = school.students[0].start(homework)
    first.submit(sigma=first.right()["sigma"])
    second.submit(**second.right())
    return homework, first, second


def test_full_marks_reach_those_who_start_later_and_can_be_withdrawn(school):
    homework, first, _ = two_questions(school)
    assert school.lecturer.ok("PUT", f"{homework}/questions/1/ruling", FULL)["changed"] == 1
    school.students[1].start(homework)
    first.submit(sigma="1 MPa")
    school.lecturer.post(f"{homework}/regrade", {"tolerance": "5%", "apply": True})
    assert school.totals() == [15, 5, 0] and first.view()["ruling"] == "full_marks"
    assert school.lecturer.error("PUT", f"{first.path}/override", {"score": 1, "reason": "No"})["code"] == "ruled"
    school.lecturer.ok("DELETE", f"{homework}/questions/1/ruling")
    assert school.totals() == [12, 0, 0]


def test_a_dropped_question_leaves_every_total(school):
    homework, first, second = two_questions(school)
    assert school.lecturer.ok("PUT", f"{homework}/questions/2/ruling", DROPPED)["max_score"] == 5
    second.submit(**second.right(1.001))
    for view in (first.user.get(first.attempt), first.user.get(homework)):
        assert (view["score"], view["max_score"]) == (2, 5)
    assert school.lecturer.get(f"{school.course}/gradebook")["columns"][0]["max_score"] == 5
    assert school.lecturer.get(f"{homework}/statistics")["mean"] == 2
    assert school.lecturer.error("PUT", f"{homework}/questions/1/ruling", DROPPED)["code"] == "last_question"
    assert school.lecturer.ok("DELETE", f"{homework}/questions/2/ruling")["max_score"] == 15
    assert school.totals()[0] == 12


def test_full_marks_can_be_for_one_template_of_a_pool(school):
    homework = school.assign(problems=[{"template": BAR}, {"topic": "trial"}])
    school.students[0].start(homework)
    pool = school.lecturer.get(homework)["questions"][1]
    for template in pool["templates"]:
        school.lecturer.ok("PUT", f"{homework}/questions/2/ruling", FULL | {"template": template})
        assert school.totals()[0] == (0 if template == BAR else pool["marks"])


def test_on_paper_a_dropped_choice_is_made_good_from_the_rest(school):
    names = ("axial.uniform-rod", "stress.principal-stresses", "beams.ss-udl-and-point-loads")
    one, two, three = (f"{{id: {name}, marks: 10}}" for name in names)
    blueprint = (
        f"title: Test\nmarks: 20\nsections:\n- questions: [{one}]\n- attempt: 1\n  questions: [{two}, {three}]\n"
    )
    run = f"/papers/{printed(school, text=blueprint)['id']}"
    code = school.lecturer.get(f"{run}/copies")["items"][0]["code"]
    rows = ["001,1a,2", "001,2a,0", "002,1a,2", "002,3a,1"]
    sheet = "code,student,question,mark,answer\n" + "".join(f"{code},{row},\n" for row in rows)
    paper = f"/assignments/{school.lecturer.post(f'{run}/answers', sheet.encode())['assignment']}"
    assert school.lecturer.ok("PUT", f"{paper}/questions/2/ruling", DROPPED)["max_score"] == 20
    assert school.totals() == [4, 3, 0]
    school.lecturer.ok("DELETE", f"{paper}/questions/2/ruling")
    assert school.lecturer.ok("PUT", f"{paper}/questions/1/ruling", DROPPED)["max_score"] == 10
    assert school.totals() == [0, 1, 0]


def test_wording_is_corrected_while_work_is_open(school):
    homework, first, second = two_questions(school)
    path, word = f"{homework}/questions/1/correction", "square"
    assert "does not hold" in school.lecturer.error("PUT", path, {"notice": "N", "old": "round", "new": "x"})["message"]
    assert school.lecturer.error("PUT", path, {"notice": "N", "old": word, "new": "$x"})["status"] == 422
    school.lecturer.ok("PUT", path, {"notice": "It is solid.", "old": word, "new": "solid square"})
    assert first.view()["notice"] == "It is solid." and "solid square" in first.view()["statement"]
    assert "notice" not in second.view() and school.totals()[0] == 12
    school.lecturer.ok("DELETE", path)
    assert first.view()["statement"] == first.problem["statement"]


def test_staff_are_told_of_an_override_that_hides_better_work(school):
    (work,) = school.students[0].start(homework := school.assign())
    assert (
        "hide better work"
        in school.lecturer.ok("PUT", f"{work.path}/override", {"score": 2, "reason": "Seen"})["warning"]
    )
    work.submit(**work.right())
    (hidden,) = school.lecturer.get(f"{homework}/to-mark")["items"]
    assert (hidden["student"], hidden["score"], hidden["earned"]) == ("001", 2, 5)
    assert school.lecturer.get(work.path)["earned"] == 5 and "earned" not in work.view()
    change = school.lecturer.ok("PUT", f"{work.path}/override", {"score": 2, "reason": "Seen", "floor": True})
    assert (change["after"], "warning" in change, school.lecturer.get(f"{homework}/to-mark")["total"]) == (5, False, 0)


def test_a_part_marked_by_hand_stands_until_a_better_answer_comes(school):
    (work,) = school.students[0].start(homework := school.assign())
    work.submit(**work.right(1.7))
    path = f"{work.path}/parts/sigma/mark"
    assert "out of 2" in school.lecturer.error("PUT", path, {"score": 3})["message"]
    school.lecturer.ok("PUT", path, {"score": 1.5, "comment": "Right method"})
    school.lecturer.post(f"{homework}/regrade", {"apply": True})
    part = work.view()["parts"]["sigma"]
    assert (part["score"], part["comment"], school.totals()[0]) == (1.5, "Right method", 4.5)
    assert [work.submit(sigma=work.right(factor)["sigma"])["problem_score"] for factor in (2.3, 1)] == [4.5, 5]


def test_a_comment_waits_for_the_release(school):
    (work,) = school.students[0].start(school.assign("quiz"))
    school.lecturer.ok("PUT", f"{work.path}/parts/sigma/mark", {"score": 2, "comment": "It is 40 MPa"})
    assert not {"comment", "score", "by_hand"} & work.view()["parts"]["sigma"].keys()
    assert work.user.error("POST", f"{work.path}/queries", {"part": "sigma", "text": "Why?"})["code"] == "not_marked"


def test_a_queried_answer_is_accepted_for_all_whom_it_fits_and_that_can_be_undone(school):
    homework = school.assign(due="2030-03-01T10:00", late_penalty=0.5)
    works = [student.start(homework)[0] for student in (*school.students, *school.enrol(4))]
    for work, factor, hours in zip(works, (1.3, 1.3, 4 / math.pi, 1.3), (0, 0, 0, 2), strict=True):
        school.wait(hours=hours)
        work.submit(sigma=work.right(factor)["sigma"])
    asked = {"part": "sigma", "text": "I used the factor from the lecture."}
    query = f"/queries/{works[0].user.post(f'{works[0].path}/queries', asked)['id']}"
    assert works[0].user.error("POST", f"{works[0].path}/queries", asked)["code"] == "asked"
    assert works[1].user.get(f"{school.course}/queries")["total"] == 0
    assert school.lecturer.get(query)["fits"] == ["002", "004"]
    school.lecturer.ok("PUT", f"{query}/reply", {"reply": "Fair enough.", "score": 2, "for_all": True})
    assert school.totals() == [2, 2, 0, 1]
    assert works[0].user.get(f"{school.course}/queries")["items"][0]["reply"] == "Fair enough."
    assert school.lecturer.get(f"{school.course}/queries", state="open")["total"] == 0
    school.lecturer.ok("DELETE", f"{query}/reply")
    assert school.totals() == [0] * 4

from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from courses.rules.grading import Category, Counted, Grading
from tests.api.school import BAR

DUE, LATER = "2030-03-08T17:00", "2030-03-22T17:00"
WEIGHTS = [{"name": "Homework", "weight": 30, "drop_lowest": 1}, {"name": "Quizzes", "weight": 10}]


def answer(student, assignment, *parts):
    """Gets these parts of the first problem right: the stress for 2 marks, the extension for 3."""
    work = student.start(assignment)[0]
    work.submit(**{name: work.right()[name] for name in parts})
    return work


def grades(school, **search):
    return {row["id"]: row.get("grade") for row in school.lecturer.get(f"{school.course}/gradebook", **search)["items"]}


@given(st.lists(st.tuples(st.integers(0, 10), st.integers(1, 60)), min_size=1, max_size=6), st.integers(0, 6))
def test_what_is_dropped_is_what_helps_most(pairs, drops):
    marks = [Counted(number, "A", tenths * most / 10, most) for number, (tenths, most) in enumerate(pairs)]
    outcome = Grading(categories=[Category(name="A", weight=1, drop_lowest=drops)]).outcome(marks)
    choices = combinations(marks, max(1, len(marks) - drops))
    best = max(sum(each.score for each in kept) / sum(each.out_of for each in kept) for kept in choices)
    assert outcome.grade == pytest.approx(100 * best, abs=0.0051)
    assert len(outcome.dropped) == min(drops, len(marks) - 1)


def test_a_grade_is_weighted_over_what_is_due(school):
    letters = [{"letter": "B", "at_least": 50}, {"letter": "A", "at_least": 85}]
    school.lecturer.ok("PATCH", school.course, {"categories": WEIGHTS, "letters": letters})
    first, second, third = school.assign(due=DUE), school.assign(due=DUE), school.assign(due=LATER)
    quiz, me = school.assign("quiz", due="2030-03-15T17:00"), school.students[0]
    school.assign(due=DUE, draft=True)
    for assignment, parts in ((first, ["sigma", "delta"]), (second, ["sigma"]), (third, ["delta"]), (quiz, ["sigma"])):
        answer(me, assignment, *parts)
    assert grades(school) == {"001": None, "002": None, "003": None}
    school.wait(days=8)
    assert grades(school) == {"001": 100, "002": 0, "003": 0}
    school.wait(days=7)
    row = school.lecturer.get(f"{school.course}/students/001")
    assert (row["grade"], row["letter"], row["total"]) == (0.75 * 100 + 0.25 * 40, "A", 12)
    assert row["dropped"] == [int(second.split("/")[-1])]
    school.wait(days=7)
    sheet = school.lecturer.get(f"{school.course}/grades.csv").decode().splitlines()
    assert sheet[1:3] == ["001,Student 001,,,5,2,3,2,80,40,70,B", "002,Student 002,,,,,,,0,0,0,"]


def test_each_student_has_their_own_idea_of_due(school):
    lecturer, (*_, late) = school.lecturer, school.enrol(6)
    done, missed = school.assign(due=DUE), school.assign(due=DUE)
    for student in school.students:
        answer(student, done, "sigma", "delta")
    answer(late, done, "sigma", "delta")
    lecturer.ok("PUT", f"{missed}/extensions/001", {"due": LATER})
    lecturer.ok("PATCH", f"{school.course}/students/002", {"group": "B"})
    lecturer.ok("PUT", f"{missed}/groups/B", {"due": LATER})
    lecturer.ok("PUT", f"{missed}/excusals/003", {"reason": "Ill"})
    school.wait(days=8)
    assert grades(school)["006"] == 50
    lecturer.post(f"{missed}/retakes/006", {"due": LATER, "reason": "Ill"})
    assert grades(school) == {"001": 100, "002": 100, "003": 100, "004": 0, "005": 0, "006": 100}
    answer(late, missed, "sigma")
    school.wait(days=14)
    assert grades(school) == {"001": 50, "002": 50, "003": 100, "004": 0, "005": 0, "006": 70}


def test_work_with_no_date_counts_once_it_is_started_or_released(school):
    work = school.assign()
    answer(school.students[0], work, "delta")
    assert grades(school) == {"001": 60, "002": None, "003": None}
    school.lecturer.post(f"{work}/release")
    assert grades(school) == {"001": 60, "002": 0, "003": 0}


def test_a_student_sees_only_released_marks_and_then_cannot_answer_again(school):
    me, path = school.students[0], f"{school.course}/grade"
    answer(me, school.assign(due=DUE), "sigma", "delta")
    quiz = school.assign("quiz", due=DUE)
    work = answer(me, quiz, "sigma")
    school.lecturer.ok("PUT", f"{quiz}/extensions/002", {"due": LATER})
    school.wait(days=8)
    held = me.get(path)
    assert (held["grade"], held["assignments"][1]["state"]) == (100, "not_released")
    assert "score" not in held["assignments"][1]
    assert school.lecturer.get(f"{school.course}/grades/001")["grade"] == 70
    school.wait(days=14)
    assert me.get(path)["grade"] == 70
    school.lecturer.ok("PATCH", quiz, {"due": "2030-04-30T17:00"})
    assert work.refused(**work.right())["code"] == "closed"


def test_a_category_is_checked_recorded_and_can_be_taken_back(school):
    lecturer, work = school.lecturer, school.assign(due=DUE)
    answer(school.students[0], work, "delta")
    school.wait(days=8)
    lecturer.ok("PATCH", school.course, {"categories": [{"name": "Sheets", "weight": 1}]})
    assert grades(school)["001"] is None
    assert lecturer.get(f"{school.course}/grades/001")["assignments"][0]["state"] == "no_category"
    assert "its categories are Sheets" in lecturer.error("PATCH", work, {"category": "sheet"})["message"]
    new = {"title": "More", "problems": [{"template": BAR}], "category": "Labs"}
    assert lecturer.error("POST", f"{school.course}/assignments", new)["status"] == 422
    lecturer.ok("PATCH", work, {"category": "Sheets"})
    assert grades(school)["001"] == 60
    for wrong in ([{"name": "A", "weight": 0}], [{"name": "A", "weight": 1}, {"name": "a", "weight": 1}]):
        assert lecturer.error("PATCH", school.course, {"categories": wrong})["status"] == 422
    lecturer.ok("PATCH", school.course, {"categories": []})
    assert grades(school)["001"] == 60
    assert [each["kind"] for each in lecturer.get(f"{school.course}/decisions")["items"]] == [
        "course",
        "edit",
        "course",
    ]


def test_the_gradebook_is_sorted_and_narrowed_across_its_pages(school):
    work = school.assign(due=DUE)
    answer(school.students[0], work, "sigma")
    answer(school.students[2], work, "delta")
    school.lecturer.ok("PATCH", f"{school.course}/students/003", {"group": "B", "name": "A 100% student"})
    school.wait(days=8)
    assert list(grades(school, sort="-grade")) == list(grades(school, sort="-total")) == ["003", "001", "002"]
    assert list(grades(school, sort=work.split("/")[-1], offset=1, limit=1)) == ["001"]
    assert list(grades(school, sort="name")) == ["003", "001", "002"]
    assert list(grades(school, group="B")) == list(grades(school, q="%")) == ["003"]
    assert school.lecturer.error("GET", f"{school.course}/gradebook", params={"sort": "999"})["status"] == 422

"""What costs a try, and what a change of answer does to a mark."""

import pytest

from tests.api.school import BAR

CONCEPT = "axial.hookes-law-concept"


def choice(school, kind, multiple, **rules):
    """A concept question in the form that is wanted, and the letters of its key."""
    for _ in range(5):
        for work in school.students[0].start(school.assign(kind, [{"template": CONCEPT, "count": 10}], **rules)):
            if work.problem["parts"]["choice"]["multiple"] == multiple:
                return work, school.lecturer.get(work.path)["keys"]["choice"]["text"]
    raise AssertionError("no question of that form was dealt")


def test_a_value_costs_one_try_however_it_is_spelled_and_whenever_it_is_sent(school):
    (work,) = school.students[0].start(school.assign(tries=2, counts="last"))
    for text in ("0.5 MPa", "0.7 MPa", "0.5MPa", "500 kPa", "0,7 N/mm2"):
        receipt = work.submit(sigma=text)
    assert receipt["tries_left"]["sigma"] == 0 and work.view()["parts"]["sigma"]["answer"] == "0,7 N/mm2"
    assert work.refused(sigma="0.6 MPa")["code"] == "no_tries_left"


def test_adding_a_missing_unit_that_cost_marks_costs_a_try(school):
    (work,) = school.students[0].start(school.assign(policy={"missing_unit_credit": 0.5}))
    work.submit(sigma=work.right()["sigma"].split()[0])
    assert work.submit(sigma=work.right()["sigma"])["tries_left"]["sigma"] == 3


def test_a_regrade_never_charges_for_an_answer_that_was_free(school):
    (work,) = school.students[0].start(homework := school.assign())
    for number in range(1, 6):
        work.submit(sigma=str(number))
    school.lecturer.post(f"{homework}/regrade", {"policy": {"missing_unit_credit": 0.5}, "apply": True})
    assert work.submit(**work.right())["tries_left"] == {"sigma": 4, "delta": 4} and school.totals()[0] == 5


def test_select_all_cannot_be_solved_an_option_at_a_time(school):
    work, key = choice(school, "homework", multiple=True)
    scored = [letter for letter in "ABCD" if work.submit(choice=letter)["parts"]["choice"]["status"] != "incorrect"]
    assert ", ".join(scored) == key
    receipt = work.submit(choice=key)
    if key != "A":
        assert (
            receipt["problem_score"] <= work.problem["max_score"] / 2 and "1/" in receipt["parts"]["choice"]["feedback"]
        )


def test_a_quiz_that_shows_marks_at_once_limits_a_single_choice(school):
    work, key = choice(school, "quiz", multiple=False, release={"marks": "at_once"})
    for letter in [letter for letter in "ABCD" if letter != key][:2]:
        work.submit(choice=letter)
    assert work.refused(choice=key)["code"] == "no_tries_left"


def test_options_that_were_tried_unseen_cannot_be_picked_from_once_marks_are_shown(school):
    quiz = school.assign("quiz", [{"template": BAR, "multiple_choice": ["sigma"]}])
    (work,) = school.students[0].start(quiz)
    for letter in "ABCD":
        work.submit(sigma=letter)
    school.lecturer.ok("PATCH", quiz, {"release": {"marks": "at_once"}})
    assert work.refused(sigma="B")["code"] == "no_tries_left"


@pytest.mark.parametrize("order", [("sigma", "delta"), ("delta", "sigma")])
def test_correcting_a_part_late_never_lowers_the_total(school, order):
    (work,) = school.students[0].start(school.assign(due="2030-03-01T10:00", late_penalty=0.5, counts="last"))
    for name in order:
        work.submit(**{name: work.right(1.7)[name]})
    school.wait(hours=2)
    assert school.totals()[0] == 3 and work.submit(sigma=work.right()["sigma"])["problem_score"] == 4


def test_an_answer_that_is_changed_and_restored_keeps_its_time(school):
    (work,) = school.students[0].start(school.assign(due="2030-03-01T10:00", late_penalty=0.5, counts="last"))
    work.submit(**work.right())
    school.wait(hours=2)
    assert [work.submit(sigma=work.right(factor)["sigma"])["problem_score"] for factor in (1.7, 1)] == [3, 5]


def test_follow_through_cannot_be_fished_for_in_a_quiz(school):
    (work,) = school.students[0].start(school.assign("quiz"))
    work.submit(delta=work.right(1.7)["delta"])
    for factor in (1.7, 1, 2.3, 1):
        work.submit(sigma=work.right(factor)["sigma"])
    assert school.totals()[0] == 2


def test_one_student_can_be_given_more_tries(school):
    homework = school.assign(tries=1)
    works = [student.start(homework)[0] for student in school.students[:2]]
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"extra_tries": 2})
    assert [work.submit(sigma="1 MPa")["tries_left"]["sigma"] for work in works] == [2, 0]


def test_working_is_kept_with_the_answers_and_has_tries_of_its_own(school):
    (work,) = school.students[0].start(school.assign(tries=1))
    path = f"{work.path}/submissions"
    receipt = work.user.post(path, {"answers": {"sigma": "1 MPa"}, "working": "A = 1 mm^2"})
    assert (receipt["answers"], receipt["working"]) == ({"sigma": "1 MPa"}, "A = 1 mm^2")
    assert work.user.post(path, {"answers": {}, "working": "A = 3 mm^2"})["working_tries_left"] == 0
    assert "the working" in work.user.error("POST", path, {"answers": {}, "working": "A = 2 mm^2"})["message"]
    work.submit(delta="1 mm")
    assert work.view()["working"] == "A = 3 mm^2"


def test_a_wrong_choice_cannot_be_made_to_follow_by_trying_numbers(school):
    (work,) = school.students[0].start(school.assign(problems=[{"template": "axial.gap-closes"}], tries=20))
    keys, parts = school.lecturer.get(work.path)["keys"], work.problem["parts"]
    name = next(name for name, part in parts.items() if part["options"])
    source = next(iter(parts))
    work.submit(**{name: "B" if keys[name]["text"] == "A" else "A"})
    verdicts = [
        work.submit(**{source: f"{keys[source]['value'] * by} {keys[source]['unit']}"})["parts"][name]
        for by in (1e-3, 1e3)
    ]
    assert any("did not follow" in each["feedback"] for each in verdicts) and work.view()["parts"][name]["score"] == 0

"""Forms that are sent twice, late, wrong or damaged."""

import pytest

from tests.api.printing import printed
from tests.api.school import BAR
from tests.api.web.browsing import Visitor
from tests.api.web.site_map import ROUTES
from tests.api.web.test_guards import set_quiz


@pytest.fixture
def lecturer(school):
    return Visitor(school.client.app, school.lecturer.token)


def test_a_form_sent_again_costs_no_try_and_a_late_one_says_why(school):
    (work,) = school.students[0].start(school.assign(due="2030-03-02T17:00"))
    student, field = Visitor(school.client.app, school.students[0].token), f"answer.{work.problem['id']}.sigma"
    for key, text in (("a", "1 MPa"), ("b", "2 MPa"), ("a", "1 MPa"), ("a", "3 MPa")):
        assert student.post(work.path, {field: text, "key": key}).status_code == 200
    assert [each["answers"]["sigma"] for each in work.view()["submissions"]] == ["1 MPa", "2 MPa", "3 MPa"]
    assert "Give an answer to at least one part" in student.post(work.path, {field: " "}).text
    school.wait(days=2)
    assert "Time ran out on Sat 02 Mar" in student.post(work.path, {field: "4 MPa"}).text


def test_the_mark_that_counts_is_explained(school):
    (work,) = school.students[0].start(school.assign(due="2030-03-02T17:00", late_penalty=0.25, tries=2))
    work.submit(sigma=work.right()["sigma"])
    work.submit(sigma="1 MPa")
    school.wait(days=2)
    work.submit(delta=work.right()["delta"])
    text = Visitor(school.client.app, school.students[0].token).get(work.path).text
    assert "counts is 2, from an earlier try" in text and "counts is 2.25, after the late penalty" in text
    assert "No tries left" in text


def test_saving_an_assignment_unchanged_changes_nothing(web, school):
    problems = [
        {"template": BAR, "marks": {"sigma": 4}, "tolerance": "2.5%", "parts": ["sigma"]},
        {"template": "axial.uniform-rod", "tolerances": {"delta": "0.1 mm"}, "tolerance": "3 figures", "total": 7},
        {"template": "axial.uniform-rod", "multiple_choice": ["sigma"], "units": "us"},
        {"topic": "springs", "kind": "concept", "level": 1, "count": 2},
    ]
    rules = {"due": "2030-07-01T17:00", "late_penalty": 0.125, "time_limit": 45, "release": {"solutions": "never"}}
    quiz = school.assign("quiz", problems, **rules)
    before, page = school.lecturer.get(quiz), web.open(school.lecturer.token)
    page.goto(f"{quiz}/edit?topic=trial")
    page.get_by_role("button", name="Save changes").click()
    page.wait_for_url(f"**{quiz}")
    assert school.lecturer.get(quiz) == before


def test_the_builder_sets_what_was_chosen(lecturer, school):
    rows = {"row": ["a", "b", "c"], "a.template": BAR, "b.template": "axial.uniform-rod", "c.template": BAR}
    path = f"{school.course}/assignments/new"
    moved = lecturer.post(path, rows, do="raise 1", topic="trial").text
    assert "1. Round rod" in moved and "2. Square bar" in moved
    assert "Round rod" not in lecturer.post(path, rows, do="remove 1", topic="trial").text
    assert "(beam problems)" in lecturer.post(path, do="draw", topic="trial").text
    assert "Add at least one problem" in lecturer.post(path, do="save", title="Empty", topic="trial").text

    rows = {"row": "a", "a.template": "beams.ss-udl-and-point-loads", "a.diagrams": "true"}
    made = school.lecturer.get(lecturer.post(path, rows, do="save", title="Beams", marks="manual").url.path)
    assert made["questions"][0]["setting"] == {"diagrams": True}
    assert set(made["rules"]["release"].values()) == {"manual"}
    assert "Beams is deleted" in lecturer.post(f"/assignments/{made['id']}/delete").text


@pytest.mark.parametrize("junk", ["", "-1e999", "9" * 30, "\0<{[" * 100])
@pytest.mark.sweep
def test_junk_in_every_field_gets_a_page(lecturer, school, junk):
    values, student = set_quiz(school)[2], Visitor(school.client.app, school.students[0].token)
    extra = ("offset", "seed", "show", "previewed", "due", "late_penalty", "carried_credit", "a.marks", "a.total")
    extra += ("like", "variants", "encoding")
    values["run_id"] = printed(school)["id"]
    for (method, route), (allowed, fields) in ROUTES.items():
        if route == "/sign-out" or route.endswith(("/editor", "/password", "/hand-in", "/release")):
            continue
        sent = {name.format(**values): junk for name in (*fields, *extra) if name not in ("do", "row")}
        sent |= {"topic": "trial"} | {name: fields[name] for name in ("do", "row") if name in fields}
        visitor, path = student if allowed == "S" else lecturer, route.format(**values)
        reply = visitor.get(path, params=sent) if method == "GET" else visitor.post(path, sent)
        assert reply.status_code < 500 and (reply.is_success or "<h1>" in reply.text), route

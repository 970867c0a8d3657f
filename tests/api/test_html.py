"""`?html=true`."""

from html.parser import HTMLParser

import pytest

from generator.solutions import Step, solution_html
from tests.api.school import BAR

MARKUP = "<img src=x onerror=alert(1)> $x^2$"
HTML = {"html": "true"}


@pytest.fixture
def database_kind():
    return "sqlite"


def twins(data):
    """Every `_html` field, as its name and its value."""
    for name, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield from [(name, value)] if str(name).endswith("_html") else twins(value)


def without_twins(data):
    if isinstance(data, dict):
        return {name: without_twins(value) for name, value in data.items() if not name.endswith("_html")}
    return list(map(without_twins, data)) if isinstance(data, list) else data


def tags_in(data):
    parser, found = HTMLParser(), set()
    parser.handle_starttag = lambda tag, _: found.add(tag)
    for _, value in twins(data):
        parser.feed("".join(value))
    return found


def test_it_adds_to_a_reply_and_changes_nothing(school):
    problems = [
        {"template": "axial.uniform-rod", "multiple_choice": ["sigma"]},
        {"template": "beams.ss-udl-and-point-loads"},
    ]
    homework = school.assign(problems=problems, hints=True)
    student = school.students[0]
    started = student.post(f"{homework}/attempts", params=HTML)
    attempt, first = f"/attempts/{started['id']}", started["problems"][0]
    assert without_twins(started) == student.get(attempt) == student.get(attempt, html="false")
    assert first["statement_html"].startswith("<p>") and "$" not in first["statement_html"] and "math" in tags_in(first)
    assert len(first["parts"]["sigma"]["options_html"]) == len(first["parts"]["sigma"]["options"]) > 1
    assert not {"solution_html", "feedback_html"} & dict(twins(started)).keys()

    path = f"{attempt}/problems/{first['id']}"
    assert len(student.post(f"{path}/hints", params=HTML)["hints_html"]) == 1
    receipt = student.post(f"{path}/submissions", {"answers": {"sigma": "A"}}, params=HTML)
    assert receipt["parts"]["sigma"]["feedback_html"].startswith("<p>")
    school.lecturer.post(f"{homework}/release")
    beam = student.get(attempt, **HTML)["problems"][1]
    assert beam["solution_html"].count("<svg") == len(beam["solution_figures"]) > 0
    assert beam["solution_html"].count('display="block"') == sum(len(step["maths"]) for step in beam["solution"])
    assert all("shown_html" in key for key in beam["keys"].values())


def test_what_people_type_stays_text(school):
    homework = school.assign()
    (work,) = school.students[0].start(homework)
    receipt = work.user.post(f"{work.path}/submissions", {"answers": {"sigma": MARKUP}, "working": MARKUP}, params=HTML)
    school.lecturer.ok("PUT", f"{work.path}/parts/sigma/mark", {"score": 1, "comment": MARKUP})
    wording = {"notice": MARKUP, "old": "square bar", "new": MARKUP}
    school.lecturer.ok("PUT", f"{homework}/questions/1/correction", wording)
    view = work.user.get(work.path, **HTML)
    assert view["notice"] == view["parts"]["sigma"]["comment"] == receipt["answers"]["sigma"] == MARKUP
    assert "&lt;img" in view["statement_html"] and "img" not in tags_in([view, receipt])
    assert not {"notice_html", "comment_html", "answers_html", "working_html"} & dict(twins([view, receipt])).keys()
    compared = school.client.post("/v1/compare", params=HTML, json={"expected": "1 m", "typed": "1 $<b>$"}).json()
    assert compared["status"] == "invalid" and tags_in(compared) == {"p"}


def test_it_goes_with_other_parameters_and_is_refused_where_it_does_nothing(school):
    lecturer = school.lecturer
    sample = lecturer.post(f"/templates/{BAR}/preview", {"answers": {"sigma": "1 MPa"}}, params=HTML | {"course": 1})
    assert "feedback_html" in sample["marked"]["sigma"] and sample["solution_html"]
    assert lecturer.error("GET", school.assign(), params=HTML)["message"] == "html: there is no such field"
    (work,) = school.students[0].start(school.assign())
    refused = work.user.error("POST", f"{work.path}/submissions", {"answers": work.right()}, params={"html": "maybe"})
    assert refused["status"] == 422 and work.view()["submissions"] == []


def test_it_is_described(school):
    description = school.client.get("/openapi.json").json()
    operations = [each for methods in description["paths"].values() for each in methods.values()]
    taking = {each["operationId"] for each in operations if "html" in [p["name"] for p in each.get("parameters", ())]}
    assert taking >= {"submit", "start_attempt", "next_problem", "reveal_solution", "get_script", "preview_paper"}
    assert description["components"]["schemas"]["PartView"]["properties"]["options_html"]["type"] == "array"


def test_maths_that_cannot_be_set_is_shown_as_text():
    html = solution_html([Step(r"So $\nonesuch <b>$", (r"\nonesuch <i>",))], [])
    assert html == r"<p>So $\nonesuch &lt;b&gt;$</p><p>\nonesuch &lt;i&gt;</p>"

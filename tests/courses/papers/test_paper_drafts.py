"""Putting a paper together by the API, one change at a time."""

import pytest

from generator.papers.blueprint import load_blueprint
from generator.papers.editing import with_keys
from generator.papers.manifest import read_manifest
from generator.papers.outline import posed_problems
from tests.api.printing import printed

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


class Draft:
    def __init__(self, school, blueprint="class-test", **more):
        self.school, self.path = school, f"{school.course}/papers/preview"
        self.view = school.lecturer.post(self.path, {"blueprint": blueprint, "seed": 1, **more})

    @property
    def state(self):
        return {key: self.view[key] for key in ("text", "seed", "questions")}

    @property
    def statements(self):
        return {each["label"]: (each["statement"], each["parts"]) for each in self.view["printed"]}

    def change(self, do=None, question=None, template=None, **more):
        """The labels of the questions that now read differently."""
        before, change = self.statements, do and {"do": do, "question": question, "template": template}
        self.view = self.school.lecturer.post(self.path, self.state | {"change": change} | more)
        return {label for label, text in self.statements.items() if before.get(label) != text}

    def refused(self, **change):
        return self.school.lecturer.error("POST", self.path, self.state | {"change": change})["message"]


def test_each_change_touches_only_its_question_and_the_run_prints_what_was_shown(school):
    draft = Draft(school)
    assert [each["marks_so_far"] for each in draft.view["printed"]] == [1, 2, 3, 8, 14, 20]
    assert draft.change() == set()
    assert draft.change("swap", "Q3") == {"3"}
    template = draft.view["questions"]["2"]["template"]
    assert draft.change("redraw", "2") == {"2"} and draft.view["questions"]["2"]["template"] == template
    assert draft.change("pin", "2") == set() and f"id: {template}" in draft.view["text"]
    assert "unpin it first" in draft.refused(do="swap", question="2")
    assert "2" not in draft.change("swap")
    assert "4" in draft.change("swap", "4", "torsion.stress-and-twist")
    before = draft.statements
    draft.change("up", "2")
    assert draft.statements["1"][0] == before["2"][0].replace("Q2", "Q1") and draft.statements["2(c)"] == before["1(c)"]
    assert "already first" in draft.refused(do="up", question="1")
    assert "already question 1" in draft.refused(do="swap", question="3", template=template)
    assert draft.change("unpin", "1") == set() and template not in draft.view["text"]

    run = printed(school, variants=2, **draft.state)
    manifest = read_manifest(school.lecturer.send("GET", f"/papers/{run['id']}/files/manifest.json").content)
    posed = posed_problems(manifest.plan, manifest.restore(manifest.copies[0]))
    assert {each.label: "\n\n".join(each.statement) for each in posed} == {
        q: s for q, (s, _) in draft.statements.items()
    }
    assert run["warnings"] == ["No question is set on beams."] == draft.view["warnings"]

    again = printed(school, None, keep=run["id"], replace=["Q3"])
    swapped = read_manifest(school.lecturer.send("GET", f"/papers/{again['id']}/files/manifest.json").content)
    for old, new in zip(manifest.copies, swapped.copies, strict=True):
        assert [label for label in old.problems if old.problems[label] != new.problems[label]] == ["3"]


@pytest.mark.parametrize("blueprint", ["class-test", "university-70"])
def test_only_the_topics_that_are_ticked_are_set(school, blueprint):
    draft = Draft(school, blueprint)
    for topics in (["axial", "beams"], ["axial", "torsion", "vessels"]):
        draft.change(topics=topics)
        assert {each["template"].partition(".")[0] for each in draft.view["printed"]} == set(topics)


def test_a_paper_keeps_off_homework_and_another_courses_paper(school):
    first = Draft(school)
    homework = first.view["questions"]["2"]["template"]
    school.assign(problems=[{"template": homework}])
    assert homework not in str(Draft(school, avoid_set_work=True).view["questions"])
    run = printed(school, **first.state)
    school.course = f"/courses/{school.lecturer.post('/courses', {'name': 'Next year'})['id']}"
    met = {each["template"] for each in first.view["printed"]}
    assert met.isdisjoint(each["template"] for each in Draft(school, avoid=[run["id"]]).view["printed"])
    stranger = school.new_lecturer()
    theirs = f"/courses/{stranger.post('/courses', {'name': 'Theirs'})['id']}/papers"
    for body in ({"blueprint": "class-test", "avoid": [run["id"]]}, {"keep": run["id"]}):
        assert stranger.error("POST", theirs, body)["status"] == 404


def test_text_that_looks_like_a_number_is_written_back_as_text(database_kind):
    plan = load_blueprint("title: T\nmarks: 4\nsections: [{questions: [{count: 2, marks: 2}]}]")
    for code in ("2E05", "007", "no", "1.50"):
        assert with_keys(plan, {"course_code": code}).file.course_code == code

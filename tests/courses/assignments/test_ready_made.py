import pytest

from generator.papers.blueprint import open_blueprint


@pytest.mark.parametrize("database_kind", ["sqlite"])
@pytest.mark.parametrize(("name", "units"), [("mechanics-of-solids", "si"), ("us-mechanics-of-materials", "us")])
def test_a_ready_made_course_gives_a_term_of_drafts(school, name, units):
    lecturer, path, wanted = school.lecturer, f"{school.course}/ready-made", {"name": name, "start": "2030-03-04"}
    made = lecturer.post(path, wanted)
    homework, quizzes = (
        [each for each in made["assignments"] if each["kind"] == kind] for kind in ("homework", "quiz")
    )
    assert (len(homework), len(quizzes)) == (14, 4)
    assert [homework[week]["rules"]["due"] for week in (0, 13)] == ["2030-03-11T17:00:00Z", "2030-06-10T17:00:00+01:00"]
    assert all(20 <= each["rules"]["time_limit"] <= 45 for each in quizzes)
    assert school.students[0].get(f"{school.course}/assignments")["total"] == 0
    assert [open_blueprint(each).file.units for each in made["blueprints"]] == [units, units]

    questions = [question for each in made["assignments"] for question in each["questions"]]
    assert len({each["templates"][0] for each in questions}) == len(questions)
    assert {each["setting"].get("units", "si") for each in questions} == {units}
    assert {each["marks"] for each in questions if each["templates"][0].endswith("-concept")} == {2}

    lecturer.ok("PATCH", first := f"/assignments/{homework[0]['id']}", {"draft": False})
    school.wait(days=4)
    assert len(school.students[0].start(first)) == homework[0]["problem_count"]
    assert lecturer.get(f"{school.course}/gradebook")["columns"][0]["category"] == "Homework"

    assert lecturer.error("POST", path, wanted)["code"] == "already_set"
    lecturer.ok("DELETE", f"/assignments/{quizzes[0]['id']}")
    assert [each["title"] for each in lecturer.post(path, wanted)["assignments"]] == ["Quiz 1"]


def test_an_unknown_course_is_refused_with_those_that_there_are(school):
    error = school.lecturer.error("POST", f"{school.course}/ready-made", {"name": "fluids", "start": "2030-03-04"})
    assert all(each["name"] in error["message"] for each in school.lecturer.get("/ready-made")["items"])

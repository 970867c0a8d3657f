from sqlalchemy import select

from db.models import Assignment, Course, Question
from tests.api.school import BAR, BAR_TEXT, User
from tests.courses.owning import own_the_bar

TWO = [{"template": BAR, "count": 2}]


def copied(school, **body):
    copy = school.lecturer.post(f"{school.course}/copy", {"name": "Next year", **body})
    return copy, school.lecturer.get(f"/courses/{copy['id']}/assignments")["items"]


def enrolled_in(school, course):
    added = school.lecturer.post(f"/courses/{course['id']}/roster", b"id,name,group\n101,Student 101,B\n")
    return User(school.client, added["students"][0]["token"])


def test_dates_keep_their_time_of_day_when_the_clocks_change(school):
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"group": "B"})
    work = school.assign(opens="2030-03-04T09:00", due="2030-03-08T17:00", closes="2030-03-29T17:00")
    school.lecturer.ok("PUT", f"{work}/groups/B", {"due": "2030-03-27T12:00"})
    _, (copy,) = copied(school, shift_days=7)
    dates = [copy["rules"][name] for name in ("opens", "due", "closes")]
    assert dates == ["2030-03-11T09:00:00Z", "2030-03-15T17:00:00Z", "2030-04-05T17:00:00+01:00"]
    assert copy["groups"] == {"B": {"due": "2030-04-03T12:00:00+01:00"}}


def test_a_copy_has_what_was_set_and_nothing_that_happened(school):
    lecturer, categories = school.lecturer, [{"name": "Sheets", "weight": 30, "drop_lowest": 1}]
    lecturer.ok("PATCH", school.course, {"categories": categories, "letters": [{"letter": "P", "at_least": 40}]})
    lecturer.post(f"{school.course}/staff", {"assistant": "Assistant 1"})
    work = school.assign(problems=TWO, due="2030-03-08T17:00", category="Sheets", tries=2)
    school.assign("quiz", access_code="owl", title="Quiz 1", draft=True)
    first, _ = school.students[0].start(work)
    first.submit(**first.right())
    lecturer.ok("PUT", f"{work}/questions/2/ruling", {"ruling": "dropped", "reason": "Faulty"})
    lecturer.post(f"{work}/release")
    before = lecturer.get(f"{school.course}/gradebook")

    course, (homework, quiz) = copied(school)
    assert (course["categories"], course["letters"][0]["letter"]) == (categories, "P")
    assert course["notes"] == [
        "Question 2 of Work had a ruling, and counts again. Check it.",
        "Quiz 1 has a new code for the room.",
    ]
    assert (homework["max_score"], homework["started"], homework["category"]) == (10, 0, "Sheets")
    assert (homework["state"], homework["rules"]["due"]) == ("open", "2031-03-07T17:00:00Z")
    assert quiz["draft"]
    assert quiz["access_code"] != "owl"
    assert lecturer.get(f"/courses/{course['id']}/students")["total"] == 0
    assert lecturer.get(f"/courses/{course['id']}/staff")["total"] == 1
    assert lecturer.get(f"{school.course}/gradebook") == before

    newcomer = enrolled_in(school, course)
    _, second = newcomer.start(f"/assignments/{homework['id']}")
    second.submit(**second.right())
    assert newcomer.get(second.attempt)["score"] == 5
    assert newcomer.post(f"/courses/{course['id']}/practice", {"topic": "axial", "kind": "concept"})


def test_a_template_that_was_mended_stays_mended_unless_it_no_longer_fits(school):
    own_the_bar(school, BAR_TEXT)
    school.assign(problems=[{"template": BAR}, {"template": BAR, "parts": ["delta"]}])
    mended = BAR_TEXT.replace("A square bar", "A mended bar").replace("delta", "stretch")
    own_the_bar(school, mended)
    course, (copy,) = copied(school)
    assert "mended" in school.lecturer.get(f"/templates/{BAR}", course=course["id"])["text"]
    works = enrolled_in(school, course).start(f"/assignments/{copy['id']}")
    assert ["mended" in each.problem["statement"] for each in works] == [True, False]


def test_an_assignment_is_copied_to_the_clock_of_another_course(school):
    lecturer, work = school.lecturer, school.assign(due="2030-03-08T17:00", category="Sheets")
    there = lecturer.post("/courses", {"name": "Abroad", "timezone": "America/Chicago"})["id"]
    lecturer.ok("PATCH", f"/courses/{there}", {"categories": [{"name": "Labs", "weight": 1}]})
    copy = lecturer.post(f"{work}/copy", {"course": there, "shift_days": 7, "draft": True, "title": "Again"})
    assert (copy["course"], copy["title"], copy["draft"], copy.get("category")) == (there, "Again", True, None)
    assert copy["rules"]["due"] == "2030-03-15T17:00:00-05:00"
    assert lecturer.get(f"/courses/{there}/decisions")["items"][0]["reason"] == "It was copied from Work"
    others = school.new_lecturer().post("/courses", {"name": "Not mine"})["id"]
    assert lecturer.error("POST", f"{work}/copy", {"course": others})["status"] == 404


def test_every_setting_comes_with_a_copy(school):
    """A column that is added to these tables fails here, once it is set, until the copy takes it."""
    school.lecturer.ok("PATCH", school.course, {"practice": False, "policy": {"decimal_mark": ","}})
    work = school.assign("quiz", TWO, due="2030-03-08T17:00", time_limit=20, category="Tests")
    school.lecturer.ok("PUT", f"{work}/questions/1/correction", {"notice": "The bar is in tension."})
    copied(school, shift_days=0)
    own = {"id", "course_id", "assignment_id", "name", "revision", "set_at"}
    with school.site.database.connect() as connection:
        for model in (Course, Assignment, Question):
            rows = connection.execute(
                select(*(c for c in model.__table__.c if c.name not in own)).order_by(model.id)
            ).all()
            assert rows[: len(rows) // 2] == rows[len(rows) // 2 :], model

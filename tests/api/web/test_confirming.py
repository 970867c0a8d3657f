"""The pages ask before an edit that closes work or reveals something, and save drafts."""

from tests.api.school import BAR
from tests.api.web.browsing import Visitor


def test_an_edit_that_closes_work_is_asked_about_first(school):
    homework = school.assign(due="2030-03-08T10:00")
    (work,) = school.students[0].start(homework)
    school.wait(hours=2)
    lecturer, edit = (
        Visitor(school.client.app, school.lecturer.token),
        {"do": "save", "title": "Work", "due": "2030-03-01T10:00"},
    )
    asked = lecturer.post(f"{homework}/edit", edit)
    assert asked.status_code == 409 and 'name="confirm"' in asked.text
    assert "stops the work of 1 student" in asked.text and "shown their keys, solutions" in asked.text
    assert work.view()["open"]
    assert lecturer.post(f"{homework}/edit", edit, confirm="true").status_code == 200 and "keys" in work.view()


def test_the_builder_counts_warns_and_saves_a_draft(school):
    school.assign(title="Last week")
    lecturer, path = Visitor(school.client.app, school.lecturer.token), f"{school.course}/assignments/new"
    rows = {"title": "This week", "topic": "trial", "row": ["a", "b"], "a.template": BAR, "b.template": BAR}
    page = lecturer.post(path, rows, do="add axial.hookes-law-concept").text
    assert "3 chosen · 12 marks" in page and "is here 2 times" in page and "is also in Last week" in page
    saved = lecturer.post(path, rows, do="draft")
    assert "no due date" in saved.text and school.students[0].get(f"{school.course}/assignments")["total"] == 1
    lecturer.post(f"{saved.url.path}/publish")
    assert school.students[0].start(saved.url.path)


def test_every_draft_can_be_published_at_once(school):
    for _ in range(2):
        school.assign(draft=True)
    lecturer = Visitor(school.client.app, school.lecturer.token)
    assert "Publish them all" in lecturer.get(school.course).text
    lecturer.post(f"{school.course}/publish")
    assert school.students[0].get(f"{school.course}/assignments")["total"] == 2

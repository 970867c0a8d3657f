"""Each page of the sample course in a browser: accessible, and no wider than a phone.

With LOADCASE_TEST_SCREENSHOTS set to a folder, it also photographs them there.
"""

import os
from importlib.resources import files

import pytest
from playwright.sync_api import expect

from api.app import create_app
from tests.api.web.browsing import DESKTOP, PHONE, Browsing, follow, press, serving

AXE = files("axe_playwright_python").joinpath("axe.min.js").read_text("utf-8")
FAULTS = """axe.run({resultTypes: ["violations"]}).then(found => found.violations
    .filter(each => ["serious", "critical"].includes(each.impact))
    .map(each => `${each.id}: ${each.nodes[0].html.slice(0, 200)}`))"""


@pytest.fixture
def browsing(chromium, sample):
    with serving(sample.app) as address, Browsing(chromium, address) as browsing:
        yield browsing


def audit(page, name, holding):
    expect(page.locator("main")).to_contain_text(holding)
    page.wait_for_load_state()
    for size, viewport in (("phone", PHONE), ("desktop", DESKTOP)):
        page.set_viewport_size(viewport)
        if folder := os.environ.get("LOADCASE_TEST_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}-{size}.png", full_page=True)
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"], name
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.evaluate(AXE)
    assert page.evaluate(FAULTS) == [], name


def test_pages_for_anybody(chromium, school, monkeypatch):
    monkeypatch.setattr("courses.people.accounts.has_lecturer", lambda site: False)
    with serving(create_app(school.site, "secret")) as address, Browsing(chromium, address) as browsing:
        page = browsing.open()
        page.goto("/")
        audit(page, "sign-in", "Your code or link")
        follow(page, "set it up")
        audit(page, "set-up", "Set-up code")
        page.goto("/nowhere")
        audit(page, "not-found", "There is no such page.")


@pytest.mark.sweep
def test_a_students_pages(browsing, sample):
    page = browsing.open(sample.student.token)
    audit(page, "student-home", "To do")
    page.get_by_role("link", name="Continue Homework 2").click()
    audit(page, "problem-beam", "Find the reaction at A")
    page.get_by_role("link", name="Problem 1").click()
    press(page, "Get a hint")
    audit(page, "problem-marked", "Hints")
    page.get_by_role("link", name="Problem 3").click()
    page.get_by_role("textbox").first.fill("P L^3/(3 E")
    press(page, "Submit answers")
    audit(page, "problem-formula", "Could not be read")
    follow(page, "Assignments")
    page.get_by_role("link", name="Review Homework 1").click()
    page.get_by_role("link", name="Problem 2").click()
    audit(page, "problem-solved", "Worked solution")
    page.get_by_role("link", name="Problem 3").click()
    audit(page, "problem-choice", "The answer is")
    follow(page, "Practice")
    audit(page, "practice", "Choose a topic")
    page.get_by_label("Kind").select_option("concept")
    page.get_by_role("button", name="Torsion").click()
    audit(page, "practice-problem", "Show the solution")
    follow(page, "Assignments")
    follow(page, "Quiz 1")
    audit(page, "quiz-start", "The clock starts")
    press(page, "Start")
    page.get_by_role("textbox").nth(0).fill("63,7 kN up")
    page.get_by_role("textbox").nth(1).fill("12")
    expect(page.get_by_text("Read as")).to_be_visible()
    audit(page, "quiz", "All answers saved")
    press(page, "Review and hand in")
    audit(page, "quiz-hand-in", "Check your answers")
    press(page, "Hand in")
    audit(page, "quiz-done", "Handed in on")


@pytest.mark.sweep
def test_a_lecturers_pages_about_marks(browsing, sample):
    page = browsing.open(sample.lecturer.token)
    page.goto(sample.course)
    audit(page, "staff-home", "24 students")
    follow(page, "Homework 2: Bars and beams")
    audit(page, "assignment", "Rules")
    follow(page, "Extensions")
    page.get_by_label("Student’s id").fill("002")
    page.get_by_label("Extra minutes").fill("30")
    press(page, "Grant extension")
    audit(page, "extensions", "30 extra minutes")
    follow(page, "Results")
    audit(page, "results", "Commonest slips")
    follow(page, "Regrade")
    page.get_by_label("New tolerance").fill("40%")
    press(page, "Preview the regrade")
    audit(page, "regrade", "would rise")
    follow(page, "Gradebook")
    audit(page, "gradebook", "Student 024")
    follow(page, "Student 001")
    audit(page, "student", "Extra time")
    follow(page, "Homework 1: Stress and strain")
    audit(page, "review", "Change the mark")


@pytest.mark.sweep
def test_a_lecturers_pages_for_setting_up(browsing, sample):
    page = browsing.open(sample.lecturer.token)
    audit(page, "courses", "New course")
    page.goto("/account")
    audit(page, "account", "API tokens")
    press(page, "Make a token")
    audit(page, "secret", "only this once")
    page.goto(f"{sample.course}/settings")
    audit(page, "settings", "Decimal mark")
    follow(page, "Students")
    audit(page, "students", "Upload a roster")
    page.get_by_label("Or paste").fill("id,name\n001,Student 001\n101,Student 101\n102,Student 102")
    press(page, "Preview")
    audit(page, "roster", "2 to add")
    press(page, "Import the roster")
    audit(page, "links", "/sign-in#")
    page.goto(f"{sample.course}/bank?topic=beams&show=beams.ss-udl-and-point-loads")
    audit(page, "bank", "New numbers")
    follow(page, "Try it")
    audit(page, "template", "See how these are marked")
    page.goto(f"{sample.course}/assignments/new?topic=axial&do=add+axial.uniform-rod")
    press(page, "Draw at random from this topic")
    audit(page, "builder", "2 chosen")
    page.goto(f"{sample.course}/editor")
    audit(page, "editor", "It passes its checks")

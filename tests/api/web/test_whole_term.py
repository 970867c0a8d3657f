"""A term in a browser, to grades that are worked out here by hand. Each page on the way is audited at both widths.

Homework is 40 % with one dropped, and the quiz 60 %. A bar is worth 5: 2 for its stress, and 3 for its extension.

    Student  Homework 1  Homework 2  Homework 3  Kept            Quiz         Grade
    001      10 / 10     5 / 5       9 / 10      15 / 15         2 / 5        40 + 24   = 64    B
    002       9 / 10     0 / 5       missed       9 / 15         5 / 5        24 + 60   = 84    A
    003       5 / 10     2 / 5       excused      5 / 10         3 / 5 later  20 + 36   = 56    B
    004       2 / 10     missed      missed       2 / 15         missed       5.33 + 0  = 5.33  F
"""

import csv
import io
import os
from math import pi

from playwright.sync_api import expect

from tests.api.school import BAR
from tests.api.web.browsing import DESKTOP, PHONE, follow, press
from tests.api.web.test_every_page import AXE, FAULTS
from tests.courses.owning import WITH_AN_ESSAY, own_the_bar

AS_IF_ROUND = 4 / pi
GRADES = {"001": ("64", "B"), "002": ("84", "A"), "003": ("56", "B"), "004": ("5.33", "F")}


def audit(page, name, holding):
    expect(page.locator("main")).to_contain_text(holding)
    page.wait_for_load_state()
    page.evaluate(AXE)
    page.evaluate("(window.shut = [...document.querySelectorAll('details:not([open])')]).forEach(d => d.open = true)")
    for size, viewport in (("phone", PHONE), ("desktop", DESKTOP)):
        page.set_viewport_size(viewport)
        if folder := os.environ.get("LOADCASE_TEST_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/term-{name}-{size}.png", full_page=True)
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"], name
        assert page.evaluate(FAULTS) == [], (name, size)
    page.evaluate("shut.forEach(each => each.open = false)")


def fill(page, fields):
    for label, text in fields.items():
        page.get_by_label(label, exact=True).fill(text)


def answer(student, assignment, *problems):
    """For each problem, the parts to get right. `slip` takes the section to be round."""
    works = student.start(assignment)
    for work, parts in zip(works, problems, strict=False):
        known = work.right() | {"slip": work.right(AS_IF_ROUND)["sigma"], "why": "It springs back."}
        work.submit(**{part.replace("slip", "sigma"): known[part] for part in parts.split()})
    return works


def test_a_whole_term(web, school):
    students = [*school.students, *school.enrol(4)]
    roster = "id,name,group\n" + "".join(f"00{n},Student 00{n},{group}\n" for n, group in enumerate("AABB", 1))
    school.lecturer.post(f"{school.course}/roster", roster.encode())
    page = web.open(school.lecturer.token)

    first, second = set_two_homeworks(page, school)
    quiz = school.assign("quiz", title="Quiz 1", due="2030-03-08T17:00", access_code="owl")
    own_the_bar(school, WITH_AN_ESSAY)
    third = school.assign(title="Homework 3", due="2030-03-08T17:00")
    set_the_grading(page)

    whole = "sigma delta"
    answer(students[0], first, whole, whole)
    queried, _ = answer(students[1], first, "slip delta", whole)
    answer(students[3], first, "sigma")
    school.wait(days=4)
    assert students[1].error("POST", f"{queried.path}/submissions", {"answers": queried.right()})["code"] == "closed"
    answer(students[2], first, whole)
    answer(students[0], second, whole, "slip")
    answer(students[1], second, "slip", whole)
    answer(students[2], second, "sigma")
    answer(students[0], third, f"{whole} why")
    for student, parts in zip(students, ("sigma", whole), strict=False):
        student.post(f"{quiz}/attempts", {"code": "owl"})
        answer(student, quiz, parts)
    drop_a_faulty_question(page, second)
    settle_a_query(page, web.open(students[1].token), queried)

    school.wait(days=5)
    mark_the_essay(page, third)
    make_up_for_an_illness(page, web.open(students[2].token), students[2], quiz, third)
    see_the_class(page, first)
    read_the_grades(page, web.open(students[3].token))
    go_on_to_next_year(page, school)


def set_two_homeworks(page, school):
    page.goto(f"{school.course}/assignments/new?topic=trial&do=add+{BAR}")
    page.locator(f"[id='add-{BAR}']").click()
    fill(page, {"Title": "Homework 1", "Due": "2030-03-04T17:00"})
    audit(page, "builder", "2 chosen")
    press(page, "Save as a draft")
    audit(page, "draft", "This is a draft")
    first = f"/assignments/{page.url.split('/')[-1]}"
    follow(page, "Groups")
    page.get_by_label("Group", exact=True).select_option("B")
    fill(page, {"Due": "2030-03-06T17:00"})
    press(page, "Save the group’s dates")
    audit(page, "groups", "due Wed 6 Mar 2030, 17:00")
    press(page, "Publish")

    follow(page, "Copy")
    fill(page, {"Title of the copy": "Homework 2", "Move its dates by (days)": "3"})
    audit(page, "copy-assignment", "The copy is a draft")
    press(page, "Make the copy")
    press(page, "Publish")
    expect(page.get_by_text("Thu 7 Mar 2030, 17:00")).to_be_visible()
    second = f"/assignments/{page.url.split('/')[-1]}"
    follow(page, "Edit")
    fill(page, {"Due": "2030-02-07T17:00"})
    press(page, "Save changes")
    audit(page, "confirmation", "Confirm it if you mean that")
    follow(page, "Cancel")
    return first, second


def set_the_grading(page):
    follow(page, "Gradebook")
    follow(page, "Categories and letters")
    for number, row in enumerate((("Homework", "40", "1"), ("Quizzes", "60", "")), 1):
        labels = ("Name", "Weight", "Drop lowest")
        fill(page.get_by_role("group", name=f"Category {number}"), dict(zip(labels, row, strict=True)))
    fill(page, {"Each letter and its lowest grade": "A 70\nB fifty"})
    press(page, "Save categories and letters")
    expect(page.get_by_role("alert")).to_contain_text("B fifty")
    fill(page, {"Each letter and its lowest grade": "A 70\nB 50 %\nF 0"})
    press(page, "Save categories and letters")
    fill(page.get_by_role("group", name="Category 2"), {"Name": "Tests"})
    press(page, "Save categories and letters")
    expect(page.get_by_label("Quiz 1")).to_have_value("Tests")
    audit(page, "grading", "What is in each")


def drop_a_faulty_question(page, homework):
    page.goto(homework)
    follow(page, "Put right question 2")
    page.get_by_label("Ruling").select_option("dropped")
    fill(page, {"Reason": "It repeats question 1"})
    audit(page, "question", "Rule on it")
    press(page, "Make the ruling")


def settle_a_query(page, theirs, work):
    theirs.goto(work.path)
    theirs.get_by_text("Query a mark").click()
    fill(theirs, {"Why you think the mark is wrong": "My method is right, but for the area."})
    audit(theirs, "ask-query", "Which part")
    press(theirs, "Send the query")
    follow(page, "Queries")
    audit(page, "queries", "Waiting")
    follow(page, "Student 002, Homework 1, problem 1")
    fill(page, {"Your answer": "One mark for the method.", "New mark, out of 2": "1"})
    audit(page, "query", "but for the area")
    press(page, "Send the answer")
    follow(theirs, "Queries")
    audit(theirs, "own-queries", "One mark for the method.")


def mark_the_essay(page, homework):
    page.goto(f"{homework}/to-mark")
    audit(page, "to-mark", "1 written answer to mark")
    follow(page, "Student 001, question 1")
    fill(page, {"Part (c), out of 5": "4"})
    audit(page, "mark-by-hand", "It springs back.")
    press(page, "Save the marks")


def make_up_for_an_illness(page, theirs, student, quiz, homework):
    page.goto(f"{homework}/retakes")
    fill(page, {"Student’s id": "003", "Reason": "In hospital"})
    press(page, "Excuse")
    expect(page.get_by_text("Excused: In hospital")).to_be_visible()
    page.goto(f"{quiz}/retakes")
    fill(page, {"Student’s id": "003", "Reason": "In hospital", "Open until": "2030-03-12T17:00"})
    press(page, "Grant a retake")
    audit(page, "retakes", "Retake until Tue 12 Mar")

    follow(theirs, "Grade")
    expect(theirs.locator(".total")).to_have_text("50 % · B")
    audit(theirs, "own-grade", "Not due yet")
    follow(theirs, "Quiz 1")
    audit(theirs, "retake", "This is your retake")
    fill(theirs, {"The code given out in the room": "owl"})
    press(theirs, "Start")
    expect(theirs.get_by_role("timer")).to_be_visible()
    theirs.get_by_role("textbox").nth(1).fill(student.start(quiz)[0].right()["delta"])
    press(theirs, "Review and hand in")
    press(theirs, "Hand in")
    expect(theirs.get_by_text("Handed in on")).to_be_visible()


def see_the_class(page, homework):
    page.goto(f"{homework}/results")
    audit(page, "results", "Find the stress in the bar.")
    follow(page, "Class")
    expect(page.get_by_text("Missing: Homework 2; Quiz 1; Homework 3")).to_be_visible()
    slip = page.locator(".mistakes > li", has_text="Round section")
    slip.get_by_text("1 student").click()
    expect(slip.get_by_role("link")).to_have_text(["Student 002"])
    audit(page, "class", "round section, in 2 problems")
    page.get_by_label("Group").select_option("B")
    press(page, "Show")
    expect(page.locator("main")).not_to_contain_text("Student 002")
    follow(page, "History")
    audit(page, "history", "It repeats question 1")


def read_the_grades(page, theirs):
    follow(page, "Gradebook")
    page.get_by_label("Sort by").select_option("-grade")
    press(page, "Show")
    expect(page.locator("tbody td:first-of-type")).to_have_text(["84 % A", "64 % B", "56 % B", "5.33 % F"])
    audit(page, "gradebook", "Excused")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the grades").click()
    rows = csv.DictReader(io.StringIO(download.value.path().read_text("utf-8-sig")))
    assert {row["id"]: (row["grade (%)"], row["letter"]) for row in rows} == GRADES
    follow(page, "84 % A")
    audit(page, "grade", "Dropped as lowest")
    follow(theirs, "Grade")
    expect(theirs.locator(".total")).to_have_text("5.33 % · F")


def go_on_to_next_year(page, school):
    follow(page, "Settings")
    audit(page, "settings", "From year to year")
    follow(page, "Copy the course")
    fill(page, {"Name of the copy": "Solids, next year"})
    audit(page, "copy-course", "364 is a year on")
    press(page, "Copy the course")
    audit(page, "copied", "Question 2 of Homework 2 had a ruling")
    follow(page, "Open the copy")
    expect(page.get_by_text("2 problems · 10 marks · due Thu 6 Mar 2031, 17:00")).to_be_visible()
    expect(page.get_by_text("Draft", exact=True)).to_have_count(4)
    audit(page, "next-year", "0 students on the roster")
    follow(page, "Homework 1")
    follow(page, "Groups")
    audit(page, "groups-to-come", "due Wed 5 Mar 2031, 17:00")
    follow(page, "Settings")
    follow(page, "Add a ready-made course")
    audit(page, "ready-made", "Buckling of columns")

    page.goto(f"{school.course}/student?student=004")
    audit(page, "student", "Grade 5.33 %")
    follow(page, "Erase this student")
    fill(page, {"To confirm, type their id, 004": "004"})
    audit(page, "erase", "1 attempt and 1 submission")
    press(page, "Erase for good")
    expect(page.get_by_role("heading", level=1)).to_have_text("Student 004 is erased")
    follow(page, "Settings")
    follow(page, "Erase the course")
    fill(page, {"To confirm, type the course’s name": "Solids"})
    press(page, "Erase for good")
    audit(page, "erased", "Solids is erased")
    follow(page, "Go on")
    expect(page.locator("main .title")).to_have_text(["Solids, next year"])

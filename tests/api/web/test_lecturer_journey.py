"""From an empty database to a regraded homework, in a browser."""

import csv
import io
import re

from playwright.sync_api import expect

from tests.api.school import BAR, BAR_TEXT, User, running_server
from tests.api.web.browsing import Browsing, follow, press

HOSTILE = """<img src=x onerror=alert(1)>"'</textarea></title><script>alert(2)</script>{{7*7}} $x"""


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name, exact=True).click()
    return list(csv.DictReader(io.StringIO(download.value.path().read_text("utf-8-sig"))))


def test_from_first_run_to_regrade(chromium, database_url):
    with running_server(database_url) as (server, client), Browsing(chromium, str(client.base_url)) as web:
        page = web.open(timezone_id="Europe/Paris")
        page.goto(server.stdout.readline().split()[-1])
        page.get_by_label("Your name").fill("Lecturer 1")
        page.get_by_label("Email address").fill("lecturer@example.edu")
        page.get_by_label("Password").fill("a long pass phrase")
        press(page, "Create my account")
        page.get_by_label("Course name").fill("Solids")
        expect(page.get_by_label("Time zone")).to_have_value("Europe/Paris")
        press(page, "Create course")

        follow(page, "Upload a roster")
        roster = b"Roll;Called\n001;Student 001\n002;Student 002\n"
        page.get_by_label("Roster file").set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": roster})
        press(page, "Preview")
        page.get_by_text("Say which columns").click()
        page.get_by_label("Heading of the names").fill("Called")
        press(page, "Preview again")
        expect(page.get_by_role("cell", name="Student 002")).to_be_visible()
        press(page, "Import the roster")
        first, _ = downloaded(page, "Download for a mail merge")
        assert first["link"] == f"{web.address}/sign-in#{first['code']}"

        follow(page, "Assignments")
        follow(page, "New homework")
        page.get_by_label("Title").fill("Homework 1")
        page.get_by_label("Search").fill("square bar under a pull")
        page.locator(f"[id='show-{BAR}']").click()
        expect(page.locator("#found .inset")).to_contain_text("A square bar of side")
        page.locator(f"[id='add-{BAR}']").click()
        page.locator("#chosen summary").click()
        page.get_by_label("Marks", exact=True).fill("10")
        page.get_by_label("Opens").fill("2099-02-01T09:00")
        page.get_by_label("Due").fill("2099-01-01T17:00")
        press(page, "Publish now")
        expect(page.get_by_role("alert")).to_contain_text("must open before it is due")
        page.get_by_label("Opens").fill("")
        press(page, "Publish now")
        expect(page.get_by_text("1, for 10 marks")).to_be_visible()
        expect(page.get_by_text("1 Jan 2099, 17:00 CET")).to_be_visible()
        address = page.url

        press(page, "View as a student")
        expect(page.get_by_text("You are viewing this as a student")).to_be_visible()
        press(page, "End the trial and show solutions")
        expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()

        (work,) = User(client, first["code"]).start(address.removeprefix(web.address))
        work.submit(sigma=work.right(1.04)["sigma"])
        page.goto(address)
        follow(page, "Regrade")
        page.get_by_label("New tolerance").fill("5%")
        press(page, "Preview the regrade")
        expect(page.get_by_text("1 would rise")).to_be_visible()
        assert work.view()["score"] == 0
        press(page, "Apply this regrade")
        expect(page.get_by_text("Mean 4 / 10")).to_be_visible()

        follow(page, "Gradebook")
        page.get_by_role("link", name="4", exact=True).click()
        expect(page.get_by_text("regrade by Lecturer 1")).to_be_visible()
        page.get_by_label("Mark", exact=True).fill("6.5")
        page.get_by_label("Reason").fill("Shown in office hours")
        press(page, "Set the mark")
        expect(page.get_by_text("The mark is now 6.5")).to_be_visible()
        follow(page, "Gradebook")
        assert [row["total"] for row in downloaded(page, "CSV")] == ["6.5", "0"]

        page.goto(address)
        press(page, "Close and release results")
        expect(page.get_by_text("The results are released.")).to_be_visible()
        assert "solution" in work.view()
        press(page, "Sign out")
        page.get_by_text("use a password").click()
        page.get_by_label("Email address").fill("lecturer@example.edu")
        page.get_by_label("Password", exact=True).fill("a long pass phrase")
        press(page, "Sign in with password")
        expect(page.get_by_role("link", name="Solids")).to_be_visible()


def test_browsing_the_bank_and_writing_a_template(web, school):
    page = web.open(school.lecturer.token)
    page.goto(f"{school.course}/bank?topic=springs")
    page.get_by_label("Topic", exact=True).select_option("trial")
    page.get_by_label("Search").fill("square bar")
    statement = page.locator(".statement")
    expect(statement).to_contain_text("A square bar of side")
    before = statement.inner_text()
    follow(page, "New numbers")
    expect(statement).not_to_have_text(before)
    follow(page, "Try it")
    page.get_by_role("textbox").first.fill(page.locator(".key").first.inner_text().removeprefix("Answer"))
    press(page, "See how these are marked")
    expect(page.locator(".verdict.correct")).to_have_count(1)

    follow(page, "Change it for this course")
    text = page.get_by_label("Template (YAML)")
    text.fill(BAR_TEXT.replace("P / A", "P / Area"))
    press(page, "Line 11")
    assert "P / Area" in text.evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)")
    text.fill(BAR_TEXT.replace("A square bar", "A <b>square</b> strut"))
    expect(statement).to_contain_text("A <b>square</b> strut")
    press(page, "Save to this course")
    expect(page.get_by_text("The template is saved")).to_be_visible()
    expect(statement).to_contain_text("A <b>square</b> strut")


def test_hostile_text_stays_text(web, school):
    lecturer, ref = school.lecturer, "../<b>&x=1#?"
    lecturer.ok("PATCH", school.course, {"name": HOSTILE})
    lecturer.ok("PATCH", f"{school.course}/students/001", {"id": ref, "name": HOSTILE})
    homework = school.assign(title=HOSTILE, due="2030-03-08T17:00")
    page = web.open(school.students[0].token)

    def check(times):
        expect(page.locator("main")).to_contain_text(re.compile(f"(.*?{re.escape(HOSTILE)}){{{times}}}", re.DOTALL))
        assert page.locator("main img, body script").count() == 0

    check(1)
    page.get_by_role("button", name="Start").click()
    page.get_by_role("textbox").first.fill("5 <script>alert(3)</script>")
    expect(page.locator(".reading .unread")).to_be_visible()
    page.get_by_role("textbox").last.fill(HOSTILE)
    press(page, "Submit answers")
    check(2)
    expect(page.get_by_role("textbox").last).to_have_value(HOSTILE)

    work = school.students[0].start(homework)[0]
    lecturer.ok("PUT", f"{work.path}/override", {"score": 1, "reason": HOSTILE})
    page = web.open(lecturer.token)
    for path, times in ((work.attempt, 4), (f"{homework}/results", 1), (f"{school.course}/gradebook", 2)):
        page.goto(path)
        check(times)
    page.locator("tbody a", has_text="onerror").click()
    expect(page.get_by_label("Id", exact=True)).to_have_value(ref)
    page.get_by_role("link", name="Extend").click()
    page.get_by_label("Extra minutes").fill("5")
    press(page, "Grant extension")
    check(3)
    page.get_by_role("button", name="Withdraw").click()
    expect(page.get_by_text("Nobody has an extension.")).to_be_visible()
    page.goto(f"{school.course}/students")
    page.get_by_label(ref).check()
    press(page, "New links for those ticked")
    check(2)
    assert downloaded(page, "Download for a mail merge")[0]["name"] == HOSTILE

"""A quiz loses nothing to a reload, a dropped connection, a second tab or the end of time."""

from contextlib import contextmanager
from unittest.mock import patch

import pytest
from playwright.sync_api import expect

from db.engine import StoreUnavailableError
from tests.api.school import BAR
from tests.api.web.browsing import press


@pytest.fixture
def sitting(web, school):
    problems = [{"template": BAR}, {"template": "axial.hookes-law-concept"}]
    quiz = school.assign("quiz", problems, time_limit=30, shuffle=False)
    page = web.open(school.students[0].token)
    page.goto(quiz)
    press(page, "Start")
    expect(page.get_by_role("timer")).to_contain_text("left")
    return page, quiz, school.students[0].start(quiz)


@contextmanager
def outage(page):
    """The browser's last try, as the page is left, escapes its offline mode, so the server must turn that one away."""
    with patch("courses.work.drafts.queue_draft", side_effect=StoreUnavailableError("down")):
        yield
        expect(page.get_by_role("alert")).to_contain_text("kept on this device")
        page.goto("about:blank")
        page.wait_for_timeout(500)


def saved(page):
    expect(page.get_by_text("All answers saved")).to_be_visible()


def test_reload_and_dropped_connection(sitting, school):
    page, quiz, (bar, concept) = sitting
    stress, extension, option = *page.get_by_role("textbox").all(), page.locator(".option input").nth(1)
    stress.fill(bar.right()["sigma"])
    saved(page)
    school.wait(minutes=10)
    page.reload()
    expect(stress).to_have_value(bar.right()["sigma"])
    expect(page.get_by_role("timer")).to_contain_text("19:5")

    page.context.set_offline(True)
    extension.fill("1 mm")
    expect(page.get_by_role("alert")).to_contain_text("kept on this device")
    page.context.set_offline(False)
    saved(page)
    assert bar.view()["draft"]["delta"] == "1 mm"

    # The tab is closed before the connection returns.
    address = page.url
    with outage(page):
        extension.fill(bar.right()["delta"])
        option.check()
    assert bar.view()["draft"]["delta"] == "1 mm"
    page.goto(address)
    saved(page)
    expect(option).to_be_checked()
    assert (bar.view()["draft"], concept.view()["draft"]) == (bar.right(), {"choice": "B"})

    press(page, "Review and hand in")
    press(page, "Hand in")
    expect(page.get_by_text("Marks are shown here when they are released")).to_be_visible()
    school.lecturer.post(f"{quiz}/release")
    page.reload()
    expect(page.locator(".verdict.correct")).to_have_count(2)


def test_older_text_never_replaces_work_done_elsewhere(sitting):
    page, _, (bar, _) = sitting
    address = page.url
    with outage(page):
        page.get_by_role("textbox").first.fill("1 MPa")
    bar.draft(sigma="2 MPa")
    page.goto(address)
    expect(page.get_by_role("textbox").first).to_have_value("2 MPa")

    bar.draft(sigma="3 MPa", delta="4 mm")
    press(page, "Review and hand in")
    expect(page.get_by_text("4 mm")).to_be_visible()
    assert bar.view()["draft"] == {"sigma": "3 MPa", "delta": "4 mm"}


def test_time_runs_out_by_the_servers_clock(sitting, school):
    page, quiz, (bar, _) = sitting
    school.lecturer.ok("PUT", f"{quiz}/extensions/001", {"extra_minutes": 15})
    page.get_by_role("textbox").first.fill(bar.right()["sigma"])
    expect(page.get_by_role("timer")).to_contain_text("44:5")

    school.wait(minutes=44, seconds=58)
    page.get_by_role("textbox").last.fill("1 mm")
    saved(page)
    page.context.set_offline(True)
    page.get_by_role("textbox").last.fill("7.25 mm")
    expect(page.get_by_role("timer")).to_have_text("Time is up")
    school.wait(minutes=1)
    page.context.set_offline(False)
    expect(page.get_by_text("These are the answers that were received")).to_be_visible()
    expect(page.get_by_role("textbox").last).to_have_value("1 mm")
    expect(page.get_by_role("alert")).to_contain_text("not received in time: “7.25 mm”")
    assert school.totals()[0] == 2

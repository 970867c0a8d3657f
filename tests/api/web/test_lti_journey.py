"""From registration to a mark in the platform's gradebook, in a browser that blocks third-party cookies."""

import time
from datetime import UTC, datetime
from urllib.parse import urlencode

import httpx
import pytest
from playwright.sync_api import expect

from api.channels import CHANNELS
from courses.lti.registration import invite
from courses.outbox import dispatcher
from tests.api.school import BAR, User, Work
from tests.api.web.browsing import Browsing, follow, press, serving
from tests.api.web.test_every_page import audit
from tests.lti.campus import prepare
from tests.lti.platform import Platform


def until(condition):
    give_up = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.2)


@pytest.fixture
def two_sites(chromium, school):
    school.now = datetime.now(UTC)
    prepare(school)
    school.site.clock = lambda: datetime.now(UTC)
    dispatcher.start(school.site, CHANNELS)
    with serving(school.client.app) as address:
        # To a browser, localhost and 127.0.0.1 are two sites.
        site = address.replace("127.0.0.1", "localhost")
        platform = Platform(
            "moodle", school.site.clock, lambda: httpx.get(f"{address}/lti/jwks", trust_env=False).json()
        )
        with platform.running(), Browsing(chromium, site) as browsing:
            yield browsing, platform
            assert all(each.url.startswith((site, platform.url, "data:")) for each in browsing.requests)
            browsing.requests.clear()


def blocking_third_parties(browsing):
    page = browsing.open()
    controls = {"enableThirdPartyCookieRestriction": True}
    controls |= {"disableThirdPartyCookieMetadata": True, "disableThirdPartyCookieHeuristics": True}
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    session.send("Network.setCookieControls", controls)
    return page, page.frame_locator("iframe")


def in_new_window(page, frame, button):
    with page.context.expect_page() as opened:
        press(frame, button)
    return opened.value


def test_the_whole_journey(two_sites, school):
    browsing, platform = two_sites
    course = platform.course("A")
    course.enrol("t", "Instructor", name="Lecturer 1")
    course.enrol("s", name="Student 101", number="101", email="Student101@example.edu")

    teacher, frame = blocking_third_parties(browsing)
    link = invite(school.site, browsing.address, [platform.url])
    teacher.goto(platform.framing(f"{link}&{urlencode(platform.registration_query())}"))
    press(frame, "Register")
    press(frame, "Finish")
    expect(teacher).to_have_title("org.imsglobal.lti.close")

    teacher.goto(f"{platform.url}/start/A/t/pick")
    audit(teacher, "lti-connect", "Make a course in Loadcase")
    teacher.goto(platform.framing("/start/A/t/pick"))
    press(frame, "Create course")
    builder = in_new_window(teacher, frame, "New homework")
    builder.wait_for_url("**/assignments/new*")
    builder.goto(f"{builder.url}&topic=trial&do=add+{BAR}")
    builder.get_by_label("Title").fill("Bars")
    builder.locator("button[value=save]").last.click()
    expect(builder.get_by_text("Bars is set.")).to_be_visible()
    press(frame, "Refresh the list")
    frame.get_by_label("Bars").check()
    press(frame, "Add to the course")
    expect(frame.get_by_text("The link is saved.")).to_be_visible()
    marks = platform.marks(course.links[0])

    student, frame = blocking_third_parties(browsing)
    student.goto(platform.framing("/start/A/s/0"))
    expect(frame.get_by_text("You are Student 101")).to_be_visible()
    assert not student.context.cookies()
    window = in_new_window(student, frame, "Open Loadcase")
    press(window, "Start")
    window.wait_for_url("**/attempts/**")
    builder.goto("/account")
    press(builder, "Make a token")
    staff = User(school.client, builder.locator(".secret").inner_text())
    attempt = staff.get(f"/attempts/{window.url.split('/')[4]}")
    answers = Work(staff, attempt["id"], attempt["problems"][0]).right(1.03)
    for box, text in zip(window.locator("input[name^='answer.']").all(), answers.values(), strict=True):
        box.fill(text)
    press(window, "Submit answers")
    until(lambda: marks)
    assert 0 < marks["s"] < 5

    teacher.goto(f"{platform.url}/start/A/t/0")
    expect(teacher.get_by_role("heading", name="Bars")).to_be_visible()
    platform.down = True
    follow(teacher, "Regrade")
    teacher.get_by_label("New tolerance").fill("5%")
    press(teacher, "Preview the regrade")
    teacher.get_by_role("button", name="Apply").click()
    until(lambda: any("reason" in each for each in staff.get(f"/courses/{attempt['course']}/platform")["unsent"]))
    follow(teacher, "Platform")
    audit(teacher, "platform", "down or busy")
    assert marks["s"] < 5
    platform.down = False
    until(lambda: marks == {"s": 5})

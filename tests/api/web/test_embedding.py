"""The element in a browser, on pages that come from another loopback origin."""

import math
import os
import re
import runpy
from contextlib import ExitStack
from pathlib import Path

import pytest
from fastapi import FastAPI
from fastapi.responses import HTMLResponse
from playwright.sync_api import expect

from api.embed.origins import Embedding
from tests.api.receiving import receiving
from tests.api.school import BAR
from tests.api.test_docs import blocks
from tests.api.web.browsing import DESKTOP, PHONE, Browsing, follow, press, serving
from tests.api.web.test_drawing import CENTRAL
from tests.api.web.test_every_page import AXE, FAULTS

EXAMPLES = Path(__file__).parents[3] / "examples"
EVENTS = """window.heard = [];
for (const name of ["ready", "marked", "finished", "expired", "error"])
    addEventListener(`loadcase-${name}`, (event) => heard.push([name, event.detail]));"""
# Styles that would wreck the element, if they reached it.
HOST = """<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Host</title>
<style>html { font-size: 62.5% } * { text-transform: uppercase } button, input { display: none }</style>
<script src="http://127.0.0.1:8000/embed.js"></script><main><p class="note bad">The host’s own.</p>ELEMENT</main>"""


class Sites:
    """Loadcase, and other sites beside it."""

    def __init__(self, stack, chromium, school, monkeypatch):
        self.stack, self.chromium, self.school = stack, chromium, school
        self.loadcase = stack.enter_context(serving(school.client.app))
        monkeypatch.setenv("LOADCASE_URL", self.loadcase)
        monkeypatch.setenv("LOADCASE_TOKEN", school.lecturer.token)

    def visit(self, app, *, allowed=True, **options):
        self.host = self.stack.enter_context(serving(app))
        self.school.client.app.state.embedding = Embedding((self.host,) * allowed, open_practice=True)
        page = self.stack.enter_context(Browsing(self.chromium, self.host, self.loadcase)).open(**options)
        page.add_init_script(EVENTS)
        page.goto("/")
        return page

    def static(self, html, **options):
        app = FastAPI()
        app.get("/")(lambda: HTMLResponse(html.replace("http://127.0.0.1:8000", self.loadcase)))
        return self.visit(app, **options)

    def token(self, assignment, student="001", **more):
        return self.school.lecturer.post(f"{assignment}/embed-tokens", {"student": student, **more})["token"]

    def embed(self, token, attributes="", **options):
        element = f'<loadcase-problem token="{token}" {attributes}></loadcase-problem>'
        return self.static(HOST.replace("ELEMENT", element), **options)


@pytest.fixture
def sites(chromium, school, monkeypatch):
    with ExitStack() as stack:
        yield Sites(stack, chromium, school, monkeypatch)
    school.client.app.state.embedding = Embedding()


def heard(page, name):
    return [detail for each, detail in page.evaluate("heard") if each == name]


def audit(page, name):
    for size, viewport in (("phone", PHONE), ("desktop", DESKTOP)):
        page.set_viewport_size(viewport)
        if folder := os.environ.get("LOADCASE_TEST_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}-{size}.png", full_page=True)
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"], name
    page.evaluate(AXE)
    assert page.evaluate(FAULTS) == [], name


def test_the_static_page_by_keyboard(sites):
    page = sites.static((EXAMPLES / "notes.html").read_text())
    statement = page.locator(".statement").inner_text()
    load, diameter = (float(re.search(rf"([\d.]+)\s{unit}\b", statement)[1]) for unit in ("kN", "mm"))
    box = page.get_by_role("textbox").first
    for _ in range(3):
        if not box.evaluate("box => box.matches(':focus')"):
            page.keyboard.press("Tab")
    page.keyboard.type(f"{4000 * load / math.pi / diameter**2:.4g} N/mm2")
    expect(page.get_by_text("Read as")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator(".verdict.correct")).to_have_count(1)
    expect(page.locator("#verdict")).to_have_text("Not all right yet.")
    page.get_by_role("textbox").nth(1).fill("9")
    press(page, "Submit (b)")
    expect(page.locator(".verdict")).to_have_count(2)
    press(page, "Hint at part (b)")
    expect(page.locator(".hints li")).to_have_count(1)
    assert [each["problem"]["parts"]["sigma"]["status"] for each in heard(page, "marked")] == ["correct"] * 2
    audit(page, "embedded-notes")
    press(page, "Show the solution")
    expect(page.locator(".solution mfrac").first).to_be_visible()
    page.wait_for_function("() => [...document.fonts].some(font => font.status === 'loaded')")
    press(page, "Again, with new numbers")
    expect(box).to_have_value("")
    assert page.context.storage_state() == {"cookies": [], "origins": []}


def test_a_site_that_is_not_allowed_is_told_why(sites, school):
    homework = school.assign()
    page = sites.embed(sites.token(homework), allowed=False)
    expect(page.get_by_role("alert")).to_contain_text(f"--allow-origin {sites.host}")
    assert heard(page, "error")[0]["status"] == 0 and school.lecturer.get(homework)["started"] == 0


def test_homework_with_a_diagram_through_a_token_that_runs_out(sites, school):
    homework = school.assign(problems=[{"template": BAR}, CENTRAL])
    page = sites.embed(sites.token(homework, minutes=5), viewport=PHONE)
    box = page.get_by_role("textbox").first
    expect(box).to_have_css("font-size", "16px")
    expect(page.locator(".statement")).to_have_css("text-transform", "none")
    expect(page.get_by_text("The host’s own.")).to_have_css("padding-top", "0px")
    bar, beam = school.students[0].start(homework)

    school.wait(minutes=6)
    box.fill(bar.right()["sigma"])
    expect(page.get_by_role("alert")).to_contain_text("access has run out")
    assert len(heard(page, "expired")) == 1 and bar.view()["draft"] == {}
    element = page.locator("loadcase-problem")
    element.evaluate("(element, token) => element.setAttribute('token', token)", sites.token(homework))
    expect(page.locator("#saving")).to_have_text("Draft saved")
    press(page, "Submit (a)")
    expect(page.locator(".verdict.correct")).to_be_in_viewport()
    assert [each["score"] for each in heard(page, "marked")] == [2] == school.totals()[:1]

    follow(page, "Next problem →")
    half = next(given["value"] for given in beam.problem["given"].values() if given["unit"] == "kN") / 2
    for row, value in enumerate((half, -half)):
        page.locator(f".shape[data-row='{row}']").first.click()
        page.get_by_label("Starts at").nth(row).fill(f"{value:g}")
    press(page, "Submit (a)")
    expect(page.locator(".diagram .verdict.correct")).to_contain_text("3 / 3")
    audit(page, "embedded-homework")

    # The next student at the same screen sees nothing of the last one's work.
    element.evaluate("(element, token) => element.setAttribute('token', token)", sites.token(homework, "002"))
    expect(page.locator(".total b")).to_have_text("0")
    element.evaluate("element => element.setAttribute('problem', 2)")
    expect(page.locator(".plot")).to_have_count(2)
    expect(page.get_by_role("navigation")).to_have_count(0)


def test_the_manuals_ten_lines_run_a_quiz_to_the_end_of_its_time(sites, school):
    quiz, lines = school.assign("quiz", time_limit=10, access_code="truss"), blocks("api.md", "python")[0]
    assert len([line for line in lines.splitlines() if line]) == 10 and f"{quiz}/" in lines
    exec(lines, names := {})
    page = sites.visit(names["app"])
    page.get_by_label("The code").fill("beam")
    press(page, "Start")
    expect(page.get_by_role("alert")).to_have_text("That is not this quiz's code.")
    page.get_by_label("The code").fill("truss")
    press(page, "Start")
    expect(page.get_by_role("timer")).to_contain_text("left")
    school.wait(minutes=9, seconds=58)
    page.get_by_role("textbox").first.fill(school.students[0].start(quiz)[0].right()["sigma"])
    # The server's clock stands still, so each reply winds the page's back to two seconds.
    expect(page.get_by_role("timer")).to_have_text(re.compile("^0:0[12] left|Time is up"))
    school.wait(minutes=1)
    expect(page.get_by_text("These are the answers that were received")).to_be_visible()
    assert [each["score"] for each in heard(page, "finished")] == [None] and school.totals()[0] == 2


def test_the_example_server_embeds_a_quiz_and_hears_of_its_mark(sites, school, monkeypatch):
    with receiving(school) as outbox:
        quiz = school.assign("quiz", time_limit=30)
        monkeypatch.setenv("QUIZ", quiz.rpartition("/")[2])
        example = runpy.run_path(str(EXAMPLES / "quiz_server.py"))
        page = sites.visit(example["app"], viewport=PHONE)
        monkeypatch.setenv("WEBHOOK_SECRET", outbox.subscribe(url=f"{sites.host}/webhook").secret)
        press(page, "Start")
        expect(page.get_by_role("timer")).to_contain_text("left")
        for box, text in zip(
            page.locator(".part").all(), school.students[0].start(quiz)[0].right().values(), strict=True
        ):
            box.get_by_role("textbox").fill(text)
        audit(page, "embedded-quiz")
        press(page, "Review and hand in")
        press(page, "Hand in")
        expect(page.get_by_text("Handed in on")).to_be_visible()
        assert len(heard(page, "finished")) == 1
        outbox.look()
        page.reload()
        expect(page.get_by_text("Your mark on record: none yet")).to_be_visible()
        assert example["marks"]["001"]["score"] == 5

        school.lecturer.post(f"{quiz}/release")
        outbox.look()
        page.reload()
        expect(page.get_by_text("Your mark on record: 5")).to_be_visible()
        expect(page.locator(".verdict.correct")).to_have_count(2)
        school.lecturer.post(f"{outbox.path}/ping")
        outbox.look()
        assert {each["state"] for each in school.lecturer.get(f"{outbox.path}/deliveries")["items"]} == {"sent"}
        assert page.request.post("/webhook", data={"data": example["marks"]["001"]}).status == 401
        example["loadcase"].close()


def test_a_practice_assignment_deals_more_and_an_expired_token_shows_nothing(sites, school):
    page = sites.embed(sites.token(school.assign("practice"), minutes=5))
    press(page, "Show the solution")
    expect(page.get_by_role("heading", name="Worked solution")).to_be_in_viewport()
    press(page, "Another problem")
    expect(page.get_by_role("textbox").first).to_be_editable()
    school.wait(minutes=5)
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("access has run out")
    assert heard(page, "error")[0]["status"] == 401 and page.locator(".statement").count() == 0

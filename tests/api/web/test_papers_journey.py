"""From a blueprint to released marks, and an export, in a browser. Each page is audited on the way."""

import io
import zipfile

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from courses.core import limits
from courses.jobs import runner
from generator.bank import Bank
from tests.api.printing import ONE_BAR, Exam, at_full_priority
from tests.api.school import BAR
from tests.api.web.browsing import follow, press
from tests.api.web.test_every_page import audit
from tests.api.web.test_lecturer_journey import HOSTILE
from tests.generator.papers.samples import PLAN, page_texts, write_bank

PATIENTLY = 300_000


@pytest.fixture(autouse=True)
def hurried():
    with at_full_priority():
        yield


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name, exact=True).click()
    return started.value.path().read_bytes()


def choose_sheet(page, content, button):
    page.get_by_label("Filled answer sheet").set_input_files({"name": "a", "mimeType": "text/csv", "buffer": content})
    press(page, button)


def filled(blank, cells, only=None):
    book = load_workbook(io.BytesIO(blank))
    for _, student, _, question, _, answer, mark, _ in book.active.iter_rows(min_row=2):
        answer.value, mark.value = cells.get((student.value, question.value), (None, None))
    for row in reversed(list(book.active.iter_rows(min_row=2))):
        if only not in (None, row[1].value):
            book.active.delete_rows(row[0].row)
    book.save(out := io.BytesIO())
    return out.getvalue()


def test_from_a_blueprint_to_released_marks(web, school, tmp_path, monkeypatch):
    school.site.bank = Bank([write_bank(tmp_path)])
    page = web.open(school.lecturer.token)
    page.goto(school.course)
    follow(page, "Papers")
    follow(page, "New paper")
    page.get_by_role("link", name="University 100").click()
    audit(page, "paper-new", "any 5 of 8 questions")

    text = page.get_by_label("Blueprint (YAML)")
    text.fill(PLAN.read_text().replace("marks: 17", "marks: 18"))
    audit(page, "paper-fault", "the marks add up to 7 + 5 + 5 = 17, not 18")
    press(page, "Line 4")
    assert text.evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)") == "marks: 18"
    text.fill(PLAN.read_text().replace("spans.beam-2", "spans.bean-2"))
    expect(page.get_by_text("did you mean spans.beam-2")).to_be_visible()
    press(page, "Line 19")
    page.keyboard.type("      - {id: spans.beam-2, marks: 5}")
    expect(page.get_by_text("It adds up to 17 marks, in 1 hour.")).to_be_visible()
    page.get_by_label("Print", exact=True).select_option("own")
    expect(page.get_by_label("Number of sets")).to_be_hidden()
    with monkeypatch.context() as held:
        held.setattr(limits, "JOBS_AT_ONCE", 0)
        press(page, "Make the papers")
        audit(page, "paper-waiting", "Waiting its turn")
    runner.wake(school.site)
    expect(page.get_by_role("status")).to_have_text("Trial Examination is ready.", timeout=PATIENTLY)
    audit(page, "paper-ready", "3 named copies")
    assert "Student 002" in page_texts(download(page, "Scheme for Student 002"))[0]
    assert len(zipfile.ZipFile(io.BytesIO(download(page, "Everything (ZIP)"))).namelist()) == 2 * 3 + 7

    keys = download(page, "Table of answers (CSV)").decode().splitlines()
    right = next(row.split(",")[5] for row in keys if ",001,Q3(a)," in row)
    cells = {("001", "Q1(a)"): (None, 1.5), ("001", "Q3(a)"): (right, None), ("001", "Q4(a)"): ("1 MPa", 0.5)}
    cells |= {("002", "Q1(a)"): (None, 3), ("002", "Q3(a)"): ("12", 7), ("002", "Q4(a)"): ("12", None)}
    blank, run = download(page, "for Excel"), page.url
    choose_sheet(page, filled(blank, cells), "Preview the marks")
    audit(page, "answers-refused", "the mark '7' is not a number from 0 to 2")
    cells |= {("002", "Q1(a)"): (None, 2), ("002", "Q3(a)"): (None, None)}
    choose_sheet(page, filled(blank, cells), "Preview again")
    audit(page, "answers-preview", "2 scripts to add")
    assert school.totals() == [0, 0, 0]
    press(page, "Store the marks")
    audit(page, "paper-overview", "2 students marked")
    assert school.totals() == [3.5, 2, 0]

    student = web.open(school.students[0].token)
    audit(student, "paper-unreleased", "Marks not yet released")
    assert student.goto(run).status == 404

    page.goto(run)
    mended = {key: cell for key, cell in cells.items() if key[0] == "001"} | {("001", "Q1(a)"): (None, None)}
    choose_sheet(page, filled(blank, mended | {("001", "Q1(b)(i)"): (None, 2)}, "001"), "Preview the marks")
    audit(page, "answers-corrected", "Student 001: 1(a)")
    page.get_by_label("Remove the stored marks of the 1 student").check()
    press(page, "Store the marks")
    expect(page.get_by_text("The marks are stored.")).to_be_visible()
    assert school.totals() == [4, 0, 0]
    follow(page, "Edit")
    audit(page, "paper-edit", "Show solutions")
    press(page, "Save changes")
    press(page, "Release results")
    expect(page.get_by_text("The results are released.")).to_be_visible()
    follow(page, "Results")
    audit(page, "paper-results", "Mean 4 / 17")
    follow(page, "Gradebook")
    follow(page, "4")
    audit(page, "paper-review", "upload by Lecturer")
    follow(page, "Papers")
    audit(page, "papers", "Trial Examination")

    student.goto(school.course)
    student.get_by_role("link", name="Review Trial Examination").click()
    audit(student, "paper-written", "Define normal stress")
    student.get_by_role("link", name="Problem 4").click()
    audit(student, "paper-not-counted", "This is not among them")


def test_exporting_from_the_bank(web, school):
    page = web.open(school.lecturer.token)
    page.goto(f"{school.course}/bank?topic=trial&show={BAR}")
    follow(page, "Export it")
    page.get_by_label("Variants of each").fill("5001")
    press(page, "Export")
    expect(page.get_by_role("alert")).to_contain_text("5000")
    page.get_by_label("Variants of each").fill("2")
    page.get_by_label("Trial").check()
    press(page, "Export")
    expect(page.get_by_text("What it does not carry")).to_be_visible(timeout=PATIENTLY)
    audit(page, "exports", "follow-through")
    assert download(page, f"Download trial, {BAR}").count(b'<question type="cloze">') == 4
    press(page, f"Delete trial, {BAR}")
    expect(page.get_by_text("Nothing has been exported yet.")).to_be_visible()


def test_hostile_text_stays_text_in_papers_without_scripts_too(web, school, tmp_path):
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"name": HOSTILE})
    exam = Exam(school, tmp_path, roster=True, title=HOSTILE)
    for scripts in (True, False):
        page = web.open(school.lecturer.token, java_script_enabled=scripts)
        page.goto(exam.path)
        assert page.locator("main").inner_text().count(HOSTILE) >= 2
        choose_sheet(page, exam.sheet(exam.script("001", {"3(a)": "<b>5</b>"})), "Preview the marks")
        expect(page.locator(".note.warn")).to_contain_text(f"{HOSTILE}, 3(a): <b>5</b>")
        assert page.locator("main img, body script").count() == 0
        page.goto(f"{school.course}/papers/new")
        written = ONE_BAR.replace("Short", "<img src=x>").replace(BAR, "rods.hanger")
        page.get_by_label("Blueprint (YAML)").fill(text := f"# {HOSTILE}\n{written}")
        press(page, "Check")
        expect(page.get_by_role("heading", name="<img src=x> test")).to_be_visible()
        expect(page.get_by_label("Blueprint (YAML)")).to_have_value(text)

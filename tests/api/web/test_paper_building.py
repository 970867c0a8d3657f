"""Building a paper with no YAML, and entering a class's marks, in a browser."""

import io

from PIL import Image
from playwright.sync_api import expect

from tests.api.printing import Exam, at_full_priority
from tests.api.web.browsing import Visitor, follow, press
from tests.api.web.test_every_page import audit
from tests.api.web.test_papers_journey import PATIENTLY, download
from tests.generator.papers.samples import page_texts


def question(page, label):
    return page.get_by_role("article", name=f"Question {label}", exact=True)


def printed(page):
    return page.locator(".posed .printed").all_inner_texts()


def changed_by(page, button):
    """The places of the questions that read differently once the button's reply has come."""
    before = printed(page)
    with page.expect_response(lambda reply: reply.request.method == "POST", timeout=PATIENTLY):
        press(page, button)
    expect(page.locator("[aria-busy]")).to_have_count(0)
    return [place for place, text in enumerate(printed(page)) if text != before[place]]


def cell(page, student, label):
    return page.get_by_label(f"Student {student}, question {label},")


def test_from_a_pattern_to_a_classs_marks(web, school):
    page = web.open(school.lecturer.token)
    page.goto(f"{school.course}/papers/new")
    page.get_by_label("Combined stress").uncheck()
    page.get_by_label("Torsion", exact=True).check()
    page.get_by_label("Course code", exact=True).fill("ME 204")
    assert changed_by(page, "Update the questions")
    assert "torsion" in page.get_by_label("Blueprint (YAML)").input_value()
    assert changed_by(page, "Swap 2") == [3]
    assert changed_by(page, "Swap 1(b)") == [1]
    assert changed_by(page, "Pin 3") == []
    assert changed_by(page, "Move down 3") == [4, 5]
    expect(question(page, "4")).to_contain_text("Unpin")
    page.get_by_text("Logo, cover, columns and space").click()
    page.get_by_label("Columns for course outcome").check()
    Image.new("RGB", (60, 60), "navy").save(logo := io.BytesIO(), "PNG")
    page.get_by_label("Logo", exact=True).set_input_files(
        {"name": "a", "mimeType": "image/png", "buffer": logo.getvalue()}
    )
    assert changed_by(page, "Add the logo") == []
    audit(page, "paper-builder", "So far: 20 marks")
    opening = " ".join(question(page, "4").locator(".printed p").first.inner_text().split()[:2])
    with at_full_priority():
        press(page, "Make the papers")
        expect(page.get_by_role("link", name="Open the grid")).to_be_visible(timeout=PATIENTLY)
    paper = " ".join(page_texts(content := download(page, "Paper for set A")))
    assert "Course code: ME 204" in paper and f"4. {opening}" in paper and "CO1" in paper and b"/Image" in content

    follow(page, "Open the grid")
    other = web.open(school.lecturer.token)
    other.goto(page.url)
    page.get_by_label("Set of Student 001").focus()
    for typed in ("A", "1", "0", "1", "4.5", "5"):
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
    page.keyboard.type("9\n")
    expect(page.locator("#saving")).to_contain_text("is not a number from 0 to 6")
    expect(cell(page, "002", "4")).to_be_focused()
    page.keyboard.press("ArrowUp")
    page.keyboard.type("6")
    expect(page.locator("[data-total]").first).to_have_text("17.5")
    cell(other, "001", "2").fill("3")
    other.get_by_label("Set of Student 001").select_option(label="A")
    expect(other.locator("#saving")).to_contain_text("another marker has just given it 4.5")
    expect(cell(other, "001", "2")).to_have_value("4.5")
    page.get_by_label("Set of Student 002").select_option(label="B")
    cell(page, "002", "2").fill("2")
    audit(page, "paper-grid", "1 of 3 missing: 003")

    follow(page, "Student 003")
    expect(page.get_by_role("heading", level=1)).to_have_text("Student 003")
    page.get_by_label("The code on the script").fill("b")
    press(page, "Show its key")
    first = page.get_by_role("region", name="Question 1(a)")
    first.get_by_label("Answer to 1(a)").fill(first.locator(".key").inner_text()[0])
    page.get_by_label("Mark for 1(b)").fill("0.5")
    expect(first.locator(".verdict")).to_be_visible()
    audit(page, "paper-script", "Give the suggested method marks")
    press(page, "Save")
    expect(page.locator("#missing")).to_have_text("0 of 3 missing")
    *entered, last = school.totals()
    assert entered == [17.5, 2] and last > 0.5


def test_the_grid_and_a_script_work_without_scripts_and_keep_anothers_marks(school, tmp_path):
    exam, visitor = Exam(school, tmp_path, roster=True), Visitor(school.client.app, school.lecturer.token)
    row = {"student": "001", "mark.3": "4", "was.mark.3": "", "mark.4": "", "was.mark.4": ""}
    assert "The marks of Student 001 are stored" in visitor.post(f"{exam.path}/marks", row).text
    stale = {"student": "001", "parts.3": "3(a)", "mark.3(a)": "", "parts.1(a)": "1(a)", "mark.1(a)": "2", "do": "save"}
    assert "Student 002" in visitor.post(f"{exam.path}/script", stale | {"next": "002"}).text
    assert school.totals() == [6, 0, 0]
    assert "from 0 to 2" in visitor.post(f"{exam.path}/script", stale | {"mark.1(a)": "3"}).text
    school.enrol(4)
    assert "No copy has been printed for Student 004" in visitor.get(exam.path).text

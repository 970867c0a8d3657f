"""A lecturer writes problems in the editor and in the form."""

from playwright.sync_api import expect

from tests.api.web.browsing import follow, press
from tests.generator.templates.writing import PICTURED, raster

PICTURE = {"name": "bar.png", "mimeType": "image/png", "buffer": raster(colour="lightblue")}


def test_the_editor_marks_faults_takes_a_picture_and_keeps_versions(web, school):
    page = web.open(school.lecturer.token)
    page.goto(f"{school.course}/bank/axial.uniform-rod")
    follow(page, "Start from this one")
    text = page.get_by_label("Template (YAML)")
    assert text.input_value().startswith("id: axial.my-uniform-rod\nsubtopic: normal-stress\n")
    text.fill(PICTURED.replace("[20, 60]", "[2,5, 60]"))
    expect(page.locator(".lines .faulty")).to_have_count(2)
    assert [line.get_attribute("data-number") for line in page.locator(".faulty").all()] == ["5", "14"]
    press(page, "Line 5")
    expect(page.locator("#fault-here")).to_contain_text("the comma in 2,5")
    text.fill(PICTURED)
    page.get_by_label("Add files").set_input_files(PICTURE)
    expect(page.locator("#sample svg image")).to_be_visible()
    press(page, "Save to this course")
    follow(page, "Edit")
    assert text.input_value() == PICTURED
    text.fill(PICTURED.replace("Square bar", "Pulled bar"))
    press(page, "Save to this course")
    expect(page.locator("svg image")).to_be_visible()
    follow(page, "Edit")
    page.get_by_text("Earlier versions").click()
    follow(page, "Version 1")
    assert text.input_value() == PICTURED


def test_the_form_writes_a_template_and_opens_it_again(web, school):
    page = web.open(school.lecturer.token)
    page.goto(f"{school.course}/editor/form")
    typed = {"title": "Träger: a bar", "statement": "A bar of side {b} carries {P}.", "alt": "A bar"}
    rows = {
        "given.0": {"name": "P", "least": "10", "greatest": "90", "step": "0,5", "unit": "kN"},
        "given.1": {"name": "b", "least": "20", "unit": "mm"},
        "formula.0": {"name": "sigma", "formula": "P / b^2", "unit": "N/mm²", "prompt": "the stress"},
    }
    for name, value in (typed | {f"{row}.{key}": v for row, cells in rows.items() for key, v in cells.items()}).items():
        page.locator(f"[name='{name}']").fill(value)
    page.locator("#files").set_input_files(PICTURE)
    expect(page.locator("#sample")).to_contain_text("the step of P: the comma in 0,5")
    page.locator("[name='given.0.step']").fill("0.5")
    expect(page.locator("#sample")).to_contain_text("It passes its checks")
    press(page, "Save to this course")
    page.wait_for_url("**/bank/own.trager-a-bar")
    expect(page.locator("svg image")).to_be_visible()
    follow(page, "Edit")
    expect(page.locator("[name='formula.0.formula']")).to_have_value("P / b**2")
    asked = {"values": {"P": "40 kN"}, "answers": {"sigma": "100 MPa"}}
    sample = school.lecturer.post(f"/templates/own.trager-a-bar/preview?course={school.course_id}", asked)
    assert sample["marked"]["sigma"]["status"] == "correct"

"""Shear force and bending moment diagrams, drawn in a browser and sent through the API."""

import pytest
from playwright.sync_api import expect

from tests.api.web.browsing import PHONE, press

CENTRAL = {"template": "deflection.simple-central-load", "diagrams": True, "parts": ["shear_diagram", "moment_diagram"]}


def central_load(student, assignment):
    """Half the load, and the moment under it."""
    work = student.start(assignment)[0]
    load, span = (next(g["value"] for g in work.problem["given"].values() if g["unit"] == u) for u in ("kN", "m"))
    return work, load / 2, load * span / 4


def stretch(page, diagram, name):
    return page.get_by_role("group", name=f"Draw the {diagram} diagram").get_by_role("group", name=name)


def drag(page, dot, value):
    """Moves the dot until its box holds the value, as an eye would."""
    row, role = dot.get_attribute("data-row"), dot.get_attribute("data-role")
    box = page.locator(".sketch").first.locator(f"fieldset [data-role={role}]").nth(int(row))
    dot.hover()
    spot = dot.bounding_box()
    x, low, high = spot["x"] + spot["width"] / 2, spot["y"] - 300, spot["y"] + 300
    page.mouse.down()
    for _ in range(10):
        page.mouse.move(x, middle := (low + high) / 2)
        if float(box.input_value()) == pytest.approx(value, 0.004):
            break
        low, high = (middle, high) if float(box.input_value()) > value else (low, middle)
    page.mouse.up()


def test_by_pointer_and_by_keyboard(web, school):
    student, homework = school.students[0], school.assign(problems=[CENTRAL])
    work, half, peak = central_load(student, homework)
    page = web.open(student.token)
    page.get_by_role("link", name="Continue Work").click()

    plot = page.locator(".plot").first
    for row, value in enumerate((half, -half)):
        plot.locator(f".shape[data-row='{row}']").click()
        for _ in range(2):
            drag(page, plot.locator(f".dot[data-row='{row}'][data-role=start]"), value)
    assert float(stretch(page, "shear force", "C to B").get_by_label("Ends at").input_value()) == pytest.approx(
        -half, 0.01
    )

    stretch(page, "bending moment", "A to C").get_by_label("Starts at").focus()
    for key in ("0", "Tab", "s", "Tab", *f"{peak:g}", "Tab", "Tab", "c", "Tab", "0"):
        page.keyboard.press(key)
    expect(stretch(page, "bending moment", "C to B").get_by_label("Starts at")).to_have_value(f"{peak:g}")
    expect(page.get_by_text("C to B: curve ∩ from")).to_be_visible()
    expect(page.locator("#saving")).to_have_text("Draft saved")
    page.reload()
    expect(page.locator(".plot").nth(1).locator(".area")).to_have_count(2)
    press(page, "Submit answers")
    expect(page.locator(".verdict.correct")).to_contain_text("3 / 3")
    expect(page.locator(".verdict.partial")).to_contain_text("where the shear is constant the moment is a sloping line")

    stretch(page, "bending moment", "C to B").get_by_label("Shape").select_option("line")
    press(page, "Submit answers")
    expect(page.locator(".verdict.correct")).to_have_count(2)
    assert work.view()["score"] == 7


def test_on_a_phone_choosing_a_shape_keeps_the_values(web, school):
    student = school.students[0]
    student.start(school.assign(problems=[CENTRAL], policy={"decimal_mark": ","}))
    page = web.open(student.token, viewport=PHONE, has_touch=True, is_mobile=True)
    page.get_by_role("link", name="Continue Work").click()
    first, plot = stretch(page, "bending moment", "A to C"), page.locator(".plot").nth(1)
    first.get_by_label("Ends at").fill("41,25")
    for typed, drawn in (("1,125", "1.125"), ("1.125", "1125"), ("1.200,5", "1201"), ("2.5", "2.5")):
        first.get_by_label("Starts at").fill(typed)
        expect(plot.locator("text").first).to_have_text(drawn)
    first.get_by_label("Starts at").fill("0,125")
    expect(plot.locator("text").first).to_have_text("0.125")
    for _ in ("level", "line"):
        plot.locator(".shape[data-row='0']").tap()
    expect(page.locator(".as-text input").nth(1)).to_have_value("0,125 line 41,25; 41,25 ? ?")
    for target in (".shape", ".dot"):
        size = plot.locator(target).first.bounding_box()
        assert min(size["width"], size["height"]) >= 24


def test_without_scripts_it_is_typed(web, school):
    student, homework = school.students[0], school.assign(problems=[CENTRAL])
    _, half, _ = central_load(student, homework)
    page = web.open(student.token, java_script_enabled=False)
    page.get_by_role("link", name="Continue Work").click()
    page.get_by_role("textbox", name="Draw the shear force diagram").fill(f"{half} level; {-half} level")
    press(page, "Submit answers")
    expect(page.locator(".verdict.correct")).to_contain_text("3 / 3")


def test_a_quiz_through_the_api_gives_nothing_away(school):
    work, half, peak = central_load(school.students[0], school.assign("quiz", [CENTRAL], due="2030-03-02T09:00"))
    layout = work.problem["parts"]["moment_diagram"]["layout"]
    assert [point["name"] for point in layout["points"]] == ["A", "C", "B"] and "keys" not in work.problem
    receipt = work.submit(shear_diagram=f"{half} level", moment_diagram=f"0 line {peak}; {peak} line 0")
    assert "Give 2 stretches" in receipt["unreadable"]["shear_diagram"] and "parts" not in receipt
    school.wait(days=2)
    assert work.view()["score"] == 4


def test_a_topic_draws_only_problems_that_have_diagrams(school):
    assignment = school.assign(problems=[{"topic": "energy", "diagrams": True, "count": 7}])
    assert all("shear_diagram" in work.problem["parts"] for work in school.students[0].start(assignment))
    body = {"title": "Work", "kind": "homework", "problems": [{"topic": "springs", "diagrams": True}]}
    assert "with diagrams has 0" in school.lecturer.error("POST", f"{school.course}/assignments", body)["message"]

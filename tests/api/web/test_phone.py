"""A student on a phone: buttons beside each part, the place kept, dots for a finger, and news of a correction."""

import pytest
from playwright.sync_api import expect

from tests.api.school import BAR
from tests.api.web.browsing import PHONE, follow, press
from tests.api.web.test_every_page import audit
from tests.api.web.test_mixed_parts import SHELF
from tests.api.web.test_quiz_journey import outage

BEAM = {"template": "beams.ss-udl-and-point-loads", "diagrams": True}


def on_a_phone(web, school, path, **options):
    page = web.open(school.students[0].token, viewport=PHONE, has_touch=True, is_mobile=True, **options)
    page.goto(path)
    return page


def top_of(element):
    return element.bounding_box()["y"]


def test_each_part_has_its_buttons_and_the_place_is_kept(web, school):
    (work,) = school.students[0].start(school.assign(problems=[BEAM]))
    keys, page = school.lecturer.get(work.path)["keys"], on_a_phone(web, school, work.path)
    first, second = list(keys)[:2]
    part = page.locator(".part").nth(1)
    page.get_by_role("textbox").first.fill("1 kN")
    part.evaluate("part => scrollBy(0, part.getBoundingClientRect().top - 200)")
    assert page.evaluate("scrollY") > 300

    press(page, "Submit (b)")
    expect(part.get_by_role("alert")).to_have_text("Give an answer to this part first.")
    part.get_by_role("textbox").fill(keys[second]["text"])
    press(page, "Submit (b)")
    expect(part.locator(".verdict.correct")).to_be_focused()
    expect(part.locator(".verdict")).to_be_in_viewport(ratio=1)
    assert top_of(part) == pytest.approx(200, abs=2)
    assert (work.view()["draft"], work.view()["parts"][first]["tries_left"]) == ({first: "1 kN"}, 5)
    expect(page.get_by_role("textbox").first).to_have_value("1 kN")

    press(page, "Hint at part (b)")
    expect(part.locator(".hints")).to_be_in_viewport(ratio=1)
    assert top_of(part) == pytest.approx(200, abs=2)
    press(page, "Figure at part (b)")
    expect(part.locator(".peek svg").first).to_be_in_viewport(ratio=0.9)
    assert all(each.bounding_box()["height"] >= 44 for each in part.locator(".actions button").all())
    audit(page, "problem-in-hand", "Submit (b)")


def test_without_scripts_the_page_opens_at_the_part(web, school):
    (work,) = school.students[0].start(school.assign())
    page = on_a_phone(web, school, work.path, java_script_enabled=False)
    for box, text in zip(page.get_by_role("textbox").all(), work.right().values(), strict=False):
        box.fill(text)
    press(page, "Submit (b)")
    expect(page.locator(".part:target .verdict.correct")).to_be_in_viewport()
    assert work.view()["draft"] == {"sigma": work.right()["sigma"]}


def test_a_finger_drags_a_dot_onto_the_students_own_answer(web, school):
    (work,) = school.students[0].start(school.assign(problems=[BEAM]))
    page = on_a_phone(web, school, work.path)
    # Not the key, in another unit than the diagram's, and finer than any step of a drag.
    own = round(0.6137 * work.problem["parts"]["shear_diagram"]["layout"]["scale"], 3)
    page.get_by_role("textbox").first.fill(f"{own * 1000:.0f} N")
    expect(page.locator(".part").first).to_contain_text("Read as")
    dot, box = page.locator(".dot[data-role=start]").first, page.get_by_label("Starts at").first
    dot.evaluate("dot => dot.scrollIntoView({block: 'center'})")
    reach, seen = dot.locator("rect").bounding_box(), dot.locator("circle").bounding_box()
    assert min(reach["width"], reach["height"]) >= 43.5 and seen["width"] >= 20

    finger, x, y = page.context.new_cdp_session(page), reach["x"] + 12, reach["y"] + 36
    finger.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]})
    values = []
    for rise in range(20, 110, 2):
        finger.send("Input.dispatchTouchEvent", {"type": "touchMove", "touchPoints": [{"x": x, "y": y - rise}]})
        values.append(float(box.input_value()))
    finger.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert values == sorted(values) and values[0] < own < values[-1] and values.count(own) >= 5


def test_a_correction_reaches_an_open_quiz(web, school):
    quiz = school.assign("quiz", [{"template": BAR}] * 2, shuffle=False)
    page = web.open(school.students[0].token, viewport=PHONE)
    page.clock.install()
    page.goto(school.students[0].start(quiz)[0].attempt)
    box = page.get_by_role("textbox").first
    box.fill("12 M")
    word = page.locator(".statement").last.inner_text().split()[1]
    correction = {"notice": "It is <b>solid</b>.", "old": word, "new": f"solid {word}"}
    school.lecturer.ok("PUT", f"{quiz}/questions/2/correction", correction)
    page.clock.fast_forward(31_000)
    expect(page.locator("#amended")).to_contain_text("Problem 2 is corrected: It is <b>solid</b>.")
    expect(page.locator("#amended")).to_be_in_viewport()
    expect(page.locator(".statement").last).to_contain_text(f"solid {word}")
    page.keyboard.type("Pa")
    expect(box).to_have_value("12 MPa")
    audit(page, "quiz-corrected", "Correction: It is")
    press(page, "OK")
    school.lecturer.ok("PUT", f"{quiz}/questions/1/ruling", {"ruling": "dropped", "reason": "Faulty"})
    page.clock.fast_forward(31_000)
    expect(page.locator("#amended p")).to_have_text(
        "Problem 1: This question has been dropped, so it counts neither way."
    )


def test_a_written_answer_waits_for_its_marker_and_is_not_lost_in_silence(web, school):
    school.lecturer.post(f"{school.course}/templates", SHELF.encode())
    (work,) = school.students[0].start(school.assign(problems=[{"template": "trial.shelf"}], due="2030-03-02T09:00"))
    page = on_a_phone(web, school, work.path)
    page.locator(".written textarea").fill("Deep\nand light.")
    press(page, "Submit (d)")
    expect(page.locator(".verdict.unmarked")).to_have_css("border-left-color", "rgb(91, 63, 158)")
    with outage(page):
        page.locator(".written textarea").fill("Its flanges\nare far apart.")
    school.wait(days=2)
    page.goto(work.path)
    expect(page.get_by_role("alert")).to_contain_text("not received in time: “Its flanges are far apart.”")


def test_revision_from_a_homework_with_a_dropped_question(web, school):
    problems = [{"template": name} for name in ("axial.uniform-rod", BAR, "beams.ss-udl")]
    homework = school.assign(problems=problems, due="2030-03-02T09:00")
    rod, dropped, beam = school.students[0].start(homework)
    rod.submit(sigma=school.lecturer.get(rod.path)["keys"]["sigma"]["text"])
    beam.submit(**{name: key["text"] for name, key in school.lecturer.get(beam.path)["keys"].items()})
    school.lecturer.ok("PUT", f"{homework}/questions/2/ruling", {"ruling": "dropped", "reason": "Faulty"})
    school.wait(days=2)
    page = on_a_phone(web, school, dropped.path)
    expect(page.locator(".steps small").nth(1)).to_have_text("Dropped")
    expect(page.locator("article .card-head .score")).to_have_count(0)
    expect(page.get_by_role("button", name="new numbers")).to_have_count(0)
    audit(page, "problem-dropped", "counts neither way")

    follow(page, "Practice")
    audit(page, "revision", "Redo what went wrong")
    press(page, "Redo")
    expect(page.get_by_role("heading", name=rod.problem["title"])).to_be_visible()
    before = page.locator(".statement").inner_text()
    press(page, "Again, with new numbers")
    expect(page.locator(".statement")).not_to_have_text(before)
    follow(page, "Your progress")
    page.get_by_role("link", name="problems in Shear and moment").click()
    audit(page, "revision-topic", "Right")
    page.get_by_role("button", name="With diagrams").first.click()
    expect(page.locator(".plot")).to_have_count(2)
    page.set_viewport_size(PHONE)
    audit(page, "practice-diagrams", "Another problem")

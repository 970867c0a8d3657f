"""Method marks and typed working, in the pages and through the API."""

import math
import re

from playwright.sync_api import expect

from tests.api.web.browsing import PHONE, Visitor, press

ROD = [{"template": "axial.uniform-rod"}]
METHOD = {"method_marks": True}


def slipping(work, factor=1.2):
    """The stress and the working of a student whose area is wrong."""
    area = factor * math.pi * work.given["d"] ** 2 / 4
    stress = f"{work.given['P'] * 1000 / area:.4g} MPa"
    return stress, f"area = {area:.4g} mm2\nP/area = {stress}"


def send(work, working, **answers):
    return work.user.post(f"{work.path}/submissions", {"answers": answers, "working": working})


def test_a_student_who_slips_is_told_where_and_keeps_the_rest(web, school):
    student, homework = school.students[0], school.assign(problems=ROD, policy=METHOD)
    stress, lines = slipping(work := student.start(homework)[0])
    page = web.open(student.token, viewport=PHONE)
    page.goto(work.path)
    box = page.get_by_role("textbox", name="Your working")
    box.fill(f"{lines}\n<b>so</b>")
    expect(page.locator(".own-working .reading li")).to_contain_text(["mm², an area", "a stress", "no value"])
    expect(page.locator("#saving")).to_have_text("Draft saved")
    page.reload()
    expect(box).to_have_value(f"{lines}\n<b>so</b>")
    page.locator("input[name$=sigma][type=text]").fill(stress)
    press(page, "Submit answers")
    expect(page.locator(".verdict.partial")).to_contain_text("In line 1 of your working, your area A is where")
    expect(page.locator(".verdict.partial")).to_contain_text("0.8 / 2")
    assert work.view()["working"] == f"{lines}\n<b>so</b>"
    assert "&lt;b&gt;so" in Visitor(school.client.app, school.lecturer.token).get(work.attempt).text


def test_working_is_kept_for_a_regrade_that_turns_method_marks_on(school):
    homework = school.assign(problems=ROD)
    stress, lines = slipping(work := school.students[0].start(homework)[0])
    assert send(work, lines, sigma=stress)["score"] == 0
    lecturer = Visitor(school.client.app, school.lecturer.token)
    lecturer.post(f"{homework}/regrade", change_policy="true", method_marks="true", reason="Method", apply="true")
    assert school.totals()[0] == 0.8


def test_a_quiz_says_nothing_of_the_working_until_release(school):
    quiz = school.assign("quiz", ROD, policy=METHOD, time_limit=10)
    stress, lines = slipping(work := school.students[0].start(quiz)[0])
    student = Visitor(school.client.app, work.user.token)
    field = f"answer.{work.problem['id']}"
    page = student.post(work.attempt, {f"{field}.sigma": stress, f"{field}.(working)": lines.replace("\n", "\r\n")})
    assert lines in page.text
    school.wait(minutes=11)
    assert school.totals()[0] == 0.8
    assert "goes wrong" not in student.get(work.attempt).text + str(work.view())


def test_working_shares_the_try_of_a_new_answer(school):
    stress, lines = slipping(work := school.students[0].start(school.assign(problems=ROD, policy=METHOD, tries=1))[0])
    send(work, "P = 1 kN", sigma=stress)
    send(work, "P = 2 kN", epsilon="1e-3")
    assert send(work, lines)["parts"]["sigma"]["score"] == 0.8
    refusal = work.user.error("POST", f"{work.path}/submissions", {"answers": {}, "working": "A = 1 mm2"})
    assert "the working" in refusal["message"]


def test_reading_is_the_same_for_right_and_wrong_lines(school):
    work = school.students[0].start(school.assign(problems=ROD))[0]
    path = f"{work.path}/working/preview"
    for factor in (1, 1.2):
        lines = work.user.post(path, {"working": slipping(work, factor)[1]})["lines"]
        assert [(line["line"], line["readable"], line["message"]) for line in lines] == [(1, True, ""), (2, True, "")]
    assert "60 lines" in work.user.error("POST", path, {"working": "1 m\n" * 61})["message"]


def test_the_builder_and_the_settings_offer_method_marks(school):
    lecturer = Visitor(school.client.app, school.lecturer.token)
    lecturer.post(f"{school.course}/settings", name="Solids", method_marks="true", wrong_sign_credit="50")
    assert 'name="method_marks" value="true" checked' in lecturer.get(f"{school.course}/assignments/new").text
    row = lecturer.post(f"{school.course}/assignments/new", do="add axial.uniform-rod")
    fields = dict(re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]+)"', row.text))
    made = lecturer.post(f"{school.course}/assignments/new", fields, title="Plain", method_marks="", do="save")
    policy = school.lecturer.get(made.url.path)["rules"]["policy"]
    assert (policy["method_marks"], policy["wrong_sign_credit"]) == (False, 0.5)

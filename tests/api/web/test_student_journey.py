"""Homework and practice in a browser."""

from playwright.sync_api import expect

from tests.api.school import BAR, Work
from tests.api.web.browsing import follow, press

CONCEPT, FORMULA = "axial.hookes-law-concept", "deflection.cantilever-end-load-formula"


def work_of(student, assignment) -> Work:
    return student.start(assignment)[0]


def test_homework_from_the_link_to_the_solution(web, school):
    student, homework = school.students[0], school.assign(due="2030-03-08T17:00")
    page = web.open(student.token)
    expect(page.get_by_text("due Fri 8 Mar 2030, 17:00 GMT")).to_be_visible()
    press(page, "Start Work")
    stress, extension = (
        page.get_by_label("the stress in the bar").and_(page.locator("input")),
        page.locator("input[name$=delta][type=text]"),
    )
    expect(page.get_by_text("Its sign is not marked")).to_have_count(2)
    stress.fill("12")
    expect(page.get_by_text("Add the unit")).to_be_visible()
    stress.fill("12,5 n/mm2")
    expect(page.get_by_text("Read as 12.5 N/mm²")).to_be_visible()

    work = work_of(student, homework)
    stress.fill(work.right(2)["sigma"])
    press(page, "Get a hint")
    expect(page.locator(".hints li")).to_have_count(1)
    expect(stress).to_have_value(work.right(2)["sigma"])
    extension.fill(work.right(2)["delta"])
    page.get_by_role("button", name="Submit answers").dblclick()
    expect(page.locator(".verdict.incorrect")).to_contain_text("0 / 2")
    expect(page.locator(".verdict.carried")).to_contain_text("The method is right")
    assert len(work.view()["submissions"]) == 1 and school.totals()[0] == 3

    page.context.set_offline(True)
    stress.fill(work.right()["sigma"])
    extension.fill(work.right()["delta"])
    press(page, "Submit answers")
    expect(page.get_by_role("alert")).to_contain_text("the server cannot be reached")
    page.context.set_offline(False)
    press(page, "Submit answers")
    expect(page.locator(".verdict.correct")).to_have_count(2)
    expect(page.get_by_text("3 tries left")).to_have_count(2)
    expect(page.get_by_text("Worked solution")).to_have_count(0)

    school.wait(days=8)
    page.reload()
    expect(stress).to_be_disabled()
    expect(page.locator(".solution mfrac").first).to_be_visible()
    page.wait_for_function("() => [...document.fonts].some(font => font.status === 'loaded')")
    sent = [f"{each.url.partition('#')[0]} {each.headers.get('referer')}" for each in web.requests]
    assert not [each for each in sent if student.token in each]
    assert student.token not in page.context.cookies()[0]["value"]


def test_every_kind_of_problem_by_keyboard_alone(web, school):
    homework = school.assign(problems=[{"template": name} for name in (BAR, FORMULA, CONCEPT)])
    student, page = school.students[0], web.open()

    def tab_to(target):
        expect(target).to_be_visible()
        page.wait_for_load_state()
        for _ in range(40):
            if target.evaluate("element => element === document.activeElement"):
                return
            page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reaches {target}")

    def enter(role, name):
        tab_to(page.get_by_role(role, name=name))
        with page.expect_navigation():
            page.keyboard.press("Enter")

    page.goto(f"/sign-in#{student.token}")
    assert "#" not in page.url
    page.keyboard.press("Enter")
    enter("button", "Start")
    *typed, choice = (school.lecturer.get(work.path)["keys"] for work in student.start(homework))
    for keys in typed:
        for place, key in enumerate(keys.values()):
            tab_to(page.get_by_role("textbox").nth(place))
            page.keyboard.type(key["text"])
        page.keyboard.press("Enter")
        expect(page.locator(".verdict.correct")).to_have_count(len(keys))
        enter("link", "Next problem")
    options, right = page.locator(".option input"), choice["choice"]["text"]
    one_only = options.first.get_attribute("type") == "radio"
    tab_to(options.first)
    for letter in "ABCD":
        if letter in right:
            page.keyboard.press("Space")
            if one_only:
                break
        page.keyboard.press("ArrowDown" if one_only else "Tab")
    enter("button", "Submit answers")
    assert school.totals()[0] == school.lecturer.get(homework)["max_score"]


def test_homework_and_a_quiz_without_javascript(web, school):
    homework, quiz = school.assign(), school.assign("quiz", title="Quiz", time_limit=30)
    student = school.students[0]
    page = web.open(student.token, java_script_enabled=False)
    press(page, "Start Work")
    page.get_by_role("textbox").first.fill(work_of(student, homework).right()["sigma"])
    press(page, "Submit answers")
    expect(page.locator(".verdict.correct")).to_have_count(1)

    page.goto(quiz)
    press(page, "Start")
    expect(page.get_by_role("timer")).to_have_text("Ends at 09:30 GMT")
    right = work_of(student, quiz).right()
    page.get_by_role("textbox").first.fill(right["sigma"])
    press(page, "Save answers")
    expect(page.get_by_text("Your answers are saved.")).to_be_visible()
    page.get_by_role("textbox").last.fill(right["delta"])
    press(page, "Review and hand in")
    press(page, "Hand in")
    expect(page.get_by_text("Handed in on")).to_be_visible()
    assert school.totals()[0] == 2 + 5


def test_practice_by_topic_and_from_a_set(web, school):
    school.assign("practice", title="Drill")
    page = web.open(school.students[0].token)
    press(page, "Start Drill")
    press(page, "Show the solution")
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()
    press(page, "Another problem")
    expect(page.get_by_role("textbox").first).to_be_editable()

    follow(page, "Practice")
    page.get_by_label("Kind").select_option("concept")
    page.get_by_role("button", name="Springs").click()
    page.locator(".option").first.click()
    press(page, "Submit answers")
    expect(page.locator(".verdict")).to_be_visible()
    press(page, "Another problem")
    expect(page.locator(".verdict")).to_have_count(0)
    expect(page.locator(".option input:enabled")).to_have_count(4)
    assert school.totals()[0] == 0

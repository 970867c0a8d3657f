from math import pi

from tests.api.school import BAR
from tests.courses.owning import WITH_AN_ESSAY, own_the_bar

DUE, ROUND = "2030-03-08T17:00", 4 / pi


def answer(student, assignment, factor=1.0):
    for work in student.start(assignment):
        work.submit(sigma=work.right(factor)["sigma"], **({"delta": work.right()["delta"]} if factor == 1 else {}))


def test_results_name_everybody_and_leave_the_excused_out(school):
    lecturer, work = school.lecturer, school.assign()
    right, slipped, ill = school.students
    school.enrol(4)
    answer(right, work)
    answer(slipped, work, ROUND)
    answer(ill, work, ROUND)
    lecturer.ok("PUT", f"{work}/excusals/003", {"reason": "Ill"})
    found = lecturer.get(f"{work}/statistics")
    assert (found["students"], found["mean"], found["not_started"], found["excused"]) == (2, 2.5, ["004"], ["003"])
    assert (found["bands"][0], found["bands"][9], found["names"]["004"]) == (["002"], ["001"], "Student 004")
    (slip,) = found["questions"][0]["slips"]
    assert (slip["what"], slip["who"], slip["asks"]) == ("round-section", ["002"], "Find the stress in the bar.")
    lecturer.ok("PATCH", f"{school.course}/students/001", {"group": "B"})
    found = lecturer.get(f"{work}/statistics", group="B")
    assert (found["mean"], found["not_started"], found["questions"][0]["slips"]) == (5, [], [])


def test_the_overview_finds_each_sign(school):
    lecturer, students = school.lecturer, [*school.students, *school.enrol(5)]
    works = [school.assign(due=f"2030-03-0{day}T17:00", title=f"Work {day}") for day in (8, 6, 7)]
    steady, falling, absent, ill, extended = students
    for work, factor in zip(works, (ROUND, 1, ROUND), strict=True):
        answer(steady, work)
        answer(falling, work, factor)
    for student in (absent, ill, extended):
        answer(student, works[1])
        answer(student, works[2])
    absent.start(works[0])
    lecturer.ok("PUT", f"{works[0]}/excusals/004", {"reason": "Ill"})
    lecturer.ok("PUT", f"{works[0]}/extensions/005", {"due": "2030-04-01T17:00"})
    school.wait(days=8)
    found = lecturer.get(f"{school.course}/overview")
    first, second = found["needing_help"]
    assert (first["student"], first["low"], first["falling"]) == ("002", True, {"earlier": 100, "recent": 0})
    assert first["slips"] == [{"what": "round-section", "problems": 2}]
    assert (second["student"], second["missing"], second["slips"]) == ("003", ["Work 8"], [])
    (topic,) = found["topics"]
    assert (topic["mean"], topic["under_half"], topic["slips"][0]["who"]) == (86.67, ["002"], ["002"])

    lecturer.ok("PUT", f"{works[0]}/questions/1/ruling", {"ruling": "full_marks", "reason": "The figure was round"})
    lecturer.ok("PATCH", f"{school.course}/students/002", {"group": "B"})
    found = lecturer.get(f"{school.course}/overview", group="B")
    assert (found["students"], found["needing_help"][0]["slips"], found["topics"][0]["mean"]) == (1, [], 50)


def test_a_written_answer_is_no_failure_while_it_waits(school):
    lecturer = school.lecturer
    own_the_bar(school, WITH_AN_ESSAY)
    assignment = school.assign(problems=[{"template": BAR}], due=DUE)
    (work,) = school.students[0].start(assignment)
    work.submit(why="It springs back.")
    work.submit(sigma=work.right()["sigma"])
    school.wait(days=8)
    (question,) = lecturer.get(f"{assignment}/statistics")["questions"]
    assert (question["unmarked"], question.get("facility"), question["slips"]) == (["001"], None, [])
    found = lecturer.get(f"{school.course}/overview")
    assert ([each["student"] for each in found["needing_help"]], found["topics"]) == (["002", "003"], [])
    lecturer.ok("PUT", f"{work.path}/parts/why/mark", {"score": 4})
    (question,) = lecturer.get(f"{assignment}/statistics")["questions"]
    assert (question["unmarked"], question["facility"]) == ([], 0.6)

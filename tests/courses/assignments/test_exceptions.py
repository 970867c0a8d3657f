"""Retakes, excusals, groups, drafts and room codes."""

import pytest

from tests.api.school import BAR

RETAKE = {"due": "2030-03-08T17:00", "reason": "Ill"}


def in_groups(school):
    school.lecturer.post(f"{school.course}/roster", b"id,name,group\n001,Student 001,Mon\n002,Student 002,Tue\n")


@pytest.mark.parametrize(("counts", "total"), [("best", 5), ("latest", 2)])
def test_a_retake_has_new_numbers_and_its_own_release(school, counts, total):
    quiz = school.assign("quiz", closes="2030-03-01T10:00", time_limit=30)
    first, other = (student.start(quiz)[0] for student in school.students[:2])
    first.submit(**first.right())
    school.lecturer.post(f"{quiz}/release")
    school.lecturer.post(f"{quiz}/retakes/001", RETAKE | {"counts": counts})
    view = first.user.get(quiz)
    assert (view["state"], view["score"], view["retake"], "attempt" in view) == ("open", 5, True, False)
    (second,) = first.user.start(quiz)
    assert second.given != first.given and first.user.start(quiz)[0].path == second.path
    assert "score" not in second.submit(sigma=second.right()["sigma"]) and "keys" not in second.view()
    assert first.user.get(quiz)["score"] == 5 and "keys" in other.view()
    school.wait(minutes=31)
    assert (second.view()["score"], first.user.get(quiz)["score"], school.totals()[0]) == (2, total, total)
    school.lecturer.ok("DELETE", f"{quiz}/retakes/001")
    assert school.totals()[0] == 5 and school.lecturer.get(second.attempt)["score"] == 2


def test_a_make_up_is_a_retake_for_one_who_never_sat(school):
    homework = school.assign(due="2030-03-01T10:00", late_penalty=0.5)
    school.wait(days=3)
    assert (
        school.lecturer.error("POST", f"{homework}/retakes/001", RETAKE | {"due": "2030-03-02T10:00"})["status"] == 422
    )
    school.lecturer.post(f"{homework}/retakes/001", RETAKE)
    (work,) = school.students[0].start(homework)
    assert work.submit(**work.right())["problem_score"] == 5 and "keys" not in work.view()
    assert school.students[1].error("POST", f"{homework}/attempts")["code"] == "closed"


def test_a_retake_pauses_practice_only_for_its_student(school):
    practice, quiz = school.assign("practice"), school.assign("quiz")
    school.lecturer.post(f"{quiz}/release")
    school.lecturer.post(f"{quiz}/retakes/001", RETAKE)
    school.students[0].start(quiz)
    paths = [f"/attempts/{student.post(f'{practice}/attempts')['id']}/problems" for student in school.students]
    assert [school.students[n].send("POST", paths[n]).status_code for n in (0, 1)] == [409, 200]


def test_an_excusal_counts_neither_way_and_holds_nobody_up(school):
    homework = school.assign(due="2030-03-01T10:00")
    excused, other = (student.start(homework)[0] for student in school.students[:2])
    excused.submit(**excused.right())
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"due": "2030-04-01T10:00"})
    school.lecturer.ok("PUT", f"{homework}/excusals/001", {"reason": "In hospital"})
    school.wait(hours=2)
    row = school.lecturer.get(f"{school.course}/students/001")
    assert (row["marks"], row["total"], len(row["excused"])) == ({}, 0, 1)
    assert "keys" in other.view() and excused.user.get(homework)["excused"]
    assert excused.refused(sigma="1 MPa")["code"] == "excused"
    school.lecturer.ok("DELETE", f"{homework}/excusals/001")
    assert school.totals()[0] == 5


def test_groups_have_their_own_dates_and_results_wait_for_the_last(school):
    in_groups(school)
    quiz = school.assign("quiz", opens="2030-03-01T09:00", due="2030-03-01T10:00")
    tuesday = {"opens": "2030-03-02T09:00", "due": "2030-03-02T10:00"}
    assert "Mon, Tue" in school.lecturer.error("PUT", f"{quiz}/groups/Wed", tuesday)["message"]
    school.lecturer.ok("PUT", f"{quiz}/groups/Tue", tuesday)
    (early,) = school.students[0].start(quiz)
    assert school.students[1].error("POST", f"{quiz}/attempts")["code"] == "not_open"
    school.wait(days=1)
    (late,) = school.students[1].start(quiz)
    late.submit(**late.right())
    assert early.refused(sigma="1 MPa")["code"] == "closed" and "keys" not in early.view()
    assert school.lecturer.error("DELETE", f"{quiz}/groups/Tue")["code"] == "unconfirmed"
    school.wait(hours=2)
    assert "keys" in early.view()


def test_a_move_between_groups_moves_the_penalty(school):
    in_groups(school)
    homework = school.assign(due="2030-03-01T10:00", late_penalty=0.2)
    school.lecturer.ok("PUT", f"{homework}/groups/Tue", {"due": "2030-03-02T10:00"})
    school.wait(hours=3)
    (work,) = school.students[0].start(homework)
    work.submit(**work.right())
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"group": "Tue"})
    assert school.totals()[0] == 5
    in_groups(school)
    assert school.totals()[0] == 4


def test_extensions_are_granted_to_all_or_none(school):
    in_groups(school)
    quiz = school.assign("quiz", time_limit=10)
    many = {"students": ["003"], "group": "Mon", "extra_minutes": 5, "reason": "Fire alarm"}
    (work,) = school.students[0].start(quiz)
    work.user.post(f"{work.attempt}/finish")
    assert school.lecturer.error("POST", f"{quiz}/extensions", many)["code"] == "finished"
    assert school.lecturer.get(f"{quiz}/extensions")["total"] == 0
    assert school.lecturer.post(f"{quiz}/extensions", many | {"reopen": True})["total"] == 2
    decided = school.lecturer.get(f"{school.course}/decisions", student="003")["items"]
    assert [(each["kind"], each["reason"], each["at"]) for each in decided] == [
        ("extension", "Fire alarm", "2030-03-01T09:00:00Z")
    ]


def test_a_draft_is_nothing_to_students_until_it_is_published(school):
    practice = school.assign("practice", [{"template": BAR}])
    quiz, student = school.assign("quiz", draft=True), school.students[0]
    assert student.error("POST", f"{quiz}/attempts")["status"] == student.error("GET", quiz)["status"] == 404
    assert student.get(f"{school.course}/assignments")["total"] == 1
    assert student.post(f"/attempts/{student.post(f'{practice}/attempts')['id']}/problems")["open"]
    assert school.lecturer.get(f"{school.course}/gradebook")["columns"] == []
    assert school.lecturer.post(f"{quiz}/trial")["open"]
    school.lecturer.ok("PATCH", quiz, {"draft": False})
    assert student.start(quiz) and school.lecturer.error("PATCH", quiz, {"draft": True})["code"] == "started"


def test_a_room_code_is_needed_to_start_and_not_to_resume(school):
    quiz, student = school.assign("quiz", access_code="Truss 7"), school.students[0]
    assert student.get(quiz)["needs_code"] and "Truss" not in str(student.get(quiz))
    for body in (None, {"code": "beam"}):
        assert student.error("POST", f"{quiz}/attempts", body)["code"] == "wrong_code"
    assert student.post(f"{quiz}/attempts", {"code": "truss7"})["id"] == student.post(f"{quiz}/attempts")["id"]

"""A retake beside extensions, extra time and the sittings before it."""

RETAKE = {"due": "2030-03-08T17:00", "reason": "Ill"}


def test_more_time_for_a_retake_holds_nobody_up_and_excuses_no_earlier_lateness(school):
    homework = school.assign(due="2030-03-01T10:00", late_penalty=0.5)
    school.wait(hours=2)
    late, other = (student.start(homework)[0] for student in school.students[:2])
    late.submit(**late.right())
    school.wait(days=3)
    school.lecturer.post(f"{homework}/retakes/001", RETAKE)
    (again,) = late.user.start(homework)
    assert school.lecturer.ok("PUT", f"{homework}/extensions/001", {"due": "2030-03-20T17:00"})
    assert ("keys" in other.view(), school.totals()[0]) == (True, 2.5)
    school.wait(days=10)
    assert again.submit(sigma="1 MPa")
    school.lecturer.ok("DELETE", f"{homework}/extensions/001")
    assert again.refused(sigma="2 MPa")["code"] == "closed"


def test_more_tries_at_a_retake_leave_the_first_extension_standing(school):
    homework, student = school.assign(due="2030-03-01T10:00", late_penalty=0.5), school.students[0]
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"due": "2030-03-02T10:00"})
    school.wait(hours=2)
    (first,) = student.start(homework)
    first.submit(**first.right())
    school.lecturer.post(f"{homework}/retakes/001", RETAKE)
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"extra_tries": 2})
    assert (school.totals()[0], student.get(homework)["rules"]["tries"]) == (5, 7)
    assert student.start(homework)[0].problem["parts"]["sigma"]["tries_left"] == 7
    assert [each.get("retake") for each in school.lecturer.get(f"{homework}/extensions")["items"]] == [None, True]


def test_a_retake_keeps_its_time_limit_though_the_first_sitting_was_reopened(school):
    quiz, student = school.assign("quiz", due="2030-03-01T10:00", time_limit=30), school.students[0]
    student.start(quiz)
    school.wait(hours=2)
    school.lecturer.ok("PUT", f"{quiz}/extensions/001", {"due": "2030-03-05T10:00", "reopen": True})
    school.lecturer.post(f"{quiz}/retakes/001", RETAKE)
    assert student.post(f"{quiz}/attempts")["seconds_left"] == 30 * 60


def test_an_extended_make_up_is_not_yet_due(school):
    quiz = school.assign("quiz", due="2030-03-01T10:00")
    school.wait(days=1)
    school.lecturer.post(f"{quiz}/retakes/001", RETAKE)
    school.lecturer.ok("PUT", f"{quiz}/extensions/001", {"due": "2030-03-20T17:00"})
    school.wait(days=10)
    assert "grade" not in school.lecturer.get(f"{school.course}/grades/001") and school.students[0].start(quiz)


def test_practice_stays_paused_through_the_extra_time_of_a_retake(school):
    practice, quiz, student = school.assign("practice"), school.assign("quiz", time_limit=60), school.students[0]
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"extra_time": 0.5})
    school.lecturer.post(f"{quiz}/release")
    school.lecturer.post(f"{quiz}/retakes/001", RETAKE | {"due": "2030-03-01T10:00"})
    (work,) = student.start(quiz)
    school.wait(minutes=70)
    assert work.view()["open"]
    assert student.error("POST", f"/attempts/{student.post(f'{practice}/attempts')['id']}/problems")["status"] == 409


def test_withdrawing_a_retake_gives_back_the_attempt_that_it_ended(school):
    homework, student = school.assign(due="2030-03-05T10:00"), school.students[0]
    (first,) = student.start(homework)
    school.lecturer.post(f"{homework}/retakes/001", RETAKE)
    school.wait(minutes=1)
    student.start(homework)
    school.lecturer.ok("DELETE", f"{homework}/retakes/001")
    assert first.submit(**first.right())["problem_score"] == 5


def test_one_whose_make_up_was_withdrawn_can_sit_with_the_class(school):
    homework, student = school.assign(due="2030-03-05T10:00"), school.students[0]
    school.lecturer.post(f"{homework}/retakes/001", RETAKE)
    (withdrawn,) = student.start(homework)
    school.lecturer.ok("DELETE", f"{homework}/retakes/001")
    assert student.get(homework)["state"] == "open"
    (work,) = student.start(homework)
    work.submit(**work.right())
    assert school.totals()[0] == 5 and work.given != withdrawn.given
    assert school.lecturer.get(f"{homework}/statistics")["mean"] == 5


def test_a_page_that_embeds_homework_does_not_start_its_retake(school):
    homework = school.assign()
    (first,) = school.students[0].start(homework)
    first.submit(**first.right())
    school.lecturer.post(f"{homework}/retakes/001", RETAKE | {"counts": "latest"})
    holder = {
        "Authorization": f"Bearer {school.lecturer.post(f'{homework}/embed-tokens', {'student': '001'})['token']}"
    }
    page = school.client.post(f"/embed{homework}", headers=holder)
    assert school.totals()[0] == 5 and f"{homework}/start" in page.text


def test_a_course_is_not_erased_while_a_retake_waits(school):
    school.lecturer.post(f"{(quiz := school.assign('quiz'))}/release")
    school.lecturer.post(f"{quiz}/retakes/001", RETAKE)
    assert school.lecturer.error("POST", f"{school.course}/erasure", {"confirm": "Solids"})["code"] == "not_finished"
    school.wait(days=8)
    assert school.lecturer.post(f"{school.course}/erasure", {"confirm": "Solids"})["erased"]

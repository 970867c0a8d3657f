from courses.core.site import Caller
from courses.work import drafts
from tests.api.school import BAR, Work


def test_the_server_keeps_the_time_and_marks_drafts_when_it_runs_out(school):
    quiz = school.assign("quiz", time_limit=10)
    (work,) = school.students[0].start(quiz)
    work.submit(sigma="1 MPa")
    school.wait(minutes=9)
    assert work.draft(sigma=work.right()["sigma"]) == {"seconds_left": 60}
    work.draft(delta=work.right()["delta"])
    assert work.user.start(quiz)[0].problem["draft"] == work.right()
    assert school.totals()[0] == 0
    school.wait(minutes=2)
    assert work.refused(sigma="2 MPa")["code"] == "closed"
    assert work.user.error("PUT", f"{work.path}/draft", {"answers": {}})["code"] == "closed"
    assert school.totals()[0] == school.totals()[0] == 5
    view = work.view()
    assert [each["submitted"] for each in view["submissions"]] == ["2030-03-01T09:00:00Z", "2030-03-01T09:10:00Z"]
    assert "score" not in view and not view["open"]


def test_a_submission_takes_the_place_of_an_older_draft(school):
    (work,) = school.students[0].start(school.assign("quiz"))
    for _ in ("a new submission", "a repeated one"):
        work.draft(sigma="1 MPa")
        work.submit(**work.right())
    work.user.post(f"{work.attempt}/finish")
    assert school.totals()[0] == 5
    assert "handed this in" in work.refused(sigma="1 MPa")["message"]


def test_drafts_that_are_saved_together_each_get_their_own_reply(school):
    quiz = school.assign("quiz", time_limit=10)
    saved, closed, misnamed, others = works = [user.start(quiz)[0] for user in (*school.students, *school.enrol(4))]
    closed.user.post(f"{closed.attempt}/finish")

    def typed(work, by, part="sigma"):
        ids = int(work.attempt.rpartition("/")[2]), work.problem["id"]
        return drafts._Typed(Caller(school.site, by.user.token), *ids, {part: "1 MPa"})

    batch = [typed(others, saved), typed(closed, closed), typed(saved, saved), typed(misnamed, misnamed, "tau")]
    replies = drafts._save(school.site.database, batch)
    assert [type(reply).__name__ for reply in replies] == ["NotFoundError", "RefusedError", "Saved", "InputError"]
    assert [work.view()["draft"] for work in works] == [{"sigma": "1 MPa"}, {}, {}, {}]


def test_results_wait_for_the_last_student_with_extra_time(school):
    quiz = school.assign("quiz", closes="2030-03-01T10:00", time_limit=60)
    school.lecturer.ok("PATCH", f"{school.course}/students/002", {"extra_time": 0.25})
    school.lecturer.ok("PUT", f"{quiz}/extensions/003", {"extra_minutes": 30})
    plain, slower, extended = (student.start(quiz)[0] for student in school.students)
    assert [w.user.get(w.attempt)["seconds_left"] for w in (plain, slower, extended)] == [3600, 4500, 5400]
    plain.submit(**plain.right())
    school.wait(minutes=70)
    slower.submit(**slower.right())
    school.wait(minutes=15)
    extended.submit(**extended.right())
    assert "score" not in plain.view() and "score" not in plain.user.get(quiz)
    school.wait(minutes=6)
    assert plain.view()["score"] == plain.user.get(quiz)["score"] == 5


def test_a_student_who_has_seen_the_keys_cannot_hand_them_in(school):
    homework = school.assign(due="2030-03-01T10:00")
    looked, did_not = (student.start(homework)[0] for student in school.students[:2])
    school.wait(hours=2)
    keys = {name: key["text"] for name, key in looked.view()["keys"].items()}
    later = {"due": "2030-03-02T10:00"}
    assert school.lecturer.error("PUT", f"{homework}/extensions/001", later)["code"] == "finished"
    school.lecturer.ok("PATCH", homework, later)
    assert looked.refused(**keys)["code"] == "closed"
    assert did_not.submit(**did_not.right())["score"] == 5 and "keys" not in did_not.view()
    school.lecturer.ok("PUT", f"{homework}/extensions/001", {"reopen": True})
    assert looked.submit(**keys)["score"] == 5


def test_release_is_in_stages_and_closes_the_assignment(school):
    release = {"marks": "at_once", "feedback": "closed", "keys": "manual", "solutions": "never"}
    quiz = school.assign("quiz", closes="2030-03-01T10:00", release=release)
    (work,) = school.students[0].start(quiz)
    assert work.submit(sigma="1 MPa")["parts"]["sigma"].keys() == {"status", "score", "max_score", "read_as"}
    school.wait(hours=2)
    assert work.view()["submissions"][0]["parts"]["sigma"]["feedback"] and "keys" not in work.view()
    school.lecturer.post(f"{quiz}/release")
    assert "keys" in work.view() and "solution" not in work.view()

    undated = school.assign("quiz")
    (work,) = school.students[0].start(undated)
    work.draft(**work.right())
    school.lecturer.post(f"{undated}/release")
    assert work.refused(sigma="1 MPa")["code"] == school.students[1].error("POST", f"{undated}/attempts")["code"]
    assert work.view()["score"] == 5


def test_a_quiz_is_shuffled_for_each_student(school):
    quiz = school.assign("quiz", [{"template": BAR, "total": marks} for marks in range(1, 11)])
    orders = {tuple(work.problem["max_score"] for work in student.start(quiz)) for student in school.students}
    assert len(orders) > 1 and all(sorted(order) == list(range(1, 11)) for order in orders)


def test_staff_try_an_assignment_as_a_student_and_are_in_no_result(school):
    quiz = school.assign("quiz", opens="2031-01-01T09:00")
    trial = school.lecturer.post(f"{quiz}/trial")
    work = Work(school.lecturer, trial["id"], trial["problems"][0])
    assert "score" not in work.submit(**work.right()) and "keys" not in work.view()
    assert school.lecturer.post(f"{work.attempt}/finish")["score"] == 5
    assert school.lecturer.get(f"{quiz}/statistics")["students"] == 0 and school.totals() == [0, 0, 0]
    assert school.lecturer.post(f"{quiz}/trial")["problems"][0]["submissions"] == []
    school.lecturer.ok("DELETE", quiz)

"""Practice neither ends homework nor gives it away."""

from tests.courses.owning import WITH_AN_ESSAY, own_the_bar


def test_looking_at_ones_standing_does_not_end_homework_whose_date_then_moves(school):
    homework = school.assign(due="2030-03-01T10:00")
    (work,) = school.students[0].start(homework)
    work.submit(sigma="1 MPa")
    school.wait(hours=2)
    work.user.get(f"{school.course}/practice/progress")
    school.lecturer.ok("PATCH", homework, {"due": "2030-03-05T10:00"})
    assert work.submit(**work.right())["problem_score"] == 5


def test_practice_keeps_back_the_model_of_a_written_answer_in_open_homework(school):
    own_the_bar(school, WITH_AN_ESSAY)
    practice, student = school.assign("practice"), school.students[0]
    school.assign(problems=[{"template": "trial.square-bar", "parts": ["sigma"]}])
    attempt = f"/attempts/{student.post(f'{practice}/attempts')['id']}"
    problem = student.post(f"{attempt}/problems")
    school.assign()
    assert student.error("POST", f"{attempt}/problems/{problem['id']}/solution")["code"] == "withheld"

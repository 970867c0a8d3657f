import csv
import io

from tests.api.school import BAR, BAR_TEXT, Work


def test_a_term_from_roster_to_gradebook(school):
    lecturer, (first, second, third) = school.lecturer, school.students
    wrong_key = BAR_TEXT.replace(BAR, "own.bar").replace("sigma * L / E", "2 * sigma * L / E").replace("0.5 mm", "1 mm")
    lecturer.post(f"{school.course}/templates", wrong_key.encode())
    homework = school.assign(problems=[{"template": "own.bar"}], title="HW", due="2030-03-08T17:00", late_penalty=0.5)
    quiz = school.assign(
        "quiz",
        [{"template": BAR, "count": 2}],
        "Quiz",
        opens="2030-04-01T10:00",
        closes="2030-04-01T11:00",
        time_limit=20,
    )

    (work,) = first.start(homework)
    assert work.submit(**work.right())["score"] == 2, "the template's key for the extension is wrong"
    lecturer.ok("PUT", f"{homework}/extensions/003", {"due": "2030-03-10T17:00"})
    school.wait(days=8)
    for student, score in ((second, 1), (third, 2)):
        (work,) = student.start(homework)
        assert work.submit(**work.right())["problem_score"] == score

    lecturer.post(f"{school.course}/templates", BAR_TEXT.replace(BAR, "own.bar").encode())
    assert school.totals() == [2, 1, 2], "editing a template changes no work that is set"
    preview = lecturer.post(f"{homework}/regrade", {"latest_templates": True})
    assert (preview["raised"], school.totals()) == (3, [2, 1, 2])
    lecturer.post(f"{homework}/regrade", {"latest_templates": True, "apply": True, "reason": "Wrong key"})
    assert school.totals() == [5, 2.5, 5]

    assert first.error("POST", f"{quiz}/attempts")["code"] == "not_open"
    school.wait(days=23, minutes=5)  # 10:05 in London, where the clocks have gone forward
    one, two = first.start(quiz)
    assert "score" not in one.submit(**one.right())
    two.draft(**two.right(1.5))
    skipped = second.start(quiz)[0]
    school.wait(hours=1)
    attempt = first.get(one.attempt)
    assert attempt["score"] == 8
    assert attempt["problems"][1]["submissions"][0]["parts"]["delta"]["status"] == "carried"
    assert attempt["problems"][0]["solution"]
    lecturer.ok("PUT", f"{skipped.path}/override", {"score": 1.5, "reason": "Answered on paper"})

    practice = third.post(f"{school.course}/practice", {"topic": "axial"})
    assert third.post(f"{Work(third, practice['id'], practice['problems'][0]).path}/solution")["keys"]

    assert [each["facility"] for each in lecturer.get(f"{homework}/statistics")["questions"]] == [0.8333]
    assert list(csv.reader(io.StringIO(lecturer.get(f"{school.course}/gradebook.csv").decode()))) == [
        ["id", "name", "email", "HW", "Quiz", "total"],
        ["001", "Student 001", "", "5", "8", "13"],
        ["002", "Student 002", "", "2.5", "1.5", "4"],
        ["003", "Student 003", "", "5", "", "5"],
    ]

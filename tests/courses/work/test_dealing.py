from tests.api.school import BAR, Work

FEW = "trial.few-variants"
CONCEPT = "axial.hookes-law-concept"


def test_classmates_get_different_numbers_while_there_are_enough(school):
    students, homework = school.students + school.enrol(15), school.assign(problems=[{"template": FEW}])
    statements = [student.start(homework)[0].problem["statement"] for student in students]
    assert len(set(statements[:4])) == 4
    assert len(set(statements)) >= 10, "the template has 12 variants"


def test_problems_drawn_from_a_topic_differ_and_are_worth_the_same(school):
    homework = school.assign(problems=[{"topic": "trial", "count": 2, "total": 4}, {"topic": "trial", "level": 2}])
    for student in school.students:
        problems = [work.problem for work in student.start(homework)]
        assert [problem["max_score"] for problem in problems] == [4, 4, 1]
        assert problems[0]["title"] != problems[1]["title"] or problems[0]["title"] != problems[2]["title"]
    pool = school.assign(problems=[{"topic": "trial", "count": 2}])
    assert len({(work.problem["title"], work.problem["max_score"]) for work in student.start(pool)}) == 2
    assert student.get(pool)["max_score"] == student.post(f"{pool}/attempts")["max_score"] == 2


def test_chosen_parts_and_marks(school):
    (work,) = school.students[0].start(
        school.assign(problems=[{"template": BAR, "parts": ["delta"], "marks": {"delta": 7}}])
    )
    assert list(work.problem["parts"]) == ["delta"]
    assert work.submit(delta=work.right()["delta"])["score"] == 7


def practise(student, practice):
    attempt = student.post(f"{practice}/attempts")["id"]
    return Work(student, attempt, student.post(f"/attempts/{attempt}/problems"))


def test_practice_never_deals_assessed_numbers(school):
    homework, practice = (school.assign(kind, [{"template": FEW}]) for kind in ("homework", "practice"))
    assessed = {student.start(homework)[0].problem["statement"] for student in school.students}
    practised = {practise(school.students[0], practice).problem["statement"] for _ in range(25)}
    assert len(practised) > 3 and not practised & assessed


def test_a_practice_solution_is_shown_on_request_and_counts_for_nothing(school):
    work = practise(school.students[0], school.assign("practice"))
    assert work.submit(**work.right())["score"] == 5 and "solution" not in work.view()
    assert work.user.post(f"{work.path}/solution")["solution"]
    assert work.refused(sigma="1 MPa")["code"] == "closed"
    assert school.totals() == [0, 0, 0]


def test_practice_is_no_oracle_for_work_that_is_under_way(school):
    student = school.students[0]
    bars, concepts = (school.assign("practice", [{"template": name}]) for name in (BAR, CONCEPT))
    school.assign("quiz", opens="2030-03-01T10:00", closes="2030-03-01T11:00")
    school.assign("homework", [{"template": CONCEPT}], opens="2030-03-01T10:00", due="2030-03-01T11:00")
    solved, unsolved, concept = practise(student, bars), practise(student, bars), practise(student, concepts)
    student.post(f"{solved.path}/solution")
    school.wait(minutes=90)
    assert "solution" not in solved.view()
    assert unsolved.refused(sigma="1 MPa")["code"] == concept.refused(choice="A")["code"] == "withheld"
    for work in (unsolved, concept):
        for path in (f"{work.path}/solution", f"{work.path}/hints", f"{work.attempt}/problems"):
            assert student.error("POST", path)["code"] == "withheld"
    school.wait(hours=1)
    assert student.post(f"{concept.path}/solution")["keys"] and solved.view()["solution"]


def test_practice_by_topic_leaves_out_a_lecturers_own_templates_and_can_be_switched_off(school):
    student, path = school.students[0], f"{school.course}/practice"
    topics = [each["topic"] for each in student.get(path)["items"]]
    assert "axial" in topics and "trial" not in topics
    assert student.error("POST", path, {"topic": "trial"})["status"] == 422
    school.lecturer.ok("PATCH", school.course, {"practice": False})
    assert student.error("POST", path, {"topic": "axial"})["code"] == "no_practice"

"""Mark queries and marks by hand, when the work or the rules go on changing."""

from tests.api.printing import Exam
from tests.api.web.browsing import Visitor
from tests.courses.owning import WITH_AN_ESSAY, own_the_bar


def ask(work, part="sigma"):
    return f"/queries/{work.user.post(f'{work.path}/queries', {'part': part, 'text': 'Why?'})['id']}"


def test_a_query_is_about_the_answer_that_stood_when_it_was_asked(school):
    homework = school.assign()
    asker, alike = (student.start(homework)[0] for student in school.students[:2])
    for work in (asker, alike):
        work.submit(sigma=work.right(1.7)["sigma"])
    query = ask(asker)
    school.wait(minutes=5)
    asker.submit(sigma=asker.right()["sigma"])
    fits = school.lecturer.get(query)["fits"]
    school.lecturer.ok("PUT", f"{query}/reply", {"reply": "Half is fair", "score": 1, "for_all": True})
    assert (fits, school.totals()) == (["002"], [2, 1, 0])


def test_a_mark_that_was_accepted_for_all_never_holds_anybody_down(school):
    homework = school.assign()
    asker, alike = (student.start(homework)[0] for student in school.students[:2])
    for work in (asker, alike):
        work.submit(sigma=work.right(1.07)["sigma"])
    school.lecturer.ok("PUT", f"{ask(asker)}/reply", {"reply": "Nearly", "score": 1, "for_all": True})
    school.lecturer.post(f"{homework}/regrade", {"tolerance": "10%", "apply": True})
    assert school.totals()[1] == 2


def test_a_script_that_was_entered_by_mistake_shows_its_supposed_owner_nothing(school, tmp_path):
    exam, student = Exam(school, tmp_path, roster=True, seed=1), school.students[0]
    theirs = exam.script("002", exam.answers("002", "1(b)"))
    paper = exam.upload(exam.script("001", exam.answers("001", "1(b)")), theirs)["assignment"]
    attempt = exam.attempt("001")
    exam.upload(theirs, remove_absent=True)
    school.lecturer.post(f"/assignments/{paper}/release")
    view = student.get(attempt)
    assert ("score" in view, view["problems"]) == (False, [])


def test_a_written_question_on_paper_cannot_be_marked_twice_over(school, tmp_path):
    exam = Exam(school, tmp_path, roster=True, seed=1)
    exam.upload(exam.script("001", marks={"1(a)": 2}))
    problem = exam.problems("001")["1(a)"]
    path = f"{exam.attempt('001')}/problems/{problem['id']}/parts/choice/mark"
    school.lecturer.send("PUT", path, {"score": problem["max_score"]})
    assert school.totals()[0] <= problem["max_score"]


def test_a_regrade_halves_no_choice_that_was_changed_unseen(school):
    for _ in range(5):
        quiz = school.assign("quiz", [{"template": "axial.hookes-law-concept", "count": 10}])
        if works := [work for work in school.students[0].start(quiz) if work.problem["parts"]["choice"]["multiple"]]:
            break
    key = school.lecturer.get(works[0].path)["keys"]["choice"]["text"]
    works[0].submit(choice="B" if key == "A" else "A")
    works[0].submit(choice=key)
    school.lecturer.ok("PATCH", quiz, {"release": {"marks": "at_once"}})
    assert school.lecturer.post(f"{quiz}/regrade", {})["differences"] == []


def test_a_written_answer_buys_no_tries_for_the_working(school):
    own_the_bar(school, WITH_AN_ESSAY)
    (work,) = school.students[0].start(school.assign(tries=1))
    work.submit(sigma="1 MPa")
    sent = [
        work.user.send("POST", f"{work.path}/submissions", {"answers": {"why": f"Try {n}"}, "working": f"A = {n} mm^2"})
        for n in (1, 2)
    ]
    assert [each.is_success for each in sent] == [True, False]


def test_a_rewritten_answer_can_be_given_the_same_mark_again(school):
    own_the_bar(school, WITH_AN_ESSAY)
    (work,) = school.students[0].start(homework := school.assign())
    marker = Visitor(school.client.app, school.lecturer.token)
    for text in ("It is springy.", "It is very springy."):
        work.submit(why=text)
        marker.post(f"{work.path}/marks", {f"mark-{work.problem['id']}-why": "2"})
        assert (school.totals()[0], school.lecturer.get(f"{homework}/to-mark")["items"]) == (2, [])


def test_a_written_answer_adds_to_marks_that_a_regrade_kept(school):
    own_the_bar(school, WITH_AN_ESSAY)
    (work,) = school.students[0].start(homework := school.assign())
    work.submit(sigma=work.right(1.005)["sigma"], why="It is springy.")
    for tolerance, score in (("0.1%", 3), ("0.05%", 1)):
        school.lecturer.post(f"{homework}/regrade", {"tolerance": tolerance, "never_lower": True, "apply": True})
        school.lecturer.ok("PUT", f"{work.path}/parts/why/mark", {"score": score})
        assert school.totals()[0] == 2 + score

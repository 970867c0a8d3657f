import io
import json
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor

import pytest
from openpyxl import load_workbook

from loadcase.cli import main
from tests.api.printing import Exam
from tests.api.routes import ROUTES
from tests.api.test_no_leaks import MARK_FIELDS, SECRET_FIELDS, fields_in
from tests.api.test_roles import contents
from tests.generator.papers.samples import SAMPLES

one_database = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.fixture
def exam(school, tmp_path):
    return Exam(school, tmp_path, roster=True, seed=1)


@pytest.fixture
def sets(school, tmp_path):
    return Exam(school, tmp_path, variants=2, seed=1)


def counted(exam, student):
    return [label for label, problem in exam.problems(student).items() if problem["counted"]]


def test_from_the_blank_sheet_to_the_gradebook_and_statistics(school, exam):
    everything = exam.answers("001", "1(b)", "2", "3", "4")
    carried = exam.answers("002", "4", factor=1.37) | {"1(b)(i)": "12"}
    book = load_workbook(io.BytesIO(exam.file("answers.xlsx")))
    for _, student, _, question, _, answer, mark, _ in book.active.iter_rows(min_row=2):
        answer.value = {"001": everything, "002": carried}.get(student.value, {}).get(question.value[1:])
        mark.value = {"001": 2, "002": 0.5}.get(student.value) if question.value == "Q1(a)" else None
    book.save(filled := io.BytesIO())

    before = contents(school)
    preview = school.lecturer.post(f"{exam.path}/answers", filled.getvalue(), params={"preview": True})
    assert contents(school) == before and "assignment" not in preview
    report = school.lecturer.post(f"{exam.path}/answers", filled.getvalue())
    assert report["scripts"] == preview["scripts"]
    first, second = report["scripts"]
    assert (first["score"], first["questions"]) == (17, {"1": 7, "2": 5, "3": 5, "4": 0})
    assert (second["score"], [part["question"] for part in second["review"]]) == (3.5, ["1(b)(i)"])

    gradebook = school.lecturer.get(f"{school.course}/gradebook")
    assert gradebook["columns"] == [{"assignment": report["assignment"], "title": "Trial Examination", "max_score": 17}]
    assert school.totals() == [17, 3.5, 0]
    assert school.lecturer.get(exam.path)["assignment"] == report["assignment"]
    problems = exam.problems("002")
    verdicts = problems["4"]["submissions"][0]["parts"].values()
    assert [verdict["status"] for verdict in verdicts] == ["incorrect", "carried", "carried"]
    assert (problems["1(a)"]["statement"], problems["1(a)"]["parts"]) == (
        "Define normal stress, and give its unit.",
        {},
    )
    assert problems["1(a)"]["solution"][1]["say"] == "Its unit is the pascal."

    statistics = school.lecturer.get(f"/assignments/{report['assignment']}/statistics")
    assert (statistics["students"], statistics["max_score"], statistics["mean"]) == (2, 17, 10.25)
    questions = {question["label"]: question for question in statistics["questions"]}
    assert [questions[label]["facility"] for label in ("1(a)", "1(b)", "3", "4")] == [0.625, 0.5, 1, 0.8]
    assert questions["1(b)"]["unreadable"][0]["what"] == "12" and questions["1(a)"]["slips"] == []


def test_a_corrected_sheet_replaces_and_never_doubles(school, exam):
    first = exam.script("001", exam.answers("001", "1(b)", "3"), {"1(a)": "1"})
    other = exam.script("002", marks={"1(a)": "2"})
    with ThreadPoolExecutor(3) as pool:
        assert len({report["assignment"] for report in pool.map(lambda _: exam.upload(first, other), range(3))}) == 1
    before = contents(school)
    assert [script["change"] for script in exam.upload(first, other)["scripts"]] == ["unchanged"] * 2
    assert contents(school) == before and school.totals() == [11, 2, 0]

    mended = exam.script("001", exam.answers("001", "1(b)", "4(a)"), {"1(a)": "0.5"})
    preview, report = exam.upload(mended, preview=True, remove_absent=True), exam.upload(mended)
    (script,) = report["scripts"]
    assert (script["change"], script["before"], script["score"]) == ("updated", 11, 7.5)
    assert (script["emptied"], report["absent"]) == (["3(a)", "3(b)"], ["002"])
    assert preview["scripts"] == [script] and school.totals() == [7.5, 2, 0]
    assert [len(problem["submissions"]) for problem in exam.problems("001").values()] == [1, 1, 0, 0, 0, 1]
    history = school.lecturer.get(f"{exam.attempt('001')}/history")["items"]
    assert [(change["before"], change["after"]) for change in history] == [(1, 0.5), (5, 0), (0, 2)]

    exam.upload(mended, remove_absent=True)
    assert school.totals() == [7.5, 0, 0]
    school.lecturer.ok("DELETE", exam.path)
    assert school.totals() == [7.5, 0, 0]
    school.lecturer.ok("DELETE", f"/assignments/{report['assignment']}")
    assert school.totals() == [0, 0, 0]


def test_the_best_choice_counts_through_overrides_regrades_and_later_uploads(school, exam):
    def script(student):
        near = exam.answers(student, "4", factor=1.04)
        return exam.script(student, near | exam.answers(student, "3(b)"), {"3(a)": "0.5", "4(b)": "0.25"})

    paper = f"/assignments/{exam.upload(script('001'))['assignment']}"
    assert (school.totals()[0], counted(exam, "001")[-1]) == (3.5, "3")
    assert school.lecturer.post(f"{paper}/regrade", {})["differences"] == []
    school.lecturer.post(f"{paper}/regrade", {"tolerance": "5%", "apply": True})
    assert (school.totals()[0], counted(exam, "001")[-1]) == (4.25, "4"), "the mark by hand stands"
    assert exam.upload(script("002"))["scripts"][0]["score"] == 4.25

    third = f"{exam.attempt('001')}/problems/{exam.problems('001')['3']['id']}"
    school.lecturer.ok("PUT", f"{third}/override", {"score": 5, "reason": "Appeal"})
    assert (school.totals()[0], counted(exam, "001")[-1]) == (5, "3")
    assert exam.upload(exam.script("001", marks={"3(a)": "1"}))["scripts"][0]["score"] == school.totals()[0] == 5


@one_database
def test_a_corrected_template_marks_the_scripts_that_come_later_too(school, exam):
    def script(student):
        return exam.script(student, exam.answers(student, "1(b)(i)", factor=2))

    paper = f"/assignments/{exam.upload(script('001'))['assignment']}"
    corrected = (SAMPLES / "hanger.yaml").read_text().replace("is: P / A", "is: 2 * P / A")
    corrected += "examples: [{given: {E: 200 GPa, a: 20 mm, L: 1 m, P: 4 kN}, expect: {sigma: 20 MPa}}]\n"
    school.lecturer.post(f"{school.course}/templates", corrected.encode())
    assert school.lecturer.post(f"{paper}/regrade", {"latest_templates": True, "apply": True})["raised"] == 1
    exam.upload(script("002"))
    assert school.totals() == [2, 2, 0]


@one_database
def test_copies_with_their_own_questions_composed_problems_and_choices(school, tmp_path):
    questions = [
        "{marks: 6, id: sections.built-up-1-composed}",
        "{marks: 5, topic: [rods, spans], kind: numerical}",
        "{marks: 1, id: rods.stress, multiple_choice: true}",
        "{marks: 4, id: sections.circle-modulus-formula}",
    ]
    text = f"title: Mixed\nmarks: 16\nsections:\n- questions: [{', '.join(questions)}]"
    exam = Exam(school, tmp_path, text, roster=True, different_questions=True, seed=1)
    for student in exam.codes:
        answers = exam.answers(student, "1", "2") | {"3": exam.keys[exam.codes[student], "3"]["answer"], "4": "see"}
        report = exam.upload(exam.script(student, answers, {"4": "3"} if student != "003" else {}))
        paper = f"/assignments/{report['assignment']}"
        assert school.lecturer.post(f"{paper}/regrade", {"latest_templates": True, "apply": True})["differences"] == []
    assert school.totals() == [15, 15, 12]
    assert [part["question"] for part in report["scripts"][0]["review"]] == ["4"]
    assert "erive an expression" in exam.problems("003")["4"]["statement"]
    assert school.lecturer.get(f"{paper}/statistics")["questions"][3]["unreadable"][0]["what"] == "see"


@pytest.mark.parametrize("first_run_kept", [True, False])
def test_a_late_students_copy_joins_the_paper_though_it_brings_new_templates(school, tmp_path, first_run_kept):
    questions = "{marks: 6, id: sections.built-up-1-composed}, {marks: 5, topic: axial, kind: numerical}"
    text = f"title: Mixed\nmarks: 11\nsections:\n- questions: [{questions}]"

    def enter(student, seed=1):
        exam = Exam(school, tmp_path, text, roster=True, different_questions=True, seed=seed)
        script = exam.script(student, exam.answers(student, "1", "2"))
        assert exam.upload(script, preview=True)["scripts"][0]["score"] == 11
        paper = exam.upload(script)["assignment"]
        assert school.lecturer.get(exam.path)["assignment"] == paper
        if not first_run_kept:
            school.lecturer.ok("DELETE", exam.path)
        return paper

    paper = enter("001")
    school.enrol(4)
    assert enter("004") == paper and school.totals() == [11, 0, 0, 11]
    regrade = school.lecturer.post(f"/assignments/{paper}/regrade", {"latest_templates": True, "apply": True})
    assert (regrade["checked"], regrade["differences"]) == (4, [])
    assert enter("002", seed=2) != paper


@one_database
def test_students_see_nothing_of_a_paper_until_it_is_released(school, exam):
    student = school.students[0]
    assert student.get(f"{school.course}/assignments")["total"] == 0
    script = exam.script("001", exam.answers("001", "1(b)", "3", "4"), {"1(a)": "1"})
    paper, attempt = exam.upload(script)["assignment"], exam.attempt("001")
    problem = exam.problems("001")["1(b)"]
    values = {"course_id": school.course_id, "assignment_id": paper, "attempt_id": attempt.rpartition("/")[2]}
    values |= {"problem_id": problem["id"], "run_id": exam.path.rpartition("/")[2], "name": "keys.csv"}
    for (method, route), (allowed, body) in ROUTES.items():
        if allowed != "*" and not route.endswith(("/practice", "/session")):
            reply = student.send(method, route.format_map(defaultdict(lambda: 1, values)), body)
            assert not fields_in(reply.json()) & {*SECRET_FIELDS, *MARK_FIELDS, "statement", "read_as"}, route
            assert reply.is_error or "{problem_id}" not in route

    school.lecturer.post(f"/assignments/{paper}/release")
    own, listed = student.get(attempt), student.get(f"/assignments/{paper}")
    assert (own["score"], own["max_score"]) == (listed["score"], listed["max_score"]) == (11, 17)
    assert own["problems"][1]["statement"] == problem["statement"] and "seed" not in fields_in(own)
    assert student.error("GET", exam.path)["status"] == school.students[1].error("GET", attempt)["status"] == 404
    assert school.lecturer.error("DELETE", f"/assignments/{paper}")["code"] == "started"


@one_database
def test_a_script_from_a_set_finds_its_student_or_refuses_the_sheet(school, sets):
    def rows(*lines):
        return "\n".join(
            ["code,student,name,question,answer,mark", *(f"{sets.codes['A']},{n}" for n in lines)]
        ).encode()

    faulty = rows("009,,1a,,1", ",Student 9,1a,,1", "001,Student 002,1a,,1", "003,,1a,,1", "3,,1a,,1")
    error = school.lecturer.error("POST", f"{sets.path}/answers", faulty)
    assert [(fault["where"], fault["message"]) for fault in error["faults"]] == [
        ("row 2", "nobody on the roster is '009'"),
        ("row 3", "nobody on the roster is 'Student 9'"),
        ("row 4", "the id 001 is Student 001's, but the name is Student 002"),
        ("row 6", "student 003 also has the script that begins in row 5"),
    ]
    for sheet, cause in [
        (rows(",,1a,,1"), "has no student"),
        (rows("001,,1a,,3"), "row 2: the mark '3' is not a number from 0 to 2"),
        (rows(f"001,,3a,{'9' * 5001},"), "longer than the limit"),
        (sets.file("answers.csv"), "no answers and no marks"),
        (sets.file("print.pdf"), "not a spreadsheet"),
    ]:
        assert cause in school.lecturer.error("POST", f"{sets.path}/answers", sheet)["message"]
    assert school.lecturer.get(f"{school.course}/assignments")["total"] == 0

    report = school.lecturer.post(f"{sets.path}/answers", rows("1,,1a,,1", ",student 002,1a,,2"))
    assert school.totals() == [1, 2, 0] and report["notes"][0] == "Row 2: 1 is taken to be 001, Student 001."

    answers = sets.answers("B", "3")
    assert sets.upload(sets.script("A", answers, student="003"))["scripts"][0]["score"] < 5
    sets.upload(sets.script("B", answers, student="003"))
    assert school.totals() == [1, 2, 5], "the same answers, under the right code"


def test_the_command_line_stores_in_the_same_place(school, exam, database_url, tmp_path, monkeypatch, capsys):
    def mark(*flags, status=0):
        assert main(["mark", str(tmp_path), str(sheet), "--db", database_url, *map(str, flags)]) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    (tmp_path / "manifest.json").write_bytes(exam.file("manifest.json"))
    bare = {"3(a)": exam.answers("001", "3(a)")["3(a)"].split()[0]}
    (sheet := tmp_path / "filled.csv").write_bytes(exam.sheet(exam.script("001", bare, {"1(a)": "2"})))
    monkeypatch.setenv("LOADCASE_TOKEN", school.lecturer.token)
    course = ("--course", school.course_id)
    assert "give --course too" in mark(status=2)
    assert "leave out --out" in mark(*course, "--out", tmp_path / "marks.csv", status=2)
    assert "review Q3(a)" in mark(*course, "--preview") and school.totals() == [0, 0, 0]
    assert "3 / 17  001 Student 001" in mark(*course, "--missing-unit-credit", 0.5, "--title", "Mid-term")
    assert "regrade it" in mark(*course, "--missing-unit-credit", 1, status=2)
    report = json.loads(mark(*course, "--json"))
    assert report == exam.lecturer.post(f"{exam.path}/answers", sheet.read_bytes())
    assert school.lecturer.get(f"/assignments/{report['assignment']}")["title"] == "Mid-term"
    monkeypatch.setenv("LOADCASE_TOKEN", school.students[0].token)
    assert "only lecturers" in mark(*course, status=2)

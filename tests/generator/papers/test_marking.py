import pytest

from generator.papers.answer_sheet import SheetError, SheetRow, read_rows
from generator.papers.copies import draw_copies
from generator.papers.marking import detail_rows, mark_rows, total_rows
from generator.papers.outline import posed_problems
from grader.policy import Policy
from tests.generator.papers.samples import blueprint, sample_blueprint, two_sets

HEADING = ["code", "student", "question", "answer", "mark"]


@pytest.fixture
def run(bank):
    return two_sets(bank)


def read(table):
    return read_rows([list(enumerate(table, 1))])


def keys(run, copy=0):
    posed = posed_problems(run.plan, run.restore(run.copies[copy]))
    return {a.label: entry.problem.answers[a.part.name] for entry in posed for a in entry.asked if a.part}


def mark(run, answers=(), marks=(), policy=None):
    code = run.copies[0].code
    rows = [SheetRow(code, label, answer=text) for label, text in dict(answers).items()]
    rows += [SheetRow(code, label, mark=text) for label, text in dict(marks).items()]
    (script,) = mark_rows(run, rows, policy)
    return script, {part.question: part for part in script.parts}


def test_answering_everything_earns_full_marks_and_no_more(run):
    script, _ = mark(run, {label: key.text for label, key in keys(run).items()}, {"1(a)": "2"})
    assert (script.score, script.max_score) == (17, 17)
    assert total_rows([script])[1][3:] == [7, 5, 5, 0, 17, 17, ""]


def test_another_sets_answers_earn_little(run):
    script, _ = mark(run, {label: key.text for label, key in keys(run, 1).items()})
    assert script.score <= 3


def test_an_error_is_followed_through(run):
    key = keys(run)
    wrong = {label: f"{key[label].value * 1.37} {key[label].unit}" for label in ("4(a)", "4(b)", "4(c)")}
    script, parts = mark(run, wrong)
    assert [parts[label].status for label in wrong] == ["incorrect", "carried", "carried"]
    assert script.score == 3
    assert mark(run, wrong, policy=Policy(carried_credit=0.5))[0].score == 1.5


def test_only_the_best_of_a_choice_counts(run):
    script, parts = mark(run, marks={"2(a)(i)": "2.0E+00", "2(b)(i)": "1,5", "2(b)(ii)": "1", "3(b)": "3", "4(a)": "2"})
    assert script.questions == {"1": 0, "2": 2.5, "3": 3, "4": 0}
    assert [parts[label].counted for label in ("2(a)(i)", "2(b)(i)", "3(b)", "4(a)")] == [False, True, True, False]
    assert len(detail_rows([script])) == 1 + 5


def test_an_attempt_that_scores_nothing_counts_before_one_not_made(run):
    assert mark(run, marks={"4(a)": "0"})[1]["4(a)"].counted


def test_a_mark_by_hand_stands_in_place_of_the_graders(run):
    (script,) = mark_rows(run, [SheetRow(run.copies[0].code, "Q3(a)", "1 N", "1.5")])
    assert script.score == 1.5


def test_what_could_not_be_read_is_listed_for_review(run):
    answers = {"3(a)": str(keys(run)["3(a)"].value), "1(a)": "force over area"}
    script, _ = mark(run, answers)
    assert (script.score, total_rows([script])[1][-1]) == (0, "Q1(a) Q3(a)")
    assert mark(run, answers, policy=Policy(missing_unit_credit=0.5))[0].score == 1


def test_a_multiple_choice_concept_is_marked_by_its_letters(bank):
    run = draw_copies(blueprint("[{marks: 1, id: rods.stress, multiple_choice: true}]", 1), bank, 1)
    assert mark(run, {"1": keys(run)["1"].text.lower()})[0].score == 1


def test_students_who_share_a_set_are_kept_apart(run):
    code = run.copies[0].code.lower().replace("-", " ")
    table = [["Midterm"], [], [" Code ", *HEADING[1:]], [code, "007", "q1 a", "", "1"], ["", "", "3.a", "", "2"], []]
    table += [[code, "008", "Q1(a)", "", "2"]]
    assert [(script.student, script.score) for script in mark_rows(run, read(table))] == [("007", 3), ("008", 2)]


def test_a_named_copy_is_known_by_its_code_whatever_became_of_the_id(bank):
    run = draw_copies(sample_blueprint(), bank, 1, students=[("0012", "Student 012"), ("0013", "Student 013")])
    rows = read([HEADING, [run.copies[0].code, "12", "Q1(a)", "", "1"], [run.copies[1].code, "13", "Q1(a)", "", ""]])
    assert [(script.student, script.name) for script in mark_rows(run, rows)] == [("0012", "Student 012")]


def test_every_fault_is_named_with_its_row(run):
    first, second = (copy.code for copy in run.copies)
    table = [
        HEADING,
        ["X9X-X9X", "1", "Q1(a)", "", "1"],
        [first, "2", "Q9", "5 kN", ""],
        [first, "2", "Q1(a)", "", "3"],
        [first, "2", "Q3(a)", "", "nan"],
        [first, "3", "Q3(a)", "1 kN", ""],
        [first, "3", "Q3(a)", "2 kN", ""],
        [second, "3", "Q3(a)", "2 kN", ""],
    ]
    with pytest.raises(SheetError) as error:
        mark_rows(run, read(table))
    for fault in (
        "row 2: no copy",
        "has no question 'Q9'",
        "row 4: the mark '3'",
        "row 5: the mark",
        "also in row 6",
        "under both",
    ):
        assert fault in str(error.value)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ([], "heading row"),
        ([["code", "question", "answer", "marks"]], "heading row"),
        ([[*HEADING, "answer"]], "two columns named answer"),
        ([HEADING, ["A", "", "Q1", "1", "5 kN", "2"]], "row 2 has more cells"),
    ],
)
def test_a_sheet_of_the_wrong_shape(table, cause):
    with pytest.raises(SheetError, match=cause):
        read(table)


def test_a_second_script_with_no_student_is_not_added_to_the_first(run):
    code = run.copies[0].code
    first = [[code, "007", "Q1(a)", "", "1"], [code, "", "Q3(a)", "", ""]]
    spare = [[code, "", "Q1(a)", "", ""], [code, "", "Q3(a)", "", ""]]
    assert [script.score for script in mark_rows(run, read([HEADING, *first, *spare]))] == [1]
    spare[1][-1] = "2"
    with pytest.raises(SheetError, match="give each script its own student"):
        mark_rows(run, read([HEADING, *first, *spare]))

"""No order of rows, and no id on another's copy, gives one student's marks to another without a word."""

import random

import pytest

from generator.papers.answer_sheet import SheetError, read_rows
from generator.papers.copies import draw_copies
from generator.papers.marking import mark_rows
from tests.generator.papers.samples import sample_blueprint, two_sets

HEADING = ["code", "student", "name", "question", "answer", "mark"]
QUESTIONS = ["Q1(a)", "Q1(b)(i)", "Q1(b)(ii)", "Q3(a)", "Q3(b)"]
MARKS = {"007": ["2", "2", "1", "2", "3"], "008": ["1", "", "", "", ""], "009": ["", "", "0.5", "", ""]}
TOTALS = {"007": 10, "008": 1, "009": 0.5}


def totals(run, rows, heading=HEADING):
    return {s.student: s.score for s in mark_rows(run, read_rows([list(enumerate([heading, *rows], 1))]))}


def blocks(code, id_on_every_row=False):
    return [
        [code, student if id_on_every_row or not index else "", "", question, "", mark]
        for student, marks in MARKS.items()
        for index, (question, mark) in enumerate(zip(QUESTIONS, marks, strict=True))
    ]


@pytest.fixture
def named(bank):
    students = [("0012", "Student 012"), ("0013", "Student 013"), ("20250001234567891", "Student 014")]
    return draw_copies(sample_blueprint(), bank, 1, students=students)


@pytest.mark.parametrize("only_filled", [False, True])
@pytest.mark.parametrize("reverse", [False, True])
def test_a_sheet_sorted_by_question_is_refused_unless_every_row_has_its_student(bank, only_filled, reverse):
    run = two_sets(bank)

    def by_question(rows):
        kept = [row for row in rows if row[-1] or row[1] or not only_filled]
        return sorted(kept, key=lambda row: row[3], reverse=reverse)

    assert totals(run, blocks(run.copies[0].code)) == TOTALS
    assert totals(run, by_question(blocks(run.copies[0].code, id_on_every_row=True))) == TOTALS
    with pytest.raises(SheetError, match=r"sorted|has no student"):
        totals(run, by_question(blocks(run.copies[0].code)))


def test_no_shuffle_of_pasted_blocks_moves_a_mark(bank):
    run, rows = two_sets(bank), blocks(two_sets(bank).copies[0].code)
    orders = [sorted(rows, key=lambda row: row[column], reverse=up) for column in (1, 5) for up in (False, True)]
    orders += [random.Random(seed).sample(rows, len(rows)) for seed in range(100)]
    for order in orders:
        try:
            assert totals(run, order) == TOTALS
        except SheetError as error:
            assert error.faults


def test_named_copies_with_the_code_on_their_first_rows_only_cannot_be_sorted(named):
    first, second = (copy.code for copy in named.copies[:2])
    rows = [[first, "", "", "Q1(a)", "", "1"], [second, "", "", "Q1(a)", "", "2"], ["", "", "", "Q3(a)", "", "2"]]
    with pytest.raises(SheetError, match="row 4: the rows seem to have been sorted"):
        totals(named, rows)


@pytest.mark.parametrize(
    "whose",
    [
        [("0013", "Student 012")] * 2,
        [("13", "")] * 2,
        [("0012", "Student 013")] * 2,
        [("0013", "Student 013"), ("0012", "Student 012")],
    ],
)
def test_another_students_id_on_a_named_copy_is_refused_naming_both(named, whose):
    rows = [
        [named.copies[0].code, *who, q, "", mark] for who, q, mark in zip(whose, QUESTIONS, ["", "1"], strict=False)
    ]
    with pytest.raises(SheetError, match=r"printed for Student 012 \(0012\), but this row names .*13"):
        totals(named, rows)


def test_a_named_copy_changes_hands_with_both_the_id_and_the_name(named):
    rows = [[named.copies[0].code, "0013", "Student 013", question, "", "1"] for question in QUESTIONS[:2]]
    rows += [[named.copies[1].code, "0013", "Student 013", "Q1(a)", "", ""]]
    assert totals(named, rows) == {"0013": 2}


@pytest.mark.parametrize("written", ["2.025E+16", "2,02500012346E+16", "20250001234567800"])
def test_an_id_that_a_spreadsheet_has_rounded_is_still_the_copys_own(named, written):
    assert totals(named, [[named.copies[2].code, written, "", "Q1(a)", "", "1"]]) == {"20250001234567891": 1}


def test_a_grid_takes_a_mark_for_each_question_and_counts_the_best(bank):
    heading = ["code", "student", "Q1(a) [2]", "Q1(b) [5]", "Q2(a)", "q2 b", "Q3", "Q4 [5]", "total"]
    rows = [
        ["A", "007", "1½", "4,5", "2", "3", "-", "5", "0"],
        ["b", "008", "", "", "", "", "1"],
        ["", "009"],
        ["A", "010", "-"],
    ]
    assert totals(two_sets(bank), rows, heading) == {"007": 14, "008": 1}
    for row, cause in [
        (["A", "007", "", "5.5"], r"row 2: the mark '5.5' is not a number from 0 to 5, for Q1\(b\)"),
        (["", "007", "1"], "no copy's code"),
        (["C", "007", "1"], "has the code 'C'"),
    ]:
        with pytest.raises(SheetError, match=cause):
            totals(two_sets(bank), [row], heading)

import pytest

from grader.choice import letters, mark_choice, preview_choice, read_choice
from tests.grader.rows import rows


@pytest.mark.parametrize(
    ("right", "status", "credit", "typed"),
    rows("""
    B | correct | 1 | B ;; b ;; (b) ;; B. ;; Option B ;; ans: b ;; Ｂ
    B | incorrect | 0 | A ;; d
    B | invalid | 0 | E ;; 2 ;; A, B ;; maybe B ;; ?
    AC | correct | 1 | A, C ;; c a ;; AC ;; A and C ;; (a) & (c) ;; A, A, C
    AC | partial | 0.5 | A ;; A, B, C
    AC | incorrect | 0 | A, B ;; ABCD ;; B
    AC | invalid | 0 | A, E ;; bad ;; ,
    """),
)
def test_marking(right, status, credit, typed):
    multiple = len(right) > 1
    verdict = mark_choice(read_choice(right, 4, multiple), 4, typed, multiple)
    assert (verdict.status, verdict.credit) == (status, float(credit))
    assert preview_choice(typed, 4, multiple).read_as == verdict.read_as


def test_nothing_chosen_is_blank():
    assert mark_choice(frozenset({0}), 4, " ", False).status == "blank"


def test_letters_are_in_order():
    assert letters({2, 0}) == "A, C"

"""How lines of working are read."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.reasons import ReadingError
from grader.working import MAX_LENGTH, MAX_LINES, read_working
from tests.grader.invariants import PIECES, check_working


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("A = 314.2 mm^2", ["314.2 mm², an area"]),
        ("q3 = 4.1e6 mm4", ["4.1×10⁶ mm⁴, a second moment of area"]),
        ("σ = P/A = 20000/314.2 ≈ 63.7 MPa", ["63.7 MPa, a stress"]),
        ("R_A = 20 + 30 - 5 = 45 kN upward", ["45 kN, a force"]),
        ("F = 12 kN compressive", ["12 kN, a force"]),
        ("M = 19 kNm at x = 2 m", ["19 kN·m, a moment or an energy"]),
        ("2) e = 0.5", ["0.5, a pure number"]),
        ("- b = 2 m, h = 3 m; 6 m^2", ["2 m, a length", "3 m, a length", "6 m², an area"]),
        ("\n \nTake moments about A\n", [""]),
        ("A = 300 or 400 mm^2", [""]),
        ("R = 20 + 30 kN", [""]),
    ],
)
def test_lines(text, read):
    assert [" ".join(line.preview().read_as.split()) for line in read_working(text)] == read


@pytest.mark.parametrize("text", ["1" * (MAX_LENGTH + 1), "1;" * (MAX_LINES + 1)])
def test_working_past_a_limit_is_refused(text):
    with pytest.raises(ReadingError, match="at most"):
        read_working(text)


@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join) | st.text(max_size=100), st.integers(0, 1))
def test_any_text_is_read_or_explained(text, variant):
    check_working(text, variant)

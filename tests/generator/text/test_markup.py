import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.errors import ExpressionError
from generator.text.markup import Run, check_maths, check_text, paragraphs, runs
from generator.text.maths import MAX_FORMULA, Atom, Fraction, Scripts, parse_maths


def test_runs_split_words_from_maths():
    assert runs(r"Pay \$5 if $a<b$.") == [Run("Pay $5 if ", False), Run("a<b", True), Run(".", False)]


@given(st.text(st.characters(exclude_characters="$")))
@settings(max_examples=100)
def test_text_with_no_maths_comes_through_whole(text):
    assert "".join(run.text for run in runs(text)) == text


def test_a_blank_line_parts_paragraphs_and_a_single_break_is_a_space():
    assert paragraphs("one\n  two\r\n \r\n\n\nthree\n") == ["one two", "three"]


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"\href{https://example.org}{x}", r"\href is not allowed"),
        (r"\input{notes}", r"\input is not allowed"),
        (r'\text{a"b}', "'\"' is not allowed"),
        ("#x", "'#' is not allowed"),
        (r"\text{\alpha}", "plain words"),
        (r"\text{a{b}}", "plain words"),
        (r"\frac{1}{", "} is missing"),
        (r"\frac{1}", "needs something after it"),
        ("x^", "needs something after it"),
        ("x}", "out of place"),
        ("a & b", "out of place"),
        (r"\left( x", r"\right is missing"),
        (r"\left x \right)", "must be followed by a bracket"),
        (r"\begin{tabular}x\end{tabular}", "environments allowed"),
        (r"\begin{cases}x\end{matrix}", "out of place"),
        ("x" + "^2" * 900, "again and again"),
        ("{" * 900, "nested deeper"),
        (r"\sqrt" * 700, "nested deeper"),
        ("x" * (MAX_FORMULA + 1), "longer than the limit"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_maths_is_refused_with_its_cause(latex, cause):
    with pytest.raises(ExpressionError) as error:
        check_maths(latex)
    assert cause in str(error.value)


@pytest.mark.parametrize(("text", "cause"), [("costs $5", "never closed"), ("$$x$$", "single"), (r"a $\bad$", "bad")])
def test_bad_text_is_refused(text, cause):
    with pytest.raises(ExpressionError, match=cause):
        check_text(text)


def test_an_argument_without_braces_is_one_character():
    one, two = (Atom("1", "number"),), (Atom("2", "number"),)
    assert parse_maths(r"\frac12") == (Fraction(one, two),)
    assert parse_maths("x^12") == (Scripts((Atom("x", "letter"),), (), one), *two)

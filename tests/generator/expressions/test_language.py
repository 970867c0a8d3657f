import gc
import math
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.errors import ExpressionError
from generator.expressions.dimensions import dimension_of
from generator.expressions.evaluate import compile_node
from generator.expressions.latex import symbol_latex, to_latex
from generator.expressions.parse import parse
from generator.expressions.prune import Pruner
from generator.expressions.wording import parse_wording
from grader.units import parse_unit

UNITS = {"P": "N", "L": "m", "a": "m", "E": "Pa", "I": "m^4", "theta": "rad", "n": ""}
SORTS = {name: parse_unit(unit).dimension for name, unit in UNITS.items()}
VALUES = {"P": 2000.0, "L": 3.0, "a": 1.0, "E": 2e11, "I": 1e-6, "theta": math.pi / 6, "n": 4.0}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("P * L**3 / (48 * E * I)", 0.005625),
        ("250 MPa / E", 0.00125),
        ("9.81 m/s^2 * 2", 19.62),
        ("sin(theta) + cos(60 deg)", 1),
        ("cos(90 deg)", 0),
        ("0.1 + 0.2 - 0.3", 0),
        ("0.1 + 0.2 == 0.3", 1),
        ("0 < a < L", 1),
        ("1 m if a > L else 2 m", 2),
        ("mac(a - L) + mac(L - a)", 2),
        ("step(a - a)", 1),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("mod(-30 deg, 180 deg)", math.radians(150)),
        ("atan2(-0 * a, -a)", math.pi),
        ("-n**2", -16),
    ],
)
def test_values(text, value):
    assert compile_node(parse(text))(VALUES) == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("__import__('os').system('true')", "not allowed"),
        ("P.__class__.__bases__", "not allowed"),
        ("[x for x in L]", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("eval('1')", "text cannot be used"),
        ("open(L)", "open is not defined"),
        ("L^2", r"power with \*\*"),
        ("2 P", "is not a unit"),
        ("P + L", "cannot add or subtract a force and a length"),
        ("P > 3", "cannot compare"),
        ("sin(L)", "takes a pure number"),
        ("L**n", "fixed number"),
        ("thetta", "did you mean theta"),
        ("L(2)", "not a function"),
        ("max(L)", "two or more"),
        ("1e400", "at most 1e100"),
        ("-" * 100 + "1", "nested"),
        ("1+" * 2000 + "1", "2,000 characters"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(ExpressionError, match=cause):
        dimension_of(parse(text), SORTS)


def test_a_tower_of_powers_overflows_at_once():
    with pytest.raises(OverflowError):
        compile_node(parse("9**9**9**9"))({})


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*UNITS, *"+-*/(),.'20 ", "**", " m", " if ", " else ", "<", "sqrt(", "max("])))
def test_any_text_is_understood_or_refused(tokens):
    try:
        node = parse("".join(tokens))
        dimension_of(node, SORTS)
    except ExpressionError:
        return
    assert to_latex(node)
    assert callable(compile_node(node))


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("P * L**3 / (48 * E * I)", r"\frac{P L^{3}}{48 E I}"),
        ("L - (a - L)", r"L - \left(a - L\right)"),
        ("-P * a / 2", r"-\frac{P a}{2}"),
        ("(-a)**2", r"\left(-a\right)^{2}"),
        ("(2 m)**2 * 3", r"\left(2\,\text{m}\right)^{2} \times 3"),
        ("a * -L", r"a \left(-L\right)"),
        ("2 * (1 / 3)", r"2 \cdot \frac{1}{3}"),
        ("sin(theta)**2", r"\sin^{2} \theta"),
        ("mac(L - a)**2", r"\left\langle L - a\right\rangle ^{2}"),
    ],
)
def test_latex_keeps_order_and_meaning(text, latex):
    assert to_latex(parse(text)) == latex


@pytest.mark.parametrize(
    ("name", "latex"),
    [("sigma_max", r"\sigma_{\text{max}}"), ("P1", "P_{1}"), ("y_bar", r"\bar{y}"), ("dT", r"\Delta T")],
)
def test_symbols(name, latex):
    assert symbol_latex(name) == latex


@pytest.mark.parametrize(
    ("text", "pruned"),
    [
        ("Q * a + P * L", "P * L"),
        ("Q * a - P * L", "-(P * L)"),
        ("P * mac(L - a) - P * mac(a - L)", "P * (L - a)"),
        ("P * step(L - a) if n > 1 else Q", "P"),
        ("P * mac(x - a)", "P * mac(x - a)"),
        ("M(L)", "P * L"),
    ],
)
def test_pruning(text, pruned):
    prune = Pruner({**VALUES, "Q": 0.0}, {"Q"}, {"M": ("x", parse("P * x - Q * x"))})
    assert prune(parse(text)) == parse(pruned)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (r"{a} and $\frac{a}{b}$", r"<a> and $\frac{a}{b}$"),
        ("{if no}x{elif yes}y{else}z{end} .", "y."),
        ("{list}a{and}{if no}b{end}{and} c {and}d{end}", "a, c and d"),
        ("one\nline\n\ntwo", "one line\n\ntwo"),
    ],
)
def test_wording(text, shown):
    assert parse_wording(text).render(lambda slot: f"<{slot.expression}>", lambda test: test == "yes") == shown


@pytest.mark.parametrize("text", ["{if a}x", "x{end}", "{list}a{else}b{end}", "a { b", "{}", r"$\href{x}{y}$"])
def test_broken_wording_is_refused(text):
    with pytest.raises(ExpressionError):
        parse_wording(text)


def test_threads_may_parse_at_once_though_a_collection_lets_another_in():
    def let_another_in(*_):
        time.sleep(0)

    texts, usual = [f"{n} + " + " * ".join("abcdefgh") for n in range(40)], gc.get_threshold()

    def parse_at_depth(place, depth):
        return parse_at_depth(place, depth - 1) if depth else parse(texts[place])

    gc.callbacks.append(let_another_in)
    gc.set_threshold(10, 10**6)
    try:
        with ThreadPoolExecutor(4) as pool:
            trees = list(pool.map(parse_at_depth, range(40), range(40)))
    finally:
        gc.callbacks.remove(let_another_in)
        gc.set_threshold(*usual)
    assert len(set(trees)) == 40

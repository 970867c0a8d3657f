import pytest

from tests.generator.kinds.formulas.examples import bundled, edited

FRAME = """
id: test.proof-formula
kind: formula
title: Proof
symbols: {a: [1, 2], b: [3, 4]}
working: {x: '', y: '', k: '', C: '', D: ''}
statement: Take {a} and {b}.
ask: {r: {prompt: the result}}
derivation:
"""


def faults(*steps):
    text = FRAME + "".join(f"  - {{from: standard, say: So, {step}}}\n" for step in steps)
    return " ".join(edited(text=text).check(1).faults)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("integral(1 / x, x, a, b) = log(b / a)", "integral(1 / x, x, a, b) = log(a / b)"),
        ("integral(sin(x)**2, x, 0, pi) = pi / 2", "integral(sin(x)**2, x, 0, pi) = 1.5707963268"),
        ("integral(mac(x - a), x, 0, a + b) = b**2 / 2", "integral(mac(x - a), x, 0, a + b) = (b**2 - a**2) / 2"),
        ("limit(sin(a * x) / x, x, 0) = a", "limit(sin(a * x) / x, x, 0) = 1"),
        ("derivative(sin(a)**2, a) = sin(2 * a)", "derivative(sin(a)**2, a) = sin(2 * a) + 1e-15"),
        ("at(sqrt(x**2), x, a - b) = b - a", "at(sqrt(x**2), x, a - b) = a - b"),
    ],
)
def test_calculus(right, wrong):
    assert not faults(f"is: 'r = {right}'")
    assert "is not equal to" in faults(f"is: 'r = {wrong}'")


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("is: r = a * b", "asserted"),
        ("is: r = a * b = b * a", "asserted"),
        ("is: [h = a * b, r = h = a * b]", "asserted"),
        ("is: [h = a * b / 2, r = 2 * h = a * b]", "asserted"),
        ("solve: r = a * b, gives: r = a * b", "asserted"),
        ("is: [h = a, 'r = derivative(a**2, a) = 2 * a']", "nothing that is asked rests on"),
        ("solve: r / a = b, gives: r = a + b", "does not satisfy"),
        ("solve: a * r = r * a, gives: r = b", "do not fix"),
        ("solve: [r + k = a, 2 * r + 2 * k = 2 * a], gives: [r = a, k = 0]", "do not fix"),
        ("solve: r**2 = a**2, gives: r = a", "several roots"),
        ("solve: r**2 = a**2, gives: r = -a, above: 0", "not the least root"),
        ("solve: sin(r * a) = 0, gives: r = 2 * pi / a, above: 0", "not the least root"),
        ("solve: cos(r * a) = 1, gives: r = 4 * pi / a, above: 0", "not the least root"),
        ("solve: tan(r) = r, gives: r = 4.6, above: 0, within: 0.001", "not the least root"),
        ("is: 'r = derivative(pi * a, a) = 3', within: 0.01", "not equal"),
        ("is: 'r = integral(1 / x**2, x, -a, b) = -1 / a - 1 / b'", "does not converge"),
        ("is: 'r = integral(sin(a), a) = -cos(a)'", "give this integral limits"),
        ("solve: 'integral(log(x), x, a, r) = 1', gives: r = b, above: 0, within: 0.01", "cannot be evaluated"),
        ("is: 'r = at(1 / x, x, 0) = a'", "divides by zero"),
        ("is: 'r = at(sqrt(x), x, a - b) = sqrt(a - b)'", "no real value"),
        ("is: 'r = at(x**100, x, a) = a'", "a power must be"),
        ("is: 'r = at((((x + 9)**12)**12)**12, x, a) = a'", "too large"),
        ("is: 'r = at(exp(exp(x)), x, a) = a'", "cannot be put inside"),
    ],
)
def test_what_is_not_a_proof(step, cause):
    assert cause in faults(step)


@pytest.mark.parametrize(
    "step",
    [
        "solve: a / r = b, gives: r = a / b",
        "solve: r**2 = a**2, gives: r = a, above: 0",
        "solve: cos(r * a) = 1, gives: r = 2 * pi / a, above: 0",
        "solve: tan(r) = r, gives: r = 4.493, above: 0, within: 0.001",
    ],
)
def test_roots(step):
    assert not faults(step)


@pytest.mark.parametrize(
    ("solution", "cause"),
    [
        ("C * cos(a * x) + D * sin(b * x)", "does not satisfy"),
        ("C * cos(a * x)", "2 independent constant"),
        ("(C + D) * cos(a * x)", "2 independent constant"),
    ],
)
def test_a_differential_equation_needs_its_general_solution(solution, cause):
    def with_solution(stated):
        return faults(
            f"solve: 'derivative(y, x, 2) = -a**2 * y', gives: y(x) = {stated}",
            "solve: [y(0) = b, y(pi / (2 * a)) = 0], gives: [C = b, D = 0]",
            "is: r = y(1) = b * cos(a)",
        )

    assert not with_solution("C * cos(a * x) + D * sin(a * x)")
    assert cause in with_solution(solution)


def test_an_area_integral_uses_only_what_was_stated_of_the_section():
    text = bundled("sections.parallel-axis-formula").text
    (fault,) = edited(("area((y + h)**2)", "area((y + h)**3 / h)"), text=text).check(1).faults
    assert "no earlier line says what area(y**3) is" in fault


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [("L**2 / (2", "L**2 / (3", "derivation.3.is.0"), ("slope(0)", "slope(L)", "derivation.2.gives")],
)
def test_the_manuals_mistakes_are_placed(old, new, place):
    (fault,) = edited((old, new)).check(1).faults
    assert fault.startswith("mine.yaml:")
    assert place in fault

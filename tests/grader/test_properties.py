"""What holds for every value, unit and text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.display import format_quantity
from grader.policy import Policy
from grader.quantity import mark_quantity
from grader.tolerance import Key, Tolerance
from grader.units import SYMBOLS, TABLE, parse_unit
from tests.grader.invariants import PIECES, check_expression, check_quantity

seeded = settings(max_examples=400)

COMPOUND = """N/mm^2 kip/in^2 kN*m kip*ft lb*in MN*mm kN*m^2 kN*m^3 kip*ft^3 kN/m lb/in kJ/m^3 in*lb/in^3 N/m^3
mm^2 cm^3 in^4 mm^4 kg/m kg/m^3 lbm/ft^3 slug/ft^3 m/s ft/s m/s^2 ft*lb/s rad/s deg/m 1/K 1/degF 1/m kN*m/rad mm/N"""
UNITS = [parse_unit(symbol) for symbol in (*SYMBOLS, *COMPOUND.split(), "")]
NUMBER_STYLES = [
    "{:.5g}".format,
    "{:+.4E}".format,
    lambda x: f"{x:,.12f}",
    lambda x: f"{x:.12f}".replace(".", ","),
    lambda x: f"{x:,.12f}".replace(",", " ").replace("-", "−"),
    lambda x: f"{x:.4e}".replace("e", " x 10^"),
    lambda x: f"{x:.4e}".replace("e", r"\times 10^{") + "}",
]

values = st.builds(lambda size, sign: sign * 10**size, st.floats(-5, 9), st.sampled_from([1, -1]))
texts = st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=12).map("".join))


def spellings(unit):
    written = [unit.symbol.replace("*", times) for times in ("*", " ", "-", ".")]
    names = TABLE["units"].get(unit.symbol, {}).get("names", [])
    return [*written, unit.symbol.replace("^", ""), unit.pretty or unit.symbol, *names, *map(str.upper, names)]


def test_every_spelling_of_every_unit_is_read():
    for unit in UNITS:
        key = Key(unit.to_si(12.5), unit, Tolerance(exact=True))
        for spelling in spellings(unit):
            assert mark_quantity(key, f"12.5 {spelling}", Policy()).status == "correct", spelling


@seeded
@given(st.data(), values, st.sampled_from(UNITS), st.sampled_from(NUMBER_STYLES))
def test_a_right_value_passes_in_any_unit_and_style(data, value, unit, style):
    other = data.draw(st.sampled_from([u for u in UNITS if u.dimension == unit.dimension and u.pretty]))
    asked = parse_unit("K") if unit.offset else unit
    typed = f"{style(value)} {data.draw(st.sampled_from(spellings(other)))}"
    assert mark_quantity(Key(value * other.factor, asked), typed, Policy()).status == "correct", typed
    assert mark_quantity(Key(value * other.factor * 1.02, asked), typed, Policy()).status == "incorrect", typed


@seeded
@given(values | st.just(-0.0), st.sampled_from(UNITS), st.sampled_from([".", ","]))
def test_a_key_at_three_figures_passes(value, unit, mark):
    for typed in (f"{value:.3g} {unit.symbol}", format_quantity(value, unit, 3)):
        assert mark_quantity(Key(unit.to_si(value), unit), typed, Policy(decimal_mark=mark)).status == "correct", typed


@seeded
@given(st.floats(0.97, 1.03), st.sampled_from(["1%", "0.3 MPa", "2 figures", "3 figures"]))
def test_the_verdict_does_not_depend_on_the_unit_typed(share, rule):
    key = Key(63.662e6, parse_unit("MPa"), Tolerance.model_validate(rule))
    answers = [f"{parse_unit(unit).from_si(key.si * share)!r} {unit}" for unit in ("MPa", "Pa", "psi", "kgf/cm^2")]
    assert len({mark_quantity(key, typed, Policy()).status for typed in answers}) == 1


@seeded
@given(texts, st.sampled_from(["", "5", "2.5 "]), st.integers(0, 63))
def test_any_text_gets_a_verdict_as_a_quantity(text, number, variant):
    check_quantity(number + text, variant)


@seeded
@given(texts)
def test_any_text_gets_a_verdict_as_a_formula(text):
    check_expression(text)


@pytest.mark.parametrize("text", ["2sqrt.10^*52"])
def test_what_the_fuzzer_found(text):
    check_expression(text)
    for variant in range(64):
        check_quantity(text, variant)

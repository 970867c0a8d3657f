"""The unit table against Pint, and the places where Pint would misread a student."""

import math

import pint
import pytest

from grader.display import format_number, format_quantity
from grader.reading import read_quantity
from grader.units import SYMBOLS, UnitError, describe_dimension, parse_unit
from tests.grader.rows import rows

PINT = pint.UnitRegistry()
PINT_NAMES = {
    **dict.fromkeys(("strain", "count"), "m/m"),
    **dict.fromkeys(("degC", "delta_degC"), "delta_degC"),
    **dict.fromkeys(("degF", "delta_degF"), "delta_degF"),
    "mil": "thou",
    "lbm": "pound",
    "lb": "lbf",
    "shortton": "force_short_ton",
    "longton": "force_long_ton",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "pcf": "lbf/ft^3",
    "Msi": "Mpsi",
    "psf": "lbf/ft^2",
    "ksf": "kip/ft^2",
    "ksc": "kgf/cm^2",
    "PS": "metric_horsepower",
    "rev": "revolution",
    "Hz": "revolution/s",
    "kHz": "revolution/ms",
    "millistrain": "mm/m",
    "microstrain": "um/m",
}


@pytest.mark.parametrize("symbol", [*SYMBOLS, "kip*ft^3", "in*lb/in^3", "slug/ft^3", "kg/(m*s)", "MPa*m^0.5"])
def test_factor_and_dimension_agree_with_pint(symbol):
    unit = parse_unit(symbol)
    theirs = PINT.Quantity(1, PINT_NAMES.get(symbol, symbol.replace("*lb/", "*lbf/"))).to_base_units()
    powers = dict(theirs.unit_items())
    assert unit.factor == pytest.approx(theirs.magnitude, rel=1e-12, abs=0)
    assert unit.dimension[:5] == tuple(
        powers.get(name, 0) for name in ("kilogram", "meter", "second", "kelvin", "radian")
    )


@pytest.mark.parametrize("scale", ["degC", "degF"])
def test_temperature_scales_agree_with_pint(scale):
    unit, kelvins = parse_unit(scale), PINT.Quantity(50, scale).to("K").magnitude
    assert (unit.to_si(50), unit.from_si(kelvins)) == pytest.approx((kelvins, 50))
    assert parse_unit(f"1/{scale}").offset == parse_unit(f"delta_{scale}").offset == 0


@pytest.mark.parametrize(
    ("asked", "si", "typed"),
    rows(f"""
    Pa | 3e6 | 3 N/mm² ;; 3 N/mm2 ;; 3 Mpa
    Pa | 2e11 | 2×10^5 N/mm^2 ;; 2x10^5 N/mm^2
    N | 12e3 | 12 KN ;; 12 000 N
    N*m | 12e3 | 12 kN·m ;; 12 kN m ;; 12 kN-m ;; 12 kNm ;; 12000 Nm
    N*m | 2711.6359 | 2 kip-ft
    N | 0.005 | 5 mN
    N | 44.482216 | 10 lb
    m | 1.5 | 1,5 m
    m | 0.0381 | 1 1/2 in
    K | 50 | 50 °C
    rad/s | {4 * math.pi} | 120 rpm ;; 2 Hz
    """),
)
def test_what_pint_misreads(asked, si, typed):
    reading = read_quantity(typed, parse_unit(asked))
    assert reading.suits
    assert reading.si == pytest.approx(float(si))


@pytest.mark.parametrize("text", ["KN", "kNm", "N/", "N/mm s", "m^99", "m^", "N*(m", "m*" * 40 + "m", "Mm^9*Mm^9*Mm^9"])
def test_an_author_must_spell_exactly(text):
    with pytest.raises(UnitError):
        parse_unit(text)


@pytest.mark.parametrize(
    ("x", "shown"),
    [(63.662, "63.66"), (2e4, "20000"), (3.1831e-4, "3.183×10⁻⁴"), (-5, "−5"), (-0.0, "0"), (999999, "1×10⁶")],
)
def test_numbers_are_shown(x, shown):
    assert format_number(x, 4) == shown


@pytest.mark.parametrize(("x", "shown"), [(23.625, "23.63"), (-48.125, "−48.13"), (17424.999999999996, "17430")])
def test_a_final_five_rounds_up(x, shown):
    assert format_number(x, 4) == shown


@pytest.mark.parametrize(
    ("unit", "shown", "kind"),
    rows("""
    kN*m | 30 kN·m | a moment or an energy
    deg | 30° | an angle
    degC | 30 °C | a temperature
    1/degF | 30 /°F | a coefficient of expansion
    lb/in^2 | 30 lb/in² | a stress
    percent | 30 % | a pure number
    N/m^5 | 30 N/m⁵ | a quantity in N/m⁵
    """),
)
def test_quantities_are_shown_and_described(unit, shown, kind):
    assert format_quantity(30, parse_unit(unit), 4) == shown
    assert describe_dimension(parse_unit(unit).dimension) == kind

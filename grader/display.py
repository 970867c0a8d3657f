"""Numbers and quantities as people read them."""

import math

from grader.units import Unit, superscript


def halves_up(x: float, figures: int) -> float:
    """Nudged so that a final 5 rounds away from zero, as it does by hand, whatever noise the float holds."""
    return x * (1 + 1e-12) if figures <= 10 and abs(x) < 1e300 else x


def format_number(x: float, figures: int = 4) -> str:
    """Rounds to significant figures and drops trailing zeros. Powers of ten are used below 0.001 and from a million."""
    x = halves_up(x, figures)
    if 1e-3 <= abs(x) < 9e5 and "e" not in (text := f"{x:.{figures}g}"):
        return text.replace("-", "−")
    if x == 0 or not math.isfinite(x):
        return str(x) if x else "0"
    sign = "−" if x < 0 else ""
    rounded = f"{abs(x):.{figures - 1}e}"
    mantissa, _, written_exponent = rounded.partition("e")
    exponent = int(written_exponent)
    if -3 <= exponent < 6:
        return f"{sign}{float(rounded):.15g}"
    return f"{sign}{float(mantissa):.15g}×10{superscript(exponent)}"


def format_quantity(x: float, unit: Unit, figures: int = 4) -> str:
    """`x` is already in `unit`."""
    number, pretty = format_number(x, figures), unit.pretty
    if not pretty or pretty[:2] in ("°", "°/"):
        return number + pretty
    return f"{number} {pretty.removeprefix('1')}"

"""Numbers and quantities as people read them."""

import math
import re

from grader.units import Unit, superscript

# The number of a table, a clause or a grade of bolt is a name, and so is 1.2.3.
_DECIMAL = re.compile(
    r"((?i:\b(?:fig(?:ure)?|table|eq(?:uation)?|clause|chapter|grade|class)\.?\s)|\bQ)?(?<!\d)(?<!\d\.)\d+\.\d++(?!\.\d)"
)
_THOUSANDS = re.compile(r"(?<![\d.,(])[1-9]\d{0,2}(?:,\d{3})+(?!\d)")
_LIST_COMMA = re.compile(r"(\d\.\d+),(?=(?:\\?[ ,;])?[-−]?\d)|(?<=\d),(?=(?:\\?[ ,;])?[-−]?\d+\.\d)")


def halves_up(x: float, figures: int) -> float:
    """The number, nudged so that a final 5 rounds away from zero, as by hand, whatever noise the float holds."""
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
    """A number with its unit, such as 63.66 MPa. `x` is already in `unit`."""
    number, pretty = format_number(x, figures), unit.pretty
    if not pretty or pretty[:2] in ("°", "°/"):
        return number + pretty
    return f"{number} {pretty.removeprefix('1')}"


def with_commas(text: str, comma: str = ",", space: str = "\u00a0", *, lists: bool = True) -> str:
    """Text that was written with decimal points, as a course that uses the comma writes it.

    Commas that would then mislead go: 1,000 becomes 1 000, and with `lists`, "1.5, 2.5" becomes "1,5; 2,5".
    """
    if lists and "," in text:
        text = _THOUSANDS.sub(lambda number: number[0].replace(",", space), text)
        text = _LIST_COMMA.sub(lambda found: f"{found[1] or ''};", text)
    return _DECIMAL.sub(lambda number: number[0] if number[1] else number[0].replace(".", comma), text)

"""Reads digits with decimal marks and grouping, in any country's habit."""

import re

from grader.reasons import ReadingError, Reason

NUMERAL = re.compile(
    r"""(?P<digits>
            (?: [1-9]\d{0,2} (?:\ \d\d(?=\ \d\d))* (?:[\ ']\d{3})+ (?!\d) | \d+ | (?=[.,]\d)(?!\.10\^) )
            (?: [.,]\d{3} (?:\ \d{3})* \ \d{1,3} (?![\d/^.,])     # 0.000 318 3
              | (?: (?!\.10\^) [.,]\d+ )* )                       # the dot in 2.10^5 multiplies
        )
        (?: \.(?![\d.]) )?
        (?: \ ?[eE]\ ? (?P<exponent>[-+]?\ ?\d+) )?""",
    re.VERBOSE,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3}")


def plain_digits(digits: str, decimal_mark: str) -> str:
    """The same numeral as Python writes it. `decimal_mark` settles only those that can be read both ways."""
    if digits.isdigit():
        return digits
    packed = digits.replace(" ", "").replace("'", "")
    last = max(packed.rfind("."), packed.rfind(","))
    if last < 0:
        return packed
    whole, mark, fraction = packed[:last], packed[last], packed[last + 1 :]
    may_group = packed == digits and _GROUPED.fullmatch(packed)
    if may_group and (mark in whole or mark != decimal_mark):
        return packed.replace(mark, "")
    if not whole or whole.isdigit():
        return f"{whole}.{fraction}"
    if mark not in whole and _GROUPED.fullmatch(whole):
        return f"{whole.replace(',', '').replace('.', '')}.{fraction}"
    raise ReadingError(Reason.UNREADABLE, "Check the points and commas in the number: it may have one decimal mark.")


def significant_figures(plain: str) -> int:
    """The fewest significant figures that a numeral can be taken to have: 1500 has two, 1.500 has four."""
    return len(plain.replace(".", "").lstrip("0") if "." in plain else plain.strip("0"))

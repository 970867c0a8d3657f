"""Reads the commonest shapes of number without the grammar: a decimal, or a short product such as (2.5/7)*2^3.

Whatever is taken here must be read exactly as `arithmetic` reads it. Anything in doubt is left to that.
"""

import re

_UNIT = r" ?([A-Za-z°%][^=:]{0,30}(?<! [0-9]))"
_DECIMAL = re.compile(
    rf"(-?([0-9]{{1,15}}+(?:\.[0-9]{{1,15}}+)?+)(?:[eE][-+]?[0-2]?[0-9])?)(?: ?[*x×] ?10\^(-?1?[0-9]))?{_UNIT}"
)
# The grammar has its own readings of 2.10^5, of 45^0, and of the lost caret in 2*103.
_FACTOR = r"[0-9]{1,12}+(?:\.(?!10\^)[0-9]{1,12}+)?+(?:\^-?[1-9][0-9]?+)?+"
_OPERATOR = r" ?(?:/|[*x×](?! ?10[1-9](?![0-9.^]))) ?"
_TERM = rf"(?:{_FACTOR}|\({_FACTOR}(?:{_OPERATOR}{_FACTOR}){{0,3}}+\))"
_PRODUCT = re.compile(rf"(-?)({_TERM}(?:{_OPERATOR}{_TERM}){{0,3}}+){_UNIT}")
_STEP = re.compile(r"(/?) ?(\(?)([0-9.]+)\^?([-0-9]*)(\)?)")
_MOST_FACTORS = 4


def read_plainly(typed: str) -> tuple[float, str, str] | None:
    """The number, the digits that carry its significant figures, and the rest, which may or may not be a unit."""
    if match := _DECIMAL.fullmatch(typed):
        number, digits, decades, rest = match.groups()
        if rest[0] != "x":  # As in 5x3, which is a product.
            return float(number) * 10.0 ** int(decades) if decades else float(number), digits, rest
    if not (match := _PRODUCT.fullmatch(typed)):
        return None
    minus, product, rest = match.groups()
    steps = _STEP.findall(product)
    if len(steps) > _MOST_FACTORS:
        return None
    value = outside = 1.0
    digits = under_line = ""
    first = True
    for divides, opens, numeral, exponent, closes in steps:
        factor = float(numeral)
        if first:
            digits, first = numeral, False
        elif numeral != "10":
            digits = ""
        if exponent:
            if factor != 10:
                digits = ""
            try:
                factor **= float(exponent)
            except ArithmeticError:
                return None
        # So few factors of such a size can neither overflow nor divide by zero.
        if not 1e-14 < factor < 1e14:
            return None
        if opens:
            outside, under_line, value = value, divides, factor
        else:
            value = value / factor if divides else value * factor
        if closes:
            value = outside / value if under_line else outside * value
    return -value if minus else value, digits, rest

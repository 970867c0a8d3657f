"""Reads the number of an answer: products, quotients, powers, roots and π, but no sums."""

import math
import re

from grader.numerals import NUMERAL, plain_digits
from grader.reasons import ReadingError, Reason

MAX_DEPTH = 12
LARGEST = 1e60

_NAMED = {"π": math.pi, "pi": math.pi, "zero": 0.0, "nil": 0.0}
_NAMED |= {"thousand": 1e3, "lakh": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}
_NAME = rf"(?:π|(?ai:{'|'.join(name for name in _NAMED if name.isascii())})(?![a-z]))"
_ROOT = r"(?:√|∛|(?ai:sqrt|root|cbrt))"
_BRACKETS_AND_SIGNS = r"(?:[-+(] ?){0,20}"
# In "12 (1/m)" and "12 * 1/K" the 1 belongs to the unit.
_OPENING = rf"{_BRACKETS_AND_SIGNS}(?!1 ?\)?/\(? ?[^\d (.√πps])(?:[.,]?\d|{_NAME}|{_ROOT})"

NUMBER_START = re.compile(rf"{_BRACKETS_AND_SIGNS}(?:[.,]?\d|{_NAME}|{_ROOT})")
_SIGN = re.compile(r" ?([-+]) ?")
_NAMED_NUMBER = re.compile(_NAME)
_ROOT_SIGN = re.compile(rf"({_ROOT}) ?")
_OPEN, _CLOSE, _CARET = re.compile(r"\( ?"), re.compile(r" ?\)"), re.compile(r" ?\^ ?")
_EXPONENT = re.compile(r"\d+(?:[.,]\d+)?")
_MIXED_NUMBER = re.compile(r"(\d{1,9})(?: |-(?=\d+/(?:2|4|8|16|32|64)\b))(\d{1,3})/(\d{1,3})(?![\d.,^])")
_JOIN = re.compile(
    rf" ?(?P<operator>[*xX·/]) ?(?={_OPENING})"
    rf"|(?P<gap> |\.(?=10\^))?(?={_NAME}|{_ROOT}|(?=\(){_OPENING}|(?<=[ .])10 ?\^)"
)
_LOST_CARET = re.compile(r"[*xX·] ?10(?:[1-9](?![\d.,^])| ?[-+] ?\d|[eE][-+]?\d)|^10-\d\d?(?![\d.,])")
_RAISED_POINT = re.compile(r"\d·(?!10 ?\^)\d")
# The British 63·7. Before a round number, or inside a calculation, the dot may as well multiply.
_RAISED_DECIMAL = re.compile(r"^([-+]? ?\d+)·(?=\d*[1-9](?![\d.,])(?! ?[·/^]))")


class NumberReader:
    """Reads from the start of normalised text. Afterwards `rest` is what follows the number."""

    def __init__(self, text: str, decimal_mark: str) -> None:
        self._text, self._decimal_mark, self._at = text, decimal_mark, 0
        self._numerals: list[str] = []
        self._calculated = False

    @property
    def rest(self) -> str:
        return self._text[self._at :].lstrip()

    @property
    def digits(self) -> str:
        """Those that carry the significant figures. Empty for a fraction, a root or a multiple of π."""
        if self._calculated or any(numeral != "10" for numeral in self._numerals[1:]):
            return ""
        return self._numerals[0]

    def read(self) -> float:
        """The value of the number. Raises ReadingError."""
        if _LOST_CARET.search(self._text):
            raise ReadingError(Reason.AMBIGUOUS, "Write a power of ten with ^ or e, like 2.5*10^-3 or 2.5e-3.")
        if self._decimal_mark == ".":
            self._text = _RAISED_DECIMAL.sub(r"\1.", self._text)
        if _RAISED_POINT.search(self._text):
            raise ReadingError(Reason.AMBIGUOUS, "Use a point for a decimal mark, or * to multiply.")
        try:
            return self._product(0)
        except ZeroDivisionError:
            raise ReadingError(Reason.OUT_OF_RANGE, "The number divides by zero.") from None
        except OverflowError:
            raise ReadingError(Reason.OUT_OF_RANGE, "The number is too large or too small to be an answer.") from None

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self._text, self._at)
        if match:
            self._at = match.end()
        return match

    def _sign(self) -> int:
        sign = self._take(_SIGN)
        return -1 if sign and sign[1] == "-" else 1

    def _product(self, depth: int) -> float:
        value, dividing = self._sign() * self._power(depth), False
        while join := self._take(_JOIN):
            # In 20/3π the π stays under the line; a space, as in 20/3 π, lifts it.
            dividing = join["operator"] == "/" or (dividing and not join[0])
            factor = self._sign() * self._power(depth)
            value = _bounded(value / factor if dividing else value * factor)
        return value

    def _power(self, depth: int) -> float:
        base = self._atom(depth)
        if not self._take(_CARET):
            return base
        self._calculated |= base != 10
        numerals, sign = len(self._numerals), self._sign()
        written = self._take(_EXPONENT)
        exponent = sign * (float(written[0].replace(",", ".")) if written else self._atom(depth))
        del self._numerals[numerals:]
        if self._take(_CARET):
            raise ReadingError(Reason.OUT_OF_RANGE, "Work out a power of a power, and give the result.")
        return _raise(base, exponent)

    def _atom(self, depth: int) -> float:
        if depth > MAX_DEPTH:
            raise ReadingError(Reason.TOO_LONG, "There are too many brackets inside one another.")
        if mixed := self._take(_MIXED_NUMBER):
            whole, above, below = map(int, mixed.groups())
            if above >= below:
                raise ReadingError(Reason.AMBIGUOUS, "Write a mixed number like 6 2/3, or give a decimal.")
            self._calculated = True
            return whole + above / below
        if numeral := self._take(NUMERAL):
            digits = plain_digits(numeral["digits"], self._decimal_mark)
            self._numerals.append(digits)
            value = float(f"{digits}e{(numeral['exponent'] or '0').replace(' ', '')}")
            return _bounded(value, may_be_zero=not digits.strip("0."))
        if self._take(_OPEN):
            value = self._product(depth + 1)
            if self._take(_CLOSE):
                return value
            if _SIGN.match(self._text, self._at):
                raise ReadingError(Reason.SEVERAL_VALUES, "Work out the sum, and give one value.")
            raise ReadingError(Reason.UNREADABLE, "Check the brackets, and put the unit after the whole number.")
        self._calculated = True
        if name := self._take(_NAMED_NUMBER):
            return _NAMED[name[0].lower()]
        if root := self._take(_ROOT_SIGN):
            return _raise(self._atom(depth + 1), 1 / 3 if root[1].lower() in ("∛", "cbrt") else 0.5)
        raise ReadingError(Reason.UNREADABLE, "The number is unfinished.")


def _raise(base: float, exponent: float) -> float:
    if base < 0 and exponent % 1:
        raise ReadingError(Reason.OUT_OF_RANGE, "A negative number has no real root.")
    return _bounded(base**exponent, may_be_zero=base == 0)


def _bounded(value: float, may_be_zero: bool = True) -> float:
    if 1 / LARGEST <= abs(value) <= LARGEST or (may_be_zero and value == 0):
        return value
    raise OverflowError

"""Splits a typed formula into numbers, symbols, functions and signs, knowing the problem's symbols."""

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from grader.arithmetic import LARGEST
from grader.formulas.tree import FUNCTIONS, Number
from grader.latex import GREEK
from grader.numerals import plain_digits
from grader.reasons import ReadingError, Reason

ROUNDING = 0.005
"""The most, as a share, by which a number is moved when it is rounded to three figures."""


class Token(NamedTuple):
    kind: Literal["number", "symbol", "function", "sign", "end"]
    text: str
    spaced: bool = False
    number: Number | None = None


_PI = Token("number", "π", number=Number(math.pi, "π"))
_EULER = Token("number", "e", number=Number(math.e, "e"))
_OTHER_FUNCTION_NAMES = {"log": "ln", "loge": "ln", "log_e": "ln", "log_10": "log10", "csc": "cosec", "root": "sqrt"}
_OTHER_FUNCTION_NAMES |= {"arcsin": "asin", "arccos": "acos", "arctan": "atan"}
_LETTERS = GREEK | {"eps": "ε"}
_STAND_INS = {"nu": ("v", "υ", "μ", "mu"), "omega": ("w",), "delta": ("Δ", "Delta"), "Delta": ("δ", "delta")}
_STAND_INS |= {"eps": ("epsilon",), "epsilon": ("eps",), "phi": ("ø", "Ø"), "s": ("σ", "sigma"), "L": ("ℓ",)}
_AS_SPELLED, _STAND_IN, _MENDED = 1, 3, 10

_WORD = re.compile(r"[^\W\d][\w\u0304\u0305]*")
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?|(?<![\w)])\.\d+)(?:([eE])([-+]?\d+))?")
_SIGNS = {"·": "·", ".": "·", "√": "sqrt", "∛": "cbrt"} | {sign: sign for sign in "+-*/^(),|°"}


def shown(symbol: str) -> str:
    """A symbol as it is shown back to the student: `sigma_x` as σ_x."""
    head, tail = _head_and_tail(symbol)
    return _LETTERS.get(head, head) + symbol[len(head) :] if tail != "bar" else _LETTERS.get(head, head) + "\u0304"


def tokenise(text: str, symbols: tuple[str, ...]) -> list[Token]:
    """Splits a typed formula into tokens. `symbols` settles where one name ends and the next begins."""
    text = unicodedata.normalize("NFD", text).replace("\u0305", "\u0304")
    for symbol in symbols:
        if re.fullmatch("[A-Z]{2}", symbol) and not set(symbol) & set(symbols):  # EI may be typed as E*I.
            text = re.sub(rf"{symbol[0]} ?[*·. ] ?{symbol[1]}|{symbol[1]} ?[*·.]? ?{symbol[0]}", symbol, text)
    tokens: list[Token] = []
    at = 0
    while at < len(text):
        spaced = text[at] == " "
        at += spaced
        found, at = _next_tokens(text, at, symbols)
        tokens += [found[0]._replace(spaced=spaced), *found[1:]]
    return [*tokens, Token("end", "")]


def _next_tokens(text: str, at: int, symbols: tuple[str, ...]) -> tuple[list[Token], int]:
    if number := _NUMBER.match(text, at):
        digits, letter, exponent = number.groups()
        # With E1 among the symbols, 2E1 is a product.
        if letter and digits.isdigit() and any(symbol.startswith(letter) for symbol in symbols):
            return [_number(digits, "0")], at + len(digits)
        return [_number(digits, exponent or "0")], number.end()
    if word := _WORD.match(text, at):
        raised = text[word.end() :].lstrip()
        euler = word[0].endswith("e") and "e" not in symbols and raised.startswith("^")
        if euler and not ("E" in symbols and raised[1:2].isdigit()):
            return [*_split(word[0][:-1], symbols), _EULER], word.end()
        return _split(word[0], symbols), word.end()
    if text[at] not in _SIGNS:
        sign = f"“{text[at]}”" if text[at].isprintable() else "A hidden character"
        raise ReadingError(Reason.UNREADABLE, f"{sign} cannot be used in a formula.")
    meaning = _SIGNS[text[at]]
    return [Token("function" if meaning in FUNCTIONS else "sign", meaning)], at + 1


def _number(digits: str, exponent: str) -> Token:
    plain = plain_digits(digits, ".")
    text = plain if exponent == "0" else f"{plain}e{exponent}"
    value = float(text)
    if not 1 / LARGEST <= value <= LARGEST and plain.strip("0."):
        raise ReadingError(Reason.OUT_OF_RANGE, "A number is too large or too small.")
    last_place = float(f"0.{'0' * len(plain.partition('.')[2])}1e{exponent}") * 10
    return Token("number", text, number=Number(value, text, min(last_place, ROUNDING * value) if value % 1 else 0.0))


def _split(word: str, symbols: tuple[str, ...]) -> list[Token]:
    """The reading of run-together letters, such as `wL` or `sinθcosθ`, with the fewest and most exact pieces."""
    spellings = _spellings(symbols)
    longest = max(map(len, spellings))
    best: dict[int, tuple[int, list[Token]]] = {0: (0, [])}
    for start in range(len(word)):
        if start not in best:
            continue
        doubt, tokens = best[start]
        ends = range(start + 1, min(len(word), start + longest) + 1)
        pieces = [(end, *spellings[word[start:end]]) for end in ends if word[start:end] in spellings]
        if digits := re.compile("[0-9]+").match(word, start):
            pieces.append((digits.end(), _MENDED, _number(digits[0], "0")))
        for end, added, token in pieces:
            if end not in best or doubt + added < best[end][0]:
                best[end] = doubt + added, [*tokens, token]
    if len(word) not in best:
        allowed = f"Use only {', '.join(symbols)}." if symbols else "Give a number."
        raise ReadingError(Reason.UNKNOWN_SYMBOL, f"“{word[:20]}” is not made of this problem's symbols. {allowed}")
    return best[len(word)][1]


@lru_cache(maxsize=256)
def _spellings(symbols: tuple[str, ...]) -> dict[str, tuple[int, Token]]:
    offers = [(_STAND_IN, "x", Token("sign", "*")), (_AS_SPELLED, "pi", _PI), (_AS_SPELLED, "π", _PI)]
    for name, function in ({name: name for name in FUNCTIONS} | _OTHER_FUNCTION_NAMES).items():
        offers.append((_AS_SPELLED, name, Token("function", function)))
    for symbol in symbols:
        offers += [(doubt, spelling, Token("symbol", symbol)) for doubt, spelling in _ways_to_write(symbol)]
    for _, spelling, token in [offer for offer in offers if offer[0] == _AS_SPELLED]:
        cases = (spelling.lower(), spelling.upper(), spelling.capitalize())
        offers += [(_MENDED, other, token) for other in cases if other.isascii()]
    spellings: dict[str, tuple[int, Token]] = {}
    for doubt, spelling, token in sorted(offers, key=lambda offer: offer[0]):
        spellings.setdefault(spelling, (doubt, token))
    return spellings | {symbol: (_AS_SPELLED, Token("symbol", symbol)) for symbol in symbols}


def _ways_to_write(symbol: str) -> Iterator[tuple[int, str]]:
    head, tail = _head_and_tail(symbol)
    if re.fullmatch("d[A-Za-z]", symbol):  # A change, such as dL.
        yield from ((_STAND_IN, change + symbol[1]) for change in ("δ", "Δ", "delta", "Delta"))
    if re.fullmatch("s[xyz]", symbol):
        head, tail = symbol[0], symbol[1]
    heads = {head: _AS_SPELLED, _LETTERS.get(head, head): _AS_SPELLED}
    if head != "s" or tail:
        heads |= dict.fromkeys(_STAND_INS.get(head, ()), _STAND_IN)
    tails = {tail: _AS_SPELLED, _LETTERS.get(tail, tail): _AS_SPELLED}
    if tail in ("0", "o"):
        tails["o" if tail == "0" else "0"] = _STAND_IN
    if head in ("tau", "gamma"):
        tails.setdefault(tail[::-1], _STAND_IN)
    for first, first_doubt in heads.items():
        if tail == "bar":
            yield first_doubt, first + "\u0304"
        for last, last_doubt in tails.items():
            for joint in ("", "_") if last else ("",):
                yield max(first_doubt, last_doubt), first + joint + last


def _head_and_tail(symbol: str) -> tuple[str, str]:
    match = re.fullmatch(r"([^\W\d_]+)_?(\w*)", symbol)
    return (match[1], match[2]) if match else (symbol, "")

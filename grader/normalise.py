"""Brings text from any keyboard, phone or clipboard to one plain spelling."""

import re
import unicodedata

from grader.latex import from_latex
from grader.reasons import ReadingError, Reason

_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+(?:[.·][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?")
_FRACTION = re.compile("[¼-¾⅐-⅞]")
# These go first because compatibility folding would turn them into letters and accents.
_BEFORE_FOLDING = str.maketrans({"º": "°", "˚": "°", "ᵒ": "°", "´": "'", "¯": "⁻", "ˉ": "⁻"})
_LOOKALIKES = {
    "-": "−–—‐‑‒―ー─⁃➖˗",
    "E": "ᴇ",
    "e": "⏨",
    "*": "×✕✖⨯∗",
    "·": "⋅∙•",
    "/": "÷⁄∕",
    "'": "′’‘",
    '"': "“”",
    "^": "ˆ",
    "Δ": "∆",
    "ε": "ɛ",
    # Greek and Cyrillic letters that cannot be told from Latin ones.
    "N": "\u039d",
    "M": "\u039c\u041c",
    "K": "\u039a\u041a",
    "P": "\u03a1\u0420",
    "x": "\u0445",
    ".": "٫",
    "↑": "⬆⇑",
    "↓": "⬇⇓",
    "←": "⬅⟵",
    "→": "➡⟶",
    "↻": "⟳↷",
    "↺": "⟲↶",
    "": "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\ufeff\ufe0f\u00ad\u202a\u202b\u202c",
}
_AFTER_FOLDING = str.maketrans({odd: plain for plain, odds in _LOOKALIKES.items() for odd in odds})
_FOREIGN_DIGIT = re.compile(r"(?![0-9])\d")
_LATEX = re.compile(r"[\\${]")


def normalise(text: str, limit: int) -> str:
    """The text in its plain spelling. Raises ReadingError if it is blank, or has more than `limit` characters."""
    if len(text) > limit:
        raise ReadingError(Reason.TOO_LONG, f"An answer may have at most {limit} characters.")
    if not text.isascii():
        text = _fold(text)
        if len(text) > 2 * limit:  # One character can unfold into eighteen.
            raise ReadingError(Reason.TOO_LONG, "The answer is too long.")
    if _LATEX.search(text):
        text = from_latex(text)
    text = " ".join(text.split())
    if not text:
        raise ReadingError(Reason.BLANK, "No answer was given.")
    return text.replace("**", "^").replace("[", "(").replace("]", ")").replace("''", '"')


def _fold(text: str) -> str:
    # Calculators show a raised minus before a number, and a small 10 before its power.
    text = re.sub(r"(?<![^ =(ᴇEe])⁻(?=[0-9.])", "-", text.translate(_BEFORE_FOLDING))
    text = _RAISED.sub(_with_caret, re.sub(r"(?<=[×x*])₁₀", "10^", text))
    text = unicodedata.normalize("NFKC", _FRACTION.sub(r" \g<0>", text)).translate(_AFTER_FOLDING)
    return _FOREIGN_DIGIT.sub(lambda digit: str(int(digit[0])), text).replace("^^", "^").replace("^-^", "^-")


def _with_caret(raised: re.Match[str]) -> str:
    digit_follows = raised.string[raised.end() : raised.end() + 1].isdigit()
    return "^" + raised[0].replace("·", ".") + " " * digit_follows

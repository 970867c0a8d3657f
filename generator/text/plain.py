"""Rich text as Unicode: in one string for terminals and descriptions, or in styled spans for figures."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from generator.text.markup import runs


class Span(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0
    """1 for a superscript, -1 for a subscript."""


_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"  # noqa: E501
_LETTERS = dict(zip(_GREEK.split(), "αβγδεζηθικλμνξπρστυφχψω", strict=True))
_LETTERS |= {name.title(): letter.upper() for name, letter in _LETTERS.items()}
_LETTERS |= {"varepsilon": "ε", "varphi": "φ", "vartheta": "θ", "varrho": "ρ", "ell": "ℓ"}
_OPERATORS = {
    **{"times": "×", "div": "÷", "pm": "±", "mp": "∓", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠"},
    **{"neq": "≠", "approx": "≈", "equiv": "≡", "propto": "∝", "sim": "~", "to": "→", "rightarrow": "→"},
    **{"Rightarrow": "⇒", "implies": "⇒", "ll": "≪", "gg": "≫", "lt": "<", "gt": ">", "bmod": "mod"},
    **{"land": "and", "lor": "or", "=": "=", "<": "<", ">": ">", "+": "+", "-": "−"},
}
_SIGNS = {
    **{"cdot": "·", "circ": "°", "degree": "°", "infty": "∞", "partial": "∂", "int": "∫", "oint": "∮", "sum": "Σ"},
    **{"langle": "⟨", "rangle": "⟩", "lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "prime": "′"},
    **{"lvert": "|", "rvert": "|", "vert": "|", "ldots": "…", "dots": "…", "cdots": "…", "perp": "⊥", "angle": "∠"},
    **{"varnothing": "Ø", "therefore": "∴", "quad": " ", "qquad": " ", ",": " ", ";": " ", ":": " ", "\\": "; "},
    **dict.fromkeys(("!", "displaystyle", "textstyle", "limits", "big", "Big", "bigl", "bigr", "Bigl", "Bigr"), ""),
}
_ACCENTS = {"bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "dot": "\u0307", "ddot": "\u0308", "vec": "\u20d7"}
_FUNCTIONS = {"sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "ln", "log", "exp", "max", "min"}
_SCRIPTS = {
    1: dict(zip("0123456789+−()n°′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ°′", strict=True)),
    -1: dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True)),
}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_DEEPEST = 60


def to_plain(text: str) -> str:
    return _flatten(list(to_spans(text)))


@lru_cache(maxsize=4096)
def to_spans(text: str) -> tuple[Span, ...]:
    spans: list[Span] = []
    for run in runs(text):
        spans += _Maths(run.text).read() if run.is_maths else [Span(run.text)]
    return tuple(
        Span("".join(span.text for span in alike), *style)
        for style, alike in groupby((span for span in spans if span.text), key=lambda span: (span.italic, span.level))
    )


def _flatten(spans: list[Span]) -> str:
    pieces = []
    for level, alike in groupby(spans, key=lambda span: span.level):
        text = "".join(span.text for span in alike)
        if level and all(character in _SCRIPTS[level] for character in text):
            text = "".join(_SCRIPTS[level][character] for character in text)
        elif level:
            simple = text.replace(",", "").replace(".", "").isalnum()
            text = ("^" if level > 0 else "_") + (text if simple else f"({text})") + "\0"
        pieces.append(text)
    # A written-out script needs a space before a letter, or σ_x A would read as σ_xA.
    return re.sub(r"\0(?=\w)", " ", "".join(pieces)).replace("\0", "")


def _bracketed(spans: list[Span], pattern: str) -> list[Span]:
    """In brackets, unless what stands outside any brackets and scripts matches the pattern."""
    outer, changed = "".join(span.text for span in spans if not span.level), 1
    while changed:
        outer, changed = re.subn(r"[(⟨][^()⟨⟩]*[)⟩]", "x", outer)
    return spans if re.fullmatch(pattern, outer.strip()) else [Span("("), *spans, Span(")")]


class _Maths:
    def __init__(self, latex: str) -> None:
        self.tokens = _TOKEN.findall(latex)[::-1]
        self.depth = 0

    def read(self, closer: str = "") -> list[Span]:
        spans: list[Span] = []
        while self._peek() not in ("", closer):
            token = self._peek()
            name = token.removeprefix("\\")
            last = next((span.text[-1] for span in reversed(spans) if span.text), "")
            if name in _OPERATORS:
                self.tokens.pop()
                unary = name in ("+", "-", "pm") and last in ("", " ", "(", "[", "⟨")
                spans.append(Span(_OPERATORS[name] if unary else f" {_OPERATORS[name]} "))
                continue
            atom = self._atom()
            if token.endswith("frac") and re.match(r"[\w(^]|\\(?!right|times|cdot|quad|[,;\\]|end)", self._peek()):
                atom = atom if self._peek()[1:] in _OPERATORS else [Span("("), *atom, Span(")")]
            if (name in _FUNCTIONS or token.endswith("frac")) and last.isalnum():
                spans.append(Span(" "))
            if not (last == " " and atom == [Span(" ")]):
                spans += atom
            if name in _FUNCTIONS and self._peek() not in ("", closer, "(", "\\left", "^", "_"):
                spans.append(Span(" "))
        if self.tokens:
            self.tokens.pop()
        return spans

    def _peek(self) -> str:
        while self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()
        return str(self.tokens[-1]) if self.tokens else ""

    def _atom(self) -> list[Span]:
        if not self._peek():
            return []
        token = self.tokens.pop()
        if self.depth > _DEEPEST:
            return [Span(token)]
        self.depth += 1
        spans = self._command(token[1:]) if token.startswith("\\") else self._character(token)
        self.depth -= 1
        return spans

    def _character(self, token: str) -> list[Span]:
        if token == "{":
            return self.read("}")
        if token in "^_":
            inner = self._atom()
            if any(span.level for span in inner):
                inner = [Span(_flatten(inner))]
            level = 0 if inner in ([Span("°")], [Span("′")]) else 1 if token == "^" else -1
            return [Span(span.text.strip(), span.italic, level) for span in inner]
        return [Span({"'": "′", "~": " ", "&": " ", "-": "−", ",": ", "}.get(token, token), token.isalpha())]

    def _command(self, name: str) -> list[Span]:
        if name in _LETTERS:
            return [Span(_LETTERS[name], _LETTERS[name].islower())]
        if name in ("frac", "dfrac", "tfrac"):
            above, below = self._atom(), self._atom()
            return [*_bracketed(above, r"−?[^+−/]*"), Span("/"), *_bracketed(below, r"[\d.]+|√?\w\W?")]
        if name == "sqrt":
            index = []
            if self._peek() == "[":
                self.tokens.pop()
                index = [span._replace(level=1) for span in self.read("]")]
            return [*index, Span("√"), *_bracketed(self._atom(), r"[\d.]+|\w")]
        if name in ("text", "textrm", "textit", "operatorname", "mbox"):
            return [Span(self._verbatim())]
        if name in ("mathrm", "mathbf", "mathit", "boldsymbol"):
            return [span._replace(italic=span.italic and name != "mathrm") for span in self._atom()]
        if name in _ACCENTS:
            first, *rest = self._atom() or [Span("")]
            return [first._replace(text=unicodedata.normalize("NFC", first.text + _ACCENTS[name])), *rest]
        if name in ("left", "right"):
            return [span for span in self._atom() if span.text != "."]
        if name in ("begin", "end"):
            self._verbatim()
            return [Span("{" if name == "begin" else "}")]
        return [Span(_SIGNS.get(name, name))]

    def _verbatim(self) -> str:
        if self._peek() != "{":
            return _flatten(self._atom())
        self.tokens.pop()
        text, depth = "", 1
        while self.tokens and (depth := depth + {"{": 1, "}": -1}.get(self.tokens[-1], 0)):
            token = self.tokens.pop()
            text += "" if token in "{}" else _SIGNS.get(token[1:], token[1:]) if token.startswith("\\") else token
        del self.tokens[-1:]
        return text

"""Splits rich text into words and maths, and holds maths to the LaTeX that every output can print.

The converters to MathML and Typst pass on what they do not know, so this check is what keeps text from becoming code.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from generator.errors import ExpressionError

MAX_FORMULA = 4000
MAX_NESTING = 30

SYMBOLS = frozenset(
    re.findall(
        r"\S+",
        r"""
        alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho sigma
        tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
        times cdot div pm mp circ le leq ge geq ne neq lt gt ll gg approx equiv sim simeq propto perp parallel in
        to rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow implies iff uparrow downarrow
        circlearrowleft circlearrowright therefore infty partial nabla prime angle ell ldots cdots dots vdots ddots
        int iint oint sum prod langle rangle lvert rvert vert mid lceil rceil lfloor rfloor
        sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh exp ln log min max lim det bmod
        quad qquad displaystyle , ; : ! % { }
        """,
    )
) | {" "}
WITH_ONE = frozenset(
    ("sqrt", "bar", "overline", "hat", "tilde", "dot", "ddot", "vec", "mathrm", "mathbf", "mathit", "boldsymbol")
)
WITH_TWO = frozenset(("frac", "dfrac", "tfrac"))
WITH_WORDS = frozenset(("text", "operatorname"))
ENVIRONMENTS = frozenset(("matrix", "pmatrix", "bmatrix", "vmatrix", "cases", "aligned"))
FENCES = frozenset(
    (*"()[]|.", r"\{", r"\}", r"\langle", r"\rangle", r"\lvert", r"\rvert", r"\lceil", r"\rceil", r"\lfloor", r"\rfloor")
)

_RUN = re.compile(r"((?:[^$\\]|\\\$?)+)|\$((?:[^$\\]|\\.)*)\$|\$", re.DOTALL)
_TOKEN = re.compile(r"\\(?:text|operatorname|begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|\S", re.DOTALL)
_FORBIDDEN = re.compile(r'["#$`@\x00-\x08\x0b\x0c\x0e-\x1f\x7f]')
_ESCAPE_IN_WORDS = re.compile(r"\\(?![%&])")
_CLOSERS = ("}", r"\right", "&", "\\\\")


class Run(NamedTuple):
    text: str
    is_maths: bool


def runs(text: str) -> list[Run]:
    """The words and the formulas, in order. `\\$` in the words, or a `$` with no partner, is a dollar sign."""
    return [
        Run(match[2].strip(), True) if match[2] is not None else Run(match[0].replace("\\$", "$"), False)
        for match in _RUN.finditer(text)
        if match[2] is None or match[2].strip()
    ]


def paragraphs(text: str) -> list[str]:
    """Each on one line: a single line break is only a space."""
    return [re.sub(r"\s*\n\s*", " ", part.strip()) for part in re.split(r"\n\s*\n", text) if part.strip()]


def check_text(text: str) -> None:
    for paragraph in paragraphs(text):
        for match in _RUN.finditer(paragraph):
            if match[0] == "$":
                raise ExpressionError(r"a $ opens maths that is never closed; write \$ for a dollar sign")
            if match[0] == "$$":
                raise ExpressionError("maths goes between single $ signs, not $$")
            if match[2] is not None:
                check_maths(match[2])


@lru_cache(maxsize=8192)
def check_maths(latex: str) -> None:
    if len(latex) > MAX_FORMULA:
        raise ExpressionError(f"a formula is longer than the limit of {MAX_FORMULA:,} characters")
    try:
        if found := _FORBIDDEN.search(latex):
            raise ExpressionError(f"the character {found[0]!r} is not allowed")
        _Checker(latex).until("", 0)
    except ExpressionError as error:
        raise ExpressionError(f"in the maths ${latex[:60]}$: {error}") from None


def tokens(latex: str) -> Iterator[re.Match[str]]:
    r"""Commands and single characters. `\text{...}` and `\begin{...}` are each one token."""
    return _TOKEN.finditer(latex)


class _Checker:
    def __init__(self, latex: str) -> None:
        self._tokens = (match[0] for match in tokens(latex))

    def until(self, closer: str, depth: int) -> None:
        scripts: set[str] = set()
        for token in self._tokens:
            if token.replace(" ", "") == closer:
                return
            if token in ("_", "^"):
                if token in scripts:
                    raise ExpressionError(f"{token} is used twice on one symbol; group with {{ }}")
                scripts.add(token)
                self._argument(token, depth)
                continue
            scripts.clear()
            if not (token in ("&", "\\\\") and closer.startswith(r"\end")):
                self._item(token, depth)
        if closer:
            raise ExpressionError(f"{closer} is missing")

    def _item(self, token: str, depth: int) -> None:
        if depth > MAX_NESTING:
            raise ExpressionError(f"it is nested deeper than the limit of {MAX_NESTING} levels")
        name, _, words = token[1:].partition("{") if token[1:2].isalpha() else (token[1:], "", "")
        name = name.strip() or name
        if token in _CLOSERS or name == "end":
            raise ExpressionError(f"{token} is out of place")
        if token == "%":
            raise ExpressionError(r"write \% for a per cent sign")
        if token == "{":
            self.until("}", depth + 1)
        elif token.startswith("\\"):
            self._command(name, words, depth + 1)

    def _command(self, name: str, words: str, depth: int) -> None:
        if name in WITH_WORDS:
            if not words or _ESCAPE_IN_WORDS.search(words):
                raise ExpressionError(rf"\{name} takes plain words in braces, with no commands or braces inside")
        elif name == "begin":
            if words[:-1] not in ENVIRONMENTS:
                raise ExpressionError(f"the environments allowed are {', '.join(sorted(ENVIRONMENTS))}")
            self.until(r"\end{" + words, depth)
        elif name == "left":
            self._fence(r"\left")
            self.until(r"\right", depth)
            self._fence(r"\right")
        elif name in WITH_ONE or name in WITH_TWO:
            for _ in range(2 if name in WITH_TWO else 1):
                self._argument("\\" + name, depth)
        elif name not in SYMBOLS:
            raise ExpressionError(rf"the command \{name[:30]} is not allowed")

    def _argument(self, owner: str, depth: int) -> None:
        token = next(self._tokens, "}")
        if owner == r"\sqrt" and token == "[":
            self.until("]", depth + 1)
            token = next(self._tokens, "}")
        if token in (*_CLOSERS, "_", "^"):
            raise ExpressionError(f"{owner} needs something after it")
        self._item(token, depth)

    def _fence(self, owner: str) -> None:
        if next(self._tokens, "") not in FENCES:
            raise ExpressionError(f"{owner} must be followed by a bracket, a bar or a full stop")

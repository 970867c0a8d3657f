"""Parses the LaTeX that Loadcase allows into a small tree.

MathML, Typst and Word equations are all printed from the tree, so no author's text reaches any of them as code.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeAlias

from generator.errors import ExpressionError
from generator.text.alphabet import ACCENTS, ENVIRONMENTS, PASSED_OVER, SPACES, STYLES, SYMBOLS, Role

MAX_FORMULA = 4000
MAX_NESTING = 20


@dataclass(frozen=True, slots=True)
class Atom:
    text: str
    role: Role
    """A letter is italic; a sign is upright; a name is that of a function."""
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Space:
    ems: float


@dataclass(frozen=True, slots=True)
class Fraction:
    top: Row
    bottom: Row
    large: bool | None = None


@dataclass(frozen=True, slots=True)
class Root:
    body: Row
    index: Row


@dataclass(frozen=True, slots=True)
class Scripts:
    base: Row
    below: Row = ()
    above: Row = ()


@dataclass(frozen=True, slots=True)
class Fenced:
    opener: str
    body: Row
    closer: str


@dataclass(frozen=True, slots=True)
class Accented:
    body: Row
    accent: str
    """A combining character."""


@dataclass(frozen=True, slots=True)
class Table:
    rows: tuple[tuple[Row, ...], ...]
    environment: str


Node: TypeAlias = Atom | Space | Fraction | Root | Scripts | Fenced | Accented | Table
Row: TypeAlias = tuple[Node, ...]

_TOKEN = re.compile(
    r"\\(?:text|textrm|operatorname|begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|\d+(?:\.\d+)?|\S", re.DOTALL
)
_FORBIDDEN = re.compile(r'["#$\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]')
_ESCAPE = re.compile(r"\\([%&_ ,])")
_FRACTIONS = {r"\frac": None, r"\dfrac": True, r"\tfrac": False}
_WORDS: dict[str, Role] = {r"\text": "words", r"\textrm": "words", r"\operatorname": "name"}
_CELL_ENDS = ("&", "\\\\")
_ATOMS = {token: Atom(text, role) for token, (text, role) in SYMBOLS.items()}
_DEGREE = (_ATOMS[r"\circ"],)


@lru_cache(maxsize=8192)
def parse_maths(latex: str) -> Row:
    """Reads LaTeX into a tree. Raises ExpressionError, quoting it, at anything that is not allowed."""
    if len(latex) > MAX_FORMULA:
        raise ExpressionError(f"a formula is longer than the limit of {MAX_FORMULA:,} characters")
    try:
        if found := _FORBIDDEN.search(latex):
            raise ExpressionError(f"the character {found[0]!r} is not allowed")
        return _Parser(latex).row(("",))[0]
    except ExpressionError as error:
        raise ExpressionError(f"in the maths ${latex[:60]}$: {error}") from None


def role_of(node: Node) -> Role | None:
    """What decides the space around a node."""
    if isinstance(node, Scripts) and len(node.base) == 1:
        return role_of(node.base[0])
    return node.role if isinstance(node, Atom) else None


def is_infix(row: Row, index: int) -> bool:
    """Whether this is a relation or operator between two terms, rather than the sign of one."""
    role = role_of(row[index])
    if role != "binary" or not index:
        return role == "relation"
    return role_of(row[index - 1]) not in ("binary", "relation", "open", "comma", "name", "large")


class _Parser:
    def __init__(self, latex: str) -> None:
        self._stack: list[str] = _TOKEN.findall(latex)[::-1]
        self._depth = 0
        self._upright = self._bold = False

    def _next(self) -> str:
        return self._stack.pop() if self._stack else ""

    def row(self, closers: tuple[str, ...]) -> tuple[Row, str]:
        """What comes before the first of these tokens, and that token. The end of the text is an empty token."""
        items: list[Row] = []
        while (token := self._next()) not in closers:
            if not token:
                raise ExpressionError(f"{closers[-1]} is missing")
            if token in "_^'":
                items.append(self._attach(token, items.pop() if items else ()))
            else:
                items.append(self._item(token))
        return tuple([node for item in items for node in item]), token

    def _attach(self, token: str, base: Row) -> Row:
        script = (_ATOMS[r"\prime"],) if token == "'" else self._argument(token)
        if token == "^" and script == _DEGREE:
            return (*base, _ATOMS[r"\degree"])
        held = base[0] if len(base) == 1 and isinstance(base[0], Scripts) else Scripts(base)
        if token != "_" and all(node == _ATOMS[r"\prime"] for node in held.above):
            return (Scripts(held.base, held.below, held.above + script),)
        if token == "_" and not held.below:
            return (Scripts(held.base, script, held.above),)
        if len(held.base) == 1 and isinstance(held.base[0], Scripts):
            raise ExpressionError(f"{token} is used again and again on one symbol; group with {{ }}")
        return (Scripts(base, script) if token == "_" else Scripts(base, (), script),)

    def _item(self, token: str) -> Row:
        if token.isalpha() or token in _ATOMS:
            atom = _ATOMS.get(token) or Atom(token, "letter")
            if self._upright and atom.role == "letter":
                atom = replace(atom, role="sign")
            return (replace(atom, bold=True) if self._bold else atom,)
        if token[0].isdecimal():
            return (Atom(token, "number", self._bold),)
        if token in SPACES:
            return (Space(SPACES[token]),)
        if token in ("}", r"\right", *_CELL_ENDS) or token.startswith(r"\end"):
            raise ExpressionError(f"{token} is out of place")
        if token != "{" and token[0] != "\\":
            return (Atom(token, "sign"),)
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise ExpressionError(f"it is nested deeper than the limit of {MAX_NESTING} levels")
        row = self._group() if token == "{" else self._command(token)
        self._depth -= 1
        return row

    def _group(self) -> Row:
        row = self.row(("}",))[0]
        # `1{,}000` is how LaTeX writes a comma with no space after it.
        return (Atom(",", "sign"),) if row == (_ATOMS[","],) else row

    def _command(self, token: str) -> Row:
        if token in _FRACTIONS:
            return (Fraction(self._argument(token), self._argument(token), _FRACTIONS[token]),)
        if token == r"\left":
            return (Fenced(self._fence(token), self.row((r"\right",))[0], self._fence(r"\right")),)
        if token == r"\sqrt":
            index = self.row(("]",))[0] if self._stack[-1:] == ["["] and self._next() else ()
            return (Root(self._argument(token), index),)
        if token in ACCENTS:
            return (Accented(self._argument(token), ACCENTS[token]),)
        if token in STYLES:
            outer, (self._upright, self._bold) = (self._upright, self._bold), STYLES[token]
            row = self._argument(token)
            self._upright, self._bold = outer
            return row
        if token in PASSED_OVER:
            return ()
        name, _, inside = token.partition("{")
        if name.strip() == r"\begin":
            return (self._table(inside[:-1]),)
        if name.strip() not in _WORDS:
            raise ExpressionError(f"the command {token[:30]} is not allowed")
        words = _ESCAPE.sub(lambda match: match[1].replace(",", "\u2009"), inside[:-1])
        if not inside or "\\" in words:
            raise ExpressionError(f"{name} takes plain words in braces, with no commands or braces inside")
        return (Atom(re.sub(r"[ \t\r\n]+", " ", words), _WORDS[name.strip()], self._bold),) if words else ()

    def _argument(self, owner: str) -> Row:
        token = self._next()
        if token in ("", "}", "_", "^", r"\right", *_CELL_ENDS):
            raise ExpressionError(f"{owner} needs something after it")
        if token[0].isdecimal() and len(token) > 1:
            # As in LaTeX, `\frac12` is a half.
            self._stack.extend(_TOKEN.findall(token[1:])[::-1])
            token = token[0]
        return self._item(token)

    def _fence(self, owner: str) -> str:
        token = self._next()
        if token in (".", "|", r"\vert"):
            return "" if token == "." else "|"
        if token not in _ATOMS or _ATOMS[token].role not in ("open", "close"):
            raise ExpressionError(f"{owner} must be followed by a bracket, a bar or a full stop")
        return _ATOMS[token].text

    def _table(self, environment: str) -> Node:
        if environment not in ENVIRONMENTS:
            raise ExpressionError(f"the environments allowed are {', '.join(ENVIRONMENTS)}")
        rows: list[list[Row]] = [[]]
        closer = "&"
        while closer in _CELL_ENDS:
            cell, closer = self.row((*_CELL_ENDS, rf"\end{{{environment}}}"))
            rows[-1].append(cell)
            if closer == "\\\\":
                rows.append([])
        if len(rows) > 1 and rows[-1] == [()]:
            rows.pop()
        width = max(map(len, rows))
        if width * len(rows) > 400:
            raise ExpressionError("a matrix has more than the limit of 400 cells")
        table = Table(tuple((*row, *[()] * (width - len(row))) for row in rows), environment)
        opener, closer = ENVIRONMENTS[environment]
        return Fenced(opener, (table,), closer) if opener else table

"""Prints formulas in Typst's maths syntax. Every character that Typst would act on is escaped."""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import assert_never

from generator.text import maths

_LONG = 28
"""The narrowest column of any layout, in ems."""
_ADDING = tuple(maths.Atom(sign, "binary") for sign in "+−±")


@lru_cache(maxsize=16384)
def typst_maths(latex: str) -> str:
    """Turns LaTeX into Typst's maths."""
    return _row(maths.parse_maths(latex))


@lru_cache(maxsize=16384)
def typst_display(latex: str) -> str | tuple[tuple[str, ...], ...]:
    """A short line as it is. A long one as its sides, each a run of terms, so that it can be broken between them."""
    row = maths.parse_maths(latex)
    if _width(row) < _LONG:
        return _row(row)
    sides: list[tuple[str, ...]] = []
    for side in _cut(row, lambda node: maths.role_of(node) == "relation"):
        terms = _cut(side, lambda node: node in _ADDING)
        terms = terms if len(terms) > 1 else _cut(side, lambda _: True)
        # The empty string before a piece keeps its operator spaced as one between two terms.
        sides.append(tuple(('""' if sides or index else "") + _row(term) for index, term in enumerate(terms)))
    return tuple(sides)


def _cut(row: maths.Row, before: Callable[[maths.Node], bool]) -> list[maths.Row]:
    cuts = [index for index in range(1, len(row)) if before(row[index]) and maths.is_infix(row, index)]
    return [row[start:end] for start, end in pairwise([0, *cuts, len(row)])]


def _width(row: maths.Row) -> float:
    """In ems, and on the high side. It spares Typst the measuring of lines that plainly fit."""
    width = 0.0
    for node in row:
        match node:
            case maths.Atom(text, role):
                width += 1.35 if role in ("binary", "relation", "large") else 0.4 + 0.55 * len(text)
            case maths.Space(ems):
                width += ems
            case maths.Fraction(top, bottom):
                width += 0.4 + max(_width(top), _width(bottom))
            case maths.Scripts(base, below, above):
                width += _width(base) + 0.75 * max(_width(below), _width(above))
            case maths.Root(body) | maths.Fenced(_, body) | maths.Accented(body):
                width += 1.6 + _width(body)
            case maths.Table(rows):
                width += sum(0.6 + max(map(_width, column)) for column in zip(*rows, strict=True))
    return width


def _row(row: maths.Row) -> str:
    # Typst prints a space that stands next to quoted words, and needs one between two letters.
    text = ""
    for node in row:
        piece = _node(node)
        text += piece if not text or text[-1] == '"' or piece[0] == '"' else " " + piece
    return text or '""'


def _node(node: maths.Node) -> str:
    match node:
        case maths.Atom():
            return f"bold({_atom(node)})" if node.bold else _atom(node)
        case maths.Space(ems):
            return "thin" if ems < 0.2 else f"std.h(#{ems}em)"
        case maths.Fraction(top, bottom, large):
            fraction = f"frac({_row(top)},{_row(bottom)})"
            return fraction if large is None else f"{'display' if large else 'inline'}({fraction})"
        case maths.Root(body, index):
            return f"root({_row(index)},{_row(body)})" if index else f"sqrt({_row(body)})"
        case maths.Scripts(base, below, above):
            scripts = (f",b:{_row(below)}" if below else "") + (f",t:{_row(above)}" if above else "")
            return f"attach({_row(base)}{scripts})"
        case maths.Fenced(opener, body, closer):
            return f"lr({_fence(opener, 'opening')} {_row(body)} {_fence(closer, 'closing')})"
        case maths.Accented(body, accent):
            return f"overline({_row(body)})" if accent == "\u0305" else f'accent({_row(body)},"{accent}")'
        case maths.Table(rows, environment):
            align = "align:#left," if environment in ("cases", "aligned") else ""
            return f"mat(delim:#none,{align}{';'.join(','.join(map(_row, line)) for line in rows)})"
        case _:
            assert_never(node)


def _fence(text: str, side: str) -> str:
    return f'class("{side}",{_escaped(text)})' if text else ""


def _escaped(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _atom(atom: maths.Atom) -> str:
    text = atom.text
    if atom.role == "words":
        return f'"{text}"'
    if atom.role == "name":
        return f'op("{text}")'
    if atom.role == "number" or (atom.role == "letter" and text.isascii()):
        return text
    if atom.role == "sign":
        return f"upright({_escaped(text)})" if text.isalpha() else f'class("normal",{_escaped(text)})'
    if text == "|":
        return _fence(text, "opening" if atom.role == "open" else "closing")
    return _escaped(text)

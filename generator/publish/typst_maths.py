"""Prints formulas in Typst's maths syntax. Every character that Typst would act on is escaped."""

from functools import lru_cache
from typing import assert_never

from generator.text import maths

_LONG = 110
"""A line of LaTeX shorter than this cannot be wider than a column."""


@lru_cache(maxsize=16384)
def typst_maths(latex: str) -> str:
    return _row(maths.parse_maths(latex))


@lru_cache(maxsize=16384)
def typst_pieces(latex: str) -> tuple[str, ...]:
    """A display line, cut before each relation, plus and minus where it may have to be broken."""
    row = maths.parse_maths(latex)
    if len(latex) < _LONG and not any(isinstance(node, maths.Atom) and len(node.text) > 20 for node in row):
        return (_row(row),)
    cuts = [i for i in range(1, len(row)) if maths.is_infix(row, i)]
    pieces = [row[start:end] for start, end in zip([0, *cuts], [*cuts, len(row)], strict=True)]
    # The empty string before a piece keeps its operator spaced as one between two terms.
    return (_row(pieces[0]), *('""' + _row(piece) for piece in pieces[1:]), "")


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

"""Rich text as Unicode: in one string for terminals and descriptions, or in styled spans for figures."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from generator.text import maths
from generator.text.markup import runs
from generator.text.maths import Node, Row, is_infix, parse_maths, role_of


class Span(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0
    """1 for a superscript, -1 for a subscript."""


_SCRIPTS = {
    1: dict(zip("0123456789+−()n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ", strict=True)),
    -1: dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True)),
}
# Text fonts often lack the mathematical forms.
_EVERYDAY = str.maketrans("ϵ⋅∗∘", "ε·*°")


def to_plain(text: str) -> str:
    """Rich text as one Unicode string, with its maths written out."""
    return _flatten(list(to_spans(text)))


@lru_cache(maxsize=4096)
def to_spans(text: str) -> tuple[Span, ...]:
    """Rich text as runs of Unicode, each upright or italic, and on, above or below the line."""
    spans: list[Span] = []
    for run in runs(text):
        spans += _row(parse_maths(run.text)) if run.is_maths else [Span(run.text)]
    return tuple(
        Span("".join(span.text for span in alike), *style)
        for style, alike in groupby((span for span in spans if span.text), key=lambda span: (span.italic, span.level))
    )


def _flatten(spans: list[Span]) -> str:
    plain, open_ended = "", False
    for level, alike in groupby(spans, key=lambda span: span.level):
        text = "".join(span.text for span in alike)
        written_out = bool(level) and not all(character in _SCRIPTS[level] for character in text)
        if written_out:
            simple = text.replace(",", "").replace(".", "").isalnum()
            text = ("^" if level > 0 else "_") + (text if simple else f"({text})")
        elif level:
            text = "".join(_SCRIPTS[level][character] for character in text)
        elif open_ended and text[:1].isalnum():
            # Without a space, σ_x A would read as σ_xA.
            text = f" {text}"
        plain, open_ended = plain + text, written_out
    return plain


def _row(row: Row) -> list[Span]:
    spans: list[Span] = []
    for index, node in enumerate(row):
        own = list(_node(node))
        before, after = row[index - 1] if index else None, row[index + 1] if index + 1 < len(row) else None
        if isinstance(node, maths.Fraction) and (_binds(after) or _is_term(before) or _doubles_a_sign(before, own)):
            own = [Span("("), *own, Span(")")]
        apart = is_infix(row, index) and own != [Span("·")]
        named = role_of(node) in ("name", "large")
        if before is not None and (apart or (named and _is_term(before)) or role_of(before) == "comma"):
            own.insert(0, Span(" "))
        bracket = after is not None and (isinstance(after, maths.Fenced) or role_of(after) == "open")
        if apart or (named and after is not None and not bracket):
            own.append(Span(" "))
        if spans and own and spans[-1].text.endswith(" ") and own[0].text == " ":
            del own[0]
        spans += own
    return spans


def _is_term(node: Node | None) -> bool:
    return node is not None and not isinstance(node, maths.Space) and role_of(node) not in _JOINERS


def _binds(node: Node | None) -> bool:
    """Whether, after a fraction, this would seem to belong to its denominator."""
    return node is not None and (role_of(node) == "open" or (_is_term(node) and role_of(node) != "close"))


def _doubles_a_sign(before: Node | None, fraction: list[Span]) -> bool:
    return before is not None and role_of(before) == "binary" and fraction[0].text == "−"


_JOINERS = ("binary", "relation", "comma", "open", "words")


def _node(node: Node) -> Iterator[Span]:
    match node:
        case maths.Atom(text, role):
            yield Span(text.translate(_EVERYDAY), role == "letter")
        case maths.Space():
            yield Span(" ")
        case maths.Fraction(top, bottom):
            sums = any(is_infix(top, i) and _row(top[i : i + 1])[0].text not in "×·" for i in range(len(top)))
            yield from _grouped(top, sums or any(isinstance(part, maths.Fraction) for part in top))
            yield Span("/")
            yield from _grouped(bottom, _is_compound(bottom))
        case maths.Root(body, index):
            yield from _script(index, 1)
            yield Span("√")
            yield from _grouped(body, _is_compound(body) or any(isinstance(part, maths.Scripts) for part in body))
        case maths.Scripts(base, below, above):
            yield from _grouped(base, any(isinstance(part, maths.Fraction) for part in base))
            yield from _script(below, -1)
            yield from _script(above, 1)
        case maths.Fenced(opener, body, closer):
            yield from (Span(opener), *_row(body), Span(closer))
        case maths.Accented(body, accent):
            first, *rest = _row(body) or [Span("")]
            yield from (first._replace(text=unicodedata.normalize("NFC", first.text + accent)), *rest)
        case maths.Table(rows, environment):
            for number, cells in enumerate(rows):
                yield Span("; " * bool(number))
                for column, cell in enumerate(cells):
                    yield Span(("" if environment == "aligned" else ", ") * bool(column and cell))
                    yield from _row((maths.Space(0), *cell) if environment == "aligned" and column else cell)


def _is_compound(row: Row) -> bool:
    return len(row) > 1 or any(isinstance(node, maths.Fraction) for node in row)


def _grouped(row: Row, bracketed: bool) -> list[Span]:
    return [Span("("), *_row(row), Span(")")] if bracketed else _row(row)


def _script(row: Row, level: int) -> list[Span]:
    spans = _row(row)
    if any(span.level for span in spans):
        spans = [Span(_flatten(spans))]
    if re.fullmatch("′+", "".join(span.text for span in spans)):
        return spans
    return [Span(span.text.strip(), span.italic, level) for span in spans]

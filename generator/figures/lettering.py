"""Sets a label in lines of styled spans and measures it."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple
from unicodedata import combining, east_asian_width

from generator.errors import ExpressionError
from generator.text.plain import Span, to_plain, to_spans

SIZE = 14.0
SMALL = 12.5
SCRIPT = 0.72
MAX_CHARACTERS = 120

# Advance widths of Libertinus Serif in ems, the wider of upright and italic.
_WIDTHS = {
    0.25: "'|,.:; \xa0·′",
    0.3: "ijlI!({}ι°²³⁴",
    0.35: 'ft")-/[\\]',
    0.4: "rs`ε",
    0.45: "cezJ*?~ζξτ",
    0.5: "abdgoqvxFS0123456789#$_γδθκμνυχ",
    0.55: "hknpuyELP+<=>^βηλρ×−µ",
    0.6: "BRTYZαπσφΣ",
    0.65: "CKVX%ψωΔ",
    0.85: "wHmM",
    0.95: "@W",
}
_ADVANCE = {character: width for width, characters in _WIDTHS.items() for character in characters}


class Lettering(NamedTuple):
    lines: tuple[tuple[float, tuple[Span, ...]], ...]
    """Each with the depth of its baseline below the top."""
    width: float
    height: float
    size: float
    plain: str


@lru_cache(maxsize=4096)
def letter(text: str, small: bool = False) -> Lettering:
    """Turns a label's rich text into measured lines. Raises ExpressionError if it is too long."""
    plain = " ".join(to_plain(text).split())
    if len(plain) > MAX_CHARACTERS:
        raise ExpressionError(f"the label “{plain[:30]}…” is longer than the limit of {MAX_CHARACTERS} characters")
    size = SMALL if small else SIZE
    rows: list[list[Span]] = [[]]
    for span in to_spans(text.strip()):
        for index, piece in enumerate(span.text.split("\n")):
            if index and rows[-1]:
                rows.append([])
            if piece:
                # SVG renderers drop an ordinary space at the end of a span.
                rows[-1].append(span._replace(text=piece.replace(" ", "\xa0")))
    lines = tuple((size * (0.76 + 1.15 * index), tuple(row)) for index, row in enumerate(rows))
    depth = 0.32 if any(span.level < 0 for span in rows[-1]) else 0.18
    width = max(sum(_advance(span) for span in row) for row in rows) * size
    return Lettering(lines, width, lines[-1][0] + depth * size, size, plain)


def _advance(span: Span) -> float:
    ems = sum(_ADVANCE.get(c, 1.0 if east_asian_width(c) in "WF" else 0.7) for c in span.text if not combining(c))
    return ems * (SCRIPT if span.level else 1)

"""Rewrites the decimals of rich text, LaTeX and SVG with commas."""

import re
from dataclasses import replace
from typing import TypeVar

from generator.text.markup import RUN
from grader.display import with_commas
from grader.verdict import Preview, Verdict

Said = TypeVar("Said", Verdict, Preview)

_WORDS_IN_MATHS = re.compile(r"(\\(?:text|textrm|operatorname)\s*\{[^{}]*\})")
_BARE_ARGUMENT = re.compile(r"([\^_]|\\sqrt) ?(\d+\.\d+)")
_SVG_WORDS = re.compile(r"(?<=>)[^<]+")


def text_with_commas(text: str) -> str:
    """Changes decimal points to commas in words that have `$LaTeX$` among them."""
    return RUN.sub(lambda run: with_commas(run[0]) if run[2] is None else f"${maths_with_commas(run[2])}$", text)


def maths_with_commas(latex: str) -> str:
    """Changes decimal points to commas in LaTeX. Each is written `{,}`, since a bare one is followed by a space."""
    pieces = _WORDS_IN_MATHS.split(_BARE_ARGUMENT.sub(r"\1{\2}", latex))
    return "".join(
        with_commas(piece) if place % 2 else with_commas(piece.replace("{,}", r"\,"), "{,}", r"\,")
        for place, piece in enumerate(pieces)
    )


def said_with(said: Said, decimal_mark: str) -> Said:
    """A verdict or a preview, whose words and reading have the course's decimal mark."""
    if decimal_mark == ".":
        return said
    read_as = with_commas(said.read_as)
    if isinstance(said, Verdict):
        return replace(said, read_as=read_as, feedback=text_with_commas(said.feedback))
    return replace(said, read_as=read_as, message=with_commas(said.message))


def svg_with_commas(svg: str) -> str:
    """Changes decimal points to commas in a figure's lettering. A comma is as wide as a point, so no label moves."""
    return _SVG_WORDS.sub(lambda words: with_commas(words[0]), svg)

"""Splits rich text into paragraphs, words and maths, and checks that every output can print it."""

import re
from typing import NamedTuple

from generator.errors import ExpressionError
from generator.text.maths import parse_maths

_RUN = re.compile(r"((?:[^$\\]|\\\$?)++)|\$((?:[^$\\]|\\.)*+)\$|\$", re.DOTALL)


class Run(NamedTuple):
    text: str
    is_maths: bool


def runs(text: str) -> list[Run]:
    """The words and the formulas, in order. `\\$` in the words, or a `$` with no partner, is a dollar sign."""
    return [
        Run(match[0].replace("\\$", "$"), False) if match[2] is None else Run(match[2], True)
        for match in _RUN.finditer(text)
        if match[2] is None or match[2].strip()
    ]


def paragraphs(text: str) -> list[str]:
    """Each on one line: a single line break is only a space."""
    lines = "\n".join(line.strip(" \t") for line in text.splitlines())
    return [part.strip("\n").replace("\n", " ") for part in lines.split("\n\n") if part.strip()]


def check_text(text: str) -> None:
    for paragraph in paragraphs(text):
        for match in _RUN.finditer(paragraph):
            if match[0] == "$":
                raise ExpressionError(r"a $ opens maths that is never closed; write \$ for a dollar sign")
            if match[0] == "$$":
                raise ExpressionError("maths goes between single $ signs, not $$")
            if match[2] is not None:
                check_maths(match[2])


def check_maths(latex: str) -> None:
    parse_maths(latex)

"""Splits rich text into paragraphs, words and maths, and checks that every output can print it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from generator.errors import ExpressionError
from generator.text.maths import parse_maths

RUN = re.compile(r"((?:[^$\\]|\\\$?)++)|\$((?:[^$\\]|\\.)*+)\$|\$", re.DOTALL)
"""Words in its first group, or maths in its second."""
_CELL = re.compile(r"((?:\\.|\$(?:[^$\\]|\\.)*+\$|[^|])*+)\|")
_BAR = re.compile(r"(\\\$|\$(?:[^$\\]|\\.)*+\$)|\\?\|")
"""A bar in the words. Maths is matched too, so that its own bars are passed over."""
_RULE = re.compile(r"(?:\| *:?-{3,}:? *)+\|")


class Run(NamedTuple):
    text: str
    is_maths: bool


def runs(text: str) -> list[Run]:
    """The words and the formulas, in order. `\\$` in the words, or a `$` with no partner, is a dollar sign."""
    return [
        Run(match[0].replace("\\$", "$"), False) if match[2] is None else Run(match[2], True)
        for match in RUN.finditer(text)
        if match[2] is None or match[2].strip()
    ]


def paragraphs(text: str) -> list[str]:
    """Splits text at blank lines. Each paragraph comes on one line, but a table keeps a line for each row."""
    lines = "\n".join(line.strip(" \t") for line in text.splitlines())
    parts = (part.strip("\n") for part in lines.split("\n\n") if part.strip())
    return [part if table_rows(part) else part.replace("\n", " ") for part in parts]


def table_rows(paragraph: str) -> list[list[str]]:
    """The cells of a paragraph whose lines all read `| a | b |`, the headings first. Empty for any other paragraph."""
    lines = [line.strip() for line in paragraph.strip().split("\n")]
    if len(lines) < 2 or not all(len(line) > 1 and line[0] == line[-1] == "|" for line in lines):
        return []
    cells = (_CELL.findall(line, 1) for line in lines if not _RULE.fullmatch(line))
    rows = [[_BAR.sub(lambda found: found[1] or "|", cell).strip() for cell in row] for row in cells]
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows] if width else []


def table_text(rows: Sequence[Sequence[str]]) -> str:
    """Rows of rich text as a paragraph, which is also a table in Markdown."""
    escaped = ([_BAR.sub(lambda found: found[1] or r"\|", cell) for cell in row] for row in rows)
    heading, *body = (f"| {' | '.join(row)} |" for row in escaped)
    return "\n".join([heading, "| --- " * len(rows[0]) + "|", *body])


def check_text(text: str) -> None:
    """Raises ExpressionError if rich text has an unpaired `$`, or maths that cannot be printed."""
    for paragraph in paragraphs(text):
        for match in RUN.finditer(paragraph):
            if match[0] == "$":
                raise ExpressionError(r"a $ opens maths that is never closed; write \$ for a dollar sign")
            if match[0] == "$$":
                raise ExpressionError("maths goes between single $ signs, not $$")
            if match[2] is not None:
                check_maths(match[2])


def check_maths(latex: str) -> None:
    """Raises ExpressionError unless every output can print this LaTeX."""
    parse_maths(latex)

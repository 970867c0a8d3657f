"""One Markdown file: the questions, then the solutions. Maths stays as `$LaTeX$`, and figures are held in the file."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from generator.exports.variants import Export
from generator.papers.outline import accepted
from generator.problem import Problem
from generator.render.typeset import joined_lines
from generator.text.markup import paragraphs, runs, table_rows, table_text
from grader.choice import letters

if TYPE_CHECKING:
    from generator.figures import Figure

_SPECIAL = re.compile(r"[\\`*_\[\]<>$|&#~]|^[-+]|(?<=^\d)[.)](?= )")
_NOTE = "Figures are held in the file as data: addresses, which Pandoc and most editors show but GitHub does not."


def write(drawn: Sequence[Sequence[Problem]]) -> Export:
    """Writes every variant as a numbered question, and then their solutions in the same order."""
    problems = [problem for variants in drawn for problem in variants]
    blocks = []
    for heading, body in (("Questions", _question), ("Solutions", _solution)):
        blocks.append(f"# {heading}")
        for number, problem in enumerate(problems, 1):
            blocks += [f"## {number}. {_inline(problem.title)}", *body(problem)]
    pictured = any(problem.drawing or problem.solution_drawings for problem in problems)
    return Export(("\n\n".join(blocks) + "\n").encode(), (_NOTE,) * pictured)


def _words(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text.replace("\n", " "))


def _maths(latex: str) -> str:
    # A reader that does not know maths would take these for a tag, a link or the edge of a cell.
    return latex.replace("<", r"\lt ").replace("](", "] (").replace("|", r"\vert ").replace("\n", " ").strip()


def _inline(text: str) -> str:
    return "".join(f"${_maths(run.text)}$" if run.is_maths else _words(run.text) for run in runs(text))


def _paragraph(text: str) -> str:
    rows = table_rows(text)
    return table_text([list(map(_inline, row)) for row in rows]) if rows else _inline(text)


def _picture(figure: Figure) -> str:
    return f"![{_words(figure.alt)}](data:image/svg+xml;base64,{base64.b64encode(figure.svg.encode()).decode()})"


def _question(problem: Problem) -> Iterator[str]:
    yield from map(_paragraph, paragraphs(problem.statement))
    if problem.drawing:
        yield _picture(problem.drawing)
    for number, part in enumerate(problem.parts.values(), 1):
        options = "".join(f"\n    - {letters([i])}. {_inline(option)}" for i, option in enumerate(part.options))
        yield f"{number}. {_inline(part.prompt)} \\[{part.marks:g}\\]{options}"


def _solution(problem: Problem) -> Iterator[str]:
    for step in problem.solution:
        yield from map(_inline, paragraphs(step.say))
        if step.figure is not None:
            yield _picture(problem.solution_drawings[step.figure])
        yield from (f"$${_maths(latex)}$$" for latex in joined_lines(step.maths))
        if step.table:
            heading, *rows = (f"| {' | '.join(map(_inline, row))} |" for row in step.table)
            yield "\n".join([heading, "| --- " * len(step.table[0]) + "|", *rows])
    yield from map(_picture, problem.closing_drawings)
    for number, part in enumerate(problem.parts.values(), 1):
        leeway = accepted(problem, part)
        yield f"{number}. Answer: {_inline(problem.answers[part.name].shown)}" + (
            f" (accept {leeway})" if leeway else ""
        )

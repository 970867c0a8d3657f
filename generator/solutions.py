"""A worked solution, and its HTML, with maths written in whichever way the page needs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol, Self

from generator.text.fragments import display_html, inline_html
from generator.text.html import paragraph_html
from generator.text.markup import paragraphs
from generator.text.notebook import framed

if TYPE_CHECKING:
    from generator.figures import Figure

Writer = Callable[[str], str]


@dataclass(frozen=True, slots=True)
class Step:
    """One step of a worked solution."""

    say: str
    maths: tuple[str, ...] = ()
    """Lines of display LaTeX. A line that opens with `=` continues the one before it."""
    table: tuple[tuple[str, ...], ...] = ()
    """Rows of rich text, the heading first."""
    part: str = ""
    """The part that this step answers, if it is the last step of one."""
    marks: float = 0.0
    """This step's share in a marking scheme. The shares add up to the problem's marks."""
    figure: int | None = None
    """Which of the solution's figures, counted from 0, stands between this step's words and its maths."""


class _Illustrated(Protocol):
    @property
    def solution_drawings(self) -> tuple[Figure, ...]: ...


class WorkedSolution(tuple[Step, ...]):
    """A problem's steps. In a notebook it shows itself with its figures, which are not drawn until then."""

    _problem: _Illustrated | None

    def __new__(cls, steps: Iterable[Step] = (), problem: _Illustrated | None = None) -> Self:
        solution = super().__new__(cls, steps)
        solution._problem = problem
        return solution

    def __repr__(self) -> str:
        return f"<worked solution in {len(self)} step{'' if len(self) == 1 else 's'}>"

    def _repr_html_(self) -> str:
        return framed(
            solution_html(self, [each.svg for each in self._problem.solution_drawings] if self._problem else [])
        )


def solution_html(steps: Sequence[Step], figures: Sequence[str]) -> str:
    """A whole solution with MathML. `figures` are SVG, and those that no step shows come last."""
    placed = {step.figure for step in steps}
    boxed = [f"<div>{svg}</div>" for svg in figures]
    html = steps_html(steps, inline_html, display_html, lambda index: "".join(boxed[index : index + 1]))
    return html + "".join(figure for index, figure in enumerate(boxed) if index not in placed)


def prose_html(text: str, inline: Writer) -> str:
    """Paragraphs and tables as HTML. `inline` writes their words and maths."""
    return "".join(paragraph_html(paragraph, inline) for paragraph in paragraphs(text))


def steps_html(steps: Iterable[Step], inline: Writer, display: Writer, picture: Callable[[int], str]) -> str:
    """A worked solution. `picture` writes one of the solution's figures, given its index."""
    html = ""
    for step in steps:
        html += prose_html(step.say, inline) + ("" if step.figure is None else picture(step.figure))
        html += "".join(map(display, step.maths))
        if step.table:
            heading, *rows = step.table
            html += f"<table><tr>{''.join(f'<th>{inline(cell)}</th>' for cell in heading)}</tr>"
            html += "".join(f"<tr>{''.join(f'<td>{inline(cell)}</td>' for cell in row)}</tr>" for row in rows)
            html += "</table>"
    return html

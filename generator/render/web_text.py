"""Worked solutions as HTML, with maths written in whichever way the page needs."""

from collections.abc import Callable, Iterable

from generator.problem import Step
from generator.text.html import paragraph_html
from generator.text.markup import paragraphs

Writer = Callable[[str], str]


def prose_html(text: str, inline: Writer) -> str:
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

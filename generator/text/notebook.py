"""How a problem and its marks show themselves in a notebook. Colours are left to the notebook's theme."""

from collections.abc import Iterable, Mapping
from html import escape
from typing import NamedTuple

from generator.text.fragments import block_html, inline_html

_STYLE = (
    "<style>.loadcase { max-width: 46em } .loadcase svg { max-width: 100%; height: auto }"
    " .loadcase math { font-family: 'STIX Two Math', 'Cambria Math', math }"
    " .loadcase math[display=block] { width: fit-content; margin: .5em 0 .5em 1.5em }"
    " div.loadcase table :is(td, th) { padding: .3em .6em; text-align: left }</style>"
)


class Asked(NamedTuple):
    prompt: str
    marks: float
    options: Iterable[str]


def framed(html: str) -> str:
    """A cell's output. The classes keep MathJax from reading a dollar sign in it as maths."""
    return f'{_STYLE}<div class="loadcase mathjax_ignore tex2jax_ignore">{html}</div>'


def question_html(title: str, statement: str, figure: str | None, parts: Mapping[str, Asked]) -> str:
    """A problem without its key. Each part is headed by the name under which it is answered."""
    html = f"<p><b>{escape(title)}</b></p>{block_html(statement)}{figure or ''}"
    for name, part in parts.items():
        worth = f"{part.marks:g} mark{'' if part.marks == 1 else 's'}"
        html += f"<p><code>{escape(name)}</code> {inline_html(part.prompt)} <small>({worth})</small></p>"
        if options := "".join(f"<li>{inline_html(option)}</li>" for option in part.options):
            html += f'<ol type="A" style="list-style: upper-alpha">{options}</ol>'
    return framed(html)


def feedback_html(feedback: str, status: str) -> str:
    """Feedback on one answer. Advice on an unreadable one may quote it, so is not searched for maths."""
    return f"<p>{escape(feedback)}</p>" if status == "invalid" else block_html(feedback)

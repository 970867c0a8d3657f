"""A contact sheet of problems, for reviewing templates by eye."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Literal

from generator.problem import Problem
from generator.render.typeset import Data, figure_data, line, prose, step_data, to_pdf, to_pngs
from generator.solutions import Step, steps_html
from generator.text.html import MATHS_FONT, maths_html, paragraphs_html, to_html

if TYPE_CHECKING:
    from generator.figures import Figure

Showing = Literal["everything", "questions", "figures"]

_STYLE = """
body { font: 16px/1.45 Georgia, serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; color: #111 }
math { font-family: "STIX Two Math", math }
math[display] { margin: .3em 0 } math[display=block] { width: fit-content; max-width: 100%; overflow: auto hidden }
h2 { font-size: 1.05rem; background: #e8e8e8; padding: .3em .5em } h2 small { float: right; font-weight: normal }
img { max-width: 100% } figure { display: inline-block; margin: .5em } td, th { padding: .15em .6em }
.key { color: #0a5c2b } .note { color: #7a3b00; font-size: .9em; margin: .2em 0 }
.solution { border-left: 2px solid #0a5c2b; padding-left: 1em }
"""


def check_printable(problem: Problem) -> None:
    """Raises whatever making the problem's text and figures would raise."""
    _problem(problem, keyed=True)


def gallery_pdf(problems: Sequence[Problem], showing: Showing) -> bytes:
    """The contact sheet as one PDF."""
    return to_pdf("gallery", _sheet(problems, showing))


def gallery_pngs(problems: Sequence[Problem], showing: Showing) -> list[bytes]:
    """The contact sheet as a PNG for each page."""
    return to_pngs("gallery", _sheet(problems, showing), ppi=150)


def gallery_html(problems: Sequence[Problem], showing: Showing) -> str:
    """The contact sheet as one HTML file that needs nothing else."""
    font = base64.b64encode(MATHS_FONT.read_bytes()).decode()
    if showing == "figures":
        body = "".join(_figure_html(figure, _caption(problem)) for problem in problems for figure in _figures(problem))
    else:
        body = "".join(_problem_html(problem, showing == "everything") for problem in problems)
    return (
        '<!doctype html><html lang="en-GB"><meta charset="utf-8"><title>Problem gallery</title>'
        f'<style>@font-face {{ font-family: "STIX Two Math"; src: url(data:font/woff2;base64,{font}) }}{_STYLE}</style>'
        f"<h1>Problem gallery</h1>{body}</html>"
    )


def _caption(problem: Problem) -> str:
    return f"{problem.id}, seed {problem.seed}"


def _facts(problem: Problem) -> str:
    return f"level {problem.template.level}, {problem.template.minutes} min"


def _figures(problem: Problem) -> list[Figure]:
    return [*([problem.drawing] if problem.drawing else []), *problem.solution_drawings]


def _steps(problem: Problem) -> list[Step]:
    """The solution, and the written form of the question if that is another."""
    written = problem.written
    if written.statement == problem.statement and written.scheme == problem.solution:
        return list(problem.solution)
    scheme = written.scheme if written.scheme != problem.solution else ()
    return [*problem.solution, Step(" ".join(["On paper:", written.statement, *written.prompts.values()])), *scheme]


def _notes(problem: Problem) -> list[str]:
    return [
        f"Slip {slip.id} ({'; '.join(f'{name}: {value.shown}' for name, value in slip.answers.items())}). {slip.hint}"
        for slip in problem.usual_slips
    ]


def _sheet(problems: Sequence[Problem], showing: Showing) -> Data:
    if showing == "figures":
        figures = [{**_figure(f), "caption": _caption(problem)} for problem in problems for f in _figures(problem)]
        return {"figures_only": True, "figures": figures}
    return {"figures_only": False, "problems": [_problem(problem, showing == "everything") for problem in problems]}


def _figure(figure: Figure) -> Data:
    return {**figure_data(figure), "collisions": ", ".join(figure.collisions)}


def _problem(problem: Problem, keyed: bool) -> Data:
    parts = [
        {
            "name": name,
            "prompt": line(part.prompt),
            "marks": f"{part.marks:g}",
            "guidance": line(part.guidance) if part.kind == "expression" else [],
            "options": list(map(line, part.options)),
            "key": line(problem.answers[name].shown) if keyed else None,
        }
        for name, part in problem.parts.items()
    ]
    return {
        "caption": _caption(problem),
        "facts": _facts(problem),
        "title": problem.title,
        "statement": prose(problem.statement),
        "figure": _figure(problem.drawing) if problem.drawing else None,
        "parts": parts,
        "steps": [step_data(step, problem.solution_drawings) for step in _steps(problem)] if keyed else [],
        "solution_figures": list(map(_figure, problem.closing_drawings)) if keyed else [],
        "notes": list(map(line, _notes(problem))) if keyed else [],
    }


def _figure_html(figure: Figure, caption: str = "") -> str:
    source = base64.b64encode(figure.svg.encode()).decode()
    caption += f" Labels collide: {', '.join(figure.collisions)}" if figure.collisions else ""
    picture = f'<img alt="{escape(figure.alt)}" src="data:image/svg+xml;base64,{source}">'
    return f"<figure>{picture}<figcaption>{escape(caption)}</figcaption></figure>"


def _problem_html(problem: Problem, keyed: bool) -> str:
    html = f"<h2>{escape(problem.title)} <small>{escape(_caption(problem))}, {_facts(problem)}</small></h2>"
    html += paragraphs_html(problem.statement) + (_figure_html(problem.drawing) if problem.drawing else "")
    for name, part in problem.parts.items():
        key = f' <span class="key"><b>Key:</b> {to_html(problem.answers[name].shown)}</span>' if keyed else ""
        guidance = to_html(part.guidance) if part.kind == "expression" else ""
        html += f"<p><code>{escape(name)}</code> {to_html(part.prompt)} [{part.marks:g}] {guidance}{key}</p>"
        if part.options:
            html += f'<ol type="A">{"".join(f"<li>{to_html(option)}</li>" for option in part.options)}</ol>'
    if keyed:
        steps = steps_html(_steps(problem), to_html, maths_html, lambda i: _figure_html(problem.solution_drawings[i]))
        html += f'<div class="solution">{steps}</div>'
        html += "".join(map(_figure_html, problem.closing_drawings))
        html += "".join(f'<p class="note">{to_html(note)}</p>' for note in _notes(problem))
    return f"<article>{html}</article>"

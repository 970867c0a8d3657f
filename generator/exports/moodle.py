"""Moodle XML. Each template has a category of its own, from which a quiz can draw a random variant."""

import base64
import re
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element

from generator.exports import lms
from generator.exports.lms import Html, add, decimal
from generator.exports.variants import Export
from generator.parts import Part
from generator.problem import Problem
from generator.text.plain import to_plain

_FOLDER = "@@PLUGINFILE@@"
_PART_CREDIT = "Where several statements are true, Moodle gives part marks by its own rule."
_UNITS_IGNORED = "Moodle ignores a unit that is typed after a number, so 25 kPa passes for 25 MPa."
_WEIGHTS = "Moodle takes only whole marks for parts, so some were multiplied up; set each question's mark in the quiz."


def write(drawn: Sequence[Sequence[Problem]]) -> Export:
    """Writes each template's variants as questions in a category of their own."""
    quiz = Element("quiz")
    html = Html(_maths, _words, _FOLDER)
    notes: list[str] = []
    for variants in drawn:
        # With no `$course$` before it, which in Moodle 5 sends the questions to another bank.
        category = f"top/Loadcase/{variants[0].id.replace('.', '/')}"
        add(add(quiz, "question", type="category"), "category/text", category)
        for number, problem in enumerate(variants, 1):
            question = add(quiz, "question")
            # Moodle would take a third off for each further try.
            add(question, "penalty", "0")
            add(question, "name/text", f"{problem.title} ({number})")
            parts = list(problem.parts.values())
            if any(part.kind in ("expression", "diagram", "written") for part in parts):
                notes += _essay(question, problem, html)
            elif len(parts) == 1 and parts[0].kind == "choice":
                notes += _choice(question, problem, parts[0], html)
            else:
                notes += _cloze(question, problem, html)
            _text(question, "generalfeedback", html.solution(problem), html)
            for hint in problem.hints if question.get("type") == "cloze" else ():
                _text(question, "hint", html.inline(hint), html)
            tags = add(question, "tags")
            for tag in (problem.template.topic, problem.kind):
                add(tags, "tag/text", tag)
    return Export(lms.xml_bytes(quiz), tuple(dict.fromkeys(notes)))


def _words(text: str) -> str:
    """Nothing in it can open an answer box or a formula."""
    return re.sub(r"[{\\]|(?<=\$)\$", lambda match: f"&#{ord(match[0])};", escape(text))


def _maths(latex: str) -> str:
    # `{1:` or `{:` would open an answer box, and a space in maths is not printed.
    return r"\(" + re.sub(r"\{(?=\d*:)", "{ ", lms.standard_latex(latex)) + r"\)"


def _text(parent: Element, tag: str, text: str, html: Html) -> None:
    holder = add(parent, tag, format="html")
    add(holder, "text", text)
    for name in dict.fromkeys(re.findall(f'src="{_FOLDER}/([^"]+)"', text)):
        add(holder, "file", base64.b64encode(html.pictures[name]).decode(), name=name, path="/", encoding="base64")


def _essay(question: Element, problem: Problem, html: Html) -> list[str]:
    question.set("type", "essay")
    asked = keys = ""
    for part in problem.parts.values():
        options = "".join(f"<li>{html.inline(option)}</li>" for option in part.options)
        options = f'<ol type="A">{options}</ol>' if options else ""
        asked += f"<li>{html.inline(part.prompt)} [{part.marks:g}]{options}</li>"
        keys += f"<li>{html.inline(problem.answers[part.name].shown)} [{part.marks:g}]</li>"
    _text(question, "questiontext", f'{html.statement(problem)}<ol type="a">{asked}</ol>', html)
    add(question, "defaultgrade", f"{problem.max_score:g}")
    add(question, "responseformat", "editor")
    _text(question, "graderinfo", f'<ol type="a">{keys}</ol>', html)
    return [lms.BY_HAND]


def _choice(question: Element, problem: Problem, part: Part, html: Html) -> list[str]:
    question.set("type", "multichoice")
    _text(question, "questiontext", f"{html.statement(problem)}<p>{html.inline(part.prompt)}</p>", html)
    add(question, "defaultgrade", f"{part.marks:g}")
    add(question, "single", str(not part.multiple).lower())
    # The solution names the options by their letters.
    add(question, "shuffleanswers", "false")
    add(question, "answernumbering", "ABCD")
    right = lms.right_options(problem, part)
    for index, option in enumerate(part.options):
        # Ticking everything earns nothing.
        wrong = -100 / max(len(part.options) - len(right), 1) if part.multiple else 0
        fraction = f"{100 / len(right) if index in right else wrong:.7g}"
        add(add(question, "answer", fraction=fraction, format="html"), "text", html.inline(option))
    return [_PART_CREDIT] * part.multiple


def _cloze(question: Element, problem: Problem, html: Html) -> list[str]:
    question.set("type", "cloze")
    parts = problem.parts.values()
    factor = next((n for n in (1, 2, 4, 10) if all(round(part.marks * n, 6) % 1 == 0 for part in parts)), 100)
    text = html.statement(problem)
    for part in parts:
        weight = max(round(part.marks * factor), 1)
        if part.kind == "choice":
            right = lms.right_options(problem, part)
            options = "~".join(
                "=" * (i in right) + _boxed(html.inline(option)) for i, option in enumerate(part.options)
            )
            kind = "MULTIRESPONSE" if part.multiple else "MULTICHOICE_V"
            text += f"<p>{html.inline(part.prompt)}</p><div>{{{weight}:{kind}:{options}}}</div>"
            continue
        number = lms.bare_number(problem, part)
        label = f"{_maths(part.symbol)} = " if part.symbol else ""
        box = f"{{{weight}:NUMERICAL:{'~'.join(_alternatives(problem, part, number))}}}"
        unit = "" if number.power else f" {_words(number.unit)}"
        text += f"<p>{html.inline(part.prompt)} {_words(number.instruction)}</p><p>{label}{box}{unit}</p>"
    _text(question, "questiontext", text, html)
    return [lms.BARE_NUMBERS, _UNITS_IGNORED, *[lms.NO_FOLLOW_THROUGH] * (len(parts) > 1), *[_WEIGHTS] * (factor > 1)]


def _alternatives(problem: Problem, part: Part, number: lms.BareNumber) -> list[str]:
    """Moodle takes the first that matches, so the right ones lead, and the usual slips follow for their feedback."""
    found = [f"={decimal(_as_shown(problem.answers[part.name].value / 10.0**number.power, *number.ranges[0]))}:0"]
    found += [f"={decimal((low + high) / 2)}:{decimal((high - low) / 2)}" for low, high in number.ranges]
    for slip in problem.usual_slips:
        if part.name in slip.answers:
            value = slip.answers[part.name].value / 10.0**number.power
            # Moodle typesets no maths in a box's feedback.
            found.append(f"%0%{decimal(value)}:{decimal(abs(value) / 100)}#{_boxed(_words(to_plain(slip.hint)))}")
    return found


def _as_shown(key: float, low: float, high: float) -> float:
    """The key to four figures, or as few more as are right. Moodle shows the first answer to every digit written."""
    if low <= 0 <= high and abs(key) < 1e-6 * (high - low):
        return 0.0
    return next((short for figures in range(4, 11) if low <= (short := float(f"{key:.{figures}g}")) <= high), key)


def _boxed(html: str) -> str:
    """For use inside an answer box, whose text Moodle splits at `~`, `#` and `}` and then unescapes once."""
    names = {"&": "&amp;", "~": "&#126;", "#": "&#35;", "}": "&#125;", "\\": "&#92;", "=": "&#61;", "%": "&#37;"}
    return re.sub(r"[&~#}\\]|^[=%]", lambda match: names[match[0]], html)

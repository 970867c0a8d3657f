"""A QTI 1.2 package for Canvas: one quiz, with a group for each part from which a variant is drawn."""

import io
import zipfile
from collections.abc import Sequence
from html import escape, unescape
from urllib.parse import quote
from xml.etree.ElementTree import Element

from generator.exports import lms
from generator.exports.lms import Html, add, decimal
from generator.exports.variants import Export
from generator.parts import Part
from generator.problem import Problem
from generator.render.spreadsheets import xml_safe
from grader.choice import letters

_RESPONSE = "response1"
_DECIMALS = 4
"""Canvas rounds what is typed to this many."""
_NARROWEST = 20 * 10.0**-_DECIMALS
_APART = (
    "Canvas takes one number a question and draws each group separately, so every part repeats its statement, "
    "and a student may meet different numbers in each part."
)
_NO_SLIPS = "Feedback on the usual slips is left out, as Canvas would import those answers as right."
_PART_CREDIT = "Where several statements are true, Canvas gives part marks by its own rule."


def write(drawn: Sequence[Sequence[Problem]]) -> Export:
    """Writes each template's variants as one Canvas quiz."""
    html = Html(_maths, escape, "%24IMS-CC-FILEBASE%24/images")
    title = drawn[0][0].title if len(drawn) == 1 else "Mechanics of Solids"
    name = _ident(*(problem for variants in drawn for problem in variants))
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    quiz = add(add(root, "assessment", ident=name, title=title), "section", ident="root_section")
    notes: list[str] = []
    points = 0.0
    for variants in drawn:
        for index, (place, members) in enumerate(_groups(variants).items()):
            marks = members[0][1].marks
            points += marks
            group = add(quiz, "section", ident=f"{_ident(*variants)}_{index}", title=f"{variants[0].title}: {place}")
            selection = add(group, "selection_ordering/selection")
            add(selection, "selection_number", "1")
            add(selection, "selection_extension/points_per_item", f"{marks:g}")
            for problem, part in members:
                notes += _item(group, problem, part, html)
    files = {
        "imsmanifest.xml": _manifest(name, list(html.pictures)),
        f"{name}/{name}.xml": lms.xml_bytes(root),
        f"{name}/assessment_meta.xml": _settings(name, title, points),
        **{f"images/{picture}": content for picture, content in html.pictures.items()},
    }
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as package:
        for path, content in files.items():
            package.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)
    return Export(out.getvalue(), tuple(dict.fromkeys(notes)))


def _groups(variants: Sequence[Problem]) -> dict[str, list[tuple[Problem, Part]]]:
    groups: dict[str, list[tuple[Problem, Part]]] = {}
    for problem in variants:
        for part in problem.parts.values():
            groups.setdefault(part.name, []).append((problem, part))
    return groups


def _ident(*problems: Problem) -> str:
    """Canvas replaces what it has under the same id, so the id rests on the contents."""
    return "loadcase_" + lms.digest(repr([(problem.template.text, problem.record()) for problem in problems]))


def _maths(latex: str) -> str:
    source = lms.standard_latex(latex)
    address = quote(quote(unescape(source), safe=""), safe="")
    return (
        f'<img class="equation_image" title="{source}" src="/equation_images/{address}" '
        f'alt="LaTeX: {source}" data-equation-content="{source}">'
    )


def _item(group: Element, problem: Problem, part: Part, html: Html) -> list[str]:
    ident = f"{_ident(problem)}_{part.name}"
    item = add(group, "item", ident=ident, title=problem.title)
    metadata = add(item, "itemmetadata/qtimetadata")
    presentation = add(item, "presentation")
    wording = add(presentation, "material/mattext", texttype="text/html")
    processing = add(item, "resprocessing")
    add(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = add(processing, "respcondition", **{"continue": "Yes"})
    add(always, "conditionvar/other")
    add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    prompt, notes = part.prompt, [_APART, lms.NO_FOLLOW_THROUGH] * (len(problem.parts) > 1)
    if part.kind == "number":
        kind, number = "numerical_question", lms.bare_number(problem, part, _NARROWEST)
        prompt += f" {number.instruction}"
        add(_typed(presentation, fibtype="Decimal"), "response_label", ident="answer1")
        for low, high in number.ranges:
            if low == high:
                low, high = sorted((low, round(low, _DECIMALS)))
            condition = _full_marks(processing)
            add(condition, "vargte", decimal(low), respident=_RESPONSE)
            add(condition, "varlte", decimal(high), respident=_RESPONSE)
        notes += [lms.BARE_NUMBERS, *[_NO_SLIPS] * bool(problem.usual_slips)]
    elif part.kind == "choice":
        kind = "multiple_answers_question" if part.multiple else "multiple_choice_question"
        _choices(presentation, _full_marks(processing), problem, part, html)
        notes += [_PART_CREDIT] * part.multiple
    else:
        kind = "essay_question"
        add(_typed(presentation), "response_label", ident="answer1", rshuffle="No")
        notes.append(lms.BY_HAND)
    wording.text = xml_safe(f"{html.statement(problem)}<p>{html.inline(prompt)}</p>")
    for label, entry in (("question_type", kind), ("points_possible", f"{part.marks:g}")):
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)
    feedback = f"{html.solution(problem, part.name)}<p>Answer: {html.inline(problem.answers[part.name].shown)}</p>"
    add(add(item, "itemfeedback", ident="general_fb"), "flow_mat/material/mattext", feedback, texttype="text/html")
    return notes


def _typed(presentation: Element, **attributes: str) -> Element:
    return add(add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single"), "render_fib", **attributes)


def _full_marks(processing: Element) -> Element:
    """The place for a condition that earns them."""
    rule = add(processing, "respcondition", **{"continue": "No"})
    condition = add(rule, "conditionvar")
    add(rule, "setvar", "100", action="Set", varname="SCORE")
    return condition


def _choices(presentation: Element, condition: Element, problem: Problem, part: Part, html: Html) -> None:
    response = add(
        presentation, "response_lid", ident=_RESPONSE, rcardinality="Multiple" if part.multiple else "Single"
    )
    shown = add(response, "render_choice")
    right = lms.right_options(problem, part)
    condition = add(condition, "and") if part.multiple else condition
    for index, option in enumerate(part.options):
        # Canvas prints no letters, and the solution names the options by theirs.
        text = f"{letters([index])}. {html.inline(option)}"
        add(add(shown, "response_label", ident=f"option{index}"), "material/mattext", text, texttype="text/html")
        if index in right or part.multiple:
            add(condition, "varequal" if index in right else "not/varequal", f"option{index}", respident=_RESPONSE)


def _settings(name: str, title: str, points: float) -> bytes:
    quiz = Element("quiz", identifier=name, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    settings = {"quiz_type": "assignment", "shuffle_answers": "false", "allowed_attempts": "1", "available": "false"}
    for tag, text in {"title": title, "points_possible": f"{points:g}", **settings}.items():
        add(quiz, tag, text)
    return lms.xml_bytes(quiz)


def _manifest(name: str, pictures: list[str]) -> bytes:
    root = Element("manifest", identifier=f"{name}_manifest", xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
    metadata = add(root, "metadata")
    add(metadata, "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(root, "organizations")
    resources = add(root, "resources")
    quiz = add(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
    add(quiz, "file", href=f"{name}/{name}.xml")
    add(quiz, "dependency", identifierref=f"{name}_meta")
    others = [
        (f"{name}_meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", f"{name}/assessment_meta.xml")
    ]
    others += [(picture.removesuffix(".png"), "webcontent", f"images/{picture}") for picture in pictures]
    for ident, kind, path in others:
        add(add(resources, "resource", identifier=ident, type=kind, href=path), "file", href=path)
    return lms.xml_bytes(root)

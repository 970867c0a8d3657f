"""A paper as a Word document that a lecturer can edit."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING, assert_never

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Emu, Inches, Mm, Pt
from docx.text.paragraph import Paragraph

from generator.papers import outline
from generator.papers.blueprint import BlueprintFile
from generator.papers.manifest import Copy
from generator.render.omml import omml
from generator.render.spreadsheets import xml_safe
from generator.render.typeset import figure_pngs, png_width, typographic
from generator.text.markup import runs
from generator.text.plain import to_plain
from grader.choice import letters

if TYPE_CHECKING:
    from generator.figures import Figure

_PAGES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_LEFT, _RIGHT, _LEVEL, _MARKS = 22, 16, 9, 13
"""In millimetres: the page's margins, the indent of each level, and the room for marks."""
_FIGURE_HEIGHT = 95
_PPI = 288
_BLANK = "…" * 14


def paper_docx(file: BlueprintFile, copy: Copy, entries: list[outline.Entry]) -> bytes:
    writer = _Writer(file)
    writer.front(copy)
    for entry in entries:
        match entry:
            case outline.Heading(title, instructions, marks):
                if title:
                    writer.centred(title, 12, before=14).style = "Heading 1"
                if instructions:
                    writer.row((), instructions, marks, bold=True)
            case outline.Rubric(numerals, text, marks):
                writer.row(numerals, text, marks, bold=True, before=10)
            case outline.Or():
                writer.centred("OR", 11)
            case outline.Posed():
                writer.problem(entry)
            case _:
                assert_never(entry)
    writer.centred("END OF PAPER", 10, bold=False, before=14)
    out = io.BytesIO()
    writer.document.save(out)
    return out.getvalue()


def write_text(paragraph: Paragraph, text: str, bold: bool = False) -> None:
    for run in runs(xml_safe(text)):
        if run.is_maths:
            paragraph._p.append(parse_xml(omml(run.text)))
        else:
            paragraph.add_run(typographic(run.text.replace("\n", " "))).bold = bold or None


class _Writer:
    def __init__(self, file: BlueprintFile) -> None:
        self.file, self.document = file, docx.Document()
        width, height = _PAGES[file.page]
        self.width = width - _LEFT - _RIGHT
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(width), Mm(height)
        section.left_margin, section.right_margin = Mm(_LEFT), Mm(_RIGHT)
        section.top_margin = section.bottom_margin = Mm(22)
        normal, heading = self.document.styles["Normal"], self.document.styles["Heading 1"]
        heading.element.remove(heading.element.rPr)
        normal.font.name, normal.font.size = "Times New Roman", Pt(11)
        normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(4), 1.0
        properties = self.document.core_properties
        properties.title, properties.author, properties.comments = xml_safe(to_plain(file.title)), "", ""

    def front(self, copy: Copy) -> None:
        stamp = f"Set {copy.set}   {copy.code}" if copy.set else copy.code
        who = self._spread(self.document.add_paragraph())
        who.add_run(xml_safe(f"Name: {copy.name or _BLANK}    Student no.: {copy.student or _BLANK[:8]}\t"))
        who.add_run(stamp).bold = True
        for text in self.file.heading:
            self.centred(text, 12, bold=False)
        self.centred(self.file.title, 17, before=6)
        time = f"Time: {outline.duration(self.file)}" if self.file.minutes else ""
        facts = self._spread(self.document.add_paragraph())
        facts.add_run(f"{time}\tMaximum marks: {self.file.marks:g}").bold = True
        _rule(facts, ("bottom",))
        for text in self.file.instructions:
            write_text(self.document.add_paragraph(style="List Number"), text)
        footer = self.document.sections[0].footer.paragraphs[0]
        footer.style = self.document.styles["Normal"]
        self._spread(footer).add_run(f"{copy.code}\t")
        for before, field in (("Page ", "PAGE"), (" of ", "NUMPAGES")):
            footer.add_run(before)
            xml = f'<w:fldSimple {nsdecls("w")} w:instr="{field}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
            footer._p.append(parse_xml(xml))

    def centred(self, text: str, size: int, bold: bool = True, before: int = 0) -> Paragraph:
        paragraph = self.document.add_paragraph()
        write_text(paragraph, text, bold)
        for run in paragraph.runs:
            run.font.size = Pt(size)
        shape = paragraph.paragraph_format
        shape.alignment, shape.space_before, shape.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, Pt(before), True
        return paragraph

    def row(self, numerals: tuple[str, ...], text: str, marks: str = "", bold: bool = False, before: int = 0) -> None:
        """It is held to the next paragraph until `problem` lets it go."""
        paragraph = self.document.add_paragraph()
        shape = paragraph.paragraph_format
        shape.left_indent, shape.first_line_indent = Mm(_LEVEL * len(numerals)), Mm(-_LEVEL * len(numerals))
        shape.right_indent, shape.space_before = Mm(0 if bold else _MARKS), Pt(before)
        shape.keep_with_next = shape.keep_together = True
        for depth, numeral in enumerate(numerals, 1):
            shape.tab_stops.add_tab_stop(Mm(_LEVEL * depth))
            paragraph.add_run(f"{numeral}.\t" if numeral.isdecimal() else f"{numeral}\t").bold = numeral.isdecimal()
        write_text(paragraph, text, bold)
        if marks:
            self._spread(paragraph).add_run(f"\t{marks}" if bold else f"\t[{marks}]").bold = bold

    def problem(self, posed: outline.Posed) -> None:
        indent = ("",) * len(posed.numerals)
        statement, first, (lead, prompts) = posed.statement, posed.asked[0], posed.listed
        for index, text in enumerate(statement):
            marks = f"{first.marks:g}" if not first.prompt and index == len(statement) - 1 else ""
            self.row(indent if index else posed.numerals, text, marks, before=0 if index else 8)
        if posed.problem.drawing:
            self._figure(posed.problem.drawing, posed.label)
        if lead:
            self.row(indent, lead)
        for asked, prompt in zip(posed.asked, prompts, strict=True):
            if prompt:
                self.row((*indent, asked.numeral) if asked.numeral else indent, prompt, f"{asked.marks:g}")
            for index, option in enumerate(asked.part.options if asked.part else ()):
                self.row((*indent, f"{letters([index])}."), option)
            if self.file.answer_boxes:
                self._answer_box(asked, len(indent))
        self.document.paragraphs[-1].paragraph_format.keep_with_next = False

    def _figure(self, figure: Figure, label: str) -> None:
        paragraph = self.centred("", 10)
        png = figure_pngs([figure], _PPI)[0]
        picture = paragraph.add_run().add_picture(io.BytesIO(png), width=Inches(png_width(png) / _PPI))
        room = Mm(self.width - 2 * _LEVEL - _MARKS)
        factor = min(0.95, room / picture.width, Mm(_FIGURE_HEIGHT) / picture.height)
        picture.width, picture.height = Emu(int(picture.width * factor)), Emu(int(picture.height * factor))
        picture._inline.docPr.set("descr", xml_safe(figure.alt))
        self.centred(f"Figure Q{label}", 10, bold=False)

    def _answer_box(self, asked: outline.Asked, depth: int) -> None:
        paragraph = self.document.add_paragraph(
            "Answer:" + "\n" * (min(int(2 * asked.marks), 20) if asked.is_long else 1)
        )
        shape = paragraph.paragraph_format
        shape.left_indent = Mm(_LEVEL * depth if asked.is_long else self.width - 80)
        shape.right_indent, shape.keep_together = Mm(_MARKS), True
        _rule(paragraph, ("top", "left", "bottom", "right"))

    def _spread(self, paragraph: Paragraph) -> Paragraph:
        """Makes the last tab reach the right-hand margin."""
        paragraph.paragraph_format.tab_stops.add_tab_stop(Mm(self.width), WD_TAB_ALIGNMENT.RIGHT)
        return paragraph


def _rule(paragraph: Paragraph, sides: tuple[str, ...]) -> None:
    edges = "".join(f'<w:{side} w:val="single" w:sz="6" w:space="3" w:color="auto"/>' for side in sides)
    borders = parse_xml(f"<w:pBdr {nsdecls('w')}>{edges}</w:pBdr>")
    paragraph._p.get_or_add_pPr().insert_element_before(borders, "w:tabs", "w:spacing", "w:ind", "w:jc")

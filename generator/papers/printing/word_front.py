"""The page, the heading and the cover of a paper as a Word document."""

from __future__ import annotations

import io
import re
from typing import TYPE_CHECKING

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Emu, Inches, Mm, Pt
from docx.text.paragraph import Paragraph

from generator.papers.blueprint import Blueprint
from generator.papers.manifest import Copy
from generator.papers.printing.logo import logo_of
from generator.papers.words import filled
from generator.render.omml import omml
from generator.render.spreadsheets import xml_safe
from generator.render.typeset import figure_pngs, png_width, typographic
from generator.text.markup import runs
from generator.text.plain import to_plain

if TYPE_CHECKING:
    from generator.figures import Figure

_PAGES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_LEFT, _RIGHT = 22, 16
"""The page's margins, in millimetres."""
_PPI = 288
_BLANK = "…" * 14
_FIELDS = {"{n}": "PAGE", "{total}": "NUMPAGES"}


def write_text(paragraph: Paragraph, text: str, bold: bool = False) -> None:
    """Adds rich text to a paragraph, with Word's own equations."""
    for run in runs(xml_safe(text)):
        if run.is_maths:
            paragraph._p.append(parse_xml(omml(run.text)))
        else:
            paragraph.add_run(typographic(run.text.replace("\n", " "))).bold = bold or None


def as_rich(plain: str) -> str:
    """Plain words, fit to pass as rich text."""
    return plain.replace("$", r"\$")


def add_borders(paragraph: Paragraph, sides: tuple[str, ...]) -> None:
    """Rules these sides of a paragraph."""
    edges = "".join(f'<w:{side} w:val="single" w:sz="6" w:space="3" w:color="auto"/>' for side in sides)
    borders = parse_xml(f"<w:pBdr {nsdecls('w')}>{edges}</w:pBdr>")
    paragraph._p.get_or_add_pPr().insert_element_before(borders, "w:tabs", "w:spacing", "w:ind", "w:jc")


class WordPaper:
    """A document with a paper's page and fonts. Sizes are given for ordinary print, and grow for large print."""

    def __init__(self, blueprint: Blueprint, copy: Copy) -> None:
        self.blueprint, self.file, self.copy, self.document = blueprint, blueprint.file, copy, docx.Document()
        self.zoom = 18 / 11 if copy.large_print else 1.0
        width, height = _PAGES[self.file.page]
        self.width = width - _LEFT - _RIGHT
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(width), Mm(height)
        section.left_margin, section.right_margin = Mm(_LEFT), Mm(_RIGHT)
        section.top_margin = section.bottom_margin = Mm(18)
        section.footer_distance = Mm(9)
        normal, heading = self.document.styles["Normal"], self.document.styles["Heading 1"]
        heading.element.remove(heading.element.rPr)
        normal.font.name, normal.font.size = "Times New Roman", Pt(round(11 * self.zoom))
        normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(4), 1.0
        properties = self.document.core_properties
        properties.title, properties.author, properties.comments = xml_safe(to_plain(self.file.title)), "", ""

    def front(self, instructions: list[str]) -> None:
        """Writes all that comes before the first question."""
        file, copy, words = self.file, self.copy, self.file.words
        stamp = f"{filled(words.set, copy.set)}   {copy.code}" if copy.set else copy.code
        who = self.spread(self.document.add_paragraph())
        who.add_run(xml_safe(f"{words.name}: {copy.name or _BLANK}    {words.student}: {copy.student or _BLANK[:8]}\t"))
        who.add_run(xml_safe(stamp)).bold = True
        for caption in file.candidate:
            self.document.add_paragraph(xml_safe(f"{caption}: {_BLANK}"))
        if logo := logo_of(self.blueprint):
            self.picture(logo, 45, 20, largest=float("inf"))
        for text in file.heading:
            self.centred(text, 12, bold=False)
        self.centred(file.title, 17, before=6)
        if file.course_code or file.date:
            self._facts((words.course_code, file.course_code), (words.date, file.date))
        facts = self._facts((words.time, words.duration(file.minutes)), (words.maximum_marks, f"{file.marks:g}"))
        add_borders(facts, ("bottom",))
        for text in instructions:
            write_text(self.document.add_paragraph(style="List Number"), text)
        if file.cover:
            self._cover()
        self._footer()

    def centred(self, text: str, size: int, bold: bool = True, before: int = 0) -> Paragraph:
        """Adds a centred line, which is held to the next."""
        paragraph = self.document.add_paragraph()
        write_text(paragraph, text, bold)
        for run in paragraph.runs:
            run.font.size = Pt(round(size * self.zoom))
        shape = paragraph.paragraph_format
        shape.alignment, shape.space_before, shape.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, Pt(before), True
        return paragraph

    def picture(self, figure: Figure, width: float, height: float, largest: float) -> None:
        """Adds a figure within so many millimetres, at no more than `largest` times its own size."""
        png = figure_pngs([figure], _PPI)[0]
        picture = self.centred("", 10).add_run().add_picture(io.BytesIO(png), width=Inches(png_width(png) / _PPI))
        factor = min(largest, Mm(width) / picture.width, Mm(height) / picture.height)
        picture.width, picture.height = Emu(int(picture.width * factor)), Emu(int(picture.height * factor))
        picture._inline.docPr.set("descr", xml_safe(figure.alt))

    def spread(self, paragraph: Paragraph) -> Paragraph:
        """Makes the last tab reach the right-hand margin."""
        paragraph.paragraph_format.tab_stops.add_tab_stop(Mm(self.width), WD_TAB_ALIGNMENT.RIGHT)
        return paragraph

    def _facts(self, *facts: tuple[str, str]) -> Paragraph:
        paragraph = self.spread(self.document.add_paragraph())
        paragraph.add_run(xml_safe("\t".join(f"{name}: {value}" if value else "" for name, value in facts))).bold = True
        return paragraph

    def _cover(self) -> None:
        words = self.file.words
        self.centred(as_rich(words.for_examiner), 11, bold=False, before=24)
        rows = [(str(item.path[0]), f"{item.marks:g}") for part in self.blueprint.sections for item in part.items]
        table = self.document.add_table(0, 3, "Table Grid")
        for texts in ((words.question, words.marks), *rows, (words.total, f"{self.file.marks:g}")):
            for cell, text in zip(table.add_row().cells, texts, strict=False):
                cell.text = xml_safe(text)
        self.centred(as_rich(words.do_not_open), 11, before=24)
        self.document.add_paragraph().paragraph_format.page_break_before = True

    def _footer(self) -> None:
        footer = self.document.sections[0].footer.paragraphs[0]
        footer.style = self.document.styles["Normal"]
        self.spread(footer).add_run(f"{self.copy.code}\t")
        for piece in re.split(r"(\{\w+\})", xml_safe(self.file.words.page)):
            if piece in _FIELDS:
                xml = f'<w:fldSimple {nsdecls("w")} w:instr="{_FIELDS[piece]}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
                footer._p.append(parse_xml(xml))
            else:
                footer.add_run(piece)

"""A paper as a Word document that a lecturer can edit."""

from __future__ import annotations

import io
from typing import assert_never

from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.shared import Mm, Pt
from docx.text.paragraph import Paragraph

from generator.papers import outline
from generator.papers.blueprint import Blueprint
from generator.papers.manifest import Copy
from generator.papers.printing.word_front import WordPaper, add_borders, as_rich, write_text
from generator.papers.words import filled
from generator.render.spreadsheets import xml_safe
from generator.text.markup import table_rows
from grader.choice import letters

_LEVEL, _MARKS, _COLUMN = 9, 13, 11
"""In millimetres: the indent of each level, the room for marks, and that for an outcome or a Bloom level."""
_FIGURE_HEIGHT = 62


def paper_docx(blueprint: Blueprint, copy: Copy, entries: list[outline.Entry]) -> bytes:
    """One copy as a DOCX file."""
    writer, words = _Writer(blueprint, copy), blueprint.file.words
    writer.front(outline.instructions(blueprint.file, entries))
    for entry in entries:
        match entry:
            case outline.Heading(title, instructions, marks):
                if title:
                    writer.centred(title, 12, before=14).style = "Heading 1"
                if instructions:
                    writer.row((), instructions, marks, bold=True)
            case outline.Rubric(numerals, text, marks):
                writer.row(numerals, as_rich(text), marks, bold=True, before=10)
            case outline.Or():
                writer.trailing(words.either_or, 11)
            case outline.Posed():
                writer.problem(entry)
            case _:
                assert_never(entry)
    writer.trailing(words.end, 10, bold=False, before=14).paragraph_format.keep_with_next = False
    for text in outline.legend(blueprint):
        write_text(writer.document.add_paragraph(), text)
    if formulas := outline.formulas(blueprint.file, copy):
        writer.centred(as_rich(words.formula_sheet), 12, before=14).style = "Heading 1"
    for name, says in formulas:
        write_text(writer.document.add_paragraph(), f"{name}: {says}" if name else says)
    out = io.BytesIO()
    writer.document.save(out)
    return out.getvalue()


class _Writer(WordPaper):
    def row(
        self, numerals: tuple[str, ...], text: str, marks: str = "", bold: bool = False, before: int = 0, tags: str = ""
    ) -> None:
        """It is held to the next paragraph until `problem` lets it go."""
        paragraph, level = self.document.add_paragraph(), _LEVEL * self.zoom
        shape = paragraph.paragraph_format
        shape.left_indent, shape.first_line_indent = Mm(level * len(numerals)), Mm(-level * len(numerals))
        margin = self.zoom * (_MARKS + _COLUMN * len(self.file.columns))
        shape.right_indent, shape.space_before = Mm(0 if bold else margin), Pt(before)
        shape.keep_with_next = shape.keep_together = True
        for depth, numeral in enumerate(numerals, 1):
            shape.tab_stops.add_tab_stop(Mm(level * depth))
            paragraph.add_run(f"{numeral}.\t" if numeral.isdecimal() else f"{numeral}\t").bold = numeral.isdecimal()
        write_text(paragraph, text, bold)
        if marks:
            self.spread(paragraph).add_run(xml_safe(f"\t{marks}" if bold else f"\t[{marks}]{tags}")).bold = bold

    def trailing(self, text: str, size: int, bold: bool = True, before: int = 0) -> Paragraph:
        """Adds a centred line that is held to what comes before it, so that it never opens a page."""
        self.document.paragraphs[-1].paragraph_format.keep_with_next = True
        return self.centred(as_rich(text), size, bold, before)

    def problem(self, posed: outline.Posed) -> None:
        indent, words = ("",) * len(posed.numerals), self.file.words
        values = {"outcome": posed.outcome, "bloom": f"{words.bloom}{posed.bloom}"}
        tags = "".join(f"  {value}" for column, value in values.items() if column in self.file.columns)
        statement, first, (lead, prompts) = posed.statement, posed.asked[0], posed.listed
        for index, text in enumerate(statement):
            marks = f"{first.marks:g}" if not first.prompt and index == len(statement) - 1 else ""
            if rows := table_rows(text):
                if not index:
                    self.row(posed.numerals, "", before=8)
                self._table(rows)
            numerals = indent if index or rows else posed.numerals
            self.row(numerals, "" if rows else text, marks, before=0 if index else 8, tags=tags)
        if drawing := posed.problem.drawing:
            self.picture(drawing, self.width - 2 * _LEVEL - _MARKS, _FIGURE_HEIGHT * self.zoom, 0.8 * self.zoom)
            self.centred(as_rich(filled(words.figure, posed.label)), 10, bold=False)
        if lead:
            self.row(indent, as_rich(lead))
        for asked, prompt in zip(posed.asked, prompts, strict=True):
            if prompt:
                self.row((*indent, asked.numeral) if asked.numeral else indent, prompt, f"{asked.marks:g}", tags=tags)
            for index, option in enumerate(asked.part.options if asked.part else ()):
                self.row((*indent, *[""] * bool(asked.numeral), f"{letters([index])}."), option)
            if self.file.answer_boxes and not (asked.is_long and self.file.working_space):
                self._answer_box(asked, len(indent))
        self.document.paragraphs[-1].paragraph_format.keep_with_next = False
        for _ in range(posed.ruled_lines):
            shape = self.document.add_paragraph("\t").paragraph_format
            shape.tab_stops.add_tab_stop(Mm(self.width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
            shape.space_before = Pt(10 * self.zoom)

    def _table(self, rows: list[list[str]]) -> None:
        table = self.document.add_table(len(rows), len(rows[0]), "Table Grid")
        table.alignment = WD_TABLE_ALIGNMENT.CENTER
        for index, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
            for cell, text in zip(row.cells, texts, strict=True):
                cell.width = Mm(min(28, (self.width - 2 * _LEVEL) / len(texts)))
                write_text(cell.paragraphs[0], text, bold=not index)
                shape = cell.paragraphs[0].paragraph_format
                shape.alignment, shape.space_after, shape.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, Pt(1), True

    def _answer_box(self, asked: outline.Asked, depth: int) -> None:
        lines = min(int(2 * asked.marks), 20) if asked.is_long else 1
        paragraph = self.document.add_paragraph(xml_safe(f"{self.file.words.answer}:") + "\n" * lines)
        shape = paragraph.paragraph_format
        shape.left_indent = Mm(_LEVEL * depth if asked.is_long else self.width - 80)
        shape.right_indent, shape.keep_together, shape.keep_with_next = Mm(_MARKS), True, True
        add_borders(paragraph, ("top", "left", "bottom", "right"))

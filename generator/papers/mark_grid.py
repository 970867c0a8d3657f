"""The grid of marks as a spreadsheet: a row for each student, and a column for each question."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from generator.papers.blueprint import Blueprint, Group, Slot
from generator.papers.manifest import Manifest
from generator.render.spreadsheets import print_across, xml_safe

_WHOSE = ("code", "student", "name")
_SPARE_ROWS = 300
"""For the scripts of a run whose copies have no names."""
_LONGEST_FORMULA = 8000


@dataclass(frozen=True)
class GridLine:
    """One student's row. `code` is their copy's, or the letter of its set."""

    code: str = ""
    student: str = ""
    name: str = ""
    marks: Mapping[str, float] = field(default_factory=dict)


def blank_grid(manifest: Manifest) -> bytes:
    """The grid to fill in for a run, as XLSX."""
    lines = [GridLine(copy.code, copy.student, copy.name) for copy in manifest.copies if copy.student]
    return grid_xlsx(manifest.plan, lines or [GridLine()] * _SPARE_ROWS)


def grid_xlsx(blueprint: Blueprint, lines: Sequence[GridLine]) -> bytes:
    """A grid that refuses a mark out of range as it is typed, and whose totals count the best of each choice."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Marks")
    sheet.freeze_panes = "D2"
    sheet.row_dimensions[1].height = 30
    print_across(sheet)
    columns = {slot.label: get_column_letter(n) for n, slot in enumerate(blueprint.slots, len(_WHOSE) + 1)}
    for letter, width in zip("ABC", (11, 14, 24), strict=True):
        sheet.column_dimensions[letter].width = width
    for slot in blueprint.slots:
        first = f"{columns[slot.label]}2"
        sheet.column_dimensions[columns[slot.label]].width = max(len(slot.label) + 3, 6)
        rule = DataValidation(
            type="custom",
            formula1=f'IF(ISNUMBER({first}),AND({first}>=0,{first}<={slot.marks:g}),{first}="-")',
            allow_blank=True,
            showErrorMessage=True,
            error=f"Give a mark from 0 to {slot.marks:g}, or - if it was not attempted.",
            sqref=f"{first}:{columns[slot.label]}{len(lines) + 1}",
        )
        sheet.data_validations.append(rule)

    def text(value: str, bold: bool = False) -> object:
        cell = WriteOnlyCell(sheet, xml_safe(value))
        cell.data_type, cell.number_format = "s", "@"
        if bold:
            cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        return cell

    heading = [*_WHOSE, *(f"Q{s.label} [{s.marks:g}]" for s in blueprint.slots), f"total [{blueprint.file.marks:g}]"]
    sheet.append([text(name, bold=True) for name in heading])
    span = f"{columns[blueprint.slots[0].label]}#:{columns[blueprint.slots[-1].label]}#"
    total = f'=IF(COUNT({span})=0,"missing",{"+".join(_counted(section, columns) for section in blueprint.sections)})'
    for number, line in enumerate(lines, 2):
        formula = total.replace("#", str(number))
        if not (line.student or line.name):
            formula = formula.replace('"missing"', '""')
        marks = [line.marks.get(label) for label in columns]
        sheet.append(
            [*map(text, (line.code, line.student, line.name)), *marks, formula * (len(formula) < _LONGEST_FORMULA)]
        )
    book.save(out := io.BytesIO())
    return out.getvalue()


def _counted(item: Slot | Group, columns: Mapping[str, str]) -> str:
    """A spreadsheet's formula for what an item adds to the total, with # for the row."""
    if isinstance(item, Slot):
        return f"N({columns[item.label]}#)"
    terms = [_counted(inner, columns) for inner in item.items]
    if item.attempt == len(terms):
        return f"({'+'.join(terms)})"
    if item.attempt == 1:
        return f"MAX({','.join(terms)})"
    if all(isinstance(inner, Slot) for inner in item.items):
        labels = [slot.label for slot in item.slots()]
        span = f"{columns[labels[0]]}#:{columns[labels[-1]]}#"
        return f"({'+'.join(f'IFERROR(LARGE({span},{rank}),0)' for rank in range(1, item.attempt + 1))})"
    # LARGE takes only a range, so each sum counts if fewer than `attempt` of the others come before it.
    counted = []
    for index, term in enumerate(terms):
        ahead = [f"({other}{'>=' if n < index else '>'}{term})" for n, other in enumerate(terms) if n != index]
        counted.append(f"{term}*({'+'.join(ahead)}<{item.attempt})")
    return f"({'+'.join(counted)})"

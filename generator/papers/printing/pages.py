"""The data that the layout of a question paper is given. It holds nothing of the key."""

from typing import assert_never

from generator.papers import outline
from generator.papers.blueprint import Blueprint
from generator.papers.manifest import Copy
from generator.papers.printing.logo import logo_of
from generator.papers.words import filled
from generator.render.typeset import Data, figure_data, line, prose
from generator.text.plain import to_plain


def paper_data(blueprint: Blueprint, copy: Copy, entries: list[outline.Entry]) -> Data:
    """What `paper.typ` prints for one copy."""
    file = blueprint.file
    return {
        **front_data(blueprint, copy),
        "instructions": list(map(line, outline.instructions(file, entries))),
        "candidate": file.candidate,
        "cover": file.cover,
        "questions": [[str(item.path[0]), f"{item.marks:g}"] for part in blueprint.sections for item in part.items],
        "answer_boxes": file.answer_boxes,
        "working_space": file.working_space,
        "large_print": copy.large_print,
        "columns": [column for column in ("outcome", "bloom") if column in file.columns],
        "legend": list(map(line, outline.legend(blueprint))),
        "formulas": [[line(name), line(says)] for name, says in outline.formulas(file, copy)],
        "entries": list(map(entry_data, entries)),
    }


def front_data(blueprint: Blueprint, copy: Copy) -> Data:
    """What stands at the head of a paper, of its scheme and of the examiner's sheet."""
    file, logo = blueprint.file, logo_of(blueprint)
    return {
        "page": "us-letter" if file.page == "letter" else "a4",
        "language": file.language,
        "words": file.words.model_dump(),
        "logo": figure_data(logo) if logo else None,
        "heading": list(map(line, file.heading)),
        "title": line(file.title),
        "plain_title": to_plain(file.title),
        "course_code": file.course_code,
        "date": file.date,
        "duration": file.words.duration(file.minutes),
        "marks": f"{file.marks:g}",
        "set": filled(file.words.set, copy.set) if copy.set else "",
        **copy.model_dump(include={"code", "student", "name"}),
    }


def entry_data(entry: outline.Entry) -> Data:
    """One heading, rubric or problem, as a candidate sees it."""
    match entry:
        case outline.Heading(title, instructions, marks):
            return {"type": "heading", "title": line(title), "text": line(instructions), "marks": marks}
        case outline.Rubric(numerals, text, marks):
            return {"type": "rubric", "numerals": numerals, "text": [text], "marks": marks}
        case outline.Or():
            return {"type": "or"}
        case outline.Posed():
            drawing, (lead, prompts) = entry.problem.drawing, entry.listed
            return {
                "type": "problem",
                "label": entry.label,
                "question": str(entry.slot.path[0]),
                "whole": entry.whole,
                "numerals": entry.numerals,
                "statement": prose("\n\n".join(entry.statement)),
                "lead": lead,
                "figure": figure_data(drawing) if drawing else None,
                "asked": [_asked(*pair, entry.problem.decimal_mark) for pair in zip(entry.asked, prompts, strict=True)],
                "outcome": entry.outcome,
                "bloom": str(entry.bloom),
                "lines": entry.ruled_lines,
            }
        case _:
            assert_never(entry)


def _asked(asked: outline.Asked, prompt: str, decimal_mark: str) -> Data:
    return {
        "numeral": asked.numeral,
        "prompt": line(prompt),
        "marks": f"{asked.marks:g}".replace(".", decimal_mark),
        "written": asked.is_long,
        "wide": bool(asked.part and asked.part.kind == "expression"),
        "symbol": line(f"${asked.part.symbol}$") if asked.part and asked.part.symbol and not asked.part.options else [],
        "options": list(map(line, asked.part.options)) if asked.part else [],
    }

"""The data that the layouts of a paper and of its marking scheme are given."""

from typing import assert_never

from generator.papers import outline
from generator.papers.blueprint import Blueprint, BlueprintFile
from generator.papers.manifest import Copy
from generator.render.typeset import Data, figure_data, line, prose, step_data
from generator.text.plain import to_plain


def paper_data(blueprint: Blueprint, copy: Copy, entries: list[outline.Entry]) -> Data:
    """It holds nothing of the key."""
    return {**_front(blueprint.file, copy), "entries": list(map(_entry, entries))}


def scheme_data(blueprint: Blueprint, copy: Copy, entries: list[outline.Entry]) -> Data:
    keyed = [{**_entry(entry), **(_key(entry) if isinstance(entry, outline.Posed) else {})} for entry in entries]
    return {**_front(blueprint.file, copy), "entries": keyed}


def _front(file: BlueprintFile, copy: Copy) -> Data:
    return {
        "page": "us-letter" if file.page == "letter" else "a4",
        "heading": list(map(line, file.heading)),
        "title": line(file.title),
        "plain_title": to_plain(file.title),
        "duration": outline.duration(file),
        "marks": f"{file.marks:g}",
        "instructions": list(map(line, file.instructions)),
        "answer_boxes": file.answer_boxes,
        **copy.model_dump(include={"code", "set", "student", "name"}),
    }


def _entry(entry: outline.Entry) -> Data:
    match entry:
        case outline.Heading(title, instructions, marks):
            return {"type": "heading", "title": line(title), "text": line(instructions), "marks": marks}
        case outline.Rubric(numerals, text, marks):
            return {"type": "rubric", "numerals": numerals, "text": line(text), "marks": marks}
        case outline.Or():
            return {"type": "or"}
        case outline.Posed():
            drawing, (lead, prompts) = entry.problem.drawing, entry.listed
            return {
                "type": "problem",
                "label": entry.label,
                "numerals": entry.numerals,
                "statement": list(map(line, entry.statement)),
                "lead": lead,
                "figure": figure_data(drawing) if drawing else None,
                "asked": list(map(_asked, entry.asked, prompts)),
            }
        case _:
            assert_never(entry)


def _asked(asked: outline.Asked, prompt: str) -> Data:
    return {
        "numeral": asked.numeral,
        "prompt": line(prompt),
        "marks": f"{asked.marks:g}",
        "written": asked.is_long,
        "symbol": line(f"${asked.part.symbol}$") if asked.part and asked.part.symbol and not asked.part.options else [],
        "options": list(map(line, asked.part.options)) if asked.part else [],
    }


def _key(posed: outline.Posed) -> Data:
    problem = posed.problem
    marked = {asked.part.name: asked for asked in posed.asked if asked.part}
    slips = []
    for slip in problem.usual_slips:
        given = [f"{marked[n].numeral} {value.shown}".strip() for n, value in slip.answers.items() if n in marked]
        if given:
            slips.append({"answers": line("; ".join(given)), "hint": line(slip.hint)})
    return {
        "id": problem.id,
        "total": f"{problem.max_score:g}",
        "answers": [
            {
                "numeral": asked.numeral,
                "answer": line(problem.answers[name].shown),
                "accepted": outline.accepted(problem, problem.parts[name]),
                "marks": f"{asked.marks:g}",
            }
            for name, asked in marked.items()
        ],
        "statement": prose(posed.face.statement),
        "steps": [
            step_data(step) | {"answers": marked[step.part].numeral if step.part in marked else ""}
            for step in posed.face.scheme
        ],
        "solution_figures": list(map(figure_data, problem.solution_drawings)),
        "slips": slips,
    }

"""Refuses whatever would put English into a template that names another language."""

import re
from collections.abc import Iterator

from generator.templates.header import Header
from generator.templates.phrases import phrase_books
from generator.templates.source import Place, Source, leaves

_ARTICLE = re.compile(r"\{[^{}|]*\|\s*[aA]\s*\}")
_WORDED_COLUMN = re.compile(r"\{\s*(\w+)\.(?:name|family|words|ends)\b")
_ENGLISH_TABLES = ("metals", "steels", "timbers", "end_conditions")


def english_in(source: Source, header: Header) -> Iterator[tuple[Place, str]]:
    """Each place at which Loadcase would add English, with the cure."""
    says, data = header.says, source.data
    if says.is_english:
        return
    if "compose" in data:
        yield ("language",), "composed problems are written in English only"
    lacking = [name for name in phrase_books()["en"] if name not in says.book and name != "figures"]
    if lacking and header.kind == "concept":
        yield ("language",), f"Loadcase has no words in this language; give {', '.join(lacking)} under `phrases`"
    for place, value in leaves(data):
        if place[0] == "ask" and place[-1] == "positive" and "convention" not in data["ask"][place[1]]:
            yield place, "this would be stated in English; add `convention`, in your own words"
        if place[-1] == "tolerance" and "figure" in str(value) and "figures" not in says.book:
            yield place, "Loadcase has no words for this in your language; give `figures` under `phrases`"
        if _ARTICLE.search(str(value)):
            yield place, "`| a` adds an English article; write the article yourself"
        for row in _WORDED_COLUMN.findall(str(value)):
            draw = data.get("draw", {}).get(row)
            if isinstance(draw, dict) and draw.get("table") in _ENGLISH_TABLES:
                yield place, f"the words of the table {draw['table']} are English; write a table of your own"
    solved = data.get("solution_figures", [])
    drawn = {("figure",): data.get("figure")} | {
        ("solution_figures", n): figure for n, figure in enumerate(solved if isinstance(solved, list) else [solved])
    }
    for where, figure in drawn.items():
        if isinstance(figure, dict) and not figure.get("alt"):
            yield where, "this would be described in English; add `alt`, in your own words"

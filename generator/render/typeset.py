"""Hands data to the fixed Typst layouts. Text goes in as JSON and is never part of Typst's source."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import typst

from generator.errors import LoadcaseError
from generator.render.typst_maths import typst_display, typst_maths
from generator.solutions import Step
from generator.text.markup import paragraphs, runs, table_rows

if TYPE_CHECKING:
    from generator.figures import Figure

Data: TypeAlias = dict[str, Any]
Line: TypeAlias = list[str | list[str]]
"""Words as strings, and each formula in a list of its own."""

LAYOUTS = Path(__file__).parent / "layouts"
_APOSTROPHE = re.compile(r"(?<=[a-z]{2})'")
_UNBROKEN = re.compile(r"(?<=[\d⁰¹²³⁴-⁹]) (?=[A-Za-zµμε°%]{1,3}(?![a-z]))|^ (?== )|(?<=^ =) ")
_TIMESTAMP = 946684800
"""Fixed, so that the same papers are the same bytes."""


class TypesettingError(LoadcaseError):
    """Something cannot be printed."""


class MissingGlyphError(TypesettingError):
    def __init__(self, character: str) -> None:
        super().__init__(character)
        self.character = character

    def __str__(self) -> str:
        advice = "name a folder with one that does, using --font-dir or, on a server, LOADCASE_FONT_DIR"
        return f"no font holds the character {self.character}; {advice}"


@lru_cache(maxsize=4096)
def typographic(words: str) -> str:
    """Curls apostrophes, and keeps a number on the line of its unit and of its equals sign."""
    return _UNBROKEN.sub("\u00a0", _APOSTROPHE.sub("’", words))


def line(text: str) -> Line:
    """Rich text as the layouts take it: a string for each run of words, and a list of one for each formula."""
    return [[typst_maths(run.text)] if run.is_maths else typographic(run.text) for run in runs(text.replace("\n", " "))]


def prose(text: str) -> list[Line | Data]:
    """Each paragraph as a line, or as `{"table": rows}`."""
    return [
        {"table": [list(map(line, row)) for row in rows]} if (rows := table_rows(paragraph)) else line(paragraph)
        for paragraph in paragraphs(text)
    ]


def figure_data(figure: Figure) -> Data:
    """A figure as the layouts take it."""
    return {"svg": figure.svg, "alt": figure.alt}


def step_data(step: Step, figures: Sequence[Figure] = ()) -> Data:
    """A step as the layouts take it. `figures` are those of its solution."""
    return {
        "say": prose(step.say),
        "figure": None if step.figure is None else figure_data(figures[step.figure]),
        "maths": [typst_display(latex) for latex in joined_lines(step.maths)],
        "table": [[line(cell) for cell in row] for row in step.table],
        "marks": f"{step.marks:g}" if step.marks else "",
    }


def joined_lines(lines: Iterable[str]) -> list[str]:
    """Runs each line that opens with `=` on from the one before, to save paper."""
    joined: list[str] = []
    for latex in lines:
        if joined and latex.lstrip().startswith("=") and len(joined[-1]) + len(latex) < 2000:
            joined[-1] += f" {latex}"
        else:
            joined.append(latex)
    return joined


def to_pdf(layout: str, data: Data, font_dirs: Sequence[Path] = ()) -> bytes:
    """Typesets data with the named layout.

    A character that no font holds is an error, where it would otherwise print as a box.
    """
    # PDF/A is what makes Typst report a missing glyph.
    return _compile(layout, data, font_dirs, "pdf", pdf_standards=["a-2b"], timestamp=_TIMESTAMP)[0]


def to_pngs(layout: str, data: Data, ppi: float, font_dirs: Sequence[Path] = ()) -> list[bytes]:
    """Typesets data with the named layout, as a PNG for each page."""
    return _compile(layout, data, font_dirs, "png", ppi=ppi)


def figure_pngs(figures: Sequence[Figure], ppi: float) -> list[bytes]:
    """A PNG of each figure, all made in one run of Typst."""
    return to_pngs("figures", {"figures": list(map(figure_data, figures))}, ppi) if figures else []


def png_width(png: bytes) -> int:
    """The width in pixels, read from the file's header."""
    return int.from_bytes(png[16:20])


@cache
def fonts(font_dirs: tuple[Path, ...] = ()) -> typst.Fonts:
    """The fonts to typeset with: Typst's own and those in these folders, and never the machine's."""
    for folder in font_dirs:
        if not folder.is_dir():
            raise TypesettingError(f"{folder} is not a folder of fonts")
    return typst.Fonts(include_system_fonts=False, font_paths=list(font_dirs))


def _compile(
    layout: str, data: Data, font_dirs: Sequence[Path], kind: Literal["pdf", "png"], **more: Any
) -> list[bytes]:
    try:
        output = typst.compile(
            LAYOUTS / f"{layout}.typ",
            root=LAYOUTS,
            font_paths=fonts(tuple(font_dirs)),
            ignore_system_fonts=True,
            format=kind,
            sys_inputs={"data": json.dumps(data, ensure_ascii=False)},
            **more,
        )
    except typst.TypstError as error:
        if missing := re.search(r'the text `?"(.*?)"`? could not be displayed', error.message):
            escapes = re.compile(r"\\u\{(\w+)\}")
            raise MissingGlyphError(escapes.sub(lambda code: chr(int(code[1], 16)), missing[1])) from None
        raise TypesettingError(f"the page cannot be typeset: {error.message}") from None
    return output if isinstance(output, list) else [output]

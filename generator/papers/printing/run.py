"""Turns a manifest into the files of a print run."""

from __future__ import annotations

import io
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from pathlib import Path
from typing import NamedTuple

from pypdf import PdfReader, PdfWriter

from generator.papers.answer_sheet import KEY_HEADING, SHEET_HEADING, blank_rows, key_rows
from generator.papers.manifest import FILE_NAME, Copy, Manifest
from generator.papers.mark_grid import blank_grid
from generator.papers.outline import Posed, outline
from generator.papers.printing.examiner import examiner_data
from generator.papers.printing.pages import paper_data
from generator.papers.printing.schemes import scheme_data
from generator.render.spreadsheets import Cell, csv_bytes, xlsx_bytes
from generator.render.typeset import MissingGlyphError, TypesettingError, to_pdf
from generator.render.typesetters import typesetters

OUTPUTS = (
    *("papers", "schemes", "word", "print.pdf", "examiner.pdf"),
    *("keys.csv", "answers.csv", "answers.xlsx", "grid.xlsx", FILE_NAME),
)
"""Every name that a run puts at the top of its folder."""

_AHEAD = 16
"""How many copies may wait for Typst. The sheets are written while it works through the last of them."""


class _Printing(NamedTuple):
    copy: Copy
    paper: Future[bytes]
    scheme: Future[bytes]
    word: bytes | None


def print_run(
    manifest: Manifest,
    *,
    word: bool = True,
    font_dirs: Sequence[Path] = (),
    jobs: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Iterator[tuple[str, bytes]]:
    """Each file's path within the run, and its bytes. `progress` is told how many copies are done, and of how many."""
    _check_names(manifest.copies, font_dirs)
    plan, merged, done = manifest.plan, PdfWriter(), 0
    keys: list[Sequence[Cell]] = [KEY_HEADING]
    blanks: list[Sequence[Cell]] = [SHEET_HEADING]
    waiting: deque[_Printing] = deque()

    def finished(leaving: int) -> Iterator[tuple[str, bytes]]:
        nonlocal done
        while len(waiting) > leaving or (waiting and waiting[0].scheme.done()):
            copy, paper, scheme, document = waiting.popleft()
            contents = {"paper": paper.result(), "scheme": scheme.result(), "word": document or b""}
            yield from ((path, contents[what]) for what, path in files_of(copy, word=word).items())
            _add_for_duplex(merged, contents["paper"])
            done += 1
            if progress:
                progress(done, len(manifest.copies))

    with typesetters(2 * len(manifest.copies), font_dirs, jobs) as typeset:
        for copy in manifest.copies:
            entries = outline(plan, manifest.restore(copy))
            paper = typeset("paper", paper_data(plan, copy, entries))
            scheme = typeset("scheme", scheme_data(plan, copy, entries))
            document = None
            if word:
                from generator.papers.printing.word import paper_docx

                document = paper_docx(plan, copy, entries)
            waiting.append(_Printing(copy, paper, scheme, document))
            posed = [entry for entry in entries if isinstance(entry, Posed)]
            keys += key_rows(copy, posed)
            blanks += blank_rows(copy, posed)
            # Asked for one job, it keeps to one core.
            yield from finished(0 if jobs == 1 else _AHEAD)
        examiner = typeset("examiner", examiner_data(manifest))
        yield "keys.csv", csv_bytes(keys)
        yield "answers.csv", csv_bytes(blanks)
        yield "answers.xlsx", xlsx_bytes(blanks, "Answers")
        yield "grid.xlsx", blank_grid(manifest)
        yield from finished(0)
        merged.write(whole := io.BytesIO())
        yield "print.pdf", whole.getvalue()
        yield "examiner.pdf", examiner.result()
        yield FILE_NAME, manifest.model_dump_json().encode()


def files_of(copy: Copy, *, word: bool) -> dict[str, str]:
    """The paths of a copy's own files within the run."""
    stem = _stem(copy)
    pdfs = {"paper": f"papers/paper-{stem}.pdf", "scheme": f"schemes/scheme-{stem}.pdf"}
    return pdfs | ({"word": f"word/paper-{stem}.docx"} if word else {})


def _check_names(copies: Sequence[Copy], font_dirs: Sequence[Path]) -> None:
    """Finds a name that cannot be printed before any time is spent."""
    try:
        to_pdf("names", {"names": [f"{copy.name} {copy.student}" for copy in copies]}, font_dirs)
    except MissingGlyphError as error:
        copy = next((copy for copy in copies if error.character in copy.name + copy.student), None)
        if copy is None:
            raise
        raise TypesettingError(f"{copy.name} ({copy.student}) cannot be printed: {error}") from None


def _stem(copy: Copy) -> str:
    if not copy.student:
        return copy.set
    return f"{re.sub(r'[^A-Za-z0-9]+', '-', copy.student)[:40]}-{copy.code}".lstrip("-")


def _add_for_duplex(merged: PdfWriter, paper: bytes) -> None:
    """Every copy starts on a new sheet."""
    # Unless it is strict, the reader first visits every object in search of damage to repair.
    reader = PdfReader(io.BytesIO(paper), strict=True)
    for page in reader.pages:
        merged.add_page(page)
    if len(reader.pages) % 2:
        merged.add_blank_page()
    # The writer would otherwise keep every reader, and so every paper, in memory.
    merged.reset_translation(reader)

"""Turns a manifest into the files of a print run."""

from __future__ import annotations

import io
import os
import re
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from pypdf import PdfReader, PdfWriter

from generator.papers.answer_sheet import KEY_HEADING, SHEET_HEADING, blank_rows, key_rows
from generator.papers.manifest import FILE_NAME, Copy, Manifest
from generator.papers.outline import Posed, outline
from generator.papers.pages import paper_data, scheme_data
from generator.render.spreadsheets import Cell, csv_bytes, xlsx_bytes
from generator.render.typeset import MissingGlyphError, TypesettingError, to_pdf

OUTPUTS = ("papers", "schemes", "word", "print.pdf", "keys.csv", "answers.csv", "answers.xlsx", FILE_NAME)
"""Every name that a run puts at the top of its folder."""

_COPIES_WORTH_A_PROCESS = 8


@dataclass(frozen=True)
class Printed:
    paper: bytes
    scheme: bytes
    word: bytes | None
    keys: list[list[Cell]]
    blanks: list[list[Cell]]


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
    merged = PdfWriter()
    keys: list[Sequence[Cell]] = [KEY_HEADING]
    blanks: list[Sequence[Cell]] = [SHEET_HEADING]
    printed_copies = _in_order(partial(print_copy, word=word, font_dirs=font_dirs), manifest, jobs)
    for done, (copy, printed) in enumerate(zip(manifest.copies, printed_copies, strict=True), 1):
        for what, path in files_of(copy, word=word).items():
            yield path, getattr(printed, what)
        _add_for_duplex(merged, printed.paper)
        keys += printed.keys
        blanks += printed.blanks
        if progress:
            progress(done, len(manifest.copies))
    whole = io.BytesIO()
    merged.write(whole)
    yield "print.pdf", whole.getvalue()
    yield "keys.csv", csv_bytes(keys)
    yield "answers.csv", csv_bytes(blanks)
    yield "answers.xlsx", xlsx_bytes(blanks, "Answers")
    yield FILE_NAME, manifest.model_dump_json().encode()


def files_of(copy: Copy, *, word: bool) -> dict[str, str]:
    """The paths of a copy's own files within the run."""
    stem = _stem(copy)
    pdfs = {"paper": f"papers/paper-{stem}.pdf", "scheme": f"schemes/scheme-{stem}.pdf"}
    return pdfs | ({"word": f"word/paper-{stem}.docx"} if word else {})


def print_copy(manifest: Manifest, copy: Copy, *, word: bool = True, font_dirs: Sequence[Path] = ()) -> Printed:
    blueprint = manifest.plan
    entries = outline(blueprint, manifest.restore(copy))
    posed = [entry for entry in entries if isinstance(entry, Posed)]
    document = None
    if word:
        from generator.papers.word import paper_docx

        document = paper_docx(blueprint.file, copy, entries)
    return Printed(
        to_pdf("paper", paper_data(blueprint, copy, entries), font_dirs),
        to_pdf("scheme", scheme_data(blueprint, copy, entries), font_dirs),
        document,
        key_rows(copy, posed),
        blank_rows(copy, posed),
    )


def _in_order(work: Callable[[Manifest, Copy], Printed], manifest: Manifest, jobs: int | None) -> Iterator[Printed]:
    copies = manifest.copies
    jobs = min(jobs or os.cpu_count() or 1, len(copies) // _COPIES_WORTH_A_PROCESS)
    if jobs < 2:
        yield from (work(manifest, copy) for copy in copies)
        return
    # Typst's threads do not survive a fork.
    pool = ProcessPoolExecutor(jobs, mp_context=get_context("spawn"))
    try:
        yield from pool.map(work, map(manifest.only, copies), copies)
    finally:
        pool.shutdown(cancel_futures=True)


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
    reader = PdfReader(io.BytesIO(paper))
    for page in reader.pages:
        merged.add_page(page)
    if len(reader.pages) % 2:
        merged.add_blank_page()
    # The writer would otherwise keep every reader, and so every paper, in memory.
    merged.reset_translation(reader)

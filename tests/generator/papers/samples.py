"""A small bank and a blueprint of the tests' own, so that nothing depends on what the bundled bank holds."""

import io
from functools import cache
from pathlib import Path

from pypdf import PdfReader

from generator.papers.blueprint import Blueprint
from generator.papers.copies import draw_copies
from generator.papers.outline import outline
from generator.papers.printing.pages import paper_data
from generator.render.typeset import to_pdf
from generator.templates.source import Source

SAMPLES = Path(__file__).parent / "bank"
PLAN = SAMPLES / "blueprints" / "test.yaml"


def write_bank(folder):
    """Each sample under three ids, such as rods.hanger, rods.hanger-2 and rods.hanger-3."""
    for file in SAMPLES.glob("*.yaml"):
        first, rest = file.read_text(encoding="utf-8").split("\n", 1)
        for suffix in ("", "-2", "-3"):
            (folder / f"{file.stem}{suffix}.yaml").write_text(f"{first}{suffix}\n{rest}", encoding="utf-8")
    return folder


def blueprint(questions, marks, more=""):
    return Blueprint(Source(f"title: Test\nmarks: {marks}\nsections:\n- questions: {questions}\n{more}", "plan.yaml"))


def sample_blueprint(more=""):
    return Blueprint(Source(PLAN.read_text(encoding="utf-8") + more))


@cache
def two_sets(bank):
    return draw_copies(sample_blueprint(), bank, 1, sets=2)


def paper_pdf(run, copy=0):
    copy = run.copies[copy]
    return to_pdf("paper", paper_data(run.plan, copy, outline(run.plan, run.restore(copy))))


def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]

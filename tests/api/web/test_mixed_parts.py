"""A problem with a table and every kind of part, from the API and the pages to a printed paper and its sheet."""

import io

import docx
import pytest
from playwright.sync_api import expect

from generator.bank import Bank
from generator.papers.answer_sheet import SheetRow, blank_rows
from generator.papers.copies import draw_copies
from generator.papers.marking import mark_rows
from generator.papers.outline import outline, posed_problems
from generator.papers.printing.pages import paper_data
from generator.papers.printing.schemes import scheme_data
from generator.papers.printing.word import paper_docx
from generator.render.typeset import to_pdf
from tests.api.school import School
from tests.api.web.browsing import Browsing, press, serving
from tests.generator.papers.samples import blueprint, page_texts

SHELF = """
id: trial.shelf
title: Shelf
minutes: 10
tables:
  shapes: {from: ipe, columns: [name, mass, S_x], only: [IPE 80, IPE 100, IPE 120, IPE 140]}
draw:
  w: {range: [2, 6], step: 0.01, unit: kN/m}
statement: A cantilever {2 m} long carries {w}. Its stress may not exceed {160 MPa}. Measure $x$ from the free end.
steps:
  M: {say: Take moments about a cut, of: {x: m}, is: w * x**2 / 2, unit: kN*m}
  S: {say: The modulus needed, is: M(2 m) / (160 MPa), unit: cm^3}
  shape: {say: Take the lightest, pick: shapes, where: shape.S_x >= S, least: shape.mass}
ask:
  M: {prompt: the hogging moment, between: [0, 2 m]}
  S: {prompt: the least modulus}
  shape: {prompt: 'Which section is the lightest that will do?'}
  why: {prompt: Say why an I-section suits a beam., written: Its flanges are far from the neutral axis., marks: 2}
"""
MODULI = {"A": 20.0, "B": 34.2, "C": 53.0, "D": 77.3}


@pytest.fixture
def bank(tmp_path):
    (tmp_path / "shelf.yaml").write_text(SHELF)
    return Bank([tmp_path])


def right(w):
    letter = next(letter for letter, modulus in MODULI.items() if modulus >= 12.5 * w)
    return {"M": f"{w / 2:g}x^2", "S": f"{12.5 * w:g} cm^3", "shape": letter}


def test_a_student_answers_every_kind_of_part(chromium, bank, tmp_path):
    with School.in_process(f"sqlite:///{tmp_path}/site.db", bank) as school:
        student, homework = school.students[0], school.assign(problems=[{"template": "trial.shelf"}], tries=2)
        work = student.start(homework)[0]
        assert [part["kind"] for part in work.problem["parts"].values()] == [
            "expression",
            "number",
            "choice",
            "written",
        ]
        assert "| IPE 100 |" in work.problem["statement"]
        for draft in ("One", "Two", "Three"):
            assert work.submit(why=draft)["parts"]["why"]["status"] == "unmarked"
        assert "flanges" not in str(work.view())
        with serving(school.client.app) as address, Browsing(chromium, address) as web:
            page, answers = web.open(student.token), right(work.given["w"])
            page.goto(work.path)
            expect(page.get_by_role("cell", name="53.0")).to_be_visible()
            for name in ("M", "S"):
                page.locator(f"input[name$='.{name}'][type=text]").fill(answers[name])
            page.locator(f"input[type=radio][value={answers['shape']}]").check()
            page.locator(".written textarea").fill("Deep </textarea>\nand light.")
            press(page, "Submit answers")
            expect(page.locator(".verdict.correct")).to_have_count(3)
            expect(page.locator(".written textarea")).to_have_value("Deep </textarea>\nand light.")
        assert school.totals()[0] == 3


def test_it_is_printed_and_marked_from_paper(bank):
    run = draw_copies(blueprint("[{id: trial.shelf, marks: 5}]", 5), bank, 1, sets=1)
    copy = run.copies[0]
    problems = run.restore(copy)
    entries, posed = outline(run.plan, problems), posed_problems(run.plan, problems)
    paper = " ".join(page_texts(to_pdf("paper", paper_data(run.plan, copy, entries))))
    scheme = " ".join(page_texts(to_pdf("scheme", scheme_data(run.plan, copy, entries))))
    assert "IPE 120 10.4 53.0" in paper
    assert "|" not in paper + scheme
    assert ("flanges" in paper, "flanges" in scheme) == (False, True)
    (table,) = docx.Document(io.BytesIO(paper_docx(run.plan, copy, entries))).tables
    assert [cell.text for cell in table.rows[3].cells] == ["IPE 120", "10.4", "53.0"]
    assert "Written answer: enter a mark." in blank_rows(copy, posed)[3]
    typed = [*right(posed[0].problem.given["w"].value).values(), "Deep"]
    rows = [SheetRow(copy.code, asked.label, text) for asked, text in zip(posed[0].asked, typed, strict=True)]
    (script,) = mark_rows(run, rows)
    assert (script.score, [part.needs_review for part in script.parts]) == (3, [False, False, False, True])
    assert mark_rows(run, [*rows[:3], SheetRow(copy.code, rows[3].question, mark="1.5")])[0].score == 4.5

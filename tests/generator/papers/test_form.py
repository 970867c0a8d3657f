"""A department's own form, and how questions fall on pages."""

import io
import re
from itertools import pairwise

import docx
import pytest
from PIL import Image
from pypdf import PdfReader

from generator.bank import bundled_bank
from generator.errors import TemplateError
from generator.papers.answer_sheet import SheetRow
from generator.papers.blueprint import open_blueprint
from generator.papers.copies import draw_copies
from generator.papers.dealer import Wishes
from generator.papers.formula_sheet import standard_formulas
from generator.papers.manifest import read_manifest
from generator.papers.marking import mark_rows, outcome_rows
from generator.papers.outline import legend
from generator.papers.printing.examiner import examiner_data
from generator.papers.printing.run import print_run
from generator.papers.printing.schemes import partly_right
from generator.papers.words import Words
from generator.render.typeset import line
from generator.setting import Setting
from generator.templates.subtopics import bank_index
from tests.generator.papers.samples import PLAN, blueprint, page_texts, paper_pdf, sample_blueprint

FORM = """
logo: crest.png
course_code: ME 204
date: 14 May 2027
cover: true
candidate: [Room]
columns: [outcome, bloom]
formulas: ['Take $k$ as 12.5']
outcomes:
  CO1: {says: Analyse bars., topic: rods}
  CO2: {says: Analyse beams., topic: spans}
"""


def word_text(content):
    document = docx.Document(io.BytesIO(content))
    cells = [cell for table in document.tables for row in table.rows for cell in row.cells]
    return " ".join(each.text for each in (*document.paragraphs, *cells, *document.sections[0].footer.paragraphs))


def test_the_form_is_on_the_pdf_and_in_word_and_travels_in_the_manifest(bank, tmp_path):
    (tmp_path / "exam.yaml").write_text(PLAN.read_text() + FORM)
    with pytest.raises(TemplateError, match=r"exam.yaml:\d+: logo: there is no picture crest.png"):
        open_blueprint(str(tmp_path / "exam.yaml"))
    Image.new("RGB", (1200, 1200), "navy").save(tmp_path / "crest.png")
    run = draw_copies(open_blueprint(str(tmp_path / "exam.yaml")), bank, 1)
    files = dict(print_run(read_manifest(run.model_dump_json().encode())))
    cover, *rest = page_texts(files["papers/paper-A.pdf"])
    word = word_text(files["word/paper-A.docx"])
    for words in ("Course code: ME 204", "Date: 14 May 2027", "Room:", "For the examiner’s use"):
        assert words in cover and words in word
    for words in ("CO1: Analyse bars.", "Bloom’s level", "as 12.5", "Define normal stress"):
        assert words in " ".join(rest) and words in word and words not in cover
    assert re.search(r"\[2\] ?CO1 1", rest[0])
    (logo,) = PdfReader(io.BytesIO(files["papers/paper-A.pdf"])).pages[0].images
    assert logo.image.size == (300, 300)


def test_no_english_is_left_when_every_fixed_word_is_replaced(bank):
    english = Words().model_dump()
    words = {key: " ".join(["Ж$", *re.findall(r"\{\w+\}", text)]) for key, text in english.items()}
    more = f"cover: true\nanswer_boxes: true\ndate: 1.2.27\nlanguage: ru\nformulas: [x]\nwords: {words}"
    files = dict(print_run(draw_copies(sample_blueprint(more), bank, 1)))
    for text in (" ".join(page_texts(files["papers/paper-A.pdf"])), word_text(files["word/paper-A.docx"])):
        assert "Ж$" in text
        for phrase in english.values():
            assert not re.search(rf"\b{re.escape(max(re.split(r' ?{.*?} ?', phrase), key=len))}(?!\w)", text), phrase


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("words: {page: Seite}", "page must hold {n} and {total}"),
        ("words: {name: '{n}'}", "name takes no braces"),
        ("columns: outcome", "needs `outcomes`, or a `syllabus`"),
        ("outcomes: {CO1: {topic: rodz}}", "no topic 'rodz'"),
    ],
)
def test_a_faulty_form_is_refused(bank, more, cause):
    with pytest.raises(TemplateError, match=re.escape(cause)):
        draw_copies(blueprint("[{marks: 5}]", 5, more), bank, 1)


def test_attainment_counts_only_the_questions_that_count(bank):
    run = draw_copies(sample_blueprint(FORM[FORM.index("outcomes:") :]), bank, 1)
    marks = {
        "1": {"1(a)": "2", "1(b)": "4", "2(a)": "1", "3": "5", "4": "2"},
        "2": {"1(a)": "1", "2(b)": "3", "4": "5"},
    }
    rows = [SheetRow("A", q, "", mark, who, in_grid=True) for who, some in marks.items() for q, mark in some.items()]
    topics = {label: problem.template.topic for label, problem in run.restore(run.copies[0]).items()}
    assert [label for label, topic in topics.items() if topic == "spans"] == ["2(a)", "3"]
    assert outcome_rows(run.plan, mark_rows(run, rows))[1:] == [
        ["1", "", 85.7, 60],
        ["2", "", 52.9, None],
        ["", "mean", 69.3, 60],
        ["", "per cent of students with 60 % or more", 50, 100],
    ]


def test_the_formula_sheet_serves_what_is_set_and_answers_nothing():
    def sheet(*names):
        questions = ", ".join(f"{{id: {name}, marks: 7}}" for name in names)
        run = draw_copies(blueprint(f"[{questions}]", 7 * len(names), "formula_sheet: true"), bundled_bank(), 1)
        return [name for name, _ in run.copies[0].formulas]

    assert sheet("vessels.thick-cylinder") == ["Lamé's equations", "Data"]
    assert sheet("vessels.thick-cylinder", "vessels.lame-formula") == ["Data"]
    for formula in standard_formulas():
        assert line(formula.says) and set(formula.subtopics) <= bank_index().subtopics.keys()
        for pattern in formula.answers:
            assert any(map(formula.model_copy(update={"answers": (pattern,)}).gives_away, bundled_bank().ids())), (
                pattern
            )


def test_working_space_and_large_print_add_room_and_change_no_word(bank):
    def pages(more="", **options):
        return page_texts(paper_pdf(draw_copies(sample_blueprint(more), bank, 1, **options)))

    usual, ruled, large = pages(), pages("working_space: true"), pages(large_print=True)
    assert len(usual) < min(len(ruled), len(large))
    assert re.findall(r"\[[\d.]+\]", " ".join(usual)) == re.findall(r"\[[\d.]+\]", " ".join(large))


@pytest.mark.parametrize("seed", [1, 4101])
def test_no_either_is_split_and_a_class_test_takes_one_sheet(seed):
    pages = page_texts(paper_pdf(draw_copies(open_blueprint("university-70"), bundled_bank(), seed)))
    assert len(pages) <= 6 and not re.search(r"Question [3-7], continued", " ".join(pages))
    assert len(page_texts(paper_pdf(draw_copies(open_blueprint("class-test"), bundled_bank(), seed)))) <= 2


@pytest.mark.parametrize("large_print", [False, True])
def test_alternatives_longer_than_a_page_are_parted_after_the_or(bank, large_print):
    plan = blueprint(
        "[{marks: 5, either: [{count: 3, topic: spans}, {count: 3, topic: rods}]}]", 5, "answer_boxes: true"
    )
    run = draw_copies(plan, bank, 1, large_print=large_print)
    pages = page_texts(paper_pdf(run))
    assert len(pages) > 1 and all(re.search(r" OR \S+-\S+ Page", page) for page in pages[:-1])
    paragraphs = docx.Document(io.BytesIO(dict(print_run(run))["word/paper-A.docx"])).paragraphs
    held = [one.paragraph_format.keep_with_next for one, other in pairwise(paragraphs) if other.text == "OR"]
    assert held == [True] * 5


def test_the_scheme_opens_with_every_key_on_one_page():
    run = draw_copies(open_blueprint("university-70"), bundled_bank(), 4101)
    files = dict(print_run(run, word=False))
    key = page_texts(files["schemes/scheme-A.pdf"])[0]
    ranges = [p.accepted_range(name) for p in run.restore(run.copies[0]).values() for name in p.parts]
    assert all(slot.label in key for slot in run.plan.slots)
    assert len(re.findall(r"\S to \S|exactly this", key)) >= sum(map(bool, ranges)) > 20
    (sheet,) = page_texts(files["examiner.pdf"])
    assert "by unit, kind and level" in sheet and "Not for candidates" in sheet


def test_a_select_every_states_its_rule_and_the_scheme_its_marks(bank):
    plan = blueprint("[{marks: 2, id: rods.stress, multiple_choice: true}]", 2)
    run = draw_copies(plan, bank, 1, sets=8)
    files = dict(print_run(run, word=False))
    forms = set()
    for copy in run.copies:
        forms.add(multiple := run.restore(copy)["1"].parts["choice"].multiple)
        assert ("scores less than zero" in page_texts(files[f"papers/paper-{copy.set}.pdf"])[0]) == multiple
        assert ("for each right letter" in page_texts(files[f"schemes/scheme-{copy.set}.pdf"])[0]) == multiple
    assert forms == {True, False}


def test_the_marks_for_the_right_letters_add_up():
    problems = (bundled_bank().get("axial.stress-concept").generate(seed, Setting(total=1)) for seed in range(60))
    rules = {partly_right(each, each.parts["choice"]) for each in problems if each.parts["choice"].multiple}
    assert {rule.split()[0] for rule in rules} == {"1", "0.5", "1/3"}


def test_a_diagram_is_to_have_its_key_values_labelled():
    run = draw_copies(blueprint("[{marks: 7, id: beams.ss-udl, diagrams: true}]", 7), bundled_bank(), 1)
    assert page_texts(paper_pdf(run))[0].count("Label its key values.") == 2


def test_enlarged_figures_do_not_push_a_question_on_to_another_sheet():
    names = [
        "axial.poisson-from-contraction",
        "stress.block-diagonal",
        "beams.ss-udl-and-point-loads",
        "bending.box-safe-load",
        "torsion.stress-at-radius",
        "deflection.cantilever-udl",
        "columns.euler-load",
        "vessels.thin-cylinder-shear-formula",
    ]
    wishes = Wishes(templates={f"Q{number}": name for number, name in enumerate(names, 1)})
    run = draw_copies(open_blueprint("homework-sheet"), bundled_bank(), 9208, wishes=wishes)
    assert len(page_texts(paper_pdf(run))) == 2


def test_a_unit_is_joined_to_the_slash_that_opens_it():
    run = draw_copies(blueprint("[{marks: 4, id: axial.thermal-rod}]", 4, "units: us"), bundled_bank(), 1)
    assert "/\u2060°F" in page_texts(paper_pdf(run))[0]


def test_a_us_paper_spells_its_legend_and_its_examiners_sheet_the_american_way():
    def printed(more):
        more += "\ncolumns: bloom\nsyllabus: {all: [rotating, stress]}"
        plan = blueprint("[{marks: 7, id: rotating.solid-disc}, {marks: 2, topic: stress}]", 9, more)
        return str([legend(plan), examiner_data(draw_copies(plan, bundled_bank(), 1))["papers"]])

    si, us = printed(""), printed("units: us")
    for british, american in (("analyse", "analyze"), ("solid disc", "solid disk"), ("discs", "disks")):
        assert british in si and british not in us and american in us
    assert "Generalised" not in us
    assert "4 analyse" in printed("units: us\nwords: {bloom_levels: 4 analyse}")


def test_a_us_paper_tells_the_inch_from_the_word_after_it():
    run = draw_copies(blueprint("[{marks: 5, id: joints.punching}]", 5, "units: us"), bundled_bank(), 1)
    (problem,) = run.restore(run.copies[0]).values()
    assert "in. in a " in problem.statement

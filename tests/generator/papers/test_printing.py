import csv
import io
import re
import zipfile

import docx
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from openpyxl import load_workbook
from pypdf import PdfReader

from generator.bank import bundled_bank
from generator.papers.copies import draw_copies
from generator.papers.manifest import Copy
from generator.papers.outline import outline
from generator.papers.printing.pages import paper_data
from generator.papers.printing.run import OUTPUTS, print_run
from generator.papers.printing.schemes import scheme_data
from generator.render.typeset import TypesettingError, to_pdf
from tests.generator.papers.samples import blueprint, page_texts, paper_pdf, two_sets

ONE_PAGE = "[{marks: 5, id: rods.hanger}]"


@pytest.fixture(scope="module")
def files(bank):
    return dict(print_run(two_sets(bank)))


def test_a_run_writes_what_it_promises_and_the_same_pdfs_again(bank, files):
    assert {name.partition("/")[0] for name in files} == set(OUTPUTS)
    again = dict(print_run(two_sets(bank), word=False))
    assert all(again[name] == content for name, content in files.items() if name.endswith((".pdf", ".csv", ".json")))


def test_every_page_has_the_code_and_its_number(bank, files):
    pages = page_texts(files["papers/paper-A.pdf"])
    for number, page in enumerate(pages, 1):
        assert two_sets(bank).copies[0].code in page
        assert f"Page {number} of {len(pages)}" in page
    for words in (
        "Time: 1 hour",
        f"{len(pages)} printed pages",
        "Maximum marks: 17",
        " OR ",
        "Attempt any one of the following questions.",
    ):
        assert words in " ".join(pages)


def test_the_scheme_holds_the_keys_and_the_paper_none(bank, files):
    run = two_sets(bank)
    paper, scheme = (" ".join(page_texts(files[name])) for name in ("papers/paper-A.pdf", "schemes/scheme-A.pdf"))
    word = zipfile.ZipFile(io.BytesIO(files["word/paper-A.docx"])).read("word/document.xml").decode()
    hanger = run.restore(run.copies[0])["1(b)"]
    stress = hanger.given["P"].si / hanger.given["a"].si ** 2 / 1e6
    secrets = [
        f"{stress:.4g} MPa",
        f"{stress * 0.99:.4g} to {stress * 1.01:.4g}",
        "Its unit is the pascal",
        "rods.hanger",
    ]
    for secret in [*secrets, hanger.usual_slips[0].answers["sigma"].shown]:
        assert secret in scheme
        assert secret not in paper + word.replace("\u00a0", " ")


def test_no_question_is_parted_from_its_figure(bank):
    questions = "[{marks: 5, id: spans.beam}, {marks: 5, id: spans.beam-2}, {marks: 5, id: spans.beam-3}]"
    for lines in range(5, 21, 3):
        run = draw_copies(blueprint(questions, 15, f"answer_boxes: true\ninstructions: {['Read.'] * lines}"), bank, 1)
        pages = page_texts(paper_pdf(run))
        assert len(pages) > 1
        assert all(2 * page.count("simply supported") == page.count("Figure Q") for page in pages), "text and caption"


def test_a_question_that_runs_over_a_page_says_so_on_both(bank, files):
    beams = "{id: spans.beam}, {id: spans.beam-2}, {id: spans.beam-3}, {id: rods.hanger-2}, {id: rods.hanger-3}"
    plan = f"[{{marks: 5, either: [{beams}]}}, {{marks: 5, id: rods.hanger}}]"
    run = draw_copies(blueprint(plan, 10, "answer_boxes: true"), bank, 1)
    first, second = page_texts(paper_pdf(run))
    assert "Question 1 continues" in first
    assert "Question 1, continued" in second and "continues" not in second
    assert any(re.search(r"Question \S+, continued", page) for page in page_texts(files["schemes/scheme-A.pdf"]))


def test_each_copy_starts_a_new_sheet_of_the_merged_file(bank):
    run = draw_copies(blueprint(ONE_PAGE, 5, "page: letter"), bank, 1, sets=3)
    merged = dict(print_run(run, word=False))["print.pdf"]
    pages = page_texts(merged)
    assert pages[1::2] == [""] * 3
    assert all(copy.code in page for copy, page in zip(run.copies, pages[::2], strict=True))
    assert {tuple(page.mediabox) for page in PdfReader(io.BytesIO(merged)).pages} == {(0, 0, 612, 792)}


def test_several_jobs_give_the_same_files_in_order(bank):
    run, seen = draw_copies(blueprint(ONE_PAGE, 5), bank, 1, sets=16), []
    shared = dict(print_run(run, word=False, jobs=2, progress=lambda *state: seen.append(state)))
    assert shared["papers/paper-P.pdf"] == paper_pdf(run, 15)
    assert seen == [(done, 16) for done in range(1, 17)]


def test_the_word_file_has_equations_and_described_figures(files):
    document = docx.Document(io.BytesIO(files["word/paper-A.docx"]))
    assert document.element.xpath("count(//m:oMath)") == 4
    assert len(document.inline_shapes) == len(document.element.xpath("//wp:docPr[@descr!='']")) == 2
    assert any(paragraph.text.endswith("(ii)\tthe strain;\t[1]") for paragraph in document.paragraphs)


def test_the_table_of_keys(bank, files):
    run = two_sets(bank)
    rows = list(csv.DictReader(io.StringIO(files["keys.csv"].decode("utf-8-sig"))))
    row = next(row for row in rows if (row["set"], row["question"]) == ("B", "Q3(a)"))
    given = {name: value.value for name, value in run.restore(run.copies[1])["3"].given.items()}
    reaction = given["P"] * given["a"] / given["L"]
    assert [float(row[key]) / reaction for key in ("least", "value", "greatest")] == pytest.approx([0.99, 1, 1.01])


def test_names_stay_text_in_every_file(bank):
    name = '=1+1 #panic("x") <b>$y$ Zoë'
    files = dict(print_run(draw_copies(blueprint(ONE_PAGE, 5), bank, 1, students=[("../007", name)])))
    (path,) = (path for path in files if path.startswith("papers/"))
    assert path.startswith("papers/paper-007-")
    assert name in page_texts(files[path])[0]
    assert name in docx.Document(io.BytesIO(files[path.replace("papers/", "word/")[:-3] + "docx"])).paragraphs[0].text
    assert b"'=1+1" in files["answers.csv"]
    sheet = load_workbook(io.BytesIO(files["answers.xlsx"])).active
    assert (sheet["C2"].value, sheet["C2"].data_type, sheet["F2"].number_format) == (name, "s", "@")


def test_a_name_that_the_fonts_lack_gets_a_message_until_a_font_is_given(bank, tmp_path):
    run = draw_copies(blueprint(ONE_PAGE, 5), bank, 1, students=[("1", "Student 001"), ("2", "Student 二")])
    with pytest.raises(TypesettingError, match=r"Student 二 \(2\) cannot be printed.*--font-dir"):
        next(print_run(run))
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder([".notdef", "two"])
    font.setupCharacterMap({ord("二"): "two"})
    font.setupGlyf({name: TTGlyphPen(None).glyph() for name in (".notdef", "two")})
    font.setupHorizontalMetrics(dict.fromkeys((".notdef", "two"), (1000, 0)))
    font.setupHorizontalHeader()
    font.setupNameTable({"familyName": "Sample", "styleName": "Regular", "psName": "Sample"})
    font.setupOS2(fsType=0)
    font.setupPost()
    font.save(tmp_path / "sample.ttf")
    assert "二" in " ".join(page_texts(dict(print_run(run, word=False, font_dirs=[tmp_path]))["print.pdf"]))


@pytest.mark.parametrize("topic", bundled_bank().topics())
@pytest.mark.sweep
def test_every_template_compiles_to_pdf(topic):
    """Concepts are tried in both their forms."""
    entries = []
    for template in bundled_bank().templates(topic):
        problem = template.generate(1)
        for choice in {False, template.kind == "concept"}:
            plan = blueprint(f"[{{marks: {problem.max_score}, multiple_choice: {choice}}}]", problem.max_score)
            entries += outline(plan, {"1": problem})
    copy = Copy(code="TEST", problems={})
    for layout, data in (("paper", paper_data), ("scheme", scheme_data)):
        pdf = to_pdf(layout, data(plan, copy, entries))
        assert len(PdfReader(io.BytesIO(pdf)).pages) >= len(entries) / 12

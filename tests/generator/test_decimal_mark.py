import io
import re

import pytest
from pypdf import PdfReader

import loadcase
from generator.papers.manifest import read_manifest
from generator.text.commas import text_with_commas
from generator.text.markup import check_maths, check_text
from generator.text.plain import to_plain
from loadcase.cli import main
from tests.api.printing import exported, printed

ROD = "axial.uniform-rod"
POINT = re.compile(r"\d\.\d")
# The stress is 1.234 MPa, to seven figures.
LIKE_THOUSANDS = {"P": "0.3876725 kN", "d": "20 mm"}


@pytest.mark.parametrize(
    ("points", "commas"),
    [
        ("It is 1.5 m long. It weighs 2.", "It is 1,5 m long. It weighs 2."),
        (r"$2\times0.5\,\text{at 1.5 m}$ or \$2.50", r"$2\times0{,}5\,\text{at 1,5 m}$ or \$2,50"),
        (r"$x^0.5 + \max(1.5, 2)$", r"$x^{0{,}5} + \max(1{,}5; 2)$"),
        ("1, 2.5, 3 and 1, 2", "1; 2,5; 3 and 1, 2"),
        ("12,000 N, $1{,}000$", "12\u00a0000 N, $1\\,000$"),
        ("grade 8.8, Table 3.1 or 4.2.1", "grade 8.8, Table 3.1 or 4.2.1"),
    ],
)
def test_only_decimals_change(points, commas):
    assert text_with_commas(points) == commas


@pytest.mark.parametrize(
    ("name", "setting"),
    [
        (ROD, {"multiple_choice": ["delta"], "tolerance": "0.5%"}),
        ("beams.ss-udl-and-point-loads", {"diagrams": True}),
        ("deflection.simple-udl-formula", {}),
        ("axial.hookes-law-concept", {}),
    ],
)
def test_no_point_is_shown_and_the_key_can_be_typed_back(name, setting):
    problem = loadcase.generate(name, 3, decimal_mark=",", **setting)
    texts = [problem.statement, problem.written.statement, *problem.hints]
    texts += [value.shown for value in (*problem.given.values(), *problem.answers.values())]
    texts += [text for part in problem.parts.values() for text in (part.prompt, part.guidance, *part.options)]
    for step in (*problem.solution, *problem.written.scheme):
        texts += [step.say, *(cell for row in step.table for cell in row), *(f"${line}$" for line in step.maths)]
        for line in step.maths:
            check_maths(line)
    for text in texts:
        check_text(text)
    for figure in filter(None, (problem.drawing, *problem.solution_drawings)):
        texts += [figure.alt, re.sub("<[^>]*>", " ", figure.svg)]
    assert [text for text in texts if POINT.search(text)] == []
    assert loadcase.grade(problem, problem.answers).score == problem.max_score
    assert problem.record() == loadcase.generate(name, 3, **setting).record()


def test_a_key_that_looks_like_thousands_earns_its_marks_with_either_mark():
    with_commas = loadcase.generate(ROD, 1, LIKE_THOUSANDS, decimal_mark=",")
    assert with_commas.answers["sigma"].shown == "1,234 MPa"
    assert all(loadcase.grade(with_commas, with_commas.answers, decimal_mark=mark).score == 5 for mark in ".,")
    marked = loadcase.grade(with_commas, {"sigma": to_plain(with_commas.answers["sigma"].shown)}).parts["sigma"]
    assert (marked.status, marked.read_as) == ("correct", "1,234 MPa")
    assert "12,5 kN" in with_commas.preview("sigma", "none").message
    assert loadcase.compare("1.5 m", "1,5 m", decimal_mark=",").read_as == "1,5 m"


def test_an_assignment_that_changes_its_mark_keeps_its_numbers(school):
    homework = school.assign(problems=[{"template": ROD, "tolerance": "0.5%"}])
    (work,) = school.students[0].start(homework)
    before = work.view()
    school.lecturer.post(f"{homework}/regrade", {"policy": {"decimal_mark": ","}, "apply": True})
    after = work.view()
    assert "0.5 %" in before["parts"]["sigma"]["guidance"] and "0,5 %" in after["parts"]["sigma"]["guidance"]
    assert after["statement"] == text_with_commas(before["statement"])


def test_papers_and_exports(tmp_path):
    assert main(["paper", "class-test", "--seed", "1", "--decimal-mark", ",", "--out", str(tmp_path)]) == 0
    scheme = PdfReader(io.BytesIO((tmp_path / "schemes/scheme-A.pdf").read_bytes()))
    text = "".join(page.extract_text() for page in scheme.pages)
    assert re.search(r"\d,\d+ to −?\d+,\d", text) and not re.search(r"\d\.\d{3}", text)
    assert read_manifest((tmp_path / "manifest.json").read_bytes()).decimal_mark == ","
    assert main(["export", "moodle", ROD, "--seed", "1", "--decimal-mark", ",", "--out", str(tmp_path / "m.xml")]) == 0
    exported = (tmp_path / "m.xml").read_text()
    assert "{,}" in exported and re.search(r"NUMERICAL:=\d+\.\d", exported)


def test_a_courses_print_runs_and_exports_take_its_mark(school):
    school.lecturer.send("PATCH", school.course, {"policy": {"decimal_mark": ","}})
    run = f"/papers/{printed(school)['id']}"
    assert read_manifest(school.lecturer.send("GET", f"{run}/files/manifest.json").content).decimal_mark == ","
    export = f"/exports/{exported(school, format='markdown', templates=[ROD], seed=1)['id']}"
    assert "{,}" in school.lecturer.send("GET", f"{export}/file").text

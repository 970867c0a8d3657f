"""Tables in a statement, the steps that use them, and an author's own files."""

import io
import json
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.errors import ExpressionError, ProblemError, TemplateError
from generator.exports import markdown, moodle, qti
from generator.gallery import gallery_html, gallery_pdf
from generator.kinds.numerical.tables.files import read_table
from generator.loading import build_template, load_template
from generator.setting import Setting
from generator.shown import shown_with
from generator.templates.source import Source
from generator.text.html import paragraphs_html
from generator.text.markup import paragraphs, table_rows
from loadcase.cli.display import problem_text

JOIST = re.findall(r"```yaml\n(.*?)```", (Path(__file__).parents[4] / "docs/tables.md").read_text(), re.S)[1]
SELECT = bundled_bank().get("bending.select-rolled-section")
LOADS = {"L": "6 m", "w": "10 kN/m", "P": "30 kN", "sigma_allow": "165 MPa"}
BOLT = """
id: joints.bolt
title: Bolt
tables:
  threads: {from: threads.csv}
draw:
  bolt: {table: threads}
  P: {range: [5, 30], step: 0.1, unit: kN}
statement: An {bolt.Size} bolt carries {P}. {threads} Find the stress.
steps:
  A: {say: Look up the area, look_up: threads.Stress_area, at: bolt.Size}
  sigma: {say: Divide, is: P / A, also: P / bolt.Stress_area, unit: MPa}
ask:
  sigma: {prompt: the stress}
"""
THREADS = "Size,d (mm),Stress area (mm²)\nM10,10,58.0\nM12,12,84.3\n"


def tables_in(problem):
    return [rows for paragraph in paragraphs(problem.statement) if (rows := table_rows(paragraph))]


def joist(text=JOIST, span="5.5 m"):
    return load_template(text).generate(1, values={"L": span, "w": "4 kN/m"})


def bolt(folder, text=BOLT):
    (folder / "threads.csv").write_text(THREADS, encoding="utf-8")
    (folder / "bolt.yaml").write_text(text)
    return build_template(Source.from_path(folder / "bolt.yaml"))


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_manual_s_example_passes(units):
    assert check_template(load_template(JOIST), 3, units).faults == []


def test_a_table_of_drawn_values_keeps_its_cells_and_its_text_stays_text():
    lines = ["Readings:", "", "| Span | $|w|$ <b> |", "| {L} | {w | N/m} |", "| a \\| b | |", "", "{160 MPa}"]
    text = re.sub("statement: .*", lambda _: "statement: |\n" + "\n".join(f"  {line}" for line in lines), JOIST)
    problem = joist(text)
    assert tables_in(problem)[0] == [["Span", "$|w|$ <b>"], ["5.5 m", "4000 N/m"], ["a | b", ""]]
    html = paragraphs_html(problem.statement)
    assert "<td>5.5 m</td>" in html
    assert "&lt;b&gt;" in html


def test_interpolation_is_shown_with_its_cells_and_stops_at_the_ends():
    working = " ".join(line for step in joist().solution for line in step.maths)
    assert r"1.25 + \frac{L - 4\,\text{m}}{7\,\text{m} - 4\,\text{m}}" in working
    assert joist(span="2 m").scope.values["k"] == 1.1
    with pytest.raises(ProblemError, match="the step k has no"):
        joist(span="7.5 m")


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_key_is_the_lightest_row_as_printed(units):
    picked = set()
    for seed in range(25):
        problem = SELECT.generate(seed, Setting(units=units))
        rows, needed = tables_in(problem)[0][1:], problem.answers["S_req"].value
        name, _, _, _, modulus = min((row for row in rows if float(row[4]) >= needed), key=lambda row: float(row[1]))
        assert problem.answers["section"].shown.endswith(name)
        stress = problem.given["sigma_allow"].value * needed / float(modulus)
        assert problem.answers["sigma"].value == pytest.approx(stress)
        assert all(name not in hint for hint in problem.hints)
        picked.add(name)
    assert len(picked) > 3
    assert all(name.startswith("IPE" if units == "si" else "W") for name in picked)


def test_a_picked_row_is_followed_through_both_ways():
    problem = SELECT.generate(1, values=LOADS)
    letter = dict(zip(problem.parts["section"].options, "ABCDEFGHI", strict=True))

    def statuses(**typed):
        return [problem.grade(typed).parts[name].status for name in typed]

    assert statuses(S_req="650 cm^3", section=letter["IPE 330"], sigma="126.2 MPa")[1:] == ["carried", "carried"]
    assert statuses(section=letter["IPE 360"], sigma="99.6 MPa") == ["incorrect", "carried"]
    assert statuses(S_req="545 cm^3", section=letter["IPE 330"]) == ["correct", "incorrect"]


def test_tables_and_formulas_take_decimal_commas():
    problem = shown_with(joist(), ",")
    assert tables_in(problem)[1][1] == ["$k$", "1,10", "1,25", "1,60"]
    assert problem.told["L"].shown == "5,5 m"
    beam = shown_with(bundled_bank().get("beams.shear-moment-equations").generate(2), ",")
    assert "," in beam.answers["M_AC"].text
    assert beam.grade({name: key.text for name, key in beam.answers.items()}).score == beam.max_score


def test_set_work_keeps_the_table_that_it_printed():
    problem = joist()
    record = json.loads(json.dumps(problem.record()))
    restored = load_template(JOIST.replace("[4, 1.25]", "[4, 1.35]")).restore(record)
    assert (restored.statement, restored.answers["S"]) == (problem.statement, problem.answers["S"])
    with pytest.raises(ProblemError, match="now needs"):
        load_template(JOIST.replace("[name, mass, S_x]", "[name, mass, S_x, d]")).restore(record)


def test_a_table_is_set_as_one_in_every_output():
    problem = joist()
    assert gallery_pdf([problem], "everything").startswith(b"%PDF")
    assert "<td>IPE 180</td>" in gallery_html([problem], "questions")
    assert "| IPE 180 | 18.8 | 146 |" in markdown.write([[problem]]).content.decode()
    assert "&gt;IPE 180&lt;/td&gt;" in moodle.write([[problem]]).content.decode()
    package = zipfile.ZipFile(io.BytesIO(qti.write([[problem]]).content))
    assert any(b"&gt;IPE 180&lt;/td&gt;" in package.read(name) for name in package.namelist())
    assert re.search(r"\n +IPE 180 +18.8 +146\n", problem_text(problem, False))


def test_a_row_is_dealt_from_a_file_and_looked_up(tmp_path):
    template = bolt(tmp_path)
    assert check_template(template, 2, "us").faults == []
    problem = load_template(template.text).generate(1)
    assert problem.statement.endswith("\n\nFind the stress.")
    assert tables_in(problem)[0][:2] == [["Size", "$d$ (mm)", "Stress area (mm²)"], ["M10", "10", "58.0"]]
    area = {"M10": 58, "M12": 84.3}[problem.statement.split()[1]]
    assert problem.answers["sigma"].value == pytest.approx(1000 * problem.given["P"].value / area)
    with pytest.raises(TemplateError, match="this needs bolt"):
        bolt(tmp_path, BOLT.replace("An {bolt.Size} bolt", "A bolt"))


def test_a_section_is_dealt_as_a_table_would_print_it():
    text = BOLT.replace("tables:\n  threads: {from: threads.csv}\n", "").replace("threads}", "ipe, us: w_shapes}", 1)
    text = text.replace("{bolt.Size} bolt", "{bolt.name} of area {bolt.A}").replace("{threads}", "")
    text = text.replace("look_up: threads.Stress_area, at: bolt.Size", "is: bolt.A, unit: cm^2")
    problem = load_template(text.replace("also: P / bolt.Stress_area, ", "")).generate(1, Setting(units="us"))
    area = float(re.match(r"An W\S+ of area ([\d.]{1,4}) in²", problem.statement)[1])
    assert problem.answers["sigma"].value == pytest.approx(problem.given["P"].value / area)


def workbook():
    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in (["Threads"], [], ["Size", "d [mm]", "Stress area (mm2)"], ["M10", 10, 58.0], ["M12", 12, 84.3]):
        book.active.append(row)
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        THREADS.replace("\n", "\r\n").encode("utf-8-sig"),
        THREADS.replace(",", "\t").encode("utf-16"),
        ("sep=;\n" + THREADS.replace(",", ";").replace(".", ",")).encode("windows-1252"),
        THREADS.replace(",", " , ").replace("\n", ",,\n\n").encode(),
        workbook(),
    ],
    ids=["excel", "unicode", "continental", "untidy", "workbook"],
)
def test_a_file_is_read_however_it_was_saved(data):
    assert read_table(data).rows == read_table(THREADS.encode()).rows
    assert read_table(data).rows[1]["Stress_area"] == pytest.approx(84.3e-6)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (THREADS.replace("84.3", '"84,3"').encode(), "decimal point"),
        (THREADS.replace("84.3", "84,3").encode(), "row 2 .* needs one cell"),
        (THREADS.replace("84.3", "").encode(), "row 2 .* needs one cell"),
        (THREADS.replace("84.3", "n/a").encode(), "`n/a` under Stress_area is not a number"),
        (THREADS.replace("(mm)", "(nominal)").encode(), "nominal is not a unit"),
        (THREADS.replace("Size", "d").encode(), "two columns are named d"),
        (THREADS.replace("M10", '"M10').encode(), "never closed"),
        (b"a,b\n" + b"1,2\n" * 2000, "at most 1,000 rows"),
        (b"PK\x03\x04 broken", "not an XLSX workbook"),
        (b"a;b\n1,5;12.500\n", "write 12500 or 12,500"),
        (b"", "needs a row of headings"),
    ],
    ids=range(11),
)
def test_a_faulty_file_is_refused(data, cause):
    with pytest.raises(ExpressionError, match=cause):
        read_table(data)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("[4, 1.25]", "[4, 1,25]", "row 2 has 3 cells"),
        ("[4, 1.25]", "[9, 1.25]", "must rise or fall"),
        ("factors.k, at: L", "factors.k, at: w", "its unit asks for"),
        ("factors.k", "factors.K", "name a column of numbers"),
        ("pick: beams", "pick: ipe", "only a table that is printed"),
        ("joist.mass * L", "joist.A * L", "joist.A is not defined"),
        ("[name, mass, S_x]", "[name, mass, Sx]", "there is no column Sx"),
        (", where: beams.S_x < 330 cm^3", "", "1 to 40 can be printed"),
        ("where: beams.S_x < 330 cm^3", "only: [IPE300]", "there is no row IPE300"),
        ("{160 MPa}.", "{160 MPa}. {joist.mass}", "would give an answer away"),
        ("prompt: the mass of that joist", "prompt: 'the mass {beams}'", "only in the statement"),
        ("examples:", "slips:\n  s: {instead: {joist.mass: 1 kg/m}, hint: H}\nexamples:", "cannot change"),
    ],
)
def test_a_faulty_table_or_step_is_refused(old, new, cause):
    with pytest.raises(TemplateError, match=cause):
        load_template(JOIST.replace(old, new))

import csv
import json

import pytest
from openpyxl import load_workbook

from loadcase.cli import main
from tests.generator.papers.samples import PLAN, write_bank


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    return write_bank(tmp_path_factory.mktemp("bank"))


@pytest.fixture(scope="module")
def run(bank, tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    roster = folder / "roster.csv"
    roster.write_text("Roll no;Name\n007;Student 007\n008;Student 008\n", encoding="utf-16")
    assert loadcase("paper", PLAN, "--bank", bank, "--roster", roster, "--seed", 1, "--out", folder) == 0
    return folder


def loadcase(*arguments):
    return main(list(map(str, arguments)))


def read_csv(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_from_a_roster_to_marks_with_no_need_of_the_bank(run, tmp_path, capsys):
    keys = {(row["code"], row["question"]): row for row in read_csv(run / "keys.csv") if row["value"]}
    book = load_workbook(run / "answers.xlsx")
    for code, student, _, question, _, answer, mark, _ in book.active.iter_rows(min_row=2):
        if key := keys.get((code.value, question.value)):
            answer.value = key["answer"] if student.value == "007" else None
        else:
            mark.value = 1.5
    book.save(tmp_path / "filled.xlsx")
    out, details = tmp_path / "marks.csv", tmp_path / "details.xlsx"
    assert loadcase("mark", run, tmp_path / "filled.xlsx", "--out", out, "--details", details) == 0
    assert [(row["student"], row["total"]) for row in read_csv(out)] == [("007", "16.5"), ("008", "1.5")]
    assert load_workbook(details).active["E3"].value == "correct"
    assert "16.5 / 17  007 Student 007" in capsys.readouterr().out


def test_a_sheet_saved_with_semicolons_and_decimal_commas(run, tmp_path, capsys):
    key = next(row for row in read_csv(run / "keys.csv") if row["question"] == "Q3(a)")
    answer = f"{float(key['value']):.3f} kN".replace(".", ",")
    sheet = tmp_path / "filled.csv"
    sheet.write_text(f"code;question;answer;mark\r\n{key['code']};Q3(a);{answer};\r\n;Q1(a);;0,5\r\n")
    assert loadcase("mark", run, sheet, "--decimal-mark", ",", "--json") == 0
    assert json.loads(capsys.readouterr().out)[0]["score"] == 2.5


def test_nothing_a_lecturer_needs_is_overwritten(bank, run, capsys):
    before = (run / "manifest.json").read_bytes()
    assert loadcase("paper", PLAN, "--bank", bank, "--out", run) == 2
    assert loadcase("paper", PLAN, "--bank", bank, "--out", run, "--force", "--font-dir", run / "none") == 2
    assert loadcase("mark", run, run / "answers.csv", "--out", run / "answers.csv") == 2
    assert (run / "manifest.json").read_bytes() == before
    errors = capsys.readouterr().err
    assert all(cause in errors for cause in ("--force", "not a folder of fonts", "would overwrite"))


def test_force_leaves_nothing_of_the_earlier_run(bank, tmp_path):
    assert loadcase("paper", PLAN, "--bank", bank, "--out", tmp_path, "--variants", 2) == 0
    assert loadcase("paper", PLAN, "--bank", bank, "--out", tmp_path, "--force", "--no-docx") == 0
    assert sorted(path.name for path in tmp_path.glob("*/*")) == ["paper-A.pdf", "scheme-A.pdf"]


def test_a_faulty_roster_prints_no_paper(bank, tmp_path, capsys):
    (tmp_path / "roster.csv").write_text("id,name\n1,Student 001\n1,Student 002\n")
    assert loadcase("paper", PLAN, "--bank", bank, "--roster", tmp_path / "roster.csv", "--out", tmp_path / "run") == 2
    assert "row 3" in capsys.readouterr().err
    assert not (tmp_path / "run").exists()


def test_blueprints(capsys):
    assert loadcase("blueprints") == loadcase("blueprints", "class-test") == 0
    out = capsys.readouterr().out
    assert "university-100  Three hours" in out
    assert "answer_boxes: true" in out


def test_export_says_what_is_lost(bank, tmp_path, capsys):
    assert loadcase("export", "qti", "spans", "--bank", bank, "--variants", 1, "--out", tmp_path / "quiz.zip") == 0
    assert (tmp_path / "quiz.zip").read_bytes().startswith(b"PK")
    assert "follow-through" in capsys.readouterr().err


def test_the_gallery_goes_on_past_a_broken_template(tmp_path, capsys):
    (write_bank(tmp_path) / "broken.yaml").write_text("id: rods.broken\ntitle: Broken")
    assert loadcase("gallery", "rods", "--bank", tmp_path, "--out", tmp_path / "sheet.png") == 1
    printed = capsys.readouterr()
    assert "rods.broken is left out" in printed.err
    assert printed.out.split()[0] == str(tmp_path / "sheet-01.png")

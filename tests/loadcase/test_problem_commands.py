import json
import re
import shlex
from pathlib import Path

import pytest

import loadcase
from loadcase.cli import main

ROD = "axial.uniform-rod"
DOCS = Path(__file__).parents[2] / "docs"


def run(capsys, command):
    status = main(shlex.split(command))
    printed = capsys.readouterr()
    return status, printed.out + printed.err


def test_generate_and_grade_agree_on_a_seed(capsys):
    problem = json.loads(run(capsys, f"generate {ROD} --seed 7 --set 'P=20 kN' --json")[1])
    assert problem["given"]["P"]["value"] == 20
    answer = f"--answer 'sigma={problem['answers']['sigma']['text']}'"
    result = json.loads(run(capsys, f"grade {ROD} --seed 7 --set 'P=20 kN' {answer} --json")[1])
    assert (result["score"], result["max_score"], result["parts"]["sigma"]["status"]) == (2, 5, "correct")


def test_the_key_is_printed_only_when_asked_for(capsys):
    key = loadcase.generate(ROD, 7).answers["sigma"].shown.split()[0]
    assert key not in run(capsys, f"generate {ROD} --seed 7")[1]
    assert key in run(capsys, f"generate {ROD} --seed 7 --solution")[1]


def test_list(capsys):
    listed = json.loads(run(capsys, "list axial --kind numerical --json")[1])
    assert ROD in [template["id"] for template in listed]
    assert {(template["topic"], template["kind"]) for template in listed} == {("axial", "numerical")}


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("generate axial.uniform-rot", f"did you mean {ROD}"),
        (f"generate {ROD} --set P=heavy", "P: "),
        (f"grade {ROD} --seed 1 --answer tau=1", "its parts are sigma, epsilon, delta"),
        (f"grade {ROD} --answer sigma=1", "--seed"),
        ("list beems", "the topics are"),
        ("check nowhere", "no such file or folder"),
    ],
)
def test_errors_are_one_line(capsys, command, message):
    status, printed = run(capsys, command)
    assert status == 2
    assert message in printed
    assert printed.count("\n") == 1


def test_the_readmes_answers_are_right(capsys):
    command = re.search(r"^loadcase (grade .*)", (DOCS.parent / "README.md").read_text(encoding="utf-8"), re.M)[1]
    assert run(capsys, command)[1].count(": correct") == command.count("--answer") > 0


def test_the_first_problem_walk_through(capsys, tmp_path, monkeypatch):
    page = (DOCS / "templates.md").read_text(encoding="utf-8")
    template, commands = (re.search(rf"```{kind}\n(.*?)```", page, re.DOTALL)[1] for kind in ("yaml", "sh"))
    monkeypatch.chdir(tmp_path)
    Path("mybank").mkdir()
    Path("mybank/hanger.yaml").write_text(template, encoding="utf-8")
    done = [run(capsys, command.removeprefix("loadcase ")) for command in commands.splitlines()]
    assert {status for status, _ in done} == {0}
    assert "not a circle" in done[2][1] and "delta: carried" in done[2][1]
    Path("mybank/hanger.yaml").write_text(template.replace("sigma * L / E", "sigma * L * E"), encoding="utf-8")
    status, printed = run(capsys, "check mybank")
    assert status == 1
    assert "hanger.yaml:18: steps.delta" in printed


@pytest.mark.parametrize(
    "call",
    [
        lambda: loadcase.generate(ROD, seed="seven"),
        lambda: loadcase.generate(ROD, unit="us"),
        lambda: loadcase.grade(loadcase.generate(ROD), {}, decimal_mark=";"),
        lambda: loadcase.compare("blorp", "1 m"),
    ],
)
def test_the_python_api_raises_one_kind_of_error(call):
    with pytest.raises(loadcase.LoadcaseError):
        call()


def test_the_python_example_in_the_manual():
    page = (DOCS / "python-and-cli.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert names["result"].score == 1

"""The package as a programmer meets it: its types, how things show themselves, and names that clash with their own."""

import copy
import os
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

import loadcase
from loadcase import shadowing

ROOT = Path(__file__).parents[2]
PROGRAM = """\
from typing import assert_type

import loadcase
from loadcase import Part, PartResult, Positive, Problem, Result, Status, Step, Template, Value, Verdict, WorkedSolution


def sagging() -> Positive:
    return "sagging"


problem = assert_type(loadcase.generate("axial.uniform-rod", seed=7, units="us"), Problem)
assert_type(problem.template, Template)
assert_type(problem.parts["sigma"], Part)
assert_type(problem.solution, WorkedSolution)
assert_type(problem.solution[0], Step)
key = assert_type(problem.answers["sigma"], Value)
result = assert_type(loadcase.grade(problem, {"sigma": key.text}, method_marks=True), Result)
assert assert_type(result.parts["sigma"], PartResult).status is Status.CORRECT
assert_type(loadcase.compare("1 kN*m", "1 kNm sagging", positive=sagging()), Verdict)


def mistakes() -> None:
    # Strict mypy reports an ignore that is not needed.
    loadcase.Problm  # type: ignore[attr-defined]
    result.score.upper()  # type: ignore[attr-defined]
"""
# For speed. Were a skipped type to reach the program, it would be `Any`, which is an error here.
MYPY_SETTINGS = """\
[mypy]
strict = True
[mypy-program]
disallow_any_expr = True
[mypy-numpy.*,pydantic.*,pydantic_core.*,PIL.*,generator.kinds.*,generator.figures.*]
follow_imports = skip
follow_imports_for_stubs = True
"""
RUN_CELLS = """\
import sys, nbformat
from IPython.core.interactiveshell import InteractiveShell
shell = InteractiveShell.instance()
for cell in nbformat.read(sys.argv[1], 4).cells:
    if cell.cell_type == "code":
        done = shell.run_cell(cell.source)
        done.raise_error()
        print(shell.display_formatter.format(done.result)[0].get("text/html", ""))
"""


def python(folder, *arguments, **environment):
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, text=True)


def test_a_users_program_passes_strict_mypy_and_runs(tmp_path):
    # Laid out as when installed, where mypy reads only the packages that have `py.typed`.
    (installed := tmp_path / "installed").mkdir()
    for name in ("loadcase", *shadowing.LIBRARY):
        (installed / name).symlink_to(ROOT / name)
    (own := tmp_path / "own").mkdir()
    (own / "program.py").write_text(PROGRAM)
    (own / "mypy.ini").write_text(MYPY_SETTINGS)
    checked = python(own, "-m", "mypy", "program.py", PYTHONPATH=str(installed))
    assert checked.returncode == 0, checked.stdout
    assert python(own, "program.py", PYTHONPATH=str(installed)).stderr == ""
    assert all(f" {name}" in PROGRAM for name in loadcase.__all__ if name[0].isupper() and name != "LoadcaseError")


def test_importing_loads_nothing_heavy(tmp_path):
    code = "import sys, loadcase; print(*sorted(sys.modules))"
    loaded = set(python(tmp_path, "-c", code).stdout.split())
    assert "loadcase" in loaded and not loaded & {"pydantic", "yaml", "numpy", "sympy", "generator.problem", "grader"}
    assert set(loadcase.__all__) <= set(dir(loadcase)) and not hasattr(loadcase, "Problm")


@pytest.mark.parametrize("mark", ".,")
def test_things_show_themselves(mark):
    problem = loadcase.generate("beams.ss-udl-and-point-loads", 7, decimal_mark=mark)
    first = next(iter(problem.parts))
    assert isinstance(problem, loadcase.Problem)
    assert repr(problem) == f"<numerical problem beams.ss-udl-and-point-loads, seed 7: {', '.join(problem.parts)}>"
    shown, worked = problem._repr_html_(), problem.solution._repr_html_()
    assert problem.figure in shown and "<math" in shown and "$" not in shown + worked
    assert problem.answers[first].shown not in shown
    assert all(figure.svg in worked for figure in problem.solution_drawings) and problem.solution_drawings
    assert repr(problem.solution) == f"<worked solution in {len(problem.solution)} steps>"
    assert problem.solution == tuple(problem.solution) == copy.copy(problem.solution)
    result = loadcase.grade(problem, {first: problem.answers[first].text})
    assert repr(result).startswith(f"<result {result.score:g} of {result.max_score:g}: {first} correct, ")


def test_every_kind_shows_itself_and_typed_text_stays_text():
    for template in ("axial.hookes-law-concept", "deflection.simple-udl-formula"):
        problem = loadcase.generate(template, 1)
        assert problem._repr_html_().count("<li>") == sum(len(part.options) for part in problem.parts.values())
        assert "<p>" in problem.solution._repr_html_()
        shown = loadcase.grade(problem, dict.fromkeys(problem.parts, "<script>"))._repr_html_()
        assert "invalid" in shown and "<script" not in shown


def test_the_notebook_runs(tmp_path):
    notebook = ROOT / "examples" / "notebook.ipynb"
    nbformat.validate(nbformat.read(notebook, 4))
    done = python(tmp_path, "-c", RUN_CELLS, notebook, IPYTHONDIR=str(tmp_path), PYTHONUTF8="1")
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr
    assert all(each in done.stdout for each in ("<svg", "<td>carried</td>", "<td>partial</td>", 'display="block"'))


@pytest.mark.parametrize("theirs", ["generator.py", "grader/__init__.py", "problem_banks.py"])
def test_a_file_in_the_way_of_the_library_is_named(tmp_path, theirs):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    (tmp_path / theirs).write_text("print('their code ran')")
    done = python(tmp_path, "-c", "import loadcase")
    assert f"ImportError: {tmp_path / theirs.split('/')[0]} is in the way" in done.stderr and "Rename it" in done.stderr
    assert done.stdout == ""


def test_a_file_in_the_way_of_the_service_stops_only_the_service(tmp_path):
    for name in shadowing.SERVICE:
        (tmp_path / f"{name}.py").touch()
    (tmp_path / "generator").mkdir()
    use = "import db, loadcase; p = loadcase.generate('axial.uniform-rod'); print(loadcase.grade(p, {}).score)"
    done = python(tmp_path, "-W", "error", "-c", use)
    assert (done.stdout, done.stderr) == ("0.0\n", "")
    for name in ("api", "courses"):
        (tmp_path / f"{name}.py").unlink()
    done = python(tmp_path, "-c", "from loadcase.cli import main; raise SystemExit(main(['token']))")
    assert done.returncode == 2 and done.stderr.startswith(f"loadcase: {tmp_path / 'db.py'} is in the way")

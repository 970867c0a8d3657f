"""Records a release for later ones to honour: `python -m tests.promises.record VERSION`. Old records never change."""

import hashlib
import json
import shutil
import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import loadcase
from courses.core.site import Caller
from courses.papers.paper_marks import SheetOptions, mark_sheet
from generator.bank import BUNDLED, bundled_bank
from generator.papers.blueprint import load_blueprint
from generator.papers.copies import draw_copies
from generator.render.spreadsheets import csv_bytes
from tests.api.school import School
from tests.promises.surface import facts

RELEASES = Path(__file__).parent / "releases"
TEMPLATES = (
    "axial.uniform-rod",
    "beams.ss-udl-and-point-loads",
    "stress.principal-stresses",
    "sections.built-up-1-composed",
    "deflection.simple-udl-formula",
    "axial.hookes-law-concept",
)


DIAGRAMS = {"diagrams": True, "parts": ["shear_diagram", "moment_diagram"]}
PAPER = f"""title: Test
marks: 6
sections:
- attempt: 1
  questions: [{{id: {TEMPLATES[2]}, marks: 6}}, {{id: {TEMPLATES[3]}, marks: 6}}]
"""


def digest(text):
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def drawn(name):
    """A digest of what seeds give. Wording and keys are left out, as they may be corrected."""
    problems = [loadcase.generate(name, seed, units=units) for seed, units in ((1, "si"), (2, "us"))]
    givens = [[(name, value.text) for name, value in problem.given.items()] for problem in problems]
    return digest(json.dumps([givens, [part.options for part in problems[0].parts.values()]]))


def keys(name, bank):
    return {part: answer.text for part, answer in loadcase.generate(name, 1, bank=bank).answers.items()}


def printed_keys(manifest):
    problems = manifest.restore(manifest.copies[0])
    return {label: [answer.text for answer in problem.answers.values()] for label, problem in problems.items()}


def record_paper(school, folder):
    """Stores a script with a choice of questions, and returns its attempt's path."""
    manifest = draw_copies(load_blueprint(PAPER), bundled_bank(), 1, students=[("002", "Student 002")])
    (folder / "manifest.json").write_text(manifest.model_dump_json() + "\n", encoding="utf-8")
    code, answers = manifest.copies[0].code, printed_keys(manifest)
    (folder / "printed.json").write_text(json.dumps(answers) + "\n", encoding="utf-8")
    sheet = csv_bytes(
        [["code", "question", "answer", "mark"], *([code, f"{q}(a)", answers[q][0], ""] for q in answers)]
    )
    mark_sheet(Caller(school.site, school.lecturer.token), school.course_id, manifest, sheet, SheetOptions())
    marks = school.lecturer.get(f"{school.course}/students/002")["marks"].values()
    return next(f"/attempts/{mark['attempt']}" for mark in marks if "attempt" in mark)


def record_database(folder):
    with TemporaryDirectory() as scratch:
        with School.in_process(f"sqlite:///{scratch}/site.db") as school:
            homework = school.assign("homework", [{"template": name} for name in TEMPLATES])
            quiz = school.assign("quiz", [{"template": TEMPLATES[1], "units": "us"}], title="Quiz")
            drawing = school.assign(problems=[{"template": TEMPLATES[1], **DIAGRAMS}], title="Diagrams")
            works = [work for each in (homework, quiz, drawing) for work in school.students[0].start(each)]
            attempts = {work.attempt for work in works}
            shown = [problem for path in attempts for problem in school.lecturer.get(path)["problems"]]
            for work in works:
                parts = next(problem["keys"] for problem in shown if problem["id"] == work.problem["id"])
                work.submit(**{name: part["text"] for name, part in list(parts.items())[:2]})
            attempts.add(record_paper(school, folder))
            views = {path: school.lecturer.get(path) for path in (*sorted(attempts), f"{school.course}/gradebook")}
        with closing(sqlite3.connect(f"{scratch}/site.db")) as connection:
            (folder / "database.sql").write_text("\n".join(connection.iterdump()) + "\n", encoding="utf-8")
    return {"token": school.lecturer.token, "homework": homework, "views": stored_part(views)}


def stored_part(view):
    """Without figures and solutions, which are made afresh and may improve."""
    if isinstance(view, dict):
        made = ("figure", "solution", "hints", "guidance", "shown")
        return {key: stored_part(value) for key, value in view.items() if not any(word in key for word in made)}
    return [stored_part(item) for item in view] if isinstance(view, list) else view


def record(folder):
    (folder / "templates").mkdir(parents=True)
    for name in TEMPLATES:
        shutil.copy(BUNDLED / f"{name.replace('.', '/')}.yaml", folder / "templates")
    shutil.copy(BUNDLED / "blueprints" / "university-70.yaml", folder / "blueprint.yaml")
    (folder / "surface.txt").write_text("\n".join(sorted(facts())) + "\n", encoding="utf-8")
    expected = {
        "site": record_database(folder),
        "keys": {name: keys(name, folder / "templates") for name in TEMPLATES},
        "seeds": {f"{each.id} {digest(each.text)}": drawn(each.id) for each in loadcase.templates()},
    }
    (folder / "expected.json").write_text(json.dumps(expected, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


if __name__ == "__main__":
    record(RELEASES / sys.argv[1])

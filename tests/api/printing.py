"""Print runs and exports for tests to use."""

import csv
import io
import time
from unittest.mock import patch

from generator.bank import Bank
from generator.papers.manifest import read_manifest
from generator.render.spreadsheets import csv_bytes
from tests.api.school import BAR
from tests.api.shortcuts import jobs_in_this_process
from tests.generator.papers.samples import PLAN, write_bank

ONE_BAR = f"title: Short test\nmarks: 5\nsections:\n- questions: [{{id: {BAR}, marks: 5}}]\n"


def at_full_priority():
    """Or a busy machine would keep the test waiting."""
    return patch("courses.jobs.execution.NICENESS", 0)


def _running_jobs(school):
    return jobs_in_this_process() if school.takes_shortcuts else at_full_priority()


def until(condition):
    began = time.monotonic()
    while not (found := condition()):
        waited = time.monotonic() - began
        assert waited < 600
        time.sleep(min(0.02 + waited / 10, 0.2))
    return found


def ended(user, path):
    return until(lambda: (job := user.get(path))["state"] in ("done", "failed") and job)


def ended_job(user, path, body=None):
    """A regrade or an answer sheet that is started with this body, or else one that has been."""
    return ended(user, path if body is None else f"/jobs/{user.post(path, body)['id']}")


def printed(school, text=ONE_BAR, **options):
    with _running_jobs(school):
        run = school.lecturer.post(f"{school.course}/papers", {"text": text, "docx": False, **options})
        return ended(school.lecturer, f"/papers/{run['id']}")


def exported(school, **options):
    with _running_jobs(school):
        export = school.lecturer.post(f"{school.course}/exports", {"format": "json", "templates": [BAR], **options})
        return ended(school.lecturer, f"/exports/{export['id']}")


class Exam:
    """The sample blueprint, printed: 1(a) written, 1(b); 2(a) or 2(b); 3 or 4. It is out of 17."""

    def __init__(self, school, folder, text=None, **options):
        school.site.bank = Bank([write_bank(folder)])
        self.school, self.lecturer = school, school.lecturer
        self.path = f"/papers/{printed(school, text or PLAN.read_text(), **options)['id']}"
        copies = self.lecturer.get(f"{self.path}/copies")["items"]
        self.codes = {copy.get("student") or copy["set"]: copy["code"] for copy in copies}
        rows = csv.DictReader(io.StringIO(self.file("keys.csv").decode("utf-8-sig")))
        self.keys = {(row["code"], row["question"][1:]): row for row in rows}

    def file(self, name):
        return self.lecturer.send("GET", f"{self.path}/files/{name}").content

    def answers(self, copy, *questions, factor=1.0):
        """The key to every part of these questions: a number, scaled, or the letter of a choice."""
        return {
            label: f"{float(key['value']) * factor:.6g} {key['unit']}".strip()
            if key["value"]
            else key["answer"].partition(":")[0]
            for (code, label), key in self.keys.items()
            if code == self.codes[copy] and label.startswith(questions)
        }

    def slipped(self, copy, question):
        """What the first of the usual slips gives for a question's first part."""
        run = read_manifest(self.file("manifest.json"))
        (own,) = (each for each in run.copies if each.code == self.codes[copy])
        problem = run.restore(own)[question]
        return {f"{question}(a)": problem.usual_slips[0].answers[next(iter(problem.parts))].text}

    def script(self, copy, answers=(), marks=(), student=""):
        answers, marks = dict(answers), dict(marks)
        return [[self.codes[copy], student, q, answers.get(q, ""), marks.get(q, "")] for q in answers | marks]

    def sheet(self, *scripts):
        return csv_bytes([["code", "student", "question", "answer", "mark"], *(row for s in scripts for row in s)])

    def upload(self, *scripts, **options):
        return self.lecturer.post(f"{self.path}/answers", self.sheet(*scripts), params=options)

    def attempt(self, student):
        (mark,) = self.lecturer.get(f"{self.school.course}/students/{student}")["marks"].values()
        return f"/attempts/{mark['attempt']}"

    def problems(self, student):
        return {problem["label"]: problem for problem in self.lecturer.get(self.attempt(student))["problems"]}

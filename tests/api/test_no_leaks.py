"""Before release, nothing that a student can ask for depends on the key."""

import json
import random
import re
from types import SimpleNamespace

import pytest
from sqlalchemy import select

from db.models import Instance
from generator.bank import Bank
from tests.api.routes import ROUTES, path_values
from tests.api.school import BAR, BAR_TEXT, School
from tests.databases import migrated_database

SECRET_FIELDS = {"keys", "solution", "solution_figures", "seed", "record", "template", "templates"}
MARK_FIELDS = {"score", "problem_score", "status", "reason", "feedback", "slip", "overridden"}


def fields_in(data):
    if isinstance(data, dict):
        # The release policy names the things that it holds back.
        return set(data).union(*(fields_in(value) for name, value in data.items() if name != "release"))
    return set().union(*map(fields_in, data)) if isinstance(data, list) else set()


def ask_everything(school, assignment, work):
    """Every route as this student, but for those that know nothing of assessed work."""
    values = path_values(school, assignment, work)
    for (method, route), (allowed, body) in ROUTES.items():
        if allowed != "*" and not route.endswith("/practice"):
            yield route, work.user.send(method, route.format(**values), body)


def transcript(url, bank, monkeypatch):
    monkeypatch.setattr("secrets.randbits", random.Random(4).getrandbits)
    monkeypatch.setattr("courses.work.ahead.secrets", SimpleNamespace(token_hex=lambda: "the same deck"))
    with School.in_process(url, Bank([bank])) as school:
        quiz = school.assign("quiz", tries=3, time_limit=30, closes="2030-03-01T12:00")
        (work,) = school.students[0].start(quiz)
        right, said = work.right(), [work.problem]
        for answers in ({"sigma": "0"}, {"sigma": "12"}, {"sigma": "5 kN"}, right, right, {"delta": "?"}):
            said += [work.submit(json.dumps(answers), **answers) for _ in range(2)]
        for _ in ("while it is open", "after handing in"):
            said += [(route, reply.status_code, reply.text) for route, reply in ask_everything(school, quiz, work)]
            said.append(work.submit(json.dumps(right), **right))
        marks = school.lecturer.get(work.path)["submissions"][3]["score"]
    return said, marks


def test_a_quiz_answers_the_same_whatever_its_key(tmp_path, monkeypatch):
    """The same student does the same things under three templates that differ only in their keys."""
    runs = []
    for number, formula in enumerate(("P / A", "3 * P / A", "0 * P / A")):
        (bank := tmp_path / str(number)).mkdir()
        text = re.sub(r"slips:.*", "", BAR_TEXT, flags=re.DOTALL).replace("is: P / A", f"is: {formula}")
        (bank / "bar.yaml").write_text(text.replace("magnitude: true", "magnitude: true, tolerance: 1%"))
        with migrated_database("sqlite", bank) as url:
            runs.append(transcript(url, bank, monkeypatch))
    assert runs[0][1] == 5 and runs[1][1] < 5
    assert runs[0][0] == runs[1][0] == runs[2][0]


@pytest.mark.parametrize("kind", ["homework", "quiz"])
def test_no_reply_holds_a_key_a_seed_or_a_solution_before_release(school, kind):
    assignment = school.assign(kind, [{"template": BAR}, {"template": "axial.hookes-law-concept"}], shuffle=False)
    work = school.students[0].start(assignment)[0]
    work.submit(sigma="2 MPa", delta="3 mm")
    staff_view = school.lecturer.get(work.path)
    with school.site.database.connect() as connection:
        seeds = [str(json.loads(record)["seed"]) for record in connection.scalars(select(Instance.record))]
    secrets = [*seeds, *(key[form] for key in staff_view["keys"].values() for form in ("text", "shown"))]
    secrets += [json.dumps(line)[1:-1] for step in staff_view["solution"] for line in step["maths"] if "=" in line[:1]]

    for route, reply in ask_everything(school, assignment, work):
        assert not [secret for secret in secrets if secret in reply.text], route
        forbidden = SECRET_FIELDS | (MARK_FIELDS if kind == "quiz" else set())
        assert not fields_in(reply.json() if reply.content else None) & forbidden, route

    school.lecturer.post(f"{assignment}/release")
    assert work.view()["keys"] == staff_view["keys"]

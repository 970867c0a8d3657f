"""The manual's walk-through, with the client that openapi-python-client generates."""

import math
import os
from io import BytesIO
from typing import TypeVar

from loadcase_client import AuthenticatedClient, Client, models
from loadcase_client.api.assignments import create_assignment, release
from loadcase_client.api.attempts import get_problem, start_attempt, submit
from loadcase_client.api.courses import create_course, import_roster
from loadcase_client.api.marking import compare
from loadcase_client.api.results import get_gradebook, get_gradebook_csv, get_gradebook_xlsx
from loadcase_client.types import File, Unset

T = TypeVar("T")
URL = os.environ["URL"]


def ok(reply: T | models.ErrorReply | Unset | None) -> T:
    assert reply is not None and not isinstance(reply, models.ErrorReply | Unset), reply
    return reply


def code_of(reply: object) -> str:
    assert isinstance(reply, models.ErrorReply), reply
    return reply.error.code


lecturer = AuthenticatedClient(URL, token=os.environ["LECTURER"])
course = ok(create_course.sync(client=lecturer, body=models.NewCourse("Mechanics of Solids", "Europe/London")))
roster = File(BytesIO(b"id,name\n001,Student 001\n002,Student 002\n"))
enrolled = ok(import_roster.sync(course.id, client=lecturer, body=roster))
student = AuthenticatedClient(URL, token=ok(enrolled.students[0].token))

rod = models.ProblemChoice(template="axial.uniform-rod", parts=["sigma"], total=4)
new = models.NewAssignment(title="Homework 1", problems=[rod])
homework = ok(create_assignment.sync(course.id, client=lecturer, body=new))
attempt = ok(start_attempt.sync(homework.id, client=student))
(problem,) = attempt.problems


def send(sigma: str, key: str) -> models.Receipt | models.ErrorReply | None:
    body = models.Answers.from_dict({"answers": {"sigma": sigma}})
    return submit.sync(attempt.id, problem.id, client=student, body=body, idempotency_key=key)


bare = ok(send("64", "no-unit"))
assert (ok(bare.parts)["sigma"].status, bare.tries_left["sigma"]) == (models.Status.INVALID, 5)
force, diameter = (ok(problem.given[name].value) for name in "Pd")
right = ok(send(f"{4000 * force / (math.pi * diameter**2)} N/mm2", "first-go"))
assert (ok(right.parts)["sigma"].status, right.score) == (models.Status.CORRECT, 4)

assert ok(release.sync(homework.id, client=lecturer)).state.value == "closed"
assert "<math" in ok(ok(get_problem.sync(attempt.id, problem.id, client=student, html=True)).solution_html)
assert "001,Student 001,,4,4" in ok(get_gradebook_csv.sync(course.id, client=lecturer))
assert ok(get_gradebook_xlsx.sync(course.id, client=lecturer)).payload.read(2) == b"PK"

assert code_of(get_gradebook.sync(course.id, client=student)) is models.ErrorCode.FORBIDDEN
assert code_of(send("1 MPa", "too-late")) == "closed"

moment = models.Comparison.from_dict({"expected": "-235 kN*m", "typed": "235 kNm hogging", "positive": "sagging"})
assert ok(compare.sync(client=Client(URL), body=moment)).status is models.Status.CORRECT

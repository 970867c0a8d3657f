"""A course with its students, and the answers that they type."""

import random
import secrets
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from sqlalchemy import select

from benchmarks.rig.client import Request
from courses.assignments import assignments
from courses.core.problem_store import stored_problem
from courses.core.site import Caller, Site, open_site
from courses.jobs.dealer import catch_up
from courses.people import accounts, course, roster
from courses.work.ahead import deal_hand
from courses.work.dealing import deal_questions
from courses.work.starting import open_attempt
from courses.work.submissions import Answers, Receipt, queue_submission
from db.models import Attempt, Instance
from generator.problem import Problem

TEN_TOPICS = (
    "axial.stepped-bar",
    "beams.ss-point-loads",
    "bending.i-beam-udl",
    "stress.principal-stresses",
    "torsion.stress-and-twist",
    "sections.tee",
    "columns.euler-load",
    "deflection.simple-udl",
    "vessels.thin-cylinder",
    "springs.close-coiled-axial-load",
)
"""Numerical problems, each with a figure and several parts."""


@dataclass(frozen=True, slots=True)
class Answered:
    """What one student will submit for one problem, and the marks that it earns."""

    person_id: int
    attempt_id: int
    instance_id: int
    answers: dict[str, str]
    score: float | None
    request: Request


class Typed(NamedTuple):
    answers: dict[str, str]
    score: float | None


class Students:
    """Students of a course that exists already.

    `known` keeps their answers for another run with the same problems. Marks are not foretold unless the server is
    of this code, which is what `marked_here` says.
    """

    def __init__(
        self,
        site: Site,
        lecturer_token: str,
        tokens: dict[int, str],
        known: dict[tuple[str, str], Typed] | None = None,
        *,
        marked_here: bool = True,
    ) -> None:
        self.site, self.marked_here, self._known, self._luck = site, marked_here, known, random.Random(1)
        self.lecturer_token = lecturer_token
        self.tokens = tokens
        """By person, in the order of the roster."""

    def answers(self, *among: Any) -> list[Answered]:
        """New answers to each of these instances."""
        columns = Attempt.person_id, Instance.attempt_id, Instance.id, Instance.digest, Instance.record
        answered = []
        with self.site.database.connect() as connection:
            for row in connection.execute(select(*columns).join(Instance).where(*among).order_by(Instance.id)).all():
                known = {} if self._known is None else self._known
                if (row.digest, row.record) not in known:
                    known[row.digest, row.record] = self._typed(stored_problem(connection, row.digest, row.record))
                typed, score = known[row.digest, row.record]
                path, key = f"/v1/attempts/{row.attempt_id}/problems/{row.id}/submissions", secrets.token_hex()
                request = Request("POST", path, self.tokens[row.person_id], {"answers": typed}, key)
                answered.append(Answered(row.person_id, row.attempt_id, row.id, typed, score, request))
        return answered

    def submit(self, answered: Sequence[Answered]) -> list[Receipt]:
        """In this process, with no server."""
        queued = []
        for each in answered:
            caller, sent = Caller(self.site, each.request.token), Answers(answers=each.answers)
            queued.append(queue_submission(caller, each.attempt_id, each.instance_id, sent, each.request.key))
        return [receipt.result() for receipt in queued]

    def _typed(self, problem: Problem) -> Typed:
        """One part in three is wrong, and so is also tried for follow-through and slips."""
        typed = {}
        for name, key in problem.answers.items():
            error = self._luck.uniform(1.1, 2) if self._luck.random() < 1 / 3 else self._luck.uniform(0.998, 1.002)
            typed[name] = f"{key.value * error:.6g} {key.unit}".strip()
        return Typed(typed, problem.grade(typed).score if self.marked_here else None)


class Classroom(Students):
    """A new course, with its lecturer."""

    def __init__(self, site: Site, students: int) -> None:
        super().__init__(site, accounts.create_lecturer(site, accounts.NewLecturer()).token, {})
        self.course_id = course.create_course(self.lecturer, course.NewCourse(name="Solids")).id
        self.enrol(students)

    @classmethod
    @contextmanager
    def at(cls, url: str, students: int) -> Iterator["Classroom"]:
        site = open_site(url)
        with closing(site.database):
            yield cls(site, students)

    @property
    def lecturer(self) -> Caller:
        return Caller(self.site, self.lecturer_token)

    def assign(self, kind: str, templates: Sequence[str], **rules: Any) -> int:
        new = {"title": "Work", "kind": kind, "problems": [{"template": name} for name in templates], **rules}
        return assignments.create_assignment(self.lecturer, self.course_id, assignments.NewAssignment(**new)).id

    def deal(self, assignment_id: int, people: Sequence[int]) -> None:
        """Starts their attempts without drawing the figures, which nobody will see."""
        for person_id in people:
            with self.site.database.connect() as connection:
                hand = deal_questions(connection, self.course_id, person_id, assignment_id)
            open_attempt(Caller(self.site, self.tokens[person_id]), assignment_id, hand)

    def deal_ahead(self) -> None:
        """Does in this process what a server does in the background once work is set."""
        catch_up(self.site, partial(deal_hand, self.site.database))

    def enrol(self, students: int) -> None:
        """Adds students until there are at least this many."""
        if students > len(self.tokens):
            listed = "id,name\n" + "".join(f"{n:05},Student {n:05}\n" for n in range(1, students + 1))
            added = roster.import_roster(self.lecturer, self.course_id, listed.encode()).students
            self.tokens |= {Caller(self.site, each.token).actor.id: each.token for each in added if each.token}

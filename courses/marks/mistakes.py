"""Reads a class's submissions for what went wrong in each problem, and gathers who made each mistake."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection, exists, select
from sqlalchemy.orm import aliased

from courses.core.problem_store import stored_problem
from courses.marks.totals import IN_RESULTS
from courses.rules.allowances import AnyRow
from db.models import Attempt, Excusal, Instance, Person, Submission
from grader.verdict import Status

EXCUSED = exists().where(Excusal.assignment_id == Attempt.assignment_id, Excusal.student_id == Attempt.person_id)
_EARLIER = aliased(Attempt)
_SAT_BEFORE = exists().where(
    _EARLIER.assignment_id == Attempt.assignment_id,
    _EARLIER.person_id == Attempt.person_id,
    _EARLIER.number < Attempt.number,
    ~_EARLIER.set_aside,
)
IN_STATISTICS = IN_RESULTS & ~_SAT_BEFORE & Person.active & ~EXCUSED
"""True of an attempt, joined to its person, if it is the first sitting of a student who is expected to do it."""

_TRACKED = 2_000
_FIRST_SENTENCE = re.compile(r"(?:\$[^$]*\$|[^$])*?[.?](?=\s+[A-Z]|\s*$)")


class Mistake(BaseModel):
    template: str
    part: str
    title: str = Field(description="The problem's.")
    asks: str = Field(description="The part in words: how it was put to one of these students.")
    what: str = Field(description="The slip's id, the verdict's reason, or the text that could not be read.")
    feedback: str
    students: int
    who: list[str] = Field(description="Their ids on the roster.")


class Place(NamedTuple):
    """What is the same about a mistake, whoever makes it."""

    template: str
    part: str
    what: str


@dataclass(slots=True)
class Answered:
    """All of one student's submissions to one problem. The mistakes come with their feedback."""

    instance: int
    student: str
    question_id: int
    slips: dict[Place, str] = field(default_factory=dict)
    unreadable: dict[Place, str] = field(default_factory=dict)
    unmarked: bool = False
    """A written answer waits for a person, so the mark says little yet."""


def read_answers(connection: Connection, *where: ColumnElement[bool]) -> Iterator[Answered]:
    """Streams the problems that were answered, among the attempts that statistics are made from."""
    query = (
        select(Instance.id, Person.ref, Instance.question_id, Instance.template, Instance.by_hand, Instance.override)
        .add_columns(Submission.answers, Submission.marked)
        .select_from(Attempt)
        .join(Instance)
        .join(Person, Person.id == Attempt.person_id)
        .join(Submission)
        .where(IN_STATISTICS, *where)
        .order_by(Attempt.person_id, Instance.id, Submission.number)
    )
    for _, rows in groupby(connection.execute(query.execution_options(yield_per=1000)), lambda row: row.id):
        yield _answered(list(rows))


def _answered(rows: list[AnyRow]) -> Answered:
    last, latest = rows[-1], {}
    found, by_hand = Answered(last.id, last.ref, last.question_id), last.by_hand or {}
    for row in rows:
        for part, message in row.marked["unreadable"].items():
            found.unreadable[Place(row.template, part, row.answers[part].strip()[:80])] = message
        for part in row.marked["parts"].keys() & row.answers.keys():
            verdict, given = row.marked["parts"][part], by_hand.get(part)
            seen = given if given and given["answer"].strip() == row.answers[part].strip() else None
            latest[part] = verdict["status"] == Status.UNMARKED and not (seen or part in row.marked.get("by_hand", ()))
            accepted = seen and seen["score"] >= verdict["max_score"]
            if part in row.marked["tried"] and verdict["status"] in (Status.INCORRECT, Status.PARTIAL) and not accepted:
                found.slips[Place(row.template, part, verdict["slip"] or verdict["reason"])] = verdict["feedback"]
    found.unmarked = last.override is None and any(latest.values())
    return found


@dataclass(slots=True)
class _Made:
    instance: int
    feedback: str
    who: set[str] = field(default_factory=set)


class Commonest:
    """Who made each mistake. It forgets the rarest when there are too many, as there may be of typed text."""

    def __init__(self) -> None:
        self._made: dict[Place, _Made] = {}

    def add(self, answered: Answered, found: dict[Place, str]) -> None:
        for place, feedback in found.items():
            self._made.setdefault(place, _Made(answered.instance, feedback)).who.add(answered.student)
        if len(self._made) > _TRACKED:
            self._made = dict(self._ranked()[: _TRACKED // 2])

    def top(self, connection: Connection, count: int) -> list[Mistake]:
        """Those that most students made."""
        return [_mistake(connection, place, made) for place, made in self._ranked()[:count]]

    def _ranked(self) -> list[tuple[Place, _Made]]:
        return sorted(self._made.items(), key=lambda each: (-len(each[1].who), each[0]))


def _mistake(connection: Connection, place: Place, made: _Made) -> Mistake:
    dealt = connection.execute(select(Instance.digest, Instance.record).filter_by(id=made.instance)).one()
    problem = stored_problem(connection, dealt.digest, dealt.record)
    prompt = problem.parts[place.part].prompt if place.part in problem.parts else "The working"
    opening = _FIRST_SENTENCE.match(prompt)
    return Mistake(
        **place._asdict(),
        title=problem.title,
        asks=opening[0] if opening else prompt,
        feedback=made.feedback,
        students=len(made.who),
        who=sorted(made.who),
    )

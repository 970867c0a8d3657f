"""Picks the next practice problem, with no needless repeat and never with numbers that were assessed, and stores it."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, func, select

from courses.core import limits
from courses.core.errors import RefusedError
from courses.core.site import Caller
from courses.practice.offer import Paused, topic_of
from courses.work.dealing import Dealt, draw, store_dealt
from db.models import Assignment, Attempt, Instance, Question
from generator.problem import Template
from generator.setting import Setting

_DRAWS = 40
_DRAWS_FOR_NEW_NUMBERS = 8


class Option(NamedTuple):
    """A template as it would be set."""

    template: Template
    setting: Setting
    question: Question | None = None


def fresh_problem(
    connection: Connection, caller: Caller, course_id: int, paused: Paused, options: Sequence[Option]
) -> Dealt | None:
    """A problem from the option that the caller met longest ago, or never. None if all are paused."""
    mine = select(Instance.template, Instance.fingerprint, Instance.id).join(Attempt).join(Assignment)
    rows = connection.execute(mine.where(Attempt.person_id == caller.actor.id, Assignment.course_id == course_id)).all()
    last_met = {row.template: row.id for row in sorted(rows, key=lambda row: row.id)}
    had = {row.fingerprint for row in rows}
    for option in _in_turn(options, last_met, paused):
        repeat = None
        for count, dealt in enumerate(_unassessed(connection, course_id, option), 1):
            if dealt.fingerprint not in had or count == _DRAWS_FOR_NEW_NUMBERS:
                return dealt
            repeat = dealt
        if repeat:
            return repeat
    return None


def store_practice(caller: Caller, attempt_id: int, dealt: Dealt) -> int:
    """Adds a problem to the end of a practice attempt, and returns its id."""
    with caller.site.database.transaction() as connection:
        connection.execute(select(Attempt.id).filter_by(id=attempt_id).with_for_update(key_share=True))
        position = problems_in(connection, attempt_id) + 1
        if position > limits.PRACTICE_PROBLEMS:
            raise RefusedError("no_practice", f"practice is limited to {limits.PRACTICE_PROBLEMS:,} problems")
        store_dealt(connection, attempt_id, [dealt], assessed=False, first_position=position)
        return connection.scalars(select(Instance.id).filter_by(attempt_id=attempt_id, position=position)).one()


def problems_in(connection: Connection, attempt_id: int) -> int:
    """How many problems an attempt has been dealt."""
    return connection.scalar(select(func.max(Instance.position)).filter_by(attempt_id=attempt_id)) or 0


def _in_turn(options: Sequence[Option], last_met: Mapping[str, int], paused: Paused) -> list[Option]:
    """In a veiled topic only the latest is put last, as a strict round would show which are missing from it."""
    latest = max(last_met.values(), default=0)

    def staleness(option: Option) -> int:
        met = last_met.get(option.template.id, 0)
        return 0 if topic_of(option.template.id) in paused.veiled_topics and met != latest else met

    free = [option for option in options if option.template.id not in paused.templates]
    secrets.SystemRandom().shuffle(free)
    return sorted(free, key=staleness)


def _unassessed(connection: Connection, course_id: int, option: Option) -> Iterator[Dealt]:
    for _ in range(_DRAWS):
        dealt = draw(option.template, option.setting, course_id, option.question)
        assessed = select(Instance.id).filter_by(fingerprint=dealt.fingerprint, assessed=True).limit(1)
        if dealt.problem.kind != "numerical" or connection.scalar(assessed) is None:
            yield dealt

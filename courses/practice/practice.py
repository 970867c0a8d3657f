"""Endless fresh problems with their solutions, which count for nothing and give away nothing that counts."""

import secrets
from collections.abc import Iterator, Sequence

from pydantic import BaseModel, Field
from sqlalchemy import Connection, func, select

from courses.bank.library import Level
from courses.core import limits
from courses.core.access import EVERYONE, course_for
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Line, Page, Paging, example, page_of
from courses.core.problem_store import stored_template
from courses.core.site import Caller
from courses.rules.sitting import Sitting, sitting_for
from courses.work.attempts import AttemptView, get_attempt, get_problem
from courses.work.dealing import Dealt, draw, store_dealt
from courses.work.starting import open_attempt
from courses.work.views import ProblemView
from courses.work.withholding import require_practisable, withheld_templates
from courses.work.work import UPDATE_INSTANCE, own_work, why_not_found
from db.models import Assignment, Attempt, Instance, Question
from generator.bank import Bank
from generator.problem import Template
from generator.setting import Setting, UnitSystem
from generator.templates.header import Kind

_DRAWS = 40


class PracticeChoice(Input):
    model_config = example(topic="axial")

    topic: Line
    level: Level | None = None
    kind: Kind | None = None
    units: UnitSystem = "si"


class Topic(BaseModel):
    topic: str
    templates: int = Field(description="How many the topic has.")


def practice_topics(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[Topic]:
    with caller.read() as session:
        allowed = course_for(session, caller, course_id, EVERYONE).practice
    bank = caller.site.bank
    topics = [Topic(topic=name, templates=len(_public_ids(bank, name))) for name in bank.topics() if allowed]
    return page_of([topic for topic in topics if topic.templates], paging, lambda topic: topic)


def practise_topic(caller: Caller, course_id: int, choice: PracticeChoice) -> AttemptView:
    """The caller's practice attempt in this course, showing only the new problem."""
    bank = caller.site.bank
    with caller.read() as session:
        if not course_for(session, caller, course_id, EVERYONE).practice:
            raise RefusedError("no_practice", "practice by topic is switched off in this course")
        assignment_id = session.scalars(select(Assignment.id).filter_by(course_id=course_id, listed=False)).one()
        templates = map(bank.get, _public_ids(bank, choice.topic))
        pool = [each for each in templates if choice.kind in (None, each.kind) and choice.level in (None, each.level)]
        if not pool:
            raise InputError(f"there is nothing of that kind and level to practise in {choice.topic!r}")
        options = [(template, Setting(units=choice.units), None) for template in pool]
        dealt = _fresh(session.connection(), caller, course_id, options)
    if (attempt_id := open_attempt(caller, assignment_id, [])) is None:
        raise NotFoundError("course")
    return get_attempt(caller, attempt_id, only=_store(caller, attempt_id, dealt))


def next_problem(caller: Caller, attempt_id: int) -> ProblemView:
    """A fresh problem from a practice assignment's questions, taken in turn."""
    with caller.read() as session:
        sitting, connection = sitting_for(session, caller, attempt_id, own=True), session.connection()
        _require_practice(sitting)
        sitting.require_open(caller.now)
        query = select(Question).filter_by(assignment_id=sitting.assignment_id).order_by(Question.number)
        if not (questions := list(session.scalars(query))):
            raise RefusedError("not_practice", "ask for practice by topic from the course")
        turn = _count(connection, attempt_id) % len(questions)
        rounds = [
            [
                (stored_template(connection, digest), Setting.model_validate(q.setting), q)
                for digest in q.templates.values()
            ]
            for q in questions[turn:] + questions[:turn]
        ]
        dealt = _fresh(connection, caller, sitting.course_id, *rounds)
    return get_problem(caller, attempt_id, _store(caller, attempt_id, dealt))


def reveal_solution(caller: Caller, attempt_id: int, problem_id: int) -> ProblemView:
    """Shows a practice problem's key and solution, which ends work on it."""
    with caller.site.database.transaction() as connection:
        if work := own_work(connection, caller, attempt_id, problem_id, lock=True):
            sitting = work.sitting
            _require_practice(sitting)
            require_practisable(connection, sitting, work.template, caller.now)
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, "revealed": True})
    if not work:
        raise why_not_found(caller, attempt_id)
    return get_problem(caller, attempt_id, problem_id)


Option = tuple[Template, Setting, Question | None]


def _fresh(connection: Connection, caller: Caller, course_id: int, *rounds: Sequence[Option]) -> Dealt:
    """Never numbers that anybody in the course has been assessed on."""
    withheld = withheld_templates(connection, course_id, caller.now, caller.actor.id)
    for dealt in _draws(course_id, [[each for each in options if each[0].id not in withheld] for options in rounds]):
        assessed = select(Instance.id).filter_by(fingerprint=dealt.fingerprint, assessed=True).limit(1)
        if dealt.problem.kind != "numerical" or connection.scalar(assessed) is None:
            return dealt
    raise RefusedError("withheld", "these problems are paused because they are in assessed work; try others")


def _draws(course_id: int, rounds: list[list[Option]]) -> Iterator[Dealt]:
    for options in filter(None, rounds):
        for _ in range(_DRAWS):
            template, setting, question = secrets.choice(options)
            yield draw(template, setting, course_id, question)


def _store(caller: Caller, attempt_id: int, dealt: Dealt) -> int:
    with caller.site.database.transaction() as connection:
        connection.execute(select(Attempt.id).filter_by(id=attempt_id).with_for_update(key_share=True))
        position = _count(connection, attempt_id) + 1
        if position > limits.PRACTICE_PROBLEMS:
            raise RefusedError("no_practice", f"practice is limited to {limits.PRACTICE_PROBLEMS:,} problems")
        store_dealt(connection, attempt_id, [dealt], assessed=False, first_position=position)
        return connection.scalars(select(Instance.id).filter_by(attempt_id=attempt_id, position=position)).one()


def _count(connection: Connection, attempt_id: int) -> int:
    return connection.scalar(select(func.max(Instance.position)).filter_by(attempt_id=attempt_id)) or 0


def _public_ids(bank: Bank, topic: str) -> list[str]:
    """A lecturer's own templates may be meant for an exam, so only they can set them for practice."""
    return [name for name in bank.ids(topic) if name not in bank.own_ids]


def _require_practice(sitting: Sitting) -> None:
    if sitting.traits.assessed:
        raise RefusedError("not_practice", "this is assessed work; its solutions come when they are released")

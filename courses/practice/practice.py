"""Endless fresh problems with their solutions, which count for nothing and give away nothing that counts."""

import json
from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator
from sqlalchemy import Connection, select

from courses.bank.library import Level
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import Input, Line, example
from courses.core.problem_store import stored_template
from courses.core.site import Caller
from courses.practice.fresh import Option, fresh_problem, problems_in, store_practice
from courses.practice.offer import paused_for, practice_assignment, public_ids, topic_of
from courses.practice.record import redoable_ids, results_shown
from courses.rules.sitting import Sitting, sitting_for
from courses.work.attempts import AttemptView, get_attempt, get_problem
from courses.work.dealing import Dealt
from courses.work.starting import open_attempt
from courses.work.views import ProblemView
from courses.work.withholding import require_practisable
from courses.work.work import UPDATE_INSTANCE, Work, own_work, why_not_found
from db.models import Question
from generator.bank import Bank
from generator.setting import Setting, UnitSystem
from generator.templates.header import Kind


class PracticeChoice(Input):
    model_config = example(topic="axial")

    topic: Line | None = None
    template: Line | None = Field(None, description="One problem by its id, in place of any from a topic.")
    level: Level | None = None
    kind: Kind | None = None
    units: UnitSystem = "si"
    diagrams: bool = Field(False, description="Only beams, with their shear force and bending moment diagrams to draw.")

    @model_validator(mode="after")
    def _says_what(self) -> Self:
        if self.topic is None and self.template is None:
            raise ValueError("give a topic or a template")
        return self


def practise_topic(caller: Caller, course_id: int, choice: PracticeChoice) -> AttemptView:
    """Deals a problem, by name or from a topic. Returns the caller's practice attempt, showing only that problem."""
    with caller.read() as session:
        assignment_id = practice_assignment(session, caller, course_id)
    options = _options(caller.site.bank, choice)
    with caller.read() as session:
        dealt = _deal(session.connection(), caller, course_id, [options], by_name=choice.template is not None)
    if (attempt_id := open_attempt(caller, assignment_id, [])) is None:
        raise NotFoundError("course")
    return get_attempt(caller, attempt_id, only=store_practice(caller, attempt_id, dealt))


def next_problem(caller: Caller, attempt_id: int) -> ProblemView:
    """A fresh problem from a practice assignment's questions, taken in turn."""
    with caller.read() as session:
        sitting, connection = sitting_for(session, caller, attempt_id, own=True), session.connection()
        _require_practice(sitting)
        sitting.require_open(caller.now)
        query = select(Question).filter_by(assignment_id=sitting.assignment_id).order_by(Question.number)
        if not (questions := list(session.scalars(query))):
            raise RefusedError("not_practice", "ask for practice by topic from the course")
        turn = problems_in(connection, attempt_id) % len(questions)
        rounds = [list(_pool(connection, each).values()) for each in questions[turn:] + questions[:turn]]
        dealt = _deal(connection, caller, sitting.course_id, rounds, by_name=False)
    return get_problem(caller, attempt_id, store_practice(caller, attempt_id, dealt))


def try_again(caller: Caller, attempt_id: int, problem_id: int) -> AttemptView:
    """Deals one of the caller's problems again with new numbers, as practice, and shows only the new one.

    Assessed work can be redone once it is over and its results are out. Its mark stays as it is.
    """
    with caller.site.database.connect() as connection:
        work = own_work(connection, caller, attempt_id, problem_id)
    if not work:
        raise why_not_found(caller, attempt_id)
    sitting = work.sitting
    if work.question_id and not sitting.traits.assessed:
        return _again_from_set(caller, work)
    if sitting.traits.assessed and (refusal := _refusal_to_redo(caller, work)):
        raise refusal
    setting = Setting.model_validate(json.loads(work.record).get("setting", {}))
    choice = PracticeChoice(template=work.template, units=setting.units, diagrams=setting.diagrams)
    return practise_topic(caller, sitting.course_id, choice)


def may_redo(caller: Caller, attempt_id: int, problem_id: int) -> bool:
    """Whether `try_again` is on offer for a problem of assessed work. It takes no notice of what is paused."""
    with caller.site.database.connect() as connection:
        work = own_work(connection, caller, attempt_id, problem_id)
    return work is not None and _refusal_to_redo(caller, work) is None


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


def _options(bank: Bank, choice: PracticeChoice) -> list[Option]:
    names = [name for name in public_ids(bank, choice.topic) if choice.template in (None, name)]
    if choice.template is not None and not names:
        # The same words for a lecturer's own template as for one that does not exist.
        raise NotFoundError("problem to practise")
    cards = [each for each in map(bank.card, names) if choice.kind in (None, each.kind)]
    pool = [bank.get(each.id) for each in cards if choice.level in (None, each.level)]
    if not pool:
        raise InputError(f"there is nothing of that kind and level to practise in {choice.topic or choice.template!r}")
    if choice.diagrams and not (pool := [each for each in pool if each.has_diagrams]):
        raise InputError("there are no diagrams to draw in that; choose a beam, or leave the diagrams out")
    return [Option(each, Setting(units=choice.units, diagrams=choice.diagrams)) for each in pool]


def _pool(connection: Connection, question: Question) -> dict[str, Option]:
    setting = Setting.model_validate(question.setting)
    texts = question.templates.items()
    return {name: Option(stored_template(connection, digest), setting, question) for name, digest in texts}


def _refusal_to_redo(caller: Caller, work: Work) -> RefusedError | None:
    sitting = work.sitting
    with caller.site.database.connect() as connection:
        if not (sitting.is_over(caller.now) and results_shown(connection, sitting, caller.now)):
            return RefusedError("not_released", "this can be practised once it is over and its results are out")
        if work.template not in redoable_ids(connection, caller.site.bank, sitting.course_id):
            return RefusedError("no_practice", "this problem is not offered for practice")
    return None


def _again_from_set(caller: Caller, work: Work) -> AttemptView:
    sitting = work.sitting
    sitting.require_open(caller.now)
    with caller.read() as session:
        connection = session.connection()
        pool = _pool(connection, session.get_one(Question, work.question_id))
        options = [pool[work.template]] if work.template in pool else list(pool.values())
        dealt = _deal(connection, caller, sitting.course_id, [options], by_name=True)
    return get_attempt(caller, sitting.attempt_id, only=store_practice(caller, sitting.attempt_id, dealt))


def _deal(
    connection: Connection, caller: Caller, course_id: int, rounds: Sequence[Sequence[Option]], *, by_name: bool
) -> Dealt:
    """From the first of the rounds that has anything to give."""
    paused = paused_for(connection, caller, course_id)
    if by_name and topic_of(rounds[0][0].template.id) in paused.veiled_topics:
        raise RefusedError(
            "withheld", "while assessed work on this topic waits for you, its problems are dealt only at random"
        )
    for options in rounds:
        if dealt := fresh_problem(connection, caller, course_id, paused, options):
            return dealt
    raise RefusedError("withheld", "these problems are paused because they are in assessed work; try others")


def _require_practice(sitting: Sitting) -> None:
    if sitting.traits.assessed:
        raise RefusedError("not_practice", "this is assessed work; its solutions come when they are released")

"""Draws each student's problems, from secret seeds, with numbers that nobody else in the course has."""

import hmac
import secrets
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, insert, or_, select

from courses.core.problem_store import keep_texts, record_text, remember, stored_template, text_digest
from db.models import Attempt, Instance, Question, ReadyProblem
from generator.problem import Problem, Template
from generator.setting import Setting

_REDRAWS = 30
_ADD_INSTANCES = insert(Instance)
_DEALT = select(Instance.fingerprint).where(Instance.fingerprint.in_(bindparam("prints"))).distinct()
_READY = select(ReadyProblem.fingerprint).where(
    ReadyProblem.fingerprint.in_(bindparam("prints")),
    # A hand must not stand in the way of the one that replaces it.
    or_(ReadyProblem.person_id != bindparam("person"), ReadyProblem.assignment_id != bindparam("assignment")),
)
_TAKEN_BY_ANYBODY = _DEALT.union(_READY)
_TAKEN_BY_ONE = (
    _DEALT.join(Attempt)
    .where(Attempt.person_id == bindparam("person"))
    .union(_READY.where(ReadyProblem.person_id == bindparam("person")))
)


class Card(NamedTuple):
    """A dealt problem as it is stored. The fields are columns of `ReadyProblem`."""

    question_id: int | None
    template: str
    digest: str
    record: str
    fingerprint: str
    text: str | None


@dataclass(frozen=True, slots=True)
class Dealt:
    problem: Problem
    template: str
    fingerprint: str
    question_id: int | None = None
    unshared: bool = False
    """Whether it was found that nobody else in the course has these numbers."""

    def card(self) -> Card:
        """What must be stored. A question's templates are stored already, unless they were composed."""
        written, record = self.problem.template, record_text(self.problem)
        digest, is_new = text_digest(written.text), written.is_one_off or self.question_id is None
        remember(self.problem, digest, record)
        return Card(self.question_id, self.template, digest, record, self.fingerprint, written.text if is_new else None)


def draw(
    template: Template, setting: Setting, course_id: int, question: Question | None = None, seed: int | None = None
) -> Dealt:
    """One problem, from a random seed unless one is given."""
    problem = template.generate(secrets.randbits(53) if seed is None else seed, setting)
    if question:
        problem = worth(problem, question.marks)
    return Dealt(problem, template.id, fingerprint(course_id, template.id, problem), question.id if question else None)


def worth(problem: Problem, marks: float) -> Problem:
    """The same problem for these marks. A pool's templates, and a composed template's problems, differ in theirs."""
    if abs(problem.max_score - marks) < 1e-3:
        return problem
    return problem.template.restore(problem.record(), problem.setting.model_copy(update={"total": marks}))


def fingerprint(course_id: int, template_id: str, problem: Problem) -> str:
    """Text that is equal for two problems in a course that have the same numbers."""
    numbers = sorted((name, value.text) for name, value in problem.dealt.items())
    return text_digest(repr((course_id, template_id, numbers if problem.kind == "numerical" else problem.statement)))


def deal_questions(
    connection: Connection, course_id: int, person_id: int, assignment_id: int, secret: str | None = None
) -> list[Dealt]:
    """A problem for each of an assignment's questions. The same `secret` gives a student the same problems again."""
    rows = connection.execute(select(Question).filter_by(assignment_id=assignment_id).order_by(Question.number))
    questions, key = [Question(**row) for row in rows.mappings()], f"{secret or secrets.token_hex()} {person_id}"
    templates = _choose_templates(connection, questions, key)
    settings = [Setting.model_validate(question.setting) for question in questions]
    hand: dict[int, Dealt] = {}
    wanted = list(range(len(questions)))
    for round_ in range(_REDRAWS):
        for place in wanted:
            seed = _secret_number(key, questions[place].id, round_)
            hand[place] = draw(templates[place], settings[place], course_id, questions[place], seed)
        # A template may have fewer variants than the class has students. Then settle for one new to this student.
        choosy = round_ < _REDRAWS // 3
        prints = {place: hand[place].fingerprint for place in wanted if templates[place].kind == "numerical"}
        asked = {"prints": list(prints.values()), "person": person_id, "assignment": assignment_id}
        taken = set(connection.scalars(_TAKEN_BY_ANYBODY if choosy else _TAKEN_BY_ONE, asked))
        taken |= {dealt.fingerprint for place, dealt in hand.items() if place not in wanted}
        wanted = []
        for place, print_ in prints.items():
            if print_ in taken:
                wanted.append(place)
            elif choosy:
                hand[place] = replace(hand[place], unshared=True)
            taken.add(print_)
        if not wanted:
            break
    return list(hand.values())


def store_dealt(
    connection: Connection, attempt_id: int, hand: Sequence[Dealt], *, assessed: bool, first_position: int = 1
) -> None:
    """Adds problems that have just been drawn to an attempt."""
    store_cards(connection, attempt_id, [dealt.card() for dealt in hand], assessed=assessed, first=first_position)
    if not assessed:
        _drop_ready_twins(connection, attempt_id, [d.fingerprint for d in hand if d.problem.kind == "numerical"])


def store_cards(
    connection: Connection, attempt_id: int, cards: Sequence[Card], *, assessed: bool, first: int = 1
) -> None:
    """Adds problems to an attempt, in this order, from the position `first`."""
    keep_texts(connection, (card.text for card in cards if card.text))
    rows = [
        {name: value for name, value in card._asdict().items() if name != "text"}
        | {"attempt_id": attempt_id, "position": position, "assessed": assessed}
        for position, card in enumerate(cards, first)
    ]
    connection.execute(_ADD_INSTANCES, rows)


def _drop_ready_twins(connection: Connection, attempt_id: int, prints: list[str]) -> None:
    """Has a hand dealt afresh once its numbers come up in practice. Steering practice round it would give it away."""
    practiser = select(Attempt.person_id).filter_by(id=attempt_id).scalar_subquery()
    twins = select(ReadyProblem.assignment_id, ReadyProblem.person_id).where(
        ReadyProblem.fingerprint.in_(prints), or_(ReadyProblem.unshared, ReadyProblem.person_id == practiser)
    )
    for whose in connection.execute(twins).mappings().all():
        connection.execute(delete(ReadyProblem).filter_by(**whose))


def _secret_number(key: str, *purpose: object) -> int:
    return int.from_bytes(hmac.digest(key.encode(), repr(purpose).encode(), "sha256")[:8]) >> 11


def _choose_templates(connection: Connection, questions: Sequence[Question], key: str) -> list[Template]:
    """No template comes twice if that can be helped, so the questions with least choice choose first."""
    chosen: dict[int, Template] = {}
    for place in sorted(range(len(questions)), key=lambda place: len(questions[place].templates)):
        pool, used = questions[place].templates, {template.id for template in chosen.values()}
        names = sorted(pool.keys() - used or pool)
        name = names[_secret_number(key, questions[place].id, "template") % len(names)]
        chosen[place] = stored_template(connection, pool[name])
    return [chosen[place] for place in range(len(questions))]

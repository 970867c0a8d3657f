"""Draws each student's problems, from secret seeds, with numbers that nobody else in the course has."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, insert, select

from courses.core.problem_store import keep_texts, record_text, remember, stored_template, text_digest
from db.models import Attempt, Instance, Question
from generator.problem import Problem, Template
from generator.setting import Setting

_REDRAWS = 30
_random = secrets.SystemRandom()


@dataclass(frozen=True, slots=True)
class Dealt:
    problem: Problem
    template: str
    fingerprint: str
    question_id: int | None = None


def draw(template: Template, setting: Setting, course_id: int, question: Question | None = None) -> Dealt:
    problem = template.generate(secrets.randbits(53), setting)
    if question:
        problem = worth(problem, question.marks)
    return Dealt(problem, template.id, fingerprint(course_id, template.id, problem), question.id if question else None)


def worth(problem: Problem, marks: float) -> Problem:
    """The same problem for these marks. A pool's templates, and a composed template's problems, differ in theirs."""
    if abs(problem.max_score - marks) < 1e-3:
        return problem
    return problem.template.restore(problem.record(), problem.setting.model_copy(update={"total": marks}))


def fingerprint(course_id: int, template_id: str, problem: Problem) -> str:
    numbers = sorted((name, value.text) for name, value in problem.dealt.items())
    return text_digest(repr((course_id, template_id, numbers if problem.kind == "numerical" else problem.statement)))


def deal_questions(
    connection: Connection, course_id: int, person_id: int, questions: Sequence[Question], *, shuffle: bool
) -> list[Dealt]:
    templates = _choose_templates(connection, questions)
    settings = [Setting.model_validate(question.setting) for question in questions]
    hand: dict[int, Dealt] = {}
    wanted = list(range(len(questions)))
    for round_ in range(_REDRAWS):
        for place in wanted:
            hand[place] = draw(templates[place], settings[place], course_id, questions[place])
        # A template may have fewer variants than the class has students. Then settle for one new to this student.
        prints = {place: hand[place].fingerprint for place in wanted if templates[place].kind == "numerical"}
        taken = _taken(connection, list(prints.values()), person_id if round_ >= _REDRAWS // 3 else None)
        taken |= {dealt.fingerprint for place, dealt in hand.items() if place not in wanted}
        wanted = []
        for place, print_ in prints.items():
            if print_ in taken:
                wanted.append(place)
            taken.add(print_)
        if not wanted:
            break
    dealt = list(hand.values())
    if shuffle:
        _random.shuffle(dealt)
    return dealt


def store_dealt(
    connection: Connection, attempt_id: int, hand: Sequence[Dealt], *, assessed: bool, first_position: int = 1
) -> None:
    keep_texts(connection, (dealt.problem.template.text for dealt in hand))
    rows: list[dict[str, Any]] = [
        {
            "attempt_id": attempt_id,
            "question_id": dealt.question_id,
            "position": position,
            "template": dealt.template,
            "digest": text_digest(dealt.problem.template.text),
            "record": record_text(dealt.problem),
            "fingerprint": dealt.fingerprint,
            "assessed": assessed,
        }
        for position, dealt in enumerate(hand, first_position)
    ]
    connection.execute(insert(Instance), rows)
    for dealt, row in zip(hand, rows, strict=True):
        remember(dealt.problem, row["digest"], row["record"])


def _choose_templates(connection: Connection, questions: Sequence[Question]) -> list[Template]:
    """No template comes twice if that can be helped, so the questions with least choice choose first."""
    chosen: dict[int, Template] = {}
    for place in sorted(range(len(questions)), key=lambda place: len(questions[place].templates)):
        pool: Mapping[str, str] = questions[place].templates
        used = {template.id for template in chosen.values()}
        name = _random.choice([name for name in pool if name not in used] or list(pool))
        chosen[place] = stored_template(connection, pool[name])
    return [chosen[place] for place in range(len(questions))]


def _taken(connection: Connection, fingerprints: list[str], by: int | None) -> set[str]:
    query = select(Instance.fingerprint).where(Instance.fingerprint.in_(fingerprints)).distinct()
    if by is not None:
        query = query.join(Attempt).where(Attempt.person_id == by)
    return set(connection.scalars(query)) if fingerprints else set()

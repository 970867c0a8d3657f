"""Turns what a lecturer asks for into an assignment's questions, with their templates fixed as they are now."""

from collections.abc import Sequence
from statistics import median_low

from pydantic import Field

from courses.bank.library import Level, Library
from courses.core import limits
from courses.core.errors import InputError
from courses.core.fields import Input, Line
from courses.core.problem_store import text_digest
from db.models import Question
from generator.errors import LoadcaseError
from generator.problem import Template
from generator.setting import Setting
from generator.templates.header import Kind

CHOICE_MARKS, _CHOICE_MINUTES = 2, 2
"""What a theory question is worth on screen, where it is a choice among four statements."""


class ProblemChoice(Input, Setting):
    """A named template, or `count` drawn for each student from a topic."""

    template: Line | None = None
    topic: Line | None = None
    level: Level | None = None
    kind: Kind | None = Field(None, description="Of the templates drawn from a topic; numerical if left out.")
    count: int = Field(1, ge=1, le=limits.PROBLEMS_PER_ASSIGNMENT)

    def setting(self) -> Setting:
        return Setting(**{name: getattr(self, name) for name in Setting.model_fields})


def make_questions(library: Library, choices: Sequence[ProblemChoice]) -> tuple[list[Question], set[str]]:
    """The questions, not yet in an assignment, and the template texts to keep for them."""
    if sum(choice.count for choice in choices) > limits.PROBLEMS_PER_ASSIGNMENT:
        raise InputError(f"an assignment has at most {limits.PROBLEMS_PER_ASSIGNMENT} problems")
    questions: list[Question] = []
    texts: set[str] = set()
    for place, choice in enumerate(choices, 1):
        setting = choice.setting()
        try:
            pool = _pool(library, choice)
            # Trying each now means that a setting which does not fit fails for the lecturer, not for a student.
            marks = median_low(template.generate(1, setting).max_score for template in pool)
        except LoadcaseError as error:
            raise InputError(f"problem {place}: {error}") from None
        texts.update(template.text for template in pool)
        for _ in range(choice.count):
            questions.append(
                Question(
                    number=len(questions) + 1,
                    title=pool[0].title if choice.template else f"Drawn from {_described(choice)}",
                    templates={template.id: text_digest(template.text) for template in pool},
                    setting=setting.model_dump(mode="json", exclude_defaults=True),
                    marks=marks,
                )
            )
    return questions, texts


def size_of(library: Library, choice: ProblemChoice) -> tuple[float, float]:
    """The marks that a choice adds to an assignment, and about how many minutes it takes a student on screen."""
    pool, setting = _pool(library, choice), choice.setting()
    middle = sorted(pool, key=lambda template: template.marks)[(len(pool) - 1) // 2]
    problem = middle.generate(1, setting)
    asked = middle.generate(1, setting.model_copy(update={"total": None, "marks": {}})).max_score / middle.marks
    minutes = _CHOICE_MINUTES if middle.kind == "concept" else middle.minutes * asked
    return problem.max_score * choice.count, minutes * choice.count


def _pool(library: Library, choice: ProblemChoice) -> list[Template]:
    if (choice.template is None) == (choice.topic is None):
        raise InputError("give either a template or a topic")
    if choice.template is not None:
        return [library.get(choice.template)]
    if choice.topic not in library.topics():
        raise InputError(f"there is no topic {choice.topic!r}; the topics are {', '.join(library.topics())}")
    pool = library.find(choice.topic, choice.kind or "numerical", choice.level)
    if choice.diagrams:
        pool = [template for template in pool if template.has_diagrams]
    if len(pool) < choice.count:
        raise InputError(f"{choice.count} problems are wanted, but {_described(choice)} has {len(pool)}")
    return pool


def _described(choice: ProblemChoice) -> str:
    level, diagrams = f", level {choice.level}" if choice.level else "", ", with diagrams" if choice.diagrams else ""
    return f"{choice.topic}, {choice.kind or 'numerical'}{level}{diagrams}"

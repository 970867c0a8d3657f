"""Practice for anybody who reads a site's open notes. Nothing is stored: the reader's page carries the whole state."""

from dataclasses import asdict
from datetime import timedelta
from functools import lru_cache

from pydantic import Field
from sqlalchemy import Connection, Text, cast, exists, select

from courses.core import limits
from courses.core.errors import NotFoundError, RefusedError
from courses.core.fields import LARGEST_ID, Input, Line
from courses.core.site import Site
from courses.practice.offer import public_ids, topic_of
from courses.rules.dates import Schedule
from courses.rules.kinds import ASSESSED
from courses.rules.release import Shown
from courses.rules.sitting import SITTINGS, Sitting
from courses.work.previews import Typing
from courses.work.submissions import AnswerMap
from courses.work.views import ProblemView, SubmissionView, VerdictView, content_of
from courses.work.withholding import is_under_way
from courses.work.work import require_part
from db.models import Assignment, Attempt, Course, Question, Retake
from generator.problem import Problem, Template
from generator.setting import Setting, UnitSystem
from grader.verdict import Preview

_GRACE = timedelta(minutes=2)
"""More than the time for which work is still taken after it is due."""


class Variant(Input):
    """One problem, with its numbers."""

    template: Line
    seed: int = Field(ge=0, le=LARGEST_ID)
    units: UnitSystem = "si"
    diagrams: bool = False


class Effort(Input):
    """What a reader has done with it so far."""

    answers: AnswerMap = Field(default_factory=dict)
    submissions: int = Field(0, ge=0)
    hints: int = Field(0, ge=0, le=limits.SUBMISSIONS_PER_PROBLEM)
    solved: bool = False


def open_problem(site: Site, variant: Variant, effort: Effort) -> ProblemView:
    """A bundled problem with the reader's answers marked. It is refused while any course is assessing it."""
    template = _public_template(site, variant)
    with site.database.connect() as connection:
        if _is_assessed(connection, site, template.id):
            raise RefusedError("withheld", "this problem is paused while assessed work is open; come back later")
    problem = _generate(template, variant)
    for name in effort.answers:
        require_part(problem, name)
    view = ProblemView(
        **vars(content_of(problem, Shown(marks=True, feedback=True, keys=effort.solved, solutions=effort.solved))),
        id=0,
        number=1,
        open=not effort.solved,
        draft={},
        hints=list(problem.hints[: effort.hints]),
        hints_left=max(0, len(problem.hints) - effort.hints),
        submissions=[],
    )
    if effort.answers:
        result = problem.grade(effort.answers)
        view.score = result.score
        view.submissions = [
            SubmissionView(
                id=0,
                number=effort.submissions,
                submitted=site.clock(),
                answers=effort.answers,
                unreadable={},
                late_penalty=0,
                parts={name: VerdictView(**asdict(part)) for name, part in result.parts.items()},
            )
        ]
    return view


def open_preview(site: Site, variant: Variant, typing: Typing) -> Preview:
    """How an answer would be read, which says nothing of the key."""
    problem = _generate(_public_template(site, variant), variant)
    require_part(problem, typing.part)
    return problem.preview(typing.part, typing.text)


def _public_template(site: Site, variant: Variant) -> Template:
    if variant.template not in public_ids(site.bank):
        raise NotFoundError("problem to practise")
    return site.bank.get(variant.template)


@lru_cache(maxsize=100)
def _generate(template: Template, variant: Variant) -> Problem:
    return template.generate(variant.seed, Setting(units=variant.units, diagrams=variant.diagrams))


def _is_assessed(connection: Connection, site: Site, name: str) -> bool:
    """Work that some students have yet to see pauses its whole topics, as one refusal would tell them what is in it."""
    now = site.clock()
    # Extra time and extensions carry a retake past its due date.
    begun = map(
        Sitting.of, connection.execute(SITTINGS.where(Attempt.retake_id.is_not(None), Attempt.finished_at.is_(None)))
    )
    retaken = exists().where(Retake.assignment_id == Assignment.id, Retake.due > now - _GRACE)
    retaken_now = retaken | Assignment.id.in_({each.assignment_id for each in begun if not each.is_over(now)})
    query = (
        select(Assignment, Course.timezone, Question.templates, retaken_now.label("retaken"))
        .join(Course, Course.id == Assignment.course_id)
        .join(Question, Question.assignment_id == Assignment.id)
        .where(Assignment.kind.in_(ASSESSED), ~Assignment.draft, Assignment.released_at.is_(None) | retaken_now)
        .where(cast(Question.templates, Text).contains(f'"{topic_of(name)}.'))
    )
    for row in connection.execute(query).all():
        schedule = Schedule.of(row, row.timezone)
        unseen = schedule.kind.traits.timed or bool(schedule.groups)
        if name in row.templates and row.retaken:
            return True
        if (unseen or name in row.templates) and is_under_way(connection, schedule, now):
            return True
    return False

"""Keeps practice from giving away assessed work that is under way."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy import Connection, select

from courses.core.errors import RefusedError
from courses.core.problem_store import stored_template
from courses.rules.dates import Allowance, Schedule
from courses.rules.kinds import ASSESSED
from courses.rules.release import closed_for_all
from courses.rules.sitting import Sitting, sittings_of
from db.models import Assignment, Course, Question, Retake
from generator.problem import Template


def withheld_templates(connection: Connection, course_id: int, now: datetime, person_id: int | None = None) -> set[str]:
    """Every template of an open quiz; and those of open homework whose answer does not change with the numbers.

    Nothing is withheld before an assignment opens, as that would tell students what is in it. A retake withholds its
    templates only from the person who is sitting it.
    """
    return {name for _, names in withheld_by_assignment(connection, course_id, now, person_id) for name in names}


def withheld_by_assignment(
    connection: Connection, course_id: int, now: datetime, person_id: int | None = None
) -> list[tuple[Schedule, set[str]]]:
    """`withheld_templates`, each with the assignment that withholds it."""
    retaken = set(connection.scalars(select(Retake.assignment_id).filter_by(student_id=person_id)))
    assessed = select(Assignment, Course.timezone).join(Course).where(Assignment.kind.in_(ASSESSED), ~Assignment.draft)
    withheld = []
    for row in connection.execute(assessed.where(Course.id == course_id)).all():
        schedule = Schedule.of(row, row.timezone)
        sitting_again = row.id in retaken and any(
            each.is_retake and not each.is_over(now) for each in sittings_of(connection, row.id, person_id)
        )
        if not (sitting_again or is_under_way(connection, schedule, now)):
            continue
        for pool, setting in connection.execute(
            select(Question.templates, Question.setting).filter_by(assignment_id=row.id)
        ).all():
            names = {
                name
                for name, digest in pool.items()
                if schedule.kind.traits.timed
                or _has_one_answer(stored_template(connection, digest), setting.get("parts"))
            }
            withheld.append((schedule, names))
    return withheld


def require_practisable(connection: Connection, sitting: Sitting, template: str, now: datetime) -> None:
    """Refuses work on a practice problem whose template has been withheld since it was dealt."""
    practising = not sitting.traits.assessed and not sitting.trial
    if practising and template in withheld_templates(connection, sitting.course_id, now, sitting.person_id):
        raise RefusedError("withheld", "this problem is paused while assessed work is open; try another")


def is_under_way(connection: Connection, schedule: Schedule, now: datetime) -> bool:
    """Whether work that is answered here has opened for somebody, and has not closed for everybody."""
    if schedule.released_at or not schedule.kind.traits.online:
        return False
    opening = (schedule.dates(Allowance(group)).opens for group in (None, *schedule.groups))
    return any(opens is None or opens <= now for opens in opening) and not closed_for_all(connection, schedule, now)


def _has_one_answer(template: Template, parts: Collection[str] | None) -> bool:
    """Whether any of these parts, or by default of all, is answered alike whatever the numbers."""
    if template.kind != "numerical":
        return True
    asked = template.source.data.get("ask")
    return isinstance(asked, dict) and any(
        isinstance(ask, dict) and "written" in ask for name, ask in asked.items() if not parts or name in parts
    )

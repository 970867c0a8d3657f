"""Keeps practice from giving away assessed work that is under way."""

from datetime import datetime

from sqlalchemy import Connection, select

from courses.core.errors import RefusedError
from courses.core.problem_store import stored_template
from courses.rules.release import closed_for_all
from courses.rules.rules import stored_rules
from courses.rules.sitting import Sitting
from db.models import Assignment, Question


def withheld_templates(connection: Connection, course_id: int, now: datetime) -> set[str]:
    """Every template of an open quiz; and those of open homework whose answer does not change with the numbers.

    Nothing is withheld before an assignment opens, as that would tell students what is in it.
    """
    withheld: set[str] = set()
    assessed = Assignment.kind.in_(("homework", "quiz"))
    for assignment in connection.execute(
        select(Assignment).filter_by(course_id=course_id, released_at=None).where(assessed)
    ).all():
        rules = stored_rules(assignment.rules)
        if (rules.opens and now < rules.opens) or closed_for_all(connection, course_id, assignment.id, rules, now):
            continue
        for pool in connection.scalars(select(Question.templates).filter_by(assignment_id=assignment.id)).all():
            withheld |= {
                name
                for name, digest in pool.items()
                if assignment.kind == "quiz" or stored_template(connection, digest).kind != "numerical"
            }
    return withheld


def require_practisable(connection: Connection, sitting: Sitting, template: str, now: datetime) -> None:
    """For a practice problem that was dealt before the assessed work opened."""
    practising = sitting.kind == "practice" and not sitting.trial
    if practising and template in withheld_templates(connection, sitting.course_id, now):
        raise RefusedError("withheld", "this problem is paused while assessed work is open; try another")

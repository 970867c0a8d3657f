"""Remembers that a student has seen results that were held back, so that moving a date cannot let them answer again."""

from collections.abc import Iterable

from sqlalchemy import update

from courses.rules.release import Shown
from courses.rules.sitting import Sitting
from db.engine import Database
from db.models import Attempt


def note_seen(database: Database, showings: Iterable[tuple[Sitting, Shown]]) -> None:
    """Call it before results are sent to their student, and outside any transaction."""
    newly_seen = {
        sitting.attempt_id
        for sitting, shown in showings
        if sitting.traits.assessed and not sitting.keys_seen and shown.was_held_back(sitting.rules)
    }
    if newly_seen:
        with database.transaction() as connection:
            connection.execute(update(Attempt).where(Attempt.id.in_(newly_seen)).values(keys_seen=True))

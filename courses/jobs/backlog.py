"""How much background work is waiting, for an operator. It names no course and no person."""

from typing import NamedTuple

from sqlalchemy import func, select

from courses.core import limits
from courses.core.site import Site
from courses.outbox.messages import State
from courses.work.ahead import demands, undealt
from db.models import Delivery, Instance, Job


class Queue(NamedTuple):
    name: str
    meaning: str
    size: float


def backlog(site: Site) -> list[Queue]:
    """The size of each queue in the database."""
    now, count = site.clock(), select(func.count())
    counted = {
        ("jobs_waiting", "Jobs that have yet to begin."): count.where(Job.state == "waiting"),
        ("jobs_running", "Jobs that are under way."): count.where(Job.state == "running"),
        ("problems_to_regrade", "Problems that a regrade has yet to reach."): count.where(
            Instance.regrade_id.is_not(None)
        ),
        ("outbox_waiting", "Messages for other systems that have yet to go."): count.where(
            Delivery.due_at.is_not(None)
        ),
        ("outbox_refused", "Messages that were given up."): count.where(Delivery.state == State.REFUSED.value),
    }
    with site.database.connect() as connection:
        hands = sum(len(undealt(connection, demand, limits.TABLE_ROWS)) for demand in demands(connection, now))
        queues = [Queue(*named, connection.scalar(query) or 0) for named, query in counted.items()]
        oldest = connection.scalar(select(func.min(Delivery.queued_at)).where(Delivery.due_at.is_not(None)))
    return [
        *queues,
        Queue("outbox_oldest_seconds", "The age of the oldest that waits.", (now - (oldest or now)).total_seconds()),
        Queue("hands_to_deal", "Students' hands that have yet to be dealt ahead.", hands),
    ]

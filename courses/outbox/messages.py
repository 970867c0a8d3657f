"""Destinations, the messages queued for them, and what a kind of destination must provide."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any, Protocol

from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.site import Site
from courses.outbox.marks import Mark
from db.engine import insert_if_new
from db.models import Delivery, Destination, WatchedCourse
from generator.errors import LoadcaseError

_BATCH = 500


class State(StrEnum):
    WAITING = "waiting"
    SENT = "sent"
    REFUSED = "refused"


class NotYetError(LoadcaseError):
    """The destination works, but cannot take this message now. Others go ahead, and it is tried again."""


@dataclass(frozen=True, slots=True)
class Message:
    key: str
    """It replaces the destination's earlier message with this key. Give each its own to have them all sent."""
    body: dict[str, Any]
    assignment_id: int | None = None
    student_id: int | None = None
    """Whom it is about, so that it is erased with them."""
    due_at: datetime | None = None
    """It is not sent before this."""


@dataclass(frozen=True, slots=True)
class Change:
    before: Mark
    after: Mark
    sequence: int
    """Its number among the changes to its course's marks."""


class Channel(Protocol):
    """A kind of destination."""

    def messages(self, session: Session, destination: Destination, changes: Sequence[Change]) -> Sequence[Message]:
        """What to send about changes to one assignment's marks. It runs in a transaction, so it calls nobody."""

    def send(self, site: Site, delivery: Delivery) -> None:
        """Sends one message, outside any transaction. After a crash it may be given the same one again.

        `UnreachableError` pauses the destination, and `NotYetError` this message alone. Any other `LoadcaseError`
        is a refusal, which stands until the message is queued again.
        """


Channels = Mapping[str, Channel]
"""By the name that their destinations store."""


def watch_course(session: Session, course_id: int) -> WatchedCourse:
    """Has a course's marks followed from now on, and takes its outbox's lock. Take it before any assignment's."""
    if (watched := session.get(WatchedCourse, course_id, with_for_update=True)) is None:
        session.connection().execute(insert_if_new(session.connection(), WatchedCourse), {"course_id": course_id})
    return watched or session.get_one(WatchedCourse, course_id, with_for_update=True)


def add_destination(session: Session, course_id: int, channel: str) -> Destination:
    """Adds somewhere for a course's messages to go. Call `dispatcher.wake` once it is committed.

    If the course was not watched before, every mark that it has will come as a change.
    """
    watch_course(session, course_id)
    destination = Destination(course_id=course_id, channel=channel)
    session.add(destination)
    session.flush()
    return destination


def enqueue(session: Session, destination: Destination, messages: Sequence[Message], now: datetime) -> None:
    """Queues messages, each in place of any earlier one with its key."""
    if not messages:
        return
    watch_course(session, destination.course_id)
    latest = list({message.key: message for message in messages}.values())
    for start in range(0, len(latest), _BATCH):
        batch = latest[start : start + _BATCH]
        same = Delivery.destination_id == destination.id, Delivery.key.in_([message.key for message in batch])
        rows = select(Delivery).where(*same).with_for_update().execution_options(populate_existing=True)
        earlier = {each.key: each for each in session.scalars(rows)}
        for message in batch:
            delivery = earlier.get(message.key) or Delivery(destination_id=destination.id, key=message.key, version=0)
            delivery.assignment_id, delivery.student_id = message.assignment_id, message.student_id
            delivery.body, delivery.version = message.body, delivery.version + 1
            delivery.state, delivery.tries, delivery.error = State.WAITING.value, 0, None
            delivery.queued_at, delivery.due_at = now, message.due_at or now
            session.add(delivery)
        session.flush()


def end_pause(session: Session, destination: Destination) -> None:
    """Has a destination that could not be reached tried again at once."""
    session.refresh(destination, with_for_update={"key_share": True})
    if destination.lease is None:
        destination.failures, destination.free_at = 0, None

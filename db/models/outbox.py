"""Marks as other systems were last told them, and the messages that are on their way."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import NEW_IDS, Base, Id


class WatchedCourse(Base):
    """A course whose marks are followed. Whoever changes its tracked marks or queues its messages locks this row."""

    __tablename__ = "watched_courses"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"), primary_key=True)
    sequence: Mapped[int] = mapped_column(default=0)
    """The number of the latest change to one of its marks."""


class WatchedAssignment(Base):
    __tablename__ = "watched_assignments"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    decisions: Mapped[int]
    """How many decisions about it or its course have been taken account of."""


class TrackedMark(Base):
    """One student's mark for one assignment, as last worked out. `courses.outbox.marks.Mark` explains the columns."""

    __tablename__ = "tracked_marks"
    __table_args__ = (Index("ix_tracked_marks_course_id_sequence", "course_id", "sequence"),)

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    student_id: Mapped[int] = mapped_column(ForeignKey("people.id", ondelete="CASCADE"), primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"))
    score: Mapped[float | None]
    released: Mapped[float | None]
    out_of: Mapped[float] = mapped_column(default=0.0)
    excused: Mapped[bool] = mapped_column(default=False)
    attempt_id: Mapped[int | None] = mapped_column(ForeignKey("attempts.id", ondelete="SET NULL"))
    handed_in_id: Mapped[int | None] = mapped_column(ForeignKey("attempts.id", ondelete="SET NULL"))
    sequence: Mapped[int] = mapped_column(default=0)
    """The number of its latest change, or 0. Within a course, changes are committed in the order of their numbers."""
    changed_at: Mapped[datetime | None]
    look_at: Mapped[datetime | None] = mapped_column(index=True)
    """When it must be worked out again."""


class Destination(Base):
    """Somewhere that a course's messages go. One worker at a time sends to it, so that none overtakes another."""

    __tablename__ = "destinations"
    __table_args__ = (NEW_IDS,)

    id: Mapped[Id]
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"), index=True)
    channel: Mapped[str]
    """The name of the code that writes and sends its messages."""
    failures: Mapped[int] = mapped_column(default=0)
    """How many times in a row it could not be reached."""
    lease: Mapped[str | None]
    """Known only to the worker that is sending to it."""
    free_at: Mapped[datetime | None]
    """The end of the lease, or of the pause after a failure."""


class Delivery(Base):
    """A message, and how sending it has gone. A later message with the same key takes its place."""

    __tablename__ = "deliveries"
    __table_args__ = (UniqueConstraint("destination_id", "key"), NEW_IDS)

    id: Mapped[Id]
    destination_id: Mapped[int] = mapped_column(ForeignKey("destinations.id", ondelete="CASCADE"))
    key: Mapped[str]
    assignment_id: Mapped[int | None] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), index=True)
    student_id: Mapped[int | None] = mapped_column(ForeignKey("people.id", ondelete="CASCADE"), index=True)
    body: Mapped[dict[str, Any]]
    version: Mapped[int] = mapped_column(default=1)
    """Raised when the message is replaced, so that the end of an earlier send does not count for the new one."""
    state: Mapped[str]
    queued_at: Mapped[datetime]
    due_at: Mapped[datetime | None] = mapped_column(index=True)
    """When to try next. Set only while it is waiting."""
    tries: Mapped[int] = mapped_column(default=0)
    tried_at: Mapped[datetime | None]
    error: Mapped[str | None]

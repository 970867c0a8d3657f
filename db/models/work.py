"""What was dealt, what was typed, and the marks."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ForeignKey,
    Index,
    UniqueConstraint,
    text,
    true,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import Base, Id


class Attempt(Base):
    """One person's work on one assignment."""

    __tablename__ = "attempts"
    __table_args__ = (UniqueConstraint("assignment_id", "person_id"), {"sqlite_autoincrement": True})

    id: Mapped[Id]
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    trial: Mapped[bool] = mapped_column(default=False)
    """Staff trying the assignment as a student. It is in no result."""
    started_at: Mapped[datetime]
    finished_at: Mapped[datetime | None]
    keys_seen: Mapped[bool] = mapped_column(default=False)


class Instance(Base):
    """A problem as dealt to one person. Writers lock this row, so its submissions happen one at a time."""

    __tablename__ = "instances"
    __table_args__ = (
        UniqueConstraint("attempt_id", "position"),
        Index("ix_instances_question_id_id", "question_id", "id"),
        Index(
            "ix_instances_drafted",
            "attempt_id",
            sqlite_where=text("draft IS NOT NULL"),
            postgresql_where=text("draft IS NOT NULL"),
        ),
    )

    id: Mapped[Id]
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id", ondelete="CASCADE"))
    question_id: Mapped[int | None] = mapped_column(ForeignKey("questions.id", ondelete="CASCADE"))
    position: Mapped[int]
    template: Mapped[str]
    digest: Mapped[str] = mapped_column(ForeignKey("template_texts.digest"))
    record: Mapped[str]
    """What was drawn, as JSON text. It is as secret as the key."""
    fingerprint: Mapped[str] = mapped_column(index=True)
    """Equal for two instances in a course that have the same numbers."""
    assessed: Mapped[bool]
    standing: Mapped[dict[str, Any]] = mapped_column(default=dict)
    """Each part's answer, tries and marks so far. It can be rebuilt from the submissions."""
    submitted: Mapped[int] = mapped_column(default=0)
    last_answers: Mapped[dict[str, str] | None]
    draft: Mapped[dict[str, str] | None]
    hints_taken: Mapped[int] = mapped_column(default=0)
    revealed: Mapped[bool] = mapped_column(default=False)
    floor: Mapped[float] = mapped_column(default=0.0)
    """The mark below which a regrade promised not to go."""
    override: Mapped[float | None]
    score: Mapped[float] = mapped_column(default=0.0)
    """The mark that counts."""
    counted: Mapped[bool] = mapped_column(server_default=true())
    """False where a paper offers a choice and the student did better elsewhere. Totals then leave the score out."""


class Submission(Base):
    __tablename__ = "submissions"
    __table_args__ = (UniqueConstraint("instance_id", "number"), UniqueConstraint("instance_id", "request_key"))

    id: Mapped[Id]
    instance_id: Mapped[int] = mapped_column(ForeignKey("instances.id", ondelete="CASCADE"))
    number: Mapped[int]
    request_key: Mapped[str | None]
    answers: Mapped[dict[str, str]]
    """Exactly as typed. Never changed."""
    marked: Mapped[dict[str, Any]]
    submitted_at: Mapped[datetime]


class MarkChange(Base):
    """The history of regrades and overrides."""

    __tablename__ = "mark_changes"

    id: Mapped[Id]
    instance_id: Mapped[int] = mapped_column(ForeignKey("instances.id", ondelete="CASCADE"), index=True)
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    at: Mapped[datetime]
    kind: Mapped[str]
    reason: Mapped[str]
    before: Mapped[float]
    after: Mapped[float]
    replaced: Mapped[dict[str, Any] | None]
    """The template, record and verdicts that a regrade took the place of."""

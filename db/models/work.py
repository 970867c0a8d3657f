"""What was dealt, what was typed, and the marks."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ForeignKey,
    Index,
    UniqueConstraint,
    false,
    text,
    true,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import NEW_IDS, Base, Id


def _unswept(table: str) -> Index:
    return Index(f"ix_{table}_unswept", "id", sqlite_where=text("unswept = 1"), postgresql_where=text("unswept"))


class Attempt(Base):
    """One person's work on one assignment."""

    __tablename__ = "attempts"
    __table_args__ = (UniqueConstraint("assignment_id", "person_id", "number"), _unswept("attempts"), NEW_IDS)

    id: Mapped[Id]
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    trial: Mapped[bool] = mapped_column(default=False)
    """Staff trying the assignment as a student. It is in no result."""
    started_at: Mapped[datetime]
    finished_at: Mapped[datetime | None]
    keys_seen: Mapped[bool] = mapped_column(default=False)
    """Whether results that were held back have been shown. That ends the attempt."""
    number: Mapped[int] = mapped_column(server_default="1")
    """Above 1 for one who sits it again."""
    set_aside: Mapped[bool] = mapped_column(server_default=false())
    """Kept, but in no result: a retake that was withdrawn, or a script that was entered by mistake."""
    retake_id: Mapped[int | None] = mapped_column(ForeignKey("retakes.id", ondelete="CASCADE"), index=True)
    unswept: Mapped[bool] = mapped_column(default=True, server_default=false())
    """It was started or handed in since the outbox last looked."""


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
        Index(
            "ix_instances_to_regrade",
            "attempt_id",
            sqlite_where=text("regrade_id IS NOT NULL"),
            postgresql_where=text("regrade_id IS NOT NULL"),
        ),
        _unswept("instances"),
        NEW_IDS,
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
    draft_times: Mapped[dict[str, str] | None]
    """When each part of the draft was saved."""
    hints_taken: Mapped[int] = mapped_column(default=0)
    revealed: Mapped[bool] = mapped_column(default=False)
    floor: Mapped[float] = mapped_column(default=0.0)
    """The mark below which a regrade promised not to go."""
    override: Mapped[float | None]
    override_is_floor: Mapped[bool] = mapped_column(server_default=false())
    by_hand: Mapped[dict[str, Any] | None]
    """Marks that staff gave to single parts."""
    revision: Mapped[int] = mapped_column(server_default="0")
    """The assignment's, at the last decision that bore on this problem."""
    regrade_id: Mapped[int | None]
    """The decision to regrade it, until that has been carried out."""
    score: Mapped[float] = mapped_column(default=0.0)
    """The mark that counts. Only `courses.work.ledger` writes it."""
    counted: Mapped[bool] = mapped_column(server_default=true())
    """False where a paper offers a choice and the student did better elsewhere, or the question is dropped."""
    unswept: Mapped[bool] = mapped_column(server_default=false())
    """Its mark was written since the outbox last looked."""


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
    saved_at: Mapped[dict[str, str] | None]
    """For answers that were a quiz's draft: when each was saved, which is what decides whether it is late."""


class MarkChange(Base):
    """What a decision did to one mark."""

    __tablename__ = "mark_changes"

    id: Mapped[Id]
    instance_id: Mapped[int] = mapped_column(ForeignKey("instances.id", ondelete="CASCADE"), index=True)
    decision_id: Mapped[int | None] = mapped_column(index=True)
    """Releases before 0.3.0 kept no decisions, so who, when and why are here too."""
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    at: Mapped[datetime]
    kind: Mapped[str]
    reason: Mapped[str]
    before: Mapped[float]
    after: Mapped[float]
    replaced: Mapped[dict[str, Any] | None]
    """The template, record and verdicts that a regrade took the place of."""


class MarkQuery(Base):
    """A student's question about the mark for one part."""

    __tablename__ = "mark_queries"
    __table_args__ = (NEW_IDS,)

    id: Mapped[Id]
    instance_id: Mapped[int] = mapped_column(ForeignKey("instances.id", ondelete="CASCADE"), index=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    part: Mapped[str]
    text: Mapped[str]
    asked_at: Mapped[datetime]
    reply: Mapped[str | None]
    answered_at: Mapped[datetime | None]
    accepted: Mapped[dict[str, Any] | None]
    """By instance: the mark by hand that the answer replaced and the one that it gave, so that it can be undone."""


class Decision(Base):
    """Something that staff decided, with who, when and why. Rows are added, and never changed."""

    __tablename__ = "decisions"
    __table_args__ = (NEW_IDS,)

    id: Mapped[Id]
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    assignment_id: Mapped[int | None] = mapped_column(ForeignKey("assignments.id", ondelete="SET NULL"), index=True)
    student_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    at: Mapped[datetime]
    kind: Mapped[str]
    reason: Mapped[str]
    detail: Mapped[dict[str, Any]]

"""Problems that are dealt before their students come. Emptying these tables loses no work."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import Base


class Deck(Base):
    """What an assignment's first sittings are dealt from."""

    __tablename__ = "decks"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    secret: Mapped[str]
    """Each student's seeds follow from it, whoever deals to them and whenever. It is as secret as the keys."""
    made_at: Mapped[datetime]
    free_at: Mapped[datetime]
    """Until then one worker is dealing ahead, and the others leave it alone."""


class ReadyProblem(Base):
    """One problem of a student's hand. Starting copies it to an `Instance`, which explains the shared columns."""

    __tablename__ = "ready_problems"
    __table_args__ = (Index("ix_ready_problems_assignment_id_person_id", "assignment_id", "person_id"),)

    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id", ondelete="CASCADE"), primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id", ondelete="CASCADE"), primary_key=True)
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    edition: Mapped[int]
    """The assignment's, when it was dealt."""
    style: Mapped[str]
    """Stands for the release and the rules that it was drawn by."""
    template: Mapped[str]
    digest: Mapped[str]
    fingerprint: Mapped[str] = mapped_column(index=True)
    unshared: Mapped[bool]
    """Whether nobody else in the course had these numbers."""
    record: Mapped[str]
    text: Mapped[str | None]
    """Of a composed problem's own template, which is kept for good only if the student starts."""
    rendered: Mapped[bytes | None]
    """As it is shown, packed by `courses.work.rendered`. Left out if it is large."""

"""What is set."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ForeignKey,
    Index,
    UniqueConstraint,
    false,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import NEW_IDS, Base, Id


class Assignment(Base):
    __tablename__ = "assignments"
    __table_args__ = (NEW_IDS,)

    id: Mapped[Id]
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    title: Mapped[str]
    kind: Mapped[str]
    rules: Mapped[str]
    """JSON, kept as text because the text is the key of a cache."""
    listed: Mapped[bool] = mapped_column(default=True)
    """False for the one that holds a course's practice by topic."""
    released_at: Mapped[datetime | None]
    run_key: Mapped[str | None]
    """For a paper: which print run its marks came from."""
    blueprint: Mapped[str | None]
    """For a paper: its text, which says what a student may choose among."""
    out_of: Mapped[float | None]
    """Set where the questions add up to more: on a paper with a choice, or once a question is dropped."""
    set_at: Mapped[datetime | None]
    """When students could first see it. Releases before 0.3.0 did not record this."""
    draft: Mapped[bool] = mapped_column(server_default=false())
    group_dates: Mapped[str] = mapped_column(server_default="{}")
    """JSON, by the group's name, kept as text as `rules` is."""
    category: Mapped[str | None]
    access_code: Mapped[str | None]
    """Given out in the room, and needed to start."""
    revision: Mapped[int] = mapped_column(server_default="0")
    """Raised by each decision that can move its marks."""
    edition: Mapped[int] = mapped_column(server_default="0")
    """Raised when its questions change, so that what was dealt from the earlier ones is not stored."""


class Question(Base):
    """One place in an assignment, filled for each student from one of its templates."""

    __tablename__ = "questions"
    __table_args__ = (UniqueConstraint("assignment_id", "number"), NEW_IDS)

    id: Mapped[Id]
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    number: Mapped[int]
    title: Mapped[str]
    templates: Mapped[dict[str, str]]
    """The digest of each template's text, by id."""
    setting: Mapped[dict[str, Any]]
    marks: Mapped[float]
    label: Mapped[str | None]
    """Its number as printed on a paper, such as 3(a)."""
    ruling: Mapped[str | None]
    ruled_template: Mapped[str | None]
    """If set, the ruling is only for those who were dealt this template."""
    correction: Mapped[dict[str, str] | None]
    """A change to its wording, and the notice that tells students of it."""


class Extension(Base):
    __tablename__ = "extensions"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    student_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    retake_id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False, server_default="0")
    """The retake that it is for, or 0 for the sitting with the class."""
    due: Mapped[datetime | None]
    extra_minutes: Mapped[int]
    extra_tries: Mapped[int] = mapped_column(server_default="0")
    until: Mapped[datetime | None]
    """The new end of work that was reopened after its time had run out."""


class Retake(Base):
    """Leave for one student to sit an assignment afresh."""

    __tablename__ = "retakes"
    __table_args__ = (Index("ix_retakes_assignment_id_student_id", "assignment_id", "student_id"), NEW_IDS)

    id: Mapped[Id]
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    student_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    due: Mapped[datetime]
    counts: Mapped[str]
    """`best` or `latest`, of this sitting and those before it."""


class Excusal(Base):
    __tablename__ = "excusals"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    student_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    reason: Mapped[str]

"""What is set."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ForeignKey,
    UniqueConstraint,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import Base, Id


class Assignment(Base):
    __tablename__ = "assignments"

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
    """For a paper, whose questions add up to more than this if there is a choice."""


class Question(Base):
    """One place in an assignment, filled for each student from one of its templates."""

    __tablename__ = "questions"
    __table_args__ = (UniqueConstraint("assignment_id", "number"),)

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


class Extension(Base):
    __tablename__ = "extensions"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    student_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    due: Mapped[datetime | None]
    extra_minutes: Mapped[int]

"""Courses, the people in them, and how they sign in."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ForeignKey,
    UniqueConstraint,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import NEW_IDS, Base, Id


class Course(Base):
    __tablename__ = "courses"
    __table_args__ = (NEW_IDS,)

    id: Mapped[Id]
    name: Mapped[str]
    timezone: Mapped[str]
    policy: Mapped[dict[str, Any]]
    practice: Mapped[bool]
    grading: Mapped[str] = mapped_column(server_default="{}")
    """JSON: its categories and letters."""
    created_at: Mapped[datetime]


class Person(Base):
    """A lecturer belongs to the site; an assistant or a student belongs to one course."""

    __tablename__ = "people"
    __table_args__ = (UniqueConstraint("course_id", "role", "ref"), NEW_IDS)

    id: Mapped[Id]
    role: Mapped[str]
    name: Mapped[str]
    course_id: Mapped[int | None] = mapped_column(ForeignKey("courses.id"))
    ref: Mapped[str | None]
    """A student's id on the roster."""
    details: Mapped[dict[str, str]] = mapped_column(default=dict)
    """The roster's other columns: email, section and what an LMS knows the student by."""
    login: Mapped[str | None] = mapped_column(unique=True)
    password_hash: Mapped[str | None]
    active: Mapped[bool] = mapped_column(default=True)
    extra_time: Mapped[float] = mapped_column(default=0.0)
    """The share added to every time limit."""


class Teaching(Base):
    __tablename__ = "teaching"

    lecturer_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)


class Credential(Base):
    """The hash of a token, or of a session that was opened with a token or a password."""

    __tablename__ = "credentials"
    __table_args__ = (NEW_IDS,)

    id: Mapped[Id]
    digest: Mapped[str] = mapped_column(unique=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    parent_id: Mapped[int | None] = mapped_column(ForeignKey("credentials.id", ondelete="CASCADE"), index=True)
    label: Mapped[str] = mapped_column(default="")
    created_at: Mapped[datetime]
    expires_at: Mapped[datetime | None]


class SignInTry(Base):
    __tablename__ = "sign_in_tries"

    id: Mapped[Id]
    account: Mapped[str] = mapped_column(index=True)
    address: Mapped[str]
    at: Mapped[datetime] = mapped_column(index=True)

"""Long work and its files."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ForeignKey,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import Base, Id


class Job(Base):
    """A print run, an export, or a long regrade or answer sheet."""

    __tablename__ = "jobs"
    __table_args__ = ({"sqlite_autoincrement": True},)

    id: Mapped[Id]
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    kind: Mapped[str]
    title: Mapped[str]
    created_at: Mapped[datetime]
    state: Mapped[str] = mapped_column(default="waiting", index=True)
    place: Mapped[int | None] = mapped_column(unique=True)
    """Held while it runs. There are few, which bounds the jobs that all the workers run between them."""
    lease: Mapped[str | None]
    """Known only to the worker that is running it."""
    seen_at: Mapped[datetime | None]
    tries: Mapped[int] = mapped_column(default=0)
    done: Mapped[int] = mapped_column(default=0)
    stored_bytes: Mapped[int] = mapped_column(default=0)
    error: Mapped[str | None]
    run_key: Mapped[str | None]
    task: Mapped[dict[str, Any]]
    """All that fixes its files, the seed included."""
    result: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)


class JobPiece(Base):
    """Part of one of a job's files, packed by zlib."""

    __tablename__ = "job_pieces"

    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id"), primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    size: Mapped[int]
    """Unpacked."""
    content: Mapped[bytes]

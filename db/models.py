"""The tables. A change here needs the same change in `migrations/`; a test holds the two together."""

from datetime import UTC, datetime
from typing import Annotated, Any, ClassVar

from sqlalchemy import (
    JSON,
    BigInteger,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Text,
    TypeDecorator,
    UniqueConstraint,
    text,
    true,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

# SQLite numbers rows by itself only in a column declared INTEGER, which is 64 bits wide there.
WHOLE = BigInteger().with_variant(Integer, "sqlite")
Id = Annotated[int, mapped_column(primary_key=True)]


class UtcTime(TypeDecorator[datetime]):
    """Stored as UTC with no zone, so that neither the database's zone nor the machine's can move it."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        int: WHOLE,
        str: Text,
        float: Double,
        datetime: UtcTime,
        dict[str, Any]: JSON(none_as_null=True),
        dict[str, str]: JSON(none_as_null=True),
    }


class Course(Base):
    __tablename__ = "courses"

    id: Mapped[Id]
    name: Mapped[str]
    timezone: Mapped[str]
    policy: Mapped[dict[str, Any]]
    practice: Mapped[bool]
    created_at: Mapped[datetime]


class Person(Base):
    """A lecturer belongs to the site; an assistant or a student belongs to one course."""

    __tablename__ = "people"
    __table_args__ = (UniqueConstraint("course_id", "role", "ref"),)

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


class TemplateText(Base):
    """Never changed or removed, so work that is set stays as it was set."""

    __tablename__ = "template_texts"

    digest: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str]


class OwnTemplate(Base):
    __tablename__ = "own_templates"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    template: Mapped[str] = mapped_column(primary_key=True)
    digest: Mapped[str] = mapped_column(ForeignKey("template_texts.digest"))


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


class Job(Base):
    """A print run or an export."""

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

"""The earlier versions of a course's own templates, kept whenever one is replaced or removed."""

from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.core.errors import NotFoundError
from courses.core.problem_store import stored_template
from db.models import EarlierTemplate, OwnTemplate
from generator.problem import Template


class Version(BaseModel):
    number: int = Field(description="The first that was saved is 1.")
    replaced: datetime


def keep_version(session: Session, own: OwnTemplate, now: datetime) -> None:
    """Records a template as it stands, before it is changed. The caller holds the course's lock."""
    latest = select(func.max(EarlierTemplate.number)).filter_by(course_id=own.course_id, template=own.template)
    number = (session.scalar(latest) or 0) + 1
    session.add(
        EarlierTemplate(
            course_id=own.course_id, template=own.template, number=number, digest=own.digest, replaced_at=now
        )
    )


def versions_of(session: Session, course_id: int, name: str) -> list[Version]:
    """A template's earlier versions, the latest first."""
    rows = select(EarlierTemplate).filter_by(course_id=course_id, template=name).order_by(EarlierTemplate.number.desc())
    return [Version(number=row.number, replaced=row.replaced_at) for row in session.scalars(rows)]


def earlier_template(session: Session, course_id: int | None, name: str, number: int) -> Template:
    """The template as it was in one of its earlier versions."""
    row = session.get(EarlierTemplate, (course_id, name, number)) if course_id and "\0" not in name else None
    if row is None:
        raise NotFoundError("version of this template in this course")
    return stored_template(session.connection(), row.digest)

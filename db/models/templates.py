"""Templates' texts, and those that a course has uploaded."""

from sqlalchemy import (
    ForeignKey,
)
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import Base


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

"""Templates' texts, and those that a course has uploaded."""

from datetime import datetime

from sqlalchemy import ForeignKey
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


class EarlierTemplate(Base):
    """A version of a course's own template that has since been replaced or removed."""

    __tablename__ = "earlier_templates"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    template: Mapped[str] = mapped_column(primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    digest: Mapped[str] = mapped_column(ForeignKey("template_texts.digest"))
    replaced_at: Mapped[datetime]

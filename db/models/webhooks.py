"""Addresses that a course's lecturers have asked to be told about marks."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import Base


class Webhook(Base):
    """The details of a `Destination` whose channel is the webhooks'."""

    __tablename__ = "webhooks"

    id: Mapped[int] = mapped_column(ForeignKey("destinations.id", ondelete="CASCADE"), primary_key=True)
    url: Mapped[str]
    events: Mapped[str]
    """The types of event that it is sent, with spaces between them."""
    secret: Mapped[str]
    """Kept as it is, since every message is signed with it."""
    active: Mapped[bool] = mapped_column(default=True)
    """False once its receiver has said that it is gone."""
    created_at: Mapped[datetime]

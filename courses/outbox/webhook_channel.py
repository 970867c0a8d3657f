"""Writes, signs and sends webhooks' messages, as the Standard Webhooks specification describes."""

import hmac
import json
import secrets
from base64 import b64decode, b64encode
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from enum import StrEnum
from http import HTTPStatus
from typing import Any, Literal

from pydantic import BaseModel, Field
from sqlalchemy import delete, update
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.site import Site
from courses.outbox.changed_marks import ChangedMark, changed_marks
from courses.outbox.client import Client, UnreachableError
from courses.outbox.messages import Change, Message, NotYetError, State
from db.models import Delivery, Destination, TrackedMark, Webhook
from generator.errors import LoadcaseError

CHANNEL = "webhook"

_SECRET_PREFIX = "whsec_"
_OVERLOADED = (429, 502, 503, 504)
_CHANGES_BETWEEN_TIDYINGS = 100


class EventType(StrEnum):
    MARK_CHANGED = "mark.changed"
    HANDED_IN = "attempt.handed_in"


class MarkEvent(BaseModel):
    type: EventType
    timestamp: datetime = Field(description="When the change was found.")
    data: ChangedMark


class PingData(BaseModel):
    course: int


class PingEvent(BaseModel):
    type: Literal["ping"]
    timestamp: datetime
    data: PingData


def new_secret() -> str:
    """A signing secret of 256 random bits, written as receivers' libraries expect it."""
    return _SECRET_PREFIX + b64encode(secrets.token_bytes(32)).decode()


def ping(course_id: int, now: datetime) -> Message:
    """A message that tests a receiver. It replaces the last one, so pings never pile up."""
    return Message("ping", _stored(PingEvent(type="ping", timestamp=now, data=PingData(course=course_id))))


class WebhookChannel:
    """The outbox's channel for webhooks."""

    def messages(self, session: Session, destination: Destination, changes: Sequence[Change]) -> list[Message]:
        """A message for each event that the webhook has asked for."""
        webhook = session.get(Webhook, destination.id)
        if webhook is None or not webhook.active:
            return []
        theirs = TrackedMark.sequence.in_([change.sequence for change in changes])
        marks = {mark.sequence: mark for mark in changed_marks(session, destination.course_id, theirs)}
        found = []
        for change in changes:
            mark = marks[change.sequence]
            if change.sequence % _CHANGES_BETWEEN_TIDYINGS == 0:
                _forget_old(session, destination, mark.changed)
            for kind in _events_in(change):
                if kind in webhook.events.split():
                    body = _stored(MarkEvent(type=kind, timestamp=mark.changed, data=mark))
                    found.append(Message(body["id"], body, mark.assignment, change.after.student_id))
        return found

    def send(self, site: Site, delivery: Delivery) -> None:
        """Posts one message. A failure is final only once the message has been tried for some days."""
        with site.database.read() as session:
            webhook = session.get(Webhook, delivery.destination_id)
            session.expunge_all()
        if webhook is None or not webhook.active:
            raise LoadcaseError("not sent, as the webhook is turned off")
        try:
            _post(site, webhook, delivery)
        except (UnreachableError, NotYetError) as error:
            if site.clock() - delivery.queued_at < timedelta(days=limits.WEBHOOK_RETRY_DAYS):
                raise
            raise LoadcaseError(f"given up after {limits.WEBHOOK_RETRY_DAYS} days: {error}") from None


def _events_in(change: Change) -> Iterator[EventType]:
    before, after = change.before, change.after
    if replace(before, handed_in_id=after.handed_in_id) != after:
        yield EventType.MARK_CHANGED
    # It falls back to an earlier attempt when a retake is reopened or withdrawn.
    if (after.handed_in_id or 0) > (before.handed_in_id or 0):
        yield EventType.HANDED_IN


def _stored(event: MarkEvent | PingEvent) -> dict[str, Any]:
    return {"id": f"msg_{secrets.token_hex(16)}", "event": event.model_dump(mode="json", exclude_none=True)}


def _forget_old(session: Session, destination: Destination, now: datetime) -> None:
    old = Delivery.queued_at < now - timedelta(days=limits.WEBHOOK_LOG_DAYS), Delivery.state != State.WAITING.value
    session.connection().execute(delete(Delivery).where(Delivery.destination_id == destination.id, *old))


def _post(site: Site, webhook: Webhook, delivery: Delivery) -> None:
    content = json.dumps(delivery.body["event"], separators=(",", ":")).encode()
    headers = _signed(webhook.secret, delivery.body["id"], site.clock(), content)
    reply = Client(site.trusted_hosts).call("POST", webhook.url, headers=headers, content=content)
    if reply.is_success:
        return
    said = f"the receiver answered {reply.status_code}"
    if reply.status_code == HTTPStatus.GONE:
        with site.database.transaction() as connection:
            connection.execute(update(Webhook).filter_by(id=webhook.id).values(active=False))
        raise LoadcaseError(f"{said}, which turns the webhook off")
    if reply.status_code in _OVERLOADED:
        raise UnreachableError(said)
    raise NotYetError(f"{said}, and redirects are not followed" if reply.is_redirect else said)


def _signed(secret: str, message_id: str, now: datetime, content: bytes) -> dict[str, str]:
    key, seconds = b64decode(secret.removeprefix(_SECRET_PREFIX)), int(now.timestamp())
    signature = hmac.digest(key, f"{message_id}.{seconds}.".encode() + content, "sha256")
    return {
        "Content-Type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(seconds),
        "webhook-signature": f"v1,{b64encode(signature).decode()}",
    }

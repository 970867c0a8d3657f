"""A course's webhooks, and the log of what each was sent. For its lecturers only."""

from datetime import datetime
from typing import Annotated

from pydantic import BaseModel, Field, StringConstraints
from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import LECTURER, course_for
from courses.core.errors import NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, ONE_LINE, Input, Page, Paging, example, page_of
from courses.core.site import Caller
from courses.core.times import local, local_if_set
from courses.outbox import dispatcher
from courses.outbox.changed_marks import catch_up
from courses.outbox.client import Client, origin_of
from courses.outbox.messages import Channels, State, add_destination, end_pause, enqueue, watch_course
from courses.outbox.webhook_channel import CHANNEL, EventType, MarkEvent, PingEvent, new_secret, ping
from courses.work.decisions import DecisionKind, decide
from db.models import Course, Delivery, Destination, Webhook

_WEBHOOKS = select(Webhook).join(Destination).order_by(Webhook.id)


class NewWebhook(Input):
    model_config = example(url="https://notes.example/loadcase")

    url: Annotated[str, StringConstraints(strip_whitespace=True, pattern=ONE_LINE)]
    events: list[EventType] = Field(list(EventType), min_length=1, description="All of them, if left out.")


class WebhookView(BaseModel):
    id: int
    url: str
    events: list[EventType]
    created: datetime
    active: bool = Field(description="False once its receiver has answered 410. `resend` turns it on again.")
    waiting: int = Field(description="Messages that are yet to be delivered.")
    refused: int = Field(description="Messages that have been given up on.")
    secret: str | None = Field(None, description="For checking signatures. It is shown once, when the webhook is made.")


class DeliveryView(BaseModel):
    id: str = Field(description="The header `webhook-id`, which is the same for every try.")
    event: MarkEvent | PingEvent
    state: State
    tries: int
    tried: datetime | None = None
    next_try: datetime | None = None
    error: str | None = Field(None, description="Why the latest try failed.")


def create_webhook(caller: Caller, course_id: int, new: NewWebhook, channels: Channels) -> WebhookView:
    """Adds an address that is told of changes from now on. The reply holds its secret."""
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
    Client(caller.site.trusted_hosts).check(new.url)
    # Or the course's earlier marks would reach it as news.
    catch_up(caller.site, course_id, channels)
    with caller.write() as session:
        destination = add_destination(session, course_id, CHANNEL)
        if (
            len(session.scalars(_WEBHOOKS.where(Destination.course_id == course_id)).all())
            >= limits.WEBHOOKS_PER_COURSE
        ):
            raise RefusedError("too_many", f"a course may have {limits.WEBHOOKS_PER_COURSE} webhooks; delete one first")
        events = " ".join(kind for kind in EventType if kind in new.events)
        webhook = Webhook(id=destination.id, url=new.url, events=events, secret=new_secret(), created_at=caller.now)
        session.add(webhook)
        # The rest of the address may be a secret, and assistants read the history.
        decide(session, caller, course_id, DecisionKind.COURSE, f"Added a webhook to {origin_of(new.url)}")
        return _view(session, course_id, webhook).model_copy(update={"secret": webhook.secret})


def list_webhooks(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[WebhookView]:
    """A course's webhooks, oldest first, without their secrets."""
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
        webhooks = session.scalars(_WEBHOOKS.where(Destination.course_id == course_id)).all()
        return page_of(webhooks, paging, lambda webhook: _view(session, course_id, webhook))


def get_webhook(caller: Caller, course_id: int, webhook_id: int) -> WebhookView:
    """One webhook, without its secret."""
    with caller.read() as session:
        return _view(session, course_id, _webhook_for(session, caller, course_id, webhook_id))


def delete_webhook(caller: Caller, course_id: int, webhook_id: int) -> None:
    """Deletes a webhook with its log and whatever it has yet to be sent."""
    with caller.write() as session:
        webhook = _webhook_for(session, caller, course_id, webhook_id, lock=True)
        decide(session, caller, course_id, DecisionKind.COURSE, f"Deleted a webhook to {origin_of(webhook.url)}")
        session.execute(delete(Destination).filter_by(id=webhook_id))


def ping_webhook(caller: Caller, course_id: int, webhook_id: int) -> WebhookView:
    """Queues a message that tests the receiver. The log tells how it went."""
    with caller.write() as session:
        webhook = _webhook_for(session, caller, course_id, webhook_id, lock=True)
        if not webhook.active:
            raise RefusedError("turned_off", "its receiver has turned this webhook off; resend to turn it on again")
        destination = session.get_one(Destination, webhook_id)
        enqueue(session, destination, [ping(course_id, caller.now)], caller.now)
        end_pause(session, destination)
        view = _view(session, course_id, webhook)
    dispatcher.wake(caller.site)
    return view


def resend_messages(caller: Caller, course_id: int, webhook_id: int) -> WebhookView:
    """Has every message that is not delivered tried again now, and turns the webhook on if it was off."""
    with caller.write() as session:
        webhook = _webhook_for(session, caller, course_id, webhook_id, lock=True)
        unsent = update(Delivery).where(Delivery.destination_id == webhook_id, Delivery.state != State.SENT.value)
        again = {"state": State.WAITING.value, "queued_at": caller.now, "due_at": caller.now}
        session.connection().execute(unsent.values(version=Delivery.version + 1, **again))
        end_pause(session, session.get_one(Destination, webhook_id))
        webhook.active = True
        view = _view(session, course_id, webhook)
    dispatcher.wake(caller.site)
    return view


def list_deliveries(caller: Caller, course_id: int, webhook_id: int, paging: Paging = FIRST_PAGE) -> Page[DeliveryView]:
    """A webhook's messages, latest first, with how each has gone."""
    with caller.read() as session:
        _webhook_for(session, caller, course_id, webhook_id)
        timezone, destination = session.get_one(Course, course_id).timezone, session.get_one(Destination, webhook_id)
        paused_until = destination.free_at if destination.lease is None else None
        theirs = select(Delivery).filter_by(destination_id=webhook_id)
        total = session.execute(theirs.with_only_columns(func.count(Delivery.id))).scalar_one()
        latest = theirs.order_by(Delivery.queued_at.desc(), Delivery.id.desc())
        items = [
            DeliveryView(
                **each.body,
                state=State(each.state),
                tries=each.tries,
                tried=local_if_set(each.tried_at, timezone),
                next_try=local_if_set(each.due_at and max(each.due_at, paused_until or each.due_at), timezone),
                error=each.error,
            )
            for each in session.scalars(latest.offset(paging.offset).limit(paging.limit))
        ]
        return paging.page(items, total)


def _webhook_for(session: Session, caller: Caller, course_id: int, webhook_id: int, *, lock: bool = False) -> Webhook:
    course_for(session, caller, course_id, LECTURER)
    if lock:
        watch_course(session, course_id)
    webhook = session.scalar(_WEBHOOKS.where(Webhook.id == webhook_id, Destination.course_id == course_id))
    if webhook is None:
        raise NotFoundError("webhook")
    return webhook


def _view(session: Session, course_id: int, webhook: Webhook) -> WebhookView:
    by_state = select(Delivery.state, func.count()).filter_by(destination_id=webhook.id).group_by(Delivery.state)
    counts = dict(session.execute(by_state).all())
    return WebhookView(
        id=webhook.id,
        url=webhook.url,
        events=[EventType(name) for name in webhook.events.split()],
        created=local(webhook.created_at, session.get_one(Course, course_id).timezone),
        active=webhook.active,
        waiting=counts.get(State.WAITING, 0),
        refused=counts.get(State.REFUSED, 0),
    )

"""Following a course's marks from another program: by webhook, or by polling."""

from typing import Annotated

from fastapi import Query

from api.channels import CHANNELS
from api.routing import Id, Paged, Who, new_router
from courses.core.fields import Page
from courses.outbox import changed_marks, webhooks
from courses.outbox.webhooks import WebhookView

router = new_router("webhooks")
WEBHOOKS = "/courses/{course_id}/webhooks"
WEBHOOK = WEBHOOKS + "/{webhook_id}"


@router.get("/courses/{course_id}/marks")
def list_changed_marks(
    who: Who, course_id: Id, since: Annotated[changed_marks.Since, Query()]
) -> changed_marks.ChangedMarks:
    """For staff: the marks that have changed since a cursor, each as it now is."""
    return changed_marks.list_changed_marks(who, course_id, since, CHANNELS)


@router.post(WEBHOOKS, status_code=201)
def create_webhook(who: Who, course_id: Id, new: webhooks.NewWebhook) -> WebhookView:
    """Adds an address that is told of changes from now on. Its secret is in this reply alone."""
    return webhooks.create_webhook(who, course_id, new, CHANNELS)


@router.get(WEBHOOKS)
def list_webhooks(who: Who, course_id: Id, paging: Paged) -> Page[WebhookView]:
    """Oldest first, with how many messages each has waiting."""
    return webhooks.list_webhooks(who, course_id, paging)


@router.get(f"{WEBHOOK}/deliveries")
def list_deliveries(who: Who, course_id: Id, webhook_id: Id, paging: Paged) -> Page[webhooks.DeliveryView]:
    """The webhook's messages, latest first, with how each has gone."""
    return webhooks.list_deliveries(who, course_id, webhook_id, paging)


@router.post(f"{WEBHOOK}/ping", status_code=202)
def ping_webhook(who: Who, course_id: Id, webhook_id: Id) -> WebhookView:
    """Queues a message that tests the receiver. The deliveries tell how it went."""
    return webhooks.ping_webhook(who, course_id, webhook_id)


@router.post(f"{WEBHOOK}/resend", status_code=202)
def resend_messages(who: Who, course_id: Id, webhook_id: Id) -> WebhookView:
    """Has every message that is not delivered tried again now, and turns the webhook on if it was off."""
    return webhooks.resend_messages(who, course_id, webhook_id)


@router.delete(WEBHOOK, status_code=204)
def delete_webhook(who: Who, course_id: Id, webhook_id: Id) -> None:
    """Its log goes too, and nothing more is sent."""
    webhooks.delete_webhook(who, course_id, webhook_id)

"""A course's webhooks, and the log of each."""

from fastapi import Response

from api.channels import CHANNELS
from api.routing import Id
from api.web.routing import Visiting, page_router
from courses.core.access import LECTURER
from courses.core.errors import InputError
from courses.core.fields import ALL, Paging
from courses.outbox import webhooks

router = page_router()
WEBHOOKS = "/courses/{course_id}/webhooks"
WEBHOOK = WEBHOOKS + "/{webhook_id}"


@router.get(WEBHOOKS)
def webhooks_page(visit: Visiting, course_id: Id) -> Response:
    found = webhooks.list_webhooks(visit.who, course_id, ALL).items
    return visit.page("course/webhooks.html", course=visit.course(course_id), webhooks=found)


@router.post(WEBHOOKS)
def create_webhook(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    visit.if_refused(webhooks_page, visit, course_id)
    if not (events := visit.form.all("events")):
        raise InputError("tick at least one thing to send")
    new = visit.form.model(webhooks.NewWebhook, events=events)
    return _show(visit, course_id, webhooks.create_webhook(visit.who, course_id, new, CHANNELS))


@router.get(WEBHOOK)
def webhook_page(visit: Visiting, course_id: Id, webhook_id: Id) -> Response:
    return _show(visit, course_id, webhooks.get_webhook(visit.who, course_id, webhook_id))


@router.post(f"{WEBHOOK}/ping")
def ping_webhook(visit: Visiting, course_id: Id, webhook_id: Id) -> Response:
    webhooks.ping_webhook(visit.who, course_id, webhook_id)
    return visit.go(f"/courses/{course_id}/webhooks/{webhook_id}", "A test is on its way. Reload to see how it went.")


@router.post(f"{WEBHOOK}/resend")
def resend_messages(visit: Visiting, course_id: Id, webhook_id: Id) -> Response:
    webhooks.resend_messages(visit.who, course_id, webhook_id)
    return visit.go(f"/courses/{course_id}/webhooks/{webhook_id}", "What was not delivered is being sent again.")


@router.post(f"{WEBHOOK}/delete")
def delete_webhook(visit: Visiting, course_id: Id, webhook_id: Id) -> Response:
    webhooks.delete_webhook(visit.who, course_id, webhook_id)
    return visit.go(f"/courses/{course_id}/webhooks", "The webhook is deleted.")


def _show(visit: Visiting, course_id: int, webhook: webhooks.WebhookView) -> Response:
    paging = Paging() if webhook.secret else visit.form.model(Paging)
    log = webhooks.list_deliveries(visit.who, course_id, webhook.id, paging)
    return visit.page("course/webhook.html", course=visit.course(course_id), webhook=webhook, log=log)

"""The webhooks' pages in a browser."""

from tests.api.receiving import receiving
from tests.api.web.browsing import follow, press
from tests.api.web.test_every_page import audit


def test_a_lecturer_adds_a_webhook_and_reads_its_log(web, school):
    page = web.open(school.lecturer.token)
    page.goto(f"{school.course}/settings")
    follow(page, "Webhooks")
    with receiving(school) as receiver:
        page.get_by_label("Address").fill(receiver.url)
        press(page, "Add webhook")
        audit(page, "webhook-secret", "whsec_")
        receiver.secret = page.locator(".secret").inner_text()
        press(page, "Send a test")
        page.get_by_text("A test is on its way").wait_for()
        assert [each["type"] for each in receiver.events()] == ["ping"]
        receiver.status = 500
        school.students[0].start(school.assign())
        receiver.look()
        page.reload()
        audit(page, "webhook", "The receiver answered 500")
        follow(page, "All webhooks")
        audit(page, "webhooks", "1 waiting")

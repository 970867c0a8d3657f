"""Webhooks and the cursor over changed marks. The only address that is called is the test's own receiver."""

import json
import re

import pytest
from standardwebhooks import Webhook, WebhookVerificationError

from api.channels import CHANNELS
from courses.core import limits
from courses.outbox import client, dispatcher, webhook_channel
from tests.api.receiving import NOWHERE, receiving, silent_webhook
from tests.api.web.browsing import Visitor


@pytest.fixture
def receiver(school):
    with receiving(school) as receiver:
        yield receiver


def answer(school, assignment=None, student=0):
    (work,) = school.students[student].start(assignment or school.assign())
    work.submit(**work.right())
    return work


def told(events):
    return [(each["type"], each["data"].get("score"), each["data"].get("released_score")) for each in events]


def test_a_mark_arrives_signed_and_by_itself(school, receiver):
    receiver.subscribe()
    dispatcher.start(school.site, CHANNELS)
    school.lecturer.post(f"{receiver.path}/ping")
    assert receiver.arrived.wait(30)
    dispatcher.stop(school.site)
    assert Webhook(receiver.secret).verify(*receiver.requests[0])["type"] == "ping"

    work = answer(school)
    ((body, headers),) = receiver.look()
    event = Webhook(receiver.secret).verify(body, headers)
    assert told([event]) == [("mark.changed", 5, 5)]
    assert event["data"] == school.lecturer.get(f"{school.course}/marks")["items"][0]
    assert (event["data"]["student"], f"/attempts/{event['data']['attempt']}") == ("001", work.attempt)
    for secret, sent in ((receiver.secret, body.replace(b"001", b"002")), (webhook_channel.new_secret(), body)):
        with pytest.raises(WebhookVerificationError):
            Webhook(secret).verify(sent, headers)
    assert receiver.look() == [] and receiver.log()[0]["id"] == headers["webhook-id"]
    assert receiver.secret not in json.dumps([school.lecturer.get(f"{school.course}/webhooks"), receiver.log()])


def test_a_quiz_from_start_to_release(school, receiver):
    receiver.subscribe()
    quiz = school.assign("quiz", release={"marks": "manual"})
    work = answer(school, quiz)
    assert told(receiver.events()) == [("mark.changed", 5, None)]
    work.user.post(f"{work.attempt}/finish")
    assert told(receiver.events()) == [("attempt.handed_in", 5, None)]
    school.lecturer.post(f"{quiz}/release")
    assert told(receiver.events()) == [("mark.changed", 5, 5)]
    school.lecturer.ok("PUT", f"{quiz}/excusals/001", {"reason": "Ill"})
    assert told(receiver.events()) == [("mark.changed", None, None)]


def test_only_what_was_asked_for_and_nothing_from_before(school, receiver):
    quiz = school.assign("quiz", time_limit=1)
    early = answer(school, quiz)
    early.user.post(f"{early.attempt}/finish")
    receiver.subscribe(events=["attempt.handed_in"])
    (work,) = school.students[1].start(quiz)
    work.draft(**work.right())
    school.lecturer.post(f"{quiz}/trial")
    assert receiver.events() == []
    school.wait(minutes=2)
    (event,) = receiver.events()
    assert (event["type"], event["data"]["student"], event["data"]["score"]) == ("attempt.handed_in", "002", 5)


def test_a_withdrawn_retake_is_no_handing_in(school, receiver):
    quiz = school.assign("quiz")
    first = answer(school, quiz)
    first.user.post(f"{first.attempt}/finish")
    receiver.subscribe(events=["attempt.handed_in"])
    school.lecturer.post(f"{quiz}/retakes/001", {"due": "2100-01-01T12:00", "reason": "Ill"})
    second = answer(school, quiz)
    second.user.post(f"{second.attempt}/finish")
    assert [f"/attempts/{each['data']['handed_in']}" for each in receiver.events()] == [second.attempt]
    school.lecturer.ok("DELETE", f"{quiz}/retakes/001")
    assert receiver.events() == []


@pytest.mark.parametrize(("status", "calls"), [(500, 2), (404, 2), (307, 2), (429, 1), (503, 1)])
def test_a_failure_is_tried_again_with_the_same_id(school, receiver, status, calls):
    receiver.subscribe().status = status
    answer(school), answer(school)
    assert len(receiver.look()) == calls
    failed = receiver.log()[-1]
    assert (failed["state"], failed["tries"], "next_try" in failed) == ("waiting", 1, True)
    assert str(status) in failed["error"]
    receiver.status = 200
    school.wait(seconds=10)
    assert len(receiver.events()) == 2 and {each["state"] for each in receiver.log()} == {"sent"}
    assert len({headers["webhook-id"] for _, headers in receiver.requests}) == 2


def test_a_message_is_given_up_on_and_can_be_sent_again(school, receiver):
    receiver.subscribe().status = 500
    answer(school)
    receiver.look()
    school.wait(days=limits.WEBHOOK_RETRY_DAYS)
    receiver.look()
    school.wait(days=1)
    assert receiver.look() == [] and receiver.log()[0]["error"].startswith("given up after 3 days")
    assert school.lecturer.post(f"{receiver.path}/resend")["waiting"] == 1
    assert len(receiver.look()) == 1 and receiver.log()[0]["state"] == "waiting"


def test_a_receiver_that_is_gone_turns_the_webhook_off(school, receiver):
    receiver.subscribe().status = 410
    answer(school), answer(school)
    assert len(receiver.look()) == 1
    answer(school)
    assert receiver.look() == [] and school.lecturer.error("POST", f"{receiver.path}/ping")["code"] == "turned_off"
    receiver.status = 200
    assert school.lecturer.post(f"{receiver.path}/resend")["active"] and len(receiver.events()) == 2


def test_a_deleted_webhook_is_sent_nothing_and_the_history_says_so(school, receiver):
    receiver.subscribe()
    school.lecturer.post(f"{receiver.path}/ping")
    school.lecturer.ok("DELETE", receiver.path)
    answer(school)
    assert receiver.look() == [] and school.lecturer.error("GET", f"{receiver.path}/deliveries")["status"] == 404
    reasons = [each["reason"] for each in school.lecturer.get(f"{school.course}/decisions")["items"]]
    assert f"Deleted a webhook to http://127.0.0.1:{receiver.server_port}" in reasons


def test_old_deliveries_are_forgotten(school, receiver, monkeypatch):
    monkeypatch.setattr(webhook_channel, "_CHANGES_BETWEEN_TIDYINGS", 1)
    receiver.subscribe()
    for _ in range(3):
        answer(school)
        receiver.look()
        school.wait(days=limits.WEBHOOK_LOG_DAYS - 1)
    assert [each["event"]["data"]["sequence"] for each in receiver.log()] == [3, 2]


def test_erasing_a_student_or_the_course_takes_their_messages(school, receiver):
    receiver.subscribe()
    homework = school.assign()
    answer(school, homework), answer(school, homework, 1)
    receiver.look()
    cursor = school.lecturer.get(f"{school.course}/marks")["cursor"]
    school.lecturer.post(f"{school.course}/erasures/002", {"confirm": "002"})
    assert receiver.look() == [] and [each["event"]["data"]["student"] for each in receiver.log()] == ["001"]
    assert school.lecturer.get(f"{school.course}/marks", after=cursor)["items"] == []
    copy = school.lecturer.post(f"{school.course}/copy", {"name": "Next year", "shift_days": 364})["id"]
    assert school.lecturer.get(f"/courses/{copy}/webhooks")["total"] == 0
    school.lecturer.post(f"{homework}/release")
    assert school.lecturer.post(f"{school.course}/erasure", {"confirm": "Solids"})["rows"]["webhooks"] == 1
    assert receiver.look() == []


def test_unfit_addresses_are_refused(school, receiver, monkeypatch):
    monkeypatch.setattr(client, "_resolve", lambda name: ["10.0.0.1"])
    monkeypatch.setattr(client, "_transport", lambda: pytest.fail("nothing may be called"))
    for url in ("http://receiver.invalid/", "https://10.0.0.1/", "https://a:b@receiver.invalid/", "marks", "a\nb"):
        assert school.lecturer.error("POST", f"{school.course}/webhooks", {"url": url})["status"] == 422
    receiver.subscribe(url=NOWHERE)
    answer(school)
    receiver.look()
    assert [(each["state"], "private address" in each["error"]) for each in receiver.log()] == [("refused", True)]


def test_a_webhook_belongs_to_one_course_which_has_only_so_many(school):
    made = [silent_webhook(school) for _ in range(limits.WEBHOOKS_PER_COURSE)]
    assert school.lecturer.error("POST", f"{school.course}/webhooks", {"url": NOWHERE})["code"] == "too_many"
    other = school.lecturer.post("/courses", {"name": "Another"})["id"]
    assert school.lecturer.error("DELETE", f"/courses/{other}/webhooks/{made[0]}")["status"] == 404


def test_the_cursor_misses_no_change(school):
    dispatcher.stop(school.site)
    homework, marks = school.assign(), f"{school.course}/marks"
    works = [answer(school, homework, student) for student in range(3)]
    first = school.lecturer.get(marks, limit=2)
    moved = first["items"][0]["student"]
    school.lecturer.ok("PUT", f"{works[int(moved) - 1].path}/override", {"score": 1, "reason": "Copied"})
    rest = school.lecturer.get(marks, after=first["cursor"])
    assert (first["more"], rest["more"], len(rest["items"])) == (True, False, 2)
    latest = {each["student"]: each["score"] for each in first["items"] + rest["items"]}
    assert [latest[student] for student in sorted(latest)] == school.totals() and latest[moved] == 1
    assert school.lecturer.get(marks, after=rest["cursor"]) == {"items": [], "cursor": rest["cursor"], "more": False}
    assert "start again" in school.lecturer.error("GET", marks, params={"after": 99})["message"]


def test_the_pages(school, receiver):
    lecturer, path = Visitor(school.client.app, school.lecturer.token), f"{school.course}/webhooks"
    assert f'href="{path}"' in lecturer.get(f"{school.course}/settings").text
    assert "Tick at least one" in lecturer.post(path, url=receiver.url, events="").text
    made = lecturer.post(path, url=f"{receiver.url}&<b>", events=["", "mark.changed"]).text
    receiver.secret, own = re.search(r"whsec_[^<]+", made)[0], re.search(rf"{path}/\d+", made)[0]
    assert "&<b>" not in made
    lecturer.post(f"{own}/ping")
    assert [each["type"] for each in receiver.events()] == ["ping"]
    receiver.status = 500
    answer(school)
    receiver.look()
    log = lecturer.get(own).text
    assert "Delivered" in log and "The receiver answered 500. Next try" in log and "whsec_" not in log
    assert "1 waiting" in lecturer.get(path).text
    assert receiver.url not in lecturer.post(f"{own}/delete").text

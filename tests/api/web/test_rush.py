"""What makes a rush cheap gives the same results as the long way."""

import html
import re
from datetime import timedelta

import pytest
from sqlalchemy import func, select

from api import admission, guard
from courses.core import limits, pressure
from courses.outbox import dispatcher
from courses.work import marking_behind
from db.models import Submission
from tests.api.school import BAR, START
from tests.api.web.browsing import Visitor

JSON = {"Accept": "application/json"}


@pytest.fixture
def rush(school, monkeypatch):
    """It lasts until the test ends. What it puts off is kept in the list that this gives."""
    put_off = []
    monkeypatch.setattr(pressure.Pressure, "is_high", True)
    for module in ("attempts", "handing_in"):
        monkeypatch.setattr(f"courses.work.{module}.mark_later", lambda *ended: put_off.append(ended))
    return put_off


def sitting(school, problems=({"template": BAR},), **rules):
    quiz = school.assign("quiz", problems, **{"due": (START + timedelta(hours=1)).isoformat(), **rules})
    (work,) = school.students[0].start(quiz)
    return work, Visitor(school.client.app, work.user.token)


def save(visitor, work, answers):
    fields = {f"answer.{work.problem['id']}.{name}": text for name, text in answers.items()}
    return visitor.post(f"{work.attempt}/drafts", fields, headers=JSON)


def submissions(school):
    with school.site.database.connect() as connection:
        return connection.scalar(select(func.count(Submission.id)))


@pytest.mark.parametrize("policy", [{}, {"decimal_mark": ",", "missing_unit_credit": 0.5}])
@pytest.mark.parametrize("units", ["si", "us"])
def test_a_box_carries_a_reader_that_reads_as_its_problem_does(school, policy, units):
    work, visitor = sitting(school, [{"template": "stress.principal-stresses", "units": units}], policy=policy)
    boxes = re.findall(r'name="answer\.\d+\.(\w+)"[^>]* data-reader="([^"]+)"', visitor.get(work.attempt).text)
    assert [name for name, _ in boxes] == list(work.problem["parts"])
    for name, reader in boxes:
        for text in ("1,500", "12 MPa compressive", "30 deg anticlockwise", "3 MPa upward", "2 metres", "<b>"):
            short = visitor.post("/reading", reader=html.unescape(reader), text=text)
            assert (short.status_code, "<b><" in short.text) == (200, False)
            assert short.text == visitor.post(f"{work.path}/reading", part=name, text=text).text


def test_a_number_is_read_while_the_database_is_down(school, monkeypatch):
    visitor = Visitor(school.client.app, school.students[0].token)
    monkeypatch.setattr(school.site, "database", None)
    assert "63.7 MPa" in visitor.post("/reading", reader=".|||y|own|MPa", text="63.7 MPa").text
    monkeypatch.undo()


@pytest.mark.parametrize(
    "reader", ["", ".|||y|own", ";|||y|own|MPa", ".||aloft||own|MPa", ".||||pirate|MPa", ".||||own|zz", "|" * 5000]
)
def test_a_damaged_reader_is_refused(school, reader):
    reply = Visitor(school.client.app).post("/reading", reader=reader, text="3 MPa", headers=JSON)
    assert (reply.status_code, "reload the page" in reply.text) == (422, True)


@pytest.mark.parametrize("fields", [{"text": "1" * (limits.ANSWER_CHARACTERS + 1)}, {"unit": ["kN"] * 50}])
def test_too_much_is_not_read(school, fields):
    reply = Visitor(school.client.app).post("/reading", fields, reader=".|||y|own|MPa")
    assert (reply.status_code, "at most" in reply.text) == (422, True)


def test_the_api_gives_nothing_that_is_only_for_the_pages(school):
    work, _ = sitting(school)
    assert not re.search("reader|awaits_marking", work.user.send("GET", work.attempt).text)
    assert not re.search('"reader"|awaits_marking', school.client.get("/openapi.json").text)


def test_a_draft_of_a_part_that_is_not_there_is_refused(school):
    work, visitor = sitting(school)
    assert "its parts are sigma, delta" in save(visitor, work, {"tau": "3 MPa"}).text
    assert work.view()["draft"] == {}


@pytest.mark.parametrize("ending", ["handing in", "time running out"])
def test_a_quiz_that_ends_in_a_rush_shows_its_answers_and_is_marked_afterwards(school, rush, ending):
    work, visitor = sitting(school, time_limit=10)
    save(visitor, work, work.right() | {"(working)": "A = 1 mm^2"})
    if ending == "handing in":
        receipt = visitor.post(f"{work.attempt}/hand-in").text
        assert "Handed in on Fri 1 Mar 2030, 09:00 GMT" in receipt and f'href="{work.attempt}"' in receipt
        rush.pop()
    else:
        school.wait(minutes=11)
    page = visitor.get(work.attempt).text
    assert all(text in page for text in ("answers that were received", "A = 1 mm^2", *work.right().values()))
    assert (submissions(school), len(rush)) == (0, 1)
    marking_behind.mark_later(*rush[0]).result(30)
    assert submissions(school) == 1
    assert all(text in visitor.get(work.attempt).text for text in work.right().values())
    assert school.totals() == [5, 0, 0]


def test_there_is_no_receipt_for_a_quiz_that_is_not_handed_in(school):
    work, visitor = sitting(school)
    assert visitor.get(f"{work.attempt}/receipt").url.path == work.attempt
    assert visitor.post(f"{work.attempt}/hand-in").url.path == work.attempt
    assert "were received" in visitor.get(f"{work.attempt}/receipt").text


def test_readings_of_numbers_are_shed_too(school, monkeypatch):
    visitor = Visitor(school.client.app)
    monkeypatch.setattr(admission.Admission, "in_hand", admission.BACKLOG)
    reply = visitor.post("/reading", reader=".|||y|own|MPa", text="3 MPa")
    assert (reply.status_code, reply.json()["error"]["code"]) == (503, "try_again")


def test_whoever_needs_a_mark_in_a_rush_gets_it_though_the_list_is_lost(school, rush):
    work, visitor = sitting(school)
    save(visitor, work, work.right())
    visitor.post(f"{work.attempt}/hand-in")
    assert submissions(school) == 0
    assert "<b>5</b> / 5" in Visitor(school.client.app, school.lecturer.token).get(work.attempt).text


def test_marks_that_are_shown_at_once_do_not_wait_for_a_rush(school, rush):
    work, visitor = sitting(school, release={"marks": "at_once"})
    save(visitor, work, work.right())
    assert "<b>5</b> / 5" in visitor.post(f"{work.attempt}/hand-in").text
    assert rush == []


def test_marking_that_was_put_off_waits_until_the_queue_has_gone(school, monkeypatch):
    work, visitor = sitting(school)
    save(visitor, work, work.right())
    monkeypatch.setattr(pressure, "CALM_SECONDS", 1e6)
    assert not school.site.pressure.is_high
    monkeypatch.setattr(admission.Admission, "in_hand", guard.QUEUE)
    marked_by_then = []
    monkeypatch.setattr(school.site.pressure, "await_calm", lambda: marked_by_then.append(submissions(school)))
    visitor.post(f"{work.attempt}/hand-in")
    marking_behind._waiting.catch_up()
    assert (school.site.pressure.is_high, marked_by_then, submissions(school)) == (True, [0], 1)


def test_the_outbox_stands_aside_for_a_rush_but_not_for_ever(school, rush, monkeypatch):
    outbox = dispatcher._dispatchers[school.site.database]
    assert not outbox._may_sweep()
    monkeypatch.setattr(dispatcher, "_RUSH_SECONDS", -1)
    assert outbox._may_sweep()


@pytest.mark.parametrize(
    ("body", "headers", "query"),
    [
        (b'{"answers": {"sigma": 3}}', {}, ""),
        (b'{"answers": {"sigma": "3 MPa"}}', {"Idempotency-Key": "k" * 201}, ""),
        (b'{"answers": {"tau": "3 MPa"}}', {}, ""),
        (b'{"answer": {}}', {}, ""),
        (b'{"answers": ', {}, ""),
        (b'{"answers": {"sigma": "3 MPa"}}', {"Authorization": "Bearer nobody"}, ""),
        (b'{"answers": {"sigma": "3 MPa"}}', {}, "?colour=red"),
    ],
)
def test_the_short_way_to_a_submission_replies_as_the_long_way_does(school, body, headers, query):
    (work,) = school.students[0].start(school.assign())
    short, long = (
        work.user.send("POST", f"{work.path}/submissions{query}", body, headers | {"Content-Type": kind})
        for kind in ("application/json", "application/json; charset=utf-8")
    )
    assert (short.status_code, short.json(), dict(short.headers)) == (long.status_code, long.json(), dict(long.headers))

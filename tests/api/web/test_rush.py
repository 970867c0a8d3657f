"""What makes a rush cheap gives the same results as the long way."""

import html
import re
from datetime import timedelta

import pytest
from sqlalchemy import func, select

from api.lanes import Lanes
from courses.core import limits, pressure
from courses.core.cache import Cache
from courses.outbox import dispatcher
from courses.work import marking_behind, rendered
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


def test_a_reading_has_its_own_limits_on_size_and_rate(school, monkeypatch):
    visitor, fields = Visitor(school.client.app), {"reader": ".|||y|own|MPa", "text": "3 MPa"}
    assert visitor.post("/reading", fields, more="x" * limits.READING_BYTES).status_code == 413
    monkeypatch.setattr(limits, "REQUESTS_PER_MINUTE", 0)
    assert "a browser may make 0 requests a minute" in visitor.post("/reading", fields).text


@pytest.mark.parametrize("forgotten", [(), ("_outlines",), ("_outlines", "_packed")])
def test_the_review_shows_what_would_be_marked_in_the_words_that_now_stand(school, monkeypatch, forgotten):
    work, visitor = sitting(school, [{"template": "stress.principal-stresses"}], tries=1, policy={"decimal_mark": ","})
    spent, drafted, unreadable, *blank = work.problem["parts"]
    work.submit(**{spent: "1,5 MPa"})
    save(visitor, work, {spent: "7 MPa", drafted: "2,5 MPa", unreadable: "<i>much</i>"})
    correction = {"notice": "Look again.", "old": "Find", "new": "Work out"}
    quiz = f"/assignments/{work.user.get(work.attempt)['assignment']}"
    school.lecturer.ok("PUT", f"{quiz}/questions/1/correction", correction)
    for cache in forgotten:
        monkeypatch.setattr(rendered, cache, Cache(10**6, len))
    page = visitor.get(f"{work.attempt}/hand-in").text
    assert re.findall(r"<b>([^<]* MPa)</b>", page) == ["1,5 MPa", "2,5 MPa"]
    assert "<code>&lt;i&gt;much&lt;/i&gt;</code> cannot be read" in page
    assert page.count("Not answered") == len(blank)
    assert "Look again." in page and "Work out the" in page and "Find the" not in page


def test_only_its_own_student_reviews_an_attempt_and_only_while_it_is_open(school):
    work, visitor = sitting(school)
    review, app = f"{work.attempt}/hand-in", school.client.app
    assert visitor.get(review).url.path == review
    assert Visitor(app, school.students[1].token).get(review).status_code == 404
    assert Visitor(app, school.lecturer.token).get(review).url.path == work.attempt
    visitor.post(review)
    assert visitor.get(review).url.path == work.attempt


def test_the_api_gives_nothing_that_is_only_for_the_pages(school):
    work, _ = sitting(school)
    assert not re.search("reader|awaits_marking|course_heading", work.user.send("GET", work.attempt).text)
    assert not re.search('"reader"|awaits_marking|course_heading', school.client.get("/openapi.json").text)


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
    monkeypatch.setattr(Lanes, "is_behind", True)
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
    monkeypatch.setattr(Lanes, "has_queue", True)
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

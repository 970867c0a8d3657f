"""What goes first when a worker is behind. The application is a stand-in that replies when it is told to."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from datetime import timedelta

import httpx
from starlette.datastructures import State

from api import lanes
from api.admission import Admission
from courses.core.site import Caller, Site
from courses.work import drafts
from courses.work.submissions import Answers
from tests.api.school import START

START_QUIZ, SHOW, DRAFT = "POST /assignments/1/start", "GET /attempts/1", "POST /attempts/1/drafts"
READING = "POST /v1/attempts/1/problems/2/preview"


class Worker:
    def __init__(self):
        self.inside, self.gates = [], []
        self.admission, self.state = Admission(self.app, lanes.Lanes()), State({"site": Site(None)})
        transport = httpx.ASGITransport(lambda scope, *channels: self.admission(scope | {"app": self}, *channels))
        self.client = httpx.AsyncClient(transport=transport, base_url="http://worker")

    async def app(self, scope, receive, send):
        self.inside.append(f"{scope['method']} {scope['path']}")
        self.gates.append(gate := asyncio.Event())
        await gate.wait()
        await send({"type": "http.response.start", "status": 200, "headers": []})
        await send({"type": "http.response.body", "body": (await receive())["body"]})

    async def send(self, *requests, **options):
        sent = [asyncio.create_task(self.client.request(*each.split(), **options)) for each in requests]
        await self.settle()
        return sent

    async def finish(self, *places):
        for place in places:
            self.gates[place].set()
        await self.settle()

    async def settle(self):
        for _ in range(20):
            await asyncio.sleep(0)


def test_answers_never_wait_and_those_whose_clocks_run_go_before_those_who_have_not_started():
    async def scene(worker):
        await worker.send(*[START_QUIZ] * 4, SHOW, SHOW)
        (draft,) = await worker.send(DRAFT, content=b"typed")
        assert worker.inside == [START_QUIZ, START_QUIZ, SHOW, DRAFT]
        await worker.finish(0, 3)
        assert (worker.inside[4:], draft.result().content) == ([SHOW], b"typed")
        await worker.finish(1, 2, 4)
        assert worker.inside[5:] == [START_QUIZ] * 2

    asyncio.run(scene(Worker()))


def test_readings_are_shed_only_while_the_worker_is_behind(monkeypatch):
    async def scene(worker):
        monkeypatch.setattr(lanes, "BEHIND_SECONDS", 0)
        await worker.send(*[DRAFT] * lanes.BACKLOG)
        shed, *_ = await worker.send(READING, SHOW, SHOW, "GET /v1/courses")
        assert (shed.result().status_code, shed.result().json()["error"]["code"]) == (503, "try_again")
        assert worker.inside[lanes.BACKLOG :] == [SHOW, "GET /v1/courses"]
        await worker.finish(*range(lanes.BACKLOG))
        await worker.send(READING)
        assert worker.inside[-2:] == [SHOW, READING]

    asyncio.run(scene(Worker()))


def test_a_crowd_that_has_only_just_come_is_a_rush_but_no_reason_to_shed(monkeypatch):
    async def scene(worker):
        monkeypatch.setattr(lanes, "BEHIND_SECONDS", 1000)
        await worker.send(*[DRAFT] * lanes.BACKLOG, READING, SHOW, SHOW)
        assert worker.inside[lanes.BACKLOG :] == [READING, SHOW, SHOW]
        assert worker.state.site.pressure.is_high

    asyncio.run(scene(Worker()))


def test_half_a_draft_is_not_passed_on_when_its_sender_leaves():
    worker = Worker()
    messages = [{"type": "http.disconnect"}, {"type": "http.request", "body": b"answer.1.x=12", "more_body": True}]

    async def receive():
        return messages.pop()

    scope = {"type": "http", "method": "POST", "path": "/attempts/1/drafts"}
    asyncio.run(asyncio.wait_for(worker.admission(scope, receive, None), 5))
    assert (messages, worker.inside) == ([], [])


def test_one_who_gives_up_or_waits_too_long_holds_no_turn(monkeypatch):
    async def scene(worker):
        *_, gone = await worker.send(*[START_QUIZ] * 3)
        gone.cancel()
        monkeypatch.setattr(lanes, "PATIENCE_SECONDS", 0)
        (late,) = await worker.send(START_QUIZ, headers={"Accept": "text/html"})
        assert "Your clock has not started" in (await late).text
        await worker.finish(0, 1)
        await worker.send(START_QUIZ, START_QUIZ)
        assert worker.inside == [START_QUIZ] * 4
        assert not worker.state.site.pressure.is_high

    asyncio.run(scene(Worker()))


def test_a_draft_that_arrived_in_time_counts_though_the_results_are_asked_for_while_it_queues(school, monkeypatch):
    (work,) = school.students[0].start(school.assign("quiz", due=(START + timedelta(minutes=5)).isoformat()))
    go, save = threading.Event(), drafts._intake._work
    monkeypatch.setattr(drafts._intake, "_work", lambda *batch: go.wait(30) and save(*batch))
    ids = int(work.attempt.rpartition("/")[2]), work.problem["id"]
    drafts.queue_draft(Caller(school.site, work.user.token), *ids, Answers(answers=work.right()))
    school.wait(minutes=10)
    with ThreadPoolExecutor(1) as pool:
        shown = pool.submit(work.user.get, work.attempt)
        wait([shown], timeout=0.5)
        go.set()
    assert shown.result()["score"] == shown.result()["max_score"]

"""Whatever goes wrong, what was acknowledged is kept and a student is told to try again."""

import itertools
import json
import resource
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import httpx
import pytest
from fastapi.testclient import TestClient
from sqlalchemy import event, select, text

from api.server import worker_app
from benchmarks.rig.servers import running, serve_command
from courses.core.site import open_site
from db.engine import Database
from db.models import Instance
from tests.api.school import School, User, running_server
from tests.databases import POSTGRES


def assert_try_again(work, cause):
    reply = work.user.send("POST", f"{work.path}/submissions", {"answers": work.right() | {"delta": "x" * 4000}})
    error = reply.json()["error"]
    assert (reply.status_code, error["code"], reply.headers["retry-after"]) == (503, "try_again", "2")
    assert cause in error["message"]


def test_a_lock_that_is_held_too_long(school, database_url):
    (work,) = school.students[0].start(school.assign())
    holder = school.site.database
    with closing(Database(database_url, wait=0.1)) as school.site.database:
        with holder.transaction() as connection:
            connection.execute(select(Instance.id).with_for_update())
            assert_try_again(work, "busy")
        assert work.submit(**work.right())["number"] == 1
    school.site.database = holder


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_full_disk(school):
    (work,) = school.students[0].start(school.assign())
    engine = school.site.database.engine

    def no_room(connection, _):
        connection.execute("VACUUM")  # Or pages that migrations freed would be room enough.
        connection.execute("PRAGMA max_page_count = 1")

    event.listen(engine, "connect", no_room)
    engine.dispose()
    assert_try_again(work, "full")
    assert work.view()["submissions"] == []
    event.remove(engine, "connect", no_room)
    engine.dispose()
    assert work.submit(**work.right())["tries_left"] == {"sigma": 4, "delta": 4}


@pytest.mark.skipif(not POSTGRES, reason="LOADCASE_TEST_POSTGRES is not set")
@pytest.mark.parametrize("database_kind", ["postgresql"])
def test_a_dropped_connection(school, database_url):
    (work,) = school.students[0].start(school.assign())
    with school.site.database.connect() as connection:
        ours = connection.scalar(text("SELECT pg_backend_pid()"))
    with closing(Database(database_url)) as other, other.connect() as connection:
        connection.execute(text("SELECT pg_terminate_backend(:pid, 5000)"), {"pid": ours})
    assert_try_again(work, "cannot be reached")
    assert work.submit(**work.right())["number"] == 1


def test_two_servers_share_a_database_and_killing_one_mid_rush_loses_nothing(database_url):
    with ExitStack() as stack, ThreadPoolExecutor(12) as pool:
        # They start together, so both find the tables missing.
        (victim, one), (_, two) = pool.map(lambda _: stack.enter_context(running_server(database_url)), range(2))
        site = open_site(database_url)
        stack.callback(site.database.close)
        school = School(one, site, students=12)
        quiz = school.assign("quiz")
        works = [student.start(quiz)[0] for student in school.students]

        first, twin = works[0], User(two, works[0].user.token)
        body, path = {"answers": {"delta": "1 mm"}}, f"{first.path}/submissions"
        assert len({r["id"] for r in pool.map(lambda user: user.post(path, body), [first.user, twin] * 4)}) == 1
        first.draft(delta="2 mm")

        busy, acknowledged = threading.Event(), itertools.count()

        def rush(work):
            ids = []
            for n in range(1, 400):
                try:
                    ids.append(work.submit(f"key-{n}", sigma=f"{n} MPa")["id"])
                except httpx.TransportError:
                    # It may or may not have been stored; the retry settles that.
                    work.user.client = two
                    return [*ids, work.submit(f"key-{n}", sigma=f"{n} MPa")["id"]]
                if next(acknowledged) > 60:
                    busy.set()
            raise AssertionError("the server was not killed")

        rushes = [pool.submit(rush, work) for work in works]
        assert busy.wait(60)
        victim.kill()
        for work, done in zip(works, rushes, strict=True):
            ids = done.result()
            assert [each["id"] for each in work.view()["submissions"] if "sigma" in each["answers"]] == ids
        assert twin.post(f"{first.attempt}/finish")["problems"][0]["parts"]["delta"]["answer"] == "2 mm"


def test_a_worker_starts_while_the_database_is_down(monkeypatch):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # It does not listen, so connections are refused.
        url = f"postgresql://nobody@127.0.0.1:{ours.getsockname()[1]}/none"
        monkeypatch.setenv("LOADCASE_WORKER_SETTINGS", json.dumps({"url": url, "banks": [], "set_up": None}))
        monkeypatch.setattr("gc.freeze", lambda: None)
        monkeypatch.setattr("sys.setswitchinterval", lambda _: None)
        with TestClient(worker_app()) as client:
            assert client.get("/health").json()["error"]["code"] == "try_again"


def test_a_server_started_with_few_open_files_allowed_still_holds_a_class(tmp_path):
    def few_files():
        resource.setrlimit(resource.RLIMIT_NOFILE, (64, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))

    with running_server(f"sqlite:///{tmp_path}/marks.db", preexec_fn=few_files) as (_, client), ExitStack() as stack:
        for _ in range(100):
            browser = stack.enter_context(closing(HTTPConnection("127.0.0.1", client.base_url.port, timeout=60)))
            browser.request("GET", "/health")
            assert browser.getresponse().status == 200


def test_a_connection_outlasts_a_students_pause(tmp_path):
    with (
        running_server(f"sqlite:///{tmp_path}/marks.db") as (_, client),
        closing(HTTPConnection("127.0.0.1", client.base_url.port, timeout=60)) as browser,
    ):
        # Uvicorn would close it after five seconds.
        for pause in (0, 6):
            time.sleep(pause)
            browser.request("GET", "/health")
            assert json.load(browser.getresponse())["status"] == "ok"


def test_a_worker_that_dies_while_its_health_is_being_asked_is_replaced_without_the_time_out(tmp_path):
    with running(serve_command(workers=2), f"sqlite:///{tmp_path}/marks.db", tmp_path / "log") as server:
        first = server.workers()
        for worker in first:
            worker.suspend()
        time.sleep(1)
        for worker in first:
            worker.kill()
        with closing(HTTPConnection("127.0.0.1", server.port, timeout=50)) as browser:
            browser.request("GET", "/health")
            assert browser.getresponse().status == 200

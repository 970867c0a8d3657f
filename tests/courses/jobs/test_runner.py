"""Jobs keep out of students' way, and none is left stuck by whatever dies."""

import os
import signal
import threading
import time
from contextlib import ExitStack, closing, suppress

import psutil
import pytest
from sqlalchemy import func, select, update

from courses.core import limits
from courses.core.site import Site
from courses.jobs import runner
from courses.jobs.execution import Execution
from db.migrate import open_database
from db.models import Job, JobPiece
from tests.api.printing import ONE_BAR, at_full_priority, ended, until
from tests.api.school import School, running_server


@pytest.fixture
def hurried():
    with at_full_priority():
        yield


def typesetters(parent=None):
    found = []
    for child in psutil.Process(parent).children(recursive=True):
        with suppress(psutil.Error):
            found += [child] * ("courses.jobs.process" in child.cmdline())
    return found


def start(school, variants=2000):
    body = {"text": ONE_BAR, "variants": variants, "docx": False}
    return f"/papers/{school.lecturer.post(f'{school.course}/papers', body)['id']}"


def stored(school, *columns):
    with school.site.database.connect() as connection:
        return connection.execute(select(*columns)).all()


def test_a_run_has_a_low_priority_and_students_submit_while_it_stands_still(school):
    run = start(school)
    (process,) = until(typesetters)
    until(lambda: process.nice() >= 15)
    process.suspend()
    (work,) = school.students[0].start(school.assign())
    assert work.submit(**work.right())["score"] == 5
    assert school.lecturer.get(run)["state"] == "running"


def test_deleting_a_run_stops_it_and_removes_its_files(school, hurried):
    run = start(school)
    until(lambda: school.lecturer.get(run)["done"] > 15)
    school.lecturer.ok("DELETE", run)
    assert school.lecturer.error("GET", run)["status"] == 404
    until(lambda: not typesetters() and not stored(school, Job.id))
    assert stored(school, func.count(JobPiece.name)) == [(0,)]


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_stopping_waits_for_a_deleted_run_that_is_still_ending(school, monkeypatch):
    began, may_end = threading.Event(), threading.Event()
    monkeypatch.setattr(Execution, "run", lambda _: (began.set(), may_end.wait(60)))
    run = start(school)
    assert began.wait(60)
    school.lecturer.ok("DELETE", run)
    until(lambda: not stored(school, Job.id))
    time.sleep(0.2)  # For the runner to see that no job is left.
    stopping = threading.Thread(target=runner.stop, args=(school.site,))
    stopping.start()
    stopping.join(0.2)
    waited = stopping.is_alive()
    may_end.set()
    stopping.join()
    assert waited


def test_workers_share_the_places_and_run_each_job_once(school, database_url, hurried):
    with ExitStack() as stack:
        others = [
            Site(stack.enter_context(closing(open_database(database_url))), clock=school.site.clock) for _ in "ab"
        ]
        runs, most = [start(school, 3) for _ in range(3)], 0
        for site in others:
            stack.callback(runner.stop, site)
            runner.wake(site)

        def all_done():
            nonlocal most
            states = [state for (state,) in stored(school, Job.state)]
            most = max(most, states.count("running"))
            return set(states) == {"done"}

        until(all_done)
    assert most == limits.JOBS_AT_ONCE
    assert stored(school, Job.tries) == [(1,)] * len(runs)


def test_a_run_whose_process_dies_is_made_again_whole(school, hurried):
    run = start(school, 40)
    until(lambda: school.lecturer.get(run)["done"])
    typesetters()[0].kill()
    assert ended(school.lecturer, run)["done"] == 40
    assert stored(school, Job.tries, Job.state) == [(2, "done")]
    assert stored(school, func.count(JobPiece.name.distinct())) == [(2 * 40 + 7,)]


def test_a_run_whose_process_keeps_dying_is_reported(school):
    run = start(school)

    def kill_until_failed():
        for process in typesetters():
            with suppress(psutil.Error):
                process.kill()
        return school.lecturer.get(run).get("error")

    assert "cut off 3 times" in until(kill_until_failed)


def test_a_run_that_hangs_is_given_up(school):
    run = start(school)
    until(typesetters)[0].suspend()
    school.wait(minutes=limits.JOB_MINUTES + 1)
    assert "longer than the limit" in ended(school.lecturer, run)["error"]
    assert not typesetters()


def test_a_worker_that_has_lost_its_job_stores_no_more(school, hurried):
    run = start(school)
    until(lambda: school.lecturer.get(run)["done"])
    with school.site.database.transaction() as connection:
        connection.execute(update(Job).values(lease="another worker's"))
    pieces = stored(school, JobPiece.name)
    until(lambda: not typesetters())
    assert (stored(school, JobPiece.name), stored(school, Job.state)) == (pieces, [("running",)])
    school.wait(seconds=limits.JOB_LEASE_SECONDS + 1)
    until(lambda: stored(school, Job.tries) == [(2,)])


@pytest.mark.parametrize("database_kind", ["sqlite"])
@pytest.mark.parametrize(("ending", "tries"), [(signal.SIGTERM, 1), (signal.SIGKILL, 2)])
def test_a_restart_takes_up_the_run_that_it_cut_off(database_url, ending, tries, hurried):
    with closing(open_database(database_url)) as database, running_server(database_url) as (server, client):
        first = School(client, Site(database))
        run = start(first, 3)
        until(lambda: typesetters(server.pid))
        os.kill(server.pid, ending)
        server.wait()
    # The new server's clock is years ahead, so any lease has lapsed. Nobody asks it about the run.
    with School.in_process(database_url) as school:
        until(lambda: stored(school, Job.state) == [("done",)])
        assert stored(school, Job.tries) == [(tries,)]
        first.lecturer.client = school.client
        assert first.lecturer.get(f"{run}/copies")["total"] == 3

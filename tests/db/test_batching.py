import threading
from types import SimpleNamespace

import pytest

from db.batching import Batcher
from db.engine import StoreUnavailableError


def held_batcher(work):
    """A batcher that is busy with a first job until the event is set, so that others gather behind it."""
    started, go, batches = threading.Event(), threading.Event(), []

    def do(_, jobs):
        started.set()
        assert go.wait(30)
        batches.append(list(jobs))
        return [work(job) for job in jobs]

    batcher = Batcher(do)
    first = batcher.put("database", "first row", 1)
    assert started.wait(30)
    return batcher, go, batches, first


def test_waiting_jobs_go_together_but_those_for_one_row_go_in_turn():
    batcher, go, batches, _ = held_batcher(lambda job: -job)
    futures = [batcher.put("database", row, job) for job, row in enumerate("abaca", 2)]
    go.set()
    assert [future.result(30) for future in futures] == [-2, -3, -4, -5, -6]
    assert batches == [[1], [2, 3, 5], [4], [6]]


def test_one_jobs_fault_fails_no_other():
    batcher, go, _, _ = held_batcher(lambda job: 6 // job)
    before, faulty, after = (batcher.put("database", job, job) for job in (2, 0, 3))
    go.set()
    assert (before.result(30), after.result(30)) == (3, 2)
    with pytest.raises(ZeroDivisionError):
        faulty.result(30)


def test_when_the_database_is_down_all_who_wait_are_told_at_once():
    def down(_):
        raise StoreUnavailableError("it is busy")

    batcher, go, batches, first = held_batcher(down)
    second = batcher.put("database", "row", 2)
    go.set()
    assert all(isinstance(future.exception(30), StoreUnavailableError) for future in (first, second))
    assert batches == [[1]]


def test_only_a_crowd_is_made_to_gather(monkeypatch):
    pauses = []
    batcher, go, _, _ = held_batcher(lambda job: job)
    monkeypatch.setattr("db.batching.time", SimpleNamespace(sleep=pauses.append))
    batcher._gather_seconds = 0.02
    crowd = [batcher.put("database", job, job) for job in (2, 3)]
    go.set()
    assert [future.result(30) for future in crowd] == [2, 3]
    assert [batcher.put("database", job, job).result(30) for job in (4, 5)] == [4, 5]
    assert pauses == [0.02]

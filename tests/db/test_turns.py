import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import event

from db.engine import Database, StoreUnavailableError
from db.migrate import open_database


@pytest.fixture
def busy(tmp_path):
    with closing(open_database(f"sqlite:///{tmp_path}/marks.db")) as database:
        yield database


def start_waiting(pool, database, order):
    """Each Database stands for a worker."""
    asked = threading.Event()
    event.listen(database.engine, "before_cursor_execute", lambda *_: asked.set())

    def write():
        with closing(database), database.transaction():
            order.append("waiter")

    done = pool.submit(write)
    assert asked.wait(30)
    return done


def test_one_workers_run_of_transactions_lets_another_worker_in(busy):
    order = []
    with ThreadPoolExecutor() as pool:
        with busy.transaction():
            start_waiting(pool, Database(str(busy.url)), order)
            # By now SQLite sleeps long between tries, so it would miss the gap.
            time.sleep(0.3)
        with busy.transaction():
            order.append("busy")
    assert order == ["waiter", "busy"]


def test_waiting_behind_another_worker_has_a_limit(busy):
    with ThreadPoolExecutor() as pool, busy.transaction(), closing(Database(str(busy.url), wait=0.05)) as third:
        done = start_waiting(pool, Database(str(busy.url)), [])
        with pytest.raises(StoreUnavailableError, match="too many writers"), third.transaction():
            pass
    assert done.exception() is None

"""Group commit: writes that arrive while the disk is busy go together in the next transaction."""

import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from db.engine import Database, StoreUnavailableError

Job = TypeVar("Job")
Result = TypeVar("Result")

_LARGEST_BATCH = 64


@dataclass(frozen=True, slots=True)
class _Waiting(Generic[Job, Result]):
    database: Database
    row: Hashable
    job: Job
    future: Future[Result] = field(default_factory=Future)


class Batcher(Generic[Job, Result]):
    """Does jobs in order on one thread. A job that comes alone is done at once: nothing waits for a batch to fill.

    `work` does a batch in one transaction, and returns each job's result or refusal once that has committed.
    While jobs come in crowds, each batch is followed by a pause of `gather_seconds`, which makes the next one larger.
    """

    def __init__(
        self, work: Callable[[Database, Sequence[Job]], Sequence[Result | Exception]], gather_seconds: float = 0.0
    ) -> None:
        self._work, self._gather_seconds = work, gather_seconds
        self._waiting: deque[_Waiting[Job, Result]] = deque()
        self._arrived = threading.Condition()
        self._thread: threading.Thread | None = None
        self._doing: list[Future[Result]] = []

    def put(self, database: Database, row: Hashable, job: Job) -> Future[Result]:
        """Two jobs for the same `row` are never in one batch, so each sees what the one before it did."""
        waiting: _Waiting[Job, Result] = _Waiting(database, row, job)
        # From here it cannot be cancelled: work is stored even if its sender has gone.
        waiting.future.set_running_or_notify_cancel()
        with self._arrived:
            self._waiting.append(waiting)
            if self._thread is None or not self._thread.is_alive():
                self._thread = threading.Thread(target=self._run, name="group commit", daemon=True)
                self._thread.start()
            self._arrived.notify()
        return waiting.future

    def catch_up(self) -> None:
        """Waits until the jobs that have been put so far are done. Never call it from one of them."""
        with self._arrived:
            pending = [each.future for each in self._waiting] + self._doing
        wait(pending)

    def _run(self) -> None:
        while True:
            self._do(batch := self._next_batch())
            if self._gather_seconds and len(batch) > 1 and len(self._waiting) < _LARGEST_BATCH:
                time.sleep(self._gather_seconds)

    def _next_batch(self) -> list[_Waiting[Job, Result]]:
        with self._arrived:
            self._arrived.wait_for(lambda: self._waiting)
            database, later = self._waiting[0].database, []
            batch: dict[Hashable, _Waiting[Job, Result]] = {}
            while self._waiting and len(batch) < _LARGEST_BATCH:
                each = self._waiting.popleft()
                if each.database is not database or batch.setdefault(each.row, each) is not each:
                    later.append(each)
            self._waiting.extendleft(reversed(later))
            self._doing = [each.future for each in batch.values()]
        return list(batch.values())

    def _do(self, batch: list[_Waiting[Job, Result]]) -> None:
        database = batch[0].database
        try:
            results = self._work(database, [each.job for each in batch])
        except StoreUnavailableError as error:
            # Those behind are told now, or each batch in turn would sit out the same time-out.
            with self._arrived:
                batch += [each for each in self._waiting if each.database is database]
                self._waiting = deque(each for each in self._waiting if each.database is not database)
            results = [error] * len(batch)
        except Exception as error:
            if len(batch) > 1:
                # One job's fault must not fail the others.
                for each in batch:
                    self._do([each])
                return
            results = [error]
        for each, result in zip(batch, results, strict=True):
            if isinstance(result, Exception):
                each.future.set_exception(result)
            else:
                each.future.set_result(result)

"""Makes SQLite's writers take turns. Its own waiting is by polling, so a busy writer can starve the others."""

import sys
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


class NoTurnError(Exception):
    """The wait was too long."""


class Queue:
    """A first-come, first-served lock for the threads of one process."""

    def __init__(self) -> None:
        self._guard = threading.Lock()
        self._line: deque[threading.Lock] = deque()

    @contextmanager
    def turn(self, seconds: float) -> Iterator[None]:
        ticket = threading.Lock()
        with self._guard:
            if self._line:
                ticket.acquire()
            self._line.append(ticket)
        try:
            if not ticket.acquire(timeout=seconds):
                raise NoTurnError
            yield
        finally:
            with self._guard:
                was_first = self._line[0] is ticket
                self._line.remove(ticket)
                if was_first and self._line:
                    self._line[0].release()


@contextmanager
def next_in_line(database_file: str, seconds: float) -> Iterator[None]:
    """A process holds this while it waits for SQLite's lock, so the one that has the lock cannot take it again first.

    It locks the log, on which SQLite keeps no locks of its own: closing the database's file would drop those.
    """
    with ExitStack() as stack:
        if sys.platform != "win32":
            # There is no log until the database is first used.
            with suppress(FileNotFoundError):
                _lock(stack.enter_context(Path(f"{database_file}-wal").open("rb", buffering=0)).fileno(), seconds)
        yield


def _lock(file: int, seconds: float) -> None:
    import fcntl

    give_up = time.monotonic() + seconds
    while True:
        with suppress(BlockingIOError):
            return fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        if time.monotonic() > give_up:
            raise NoTurnError
        time.sleep(0.002)

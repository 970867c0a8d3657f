"""Decides what goes first when a worker has more to do than it can.

Answers are never held up here. Showing an attempt waits for a turn, and starting one waits behind that, so that no
clock runs in the queue. Readings of what is being typed are turned away, as the page does without them.
"""

import asyncio
import re
import time
from collections import Counter, deque
from contextlib import suppress
from enum import StrEnum

from db.engine import BusyError

READING = "/reading"
"""The route that reads a number for anybody, and so needs no database."""
TURNS = 3
"""Attempts that are shown or started at once. More would finish no sooner, and would slow the answers."""
QUEUE = 4
"""With this many students' requests in hand, a worker is in a rush, and puts off what can wait."""
BACKLOG = 48
BEHIND_SECONDS = 3.0
"""A worker is behind when it has a backlog of which the oldest is this old. A younger one often clears by itself."""
PATIENCE_SECONDS = 45
"""The longest wait for a turn. Proxies commonly give up at 60."""


class Lane(StrEnum):
    ANSWERS = "answers"
    SHOWING = "showing"
    STARTING = "starting"
    READINGS = "readings"


_ATTEMPT = re.compile(r"(?:/v1|/embed)?/attempts/\d+(/.*)?")
_START = re.compile(r"(?:/v1|/embed)?/assignments/\d+/(?:start|attempts)")


def lane_of(method: str, path: str) -> Lane | None:
    """The queue that a request belongs in. None for whatever is not work on an attempt."""
    if path == READING:
        return Lane.READINGS
    if not _ATTEMPT.fullmatch(path):
        return Lane.STARTING if method == "POST" and _START.fullmatch(path) else None
    if method == "GET":
        return Lane.SHOWING
    return Lane.READINGS if path.endswith((READING, "/preview")) else Lane.ANSWERS


class Lanes:
    """One worker's. All of it runs on the event loop, so it needs no lock."""

    def __init__(self) -> None:
        self._running = Counter[Lane]()
        self._waiting: dict[Lane, deque[asyncio.Future[None]]] = {Lane.SHOWING: deque(), Lane.STARTING: deque()}
        self._in_hand: dict[object, float] = {}
        """When each request arrived that is running or waiting, oldest first."""

    @property
    def has_queue(self) -> bool:
        return len(self._in_hand) >= QUEUE

    @property
    def is_behind(self) -> bool:
        arrivals = self._in_hand.values()
        return len(arrivals) >= BACKLOG and time.monotonic() - next(iter(arrivals)) >= BEHIND_SECONDS

    async def enter(self, lane: Lane) -> object:
        """Waits for a turn, and returns the ticket to `leave` with. Raises BusyError if there is to be none."""
        if lane is Lane.READINGS and self.is_behind:
            raise BusyError
        self._in_hand[ticket := object()] = time.monotonic()
        if lane not in self._waiting:
            self._running[lane] += 1
            return ticket
        turn = asyncio.get_running_loop().create_future()
        self._waiting[lane].append(turn)
        self._let_in()
        try:
            if not turn.done():
                await asyncio.wait([turn], timeout=PATIENCE_SECONDS)
        except asyncio.CancelledError:
            if turn.done():
                self.leave(lane, ticket)
            raise
        finally:
            if not turn.done():
                del self._in_hand[ticket]
                with suppress(ValueError):
                    self._waiting[lane].remove(turn)
        if not turn.done():
            raise BusyError
        return ticket

    def leave(self, lane: Lane, ticket: object) -> None:
        """Gives up a turn. Doing so again does nothing."""
        if self._in_hand.pop(ticket, None) is not None:
            self._running[lane] -= 1
            self._let_in()

    def _let_in(self) -> None:
        running = self._running
        turns = 1 if running[Lane.ANSWERS] >= BACKLOG and self.is_behind else TURNS
        for lane, line in self._waiting.items():
            # One turn is kept from starts, which may all be waiting for the database's lock.
            while line and running[Lane.SHOWING] + running[Lane.STARTING] < turns:
                if lane is Lane.STARTING and running[lane] >= TURNS - 1:
                    break
                running[lane] += 1
                line.popleft().set_result(None)

"""Decides what goes first when a worker has more to do than it can.

Answers are never held up here. Showing an attempt waits for a turn, and starting one waits behind that, so that no
clock runs in the queue. Readings of what is being typed are turned away, as the page does without them.
"""

import asyncio
import re
from collections import Counter, deque
from collections.abc import Iterable
from contextlib import suppress
from enum import StrEnum

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.errors import reply_to
from courses.core.errors import TooLargeError
from db.engine import BusyError

READING = "/reading"
"""The route that reads a number for anybody, and so needs no database."""
TURNS = 3
"""Attempts that are shown or started at once. More would finish no sooner, and would slow the answers."""
QUEUE = 4
"""With this many students' requests in hand, a worker is in a rush, and puts off what can wait."""
BACKLOG = 48
"""With this many students' requests in hand, a worker is behind."""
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


class Admission:
    """Middleware for one worker. All of it runs on the event loop, so it needs no lock."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self._running = Counter[Lane]()
        self._waiting: dict[Lane, deque[asyncio.Future[None]]] = {Lane.SHOWING: deque(), Lane.STARTING: deque()}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or (lane := lane_of(scope["method"], scope["path"])) is None:
            return await self.app(scope, receive, send)
        try:
            # A slow connection must hold no turn, so the body is taken first and the turn ends as the reply begins.
            receive = await _received(receive)
            await self._enter(lane)
        except (BusyError, TooLargeError) as error:
            return await _turned_away(Request(scope), error)(scope, receive, send)
        inside = True

        def leave() -> None:
            nonlocal inside
            if inside:
                inside = False
                self._running[lane] -= 1
                self._let_in()

        async def replying(message: Message) -> None:
            leave()
            await send(message)

        try:
            return await self.app(scope, receive, replying)
        finally:
            leave()

    @property
    def in_hand(self) -> int:
        """Students' requests, running or waiting."""
        return self._running.total() + sum(map(len, self._waiting.values()))

    async def _enter(self, lane: Lane) -> None:
        if lane is Lane.READINGS and self.in_hand >= BACKLOG:
            raise BusyError
        if lane not in self._waiting:
            self._running[lane] += 1
            return
        turn = asyncio.get_running_loop().create_future()
        self._waiting[lane].append(turn)
        self._let_in()
        try:
            if not turn.done():
                await asyncio.wait([turn], timeout=PATIENCE_SECONDS)
        except asyncio.CancelledError:
            self._running[lane] -= turn.done()
            raise
        finally:
            if not turn.done():
                with suppress(ValueError):
                    self._waiting[lane].remove(turn)
        if not turn.done():
            raise BusyError

    def _let_in(self) -> None:
        running = self._running
        turns = 1 if running[Lane.ANSWERS] >= BACKLOG else TURNS
        for lane, line in self._waiting.items():
            # One turn is kept from starts, which may all be waiting for the database's lock.
            while line and running[Lane.SHOWING] + running[Lane.STARTING] < turns:
                if lane is Lane.STARTING and running[lane] >= TURNS - 1:
                    break
                running[lane] += 1
                line.popleft().set_result(None)


async def _received(receive: Receive) -> Receive:
    """Takes in the whole body, and returns a `receive` that gives it again."""
    messages = [await receive()]
    while messages[-1].get("more_body"):
        messages.append(await receive())
    return replaying(messages, receive)


def replaying(received: Iterable[Message], receive: Receive) -> Receive:
    """A `receive` that gives these messages first."""
    messages = deque(received)

    async def again() -> Message:
        return messages.popleft() if messages else await receive()

    return again


def _turned_away(request: Request, error: BusyError | TooLargeError) -> Response:
    if isinstance(error, BusyError) and "text/html" in request.headers.get("accept", ""):
        clock = " Your clock has not started." if request.method == "POST" else ""
        return PlainTextResponse(f"The server is busy.{clock} Reload this page.", 503, {"Retry-After": "2"})
    return reply_to(error)

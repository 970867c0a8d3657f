"""One user's connection. It shares the cores with the server, and httpx would take as much of them as the server."""

import asyncio
import json
import re
import sys
from collections.abc import Coroutine, Iterable, Sequence
from dataclasses import dataclass, field
from time import perf_counter
from typing import Any, TypeVar, cast
from urllib.parse import urlencode

from api.web.visit import form_token

if sys.platform == "win32":
    from asyncio import new_event_loop
else:
    from uvloop import new_event_loop

T = TypeVar("T")

_LENGTH = re.compile(rb"(?i)\r\ncontent-length: *(\d+)")
_LOCATION = re.compile(rb"(?i)\r\nlocation: *(/attempts/[^\r#]+)")
_TIMEOUT_SECONDS = 120
NO_REPLY = 0


@dataclass(frozen=True, slots=True)
class Request:
    method: str
    path: str
    token: str
    body: Any = None
    key: str = ""
    step: str = ""
    """What its time is reported under."""
    dispensable: bool = False
    """Whether a page does without it, if it is turned away."""
    encoded: bytes = field(init=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "encoded", self.encode())

    def encode(self) -> bytes:
        body = b"" if self.body is None else json.dumps(self.body).encode()
        head = f"{self.method} {self.path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer {self.token}\r\n"
        head += f"Idempotency-Key: {self.key}\r\n" if self.key else ""
        return f"{head}Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n".encode() + body


class FormRequest(Request):
    """As a page sends it."""

    def encode(self) -> bytes:
        fields = {**(self.body or {}), "csrf": form_token(self.token)} if self.method == "POST" else {}
        body = urlencode(fields).encode()
        head = f"{self.method} {self.path} HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: loadcase={self.token}\r\n"
        head += "Accept-Encoding: gzip\r\n" + "Accept: application/json\r\n" * self.dispensable
        head += f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n"
        return head.encode() + body


class _Connection(asyncio.Protocol):
    """One request at a time. Streams would cost the client several times as much."""

    def __init__(self) -> None:
        self.is_open, self._data, self._whole = True, bytearray(), 0
        self._reply: asyncio.Future[bytes] | None = None

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)

    def connection_lost(self, error: Exception | None) -> None:
        self.is_open = False
        self._give(b"")

    def data_received(self, data: bytes) -> None:
        self._data += data
        if not self._whole and (end := self._data.find(b"\r\n\r\n")) >= 0:
            length = _LENGTH.search(self._data, 0, end)
            self._whole = end + 4 + (int(length[1]) if length else 0)
        if 0 < self._whole <= len(self._data):
            self._give(bytes(self._data))
            self._data = bytearray()

    async def exchange(self, request: bytes) -> bytes:
        """The whole reply. Empty if the connection is lost first."""
        loop = asyncio.get_running_loop()
        self._whole, self._reply = 0, loop.create_future()
        timer = loop.call_later(_TIMEOUT_SECONDS, self.transport.abort)
        self.transport.write(request)
        try:
            return await self._reply
        finally:
            timer.cancel()
            self._reply = None

    def _give(self, reply: bytes) -> None:
        if self._reply and not self._reply.done():
            self._reply.set_result(reply)


class Client:
    def __init__(self, port: int) -> None:
        self._port, self.received = port, 0
        self._connection: _Connection | None = None

    async def send(self, request: Request) -> tuple[int, bytes]:
        """The status, or NO_REPLY, and the body. Like a browser, it reconnects and follows redirects."""
        if not (self._connection and self._connection.is_open):
            try:
                opened = await asyncio.get_running_loop().create_connection(_Connection, "127.0.0.1", self._port)
            except OSError:
                return NO_REPLY, b""
            self._connection = opened[1]
        if not (self._connection.is_open and (reply := await self._connection.exchange(request.encoded))):
            return NO_REPLY, b""
        self.received += len(reply)
        head, _, body = reply.partition(b"\r\n\r\n")
        if onward := _LOCATION.search(head):
            return await self.send(FormRequest("GET", onward[1].decode(), request.token))
        return int(head[9:12]), body

    async def ok(self, request: Request) -> bytes:
        status, body = await self.send(request)
        if status != 200:
            raise RuntimeError(f"{request.method} {request.path} gave {status}: {body[:300]!r}")
        return body

    def close(self) -> None:
        if self._connection:
            self._connection.transport.close()
        self._connection = None


def run_clients(work: Coroutine[Any, Any, T]) -> T:
    """Runs them on the quickest event loop that there is."""
    with asyncio.Runner(loop_factory=new_event_loop) as runner:
        return runner.run(work)


def seconds_for(port: int, requests: Iterable[Request], at_once: int = 1) -> float:
    """Until all have succeeded, with this many under way at any time."""
    waiting = iter(requests)

    async def work(client: Client) -> None:
        try:
            for request in waiting:
                await client.ok(request)
        finally:
            client.close()

    async def crowd(clients: Sequence[Client]) -> float:
        start = perf_counter()
        await asyncio.gather(*map(work, clients))
        return perf_counter() - start

    return run_clients(crowd([Client(port) for _ in range(at_once)]))

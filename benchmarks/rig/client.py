"""One user's connection. It shares the cores with the server, and httpx would take as much of them as the server."""

import asyncio
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from time import perf_counter
from typing import Any
from urllib.parse import urlencode

from api.web.visit import form_token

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


class Client:
    def __init__(self, port: int) -> None:
        self._port, self.received = port, 0
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def send(self, request: Request) -> tuple[int, bytes]:
        """The status, or NO_REPLY, and the body. Like a browser, it reconnects and follows redirects."""
        if self._streams and self._streams[0].at_eof():
            self.close()
        try:
            async with asyncio.timeout(_TIMEOUT_SECONDS):
                reader, writer = self._streams = self._streams or await asyncio.open_connection("127.0.0.1", self._port)
                writer.write(request.encode())
                head = await reader.readuntil(b"\r\n\r\n")
                length = _LENGTH.search(head)
                body = await reader.readexactly(int(length[1]) if length else 0)
        except (OSError, EOFError):
            self.close()
            return NO_REPLY, b""
        self.received += len(head) + len(body)
        if onward := _LOCATION.search(head):
            return await self.send(FormRequest("GET", onward[1].decode(), request.token))
        return int(head[9:12]), body

    async def ok(self, request: Request) -> bytes:
        status, body = await self.send(request)
        if status != 200:
            raise RuntimeError(f"{request.method} {request.path} gave {status}: {body[:300]!r}")
        return body

    def close(self) -> None:
        if self._streams:
            self._streams[1].close()
        self._streams = None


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

    return asyncio.run(crowd([Client(port) for _ in range(at_once)]))

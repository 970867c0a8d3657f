"""Limits on the size and rate of requests, applied before any work is done on them."""

import time
from collections import Counter

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.errors import reply_to
from courses.core import limits
from courses.core.errors import TooLargeError, TooOftenError

_PRIVATE = [(b"cache-control", b"no-store"), (b"x-content-type-options", b"nosniff")]


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self._minute, self._requests = 0, Counter[int]()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers = dict(scope["headers"])
        is_json = b"json" in headers.get(b"content-type", b"").lower()
        limit = limits.BODY_BYTES if is_json else limits.UPLOAD_BYTES
        declared, received = headers.get(b"content-length", b""), 0
        if declared.isdigit() and (len(declared) > 18 or int(declared) > limit):
            return await reply_to(_too_large(limit))(scope, receive, send)
        if (token := headers.get(b"authorization")) and (wait := self._wait(token)):
            error = TooOftenError(f"a token may make {limits.REQUESTS_PER_MINUTE:,} requests a minute", wait)
            return await reply_to(error)(scope, receive, send)

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise _too_large(limit)
            return message

        async def kept_private(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_PRIVATE]
            await send(message)

        return await self.app(scope, counted, kept_private if scope["path"].startswith("/v1/") else send)

    def _wait(self, token: bytes) -> int:
        """Seconds until this token may go on. Counting by token, not address, never holds up a class in one room."""
        minute, second = divmod(int(time.monotonic()), 60)
        if minute != self._minute:
            self._minute, self._requests = minute, Counter()
        self._requests[hash(token)] += 1
        return 60 - second if self._requests[hash(token)] > limits.REQUESTS_PER_MINUTE else 0


def _too_large(limit: int) -> TooLargeError:
    return TooLargeError(f"the request is larger than the limit of {limit:,} bytes")

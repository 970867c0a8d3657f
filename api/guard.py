"""Limits on the size and rate of requests, applied before any work is done on them."""

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.bodies import too_large
from api.errors import reply_to
from api.rates import Rates
from courses.core import limits
from courses.core.errors import TooOftenError

_PRIVATE = [(b"cache-control", b"no-store"), (b"x-content-type-options", b"nosniff")]


class Guard:
    """Turns away what is too large or too frequent, and keeps the API's replies out of caches."""

    def __init__(self, app: ASGIApp) -> None:
        self.app, self._rates = app, Rates()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers = dict(scope["headers"])
        is_json = b"json" in headers.get(b"content-type", b"").lower()
        limit = limits.BODY_BYTES if is_json else limits.UPLOAD_BYTES
        declared, received = headers.get(b"content-length", b""), 0
        if declared.isdigit() and (len(declared) > 18 or int(declared) > limit):
            return await reply_to(too_large(limit))(scope, receive, send)
        request = Request(scope)
        try:
            await self._rates.count(request)
        except TooOftenError as error:
            return await _slow_down(request, error)(scope, receive, send)

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise too_large(limit)
            return message

        async def kept_private(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_PRIVATE]
            await send(message)

        return await self.app(scope, counted, kept_private if scope["path"].startswith("/v1/") else send)


def _slow_down(request: Request, error: TooOftenError) -> Response:
    if request.scope["path"].startswith("/v1/") or "text/html" not in request.headers.get("accept", ""):
        return reply_to(error)
    message = f"{str(error).capitalize()}. Wait {error.seconds} seconds, and reload this page."
    return PlainTextResponse(message, 429, {"Retry-After": str(error.seconds)})

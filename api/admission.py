"""Has each of the students' requests wait for its turn in `api.lanes`."""

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.bodies import replaying, whole_body
from api.errors import reply_to
from api.lanes import Lanes, lane_of
from api.routing import site_of
from courses.core.errors import TooLargeError
from db.engine import BusyError


class Admission:
    """Middleware for one worker."""

    def __init__(self, app: ASGIApp, lanes: Lanes) -> None:
        self.app, self._lanes = app, lanes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or (lane := lane_of(scope["method"], scope["path"])) is None:
            return await self.app(scope, receive, send)
        if self._lanes.has_queue:
            site_of(Request(scope)).pressure.note_queue()
        try:
            # A slow connection must hold no turn, so the body is taken first and the turn ends as the reply begins.
            if (body := await whole_body(receive)) is None:
                return None
            ticket = await self._lanes.enter(lane)
        except (BusyError, TooLargeError) as error:
            return await _turned_away(Request(scope), error)(scope, receive, send)

        async def replying(message: Message) -> None:
            self._lanes.leave(lane, ticket)
            await send(message)

        try:
            return await self.app(scope, replaying(body, receive), replying)
        finally:
            self._lanes.leave(lane, ticket)


def _turned_away(request: Request, error: BusyError | TooLargeError) -> Response:
    if isinstance(error, BusyError) and "text/html" in request.headers.get("accept", ""):
        clock = " Your clock has not started." if request.method == "POST" else ""
        return PlainTextResponse(f"The server is busy.{clock} Reload this page.", 503, {"Retry-After": "2"})
    return reply_to(error)

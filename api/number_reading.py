"""`POST /reading`: how a typed number is read. Three requests in four are for this, so it is plain ASGI.

The answer box says how it is read, and nothing is looked up or changed. So it needs no thread, sign-in or form token.
"""

from starlette.types import ASGIApp, Receive, Scope, Send

from api.bodies import whole_body
from api.errors import reply_to
from api.lanes import READING, Lanes
from api.rates import Rates
from api.web.answers import reading_html
from api.web.forms import Form
from api.web.routing import RAW_HEADERS
from courses.core import limits
from courses.core.errors import InputError
from courses.work.readers import read_by
from db.engine import BusyError
from generator.errors import LoadcaseError

_HEADERS = [(b"content-type", b"text/html; charset=utf-8"), *RAW_HEADERS.items()]
_FIELDS = 20


class NumberReading:
    """Middleware, outside the guards: it has limits of its own, and never waits, so it needs no place in a lane."""

    def __init__(self, app: ASGIApp, lanes: Lanes) -> None:
        self.app, self._lanes, self._rates = app, lanes, Rates()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("path") != READING or scope.get("method") != "POST":
            return await self.app(scope, receive, send)
        try:
            self._rates.count_reading(scope)
            if self._lanes.is_behind:
                raise BusyError
            if (sent := await whole_body(receive, limits.READING_BYTES)) is None:
                return None
            body = _reading(sent).encode()
        except LoadcaseError as error:
            return await reply_to(error)(scope, receive, send)
        headers = [(b"content-length", b"%d" % len(body)), *_HEADERS]
        await send({"type": "http.response.start", "status": 200, "headers": headers})
        return await send({"type": "http.response.body", "body": body})


def _reading(sent: bytes) -> str:
    """Takes the form fields `reader` and `text`, and the `unit` and `decimal_mark` of any diagram that draws on it."""
    if sent.count(b"&") >= _FIELDS:
        raise InputError(f"a reading takes at most {_FIELDS} fields")
    form = Form.encoded_in(sent)
    return reading_html(read_by(form["reader"], form["text"]), form)

"""`POST /reading`: how a typed number is read. Three requests in four are for this, so it is plain ASGI.

The answer box says how it is read, and nothing is looked up or changed. So it needs no thread, sign-in or form token.
"""

from urllib.parse import parse_qsl

from starlette.types import Receive, Scope, Send

from api.errors import reply_to
from api.web.answers import reading_html
from api.web.forms import Form
from api.web.routing import RAW_HEADERS
from courses.core.errors import InputError
from courses.work.readers import read_by
from generator.errors import LoadcaseError

_HEADERS = [(b"content-type", b"text/html; charset=utf-8"), *RAW_HEADERS.items()]
_FIELDS = 20


async def read_number(scope: Scope, receive: Receive, send: Send) -> None:
    """Takes the form fields `reader` and `text`, and the `unit` and `decimal_mark` of any diagram that draws on it."""
    try:
        form = await _form(receive)
        body = reading_html(read_by(form["reader"], form["text"]), form).encode()
    except LoadcaseError as error:
        return await reply_to(error)(scope, receive, send)
    headers = [(b"content-length", b"%d" % len(body)), *_HEADERS]
    await send({"type": "http.response.start", "status": 200, "headers": headers})
    return await send({"type": "http.response.body", "body": body})


async def _form(receive: Receive) -> Form:
    messages = [await receive()]
    while messages[-1].get("more_body"):
        messages.append(await receive())
    try:
        body = b"".join(message.get("body", b"") for message in messages).decode("latin-1")
        return Form(parse_qsl(body, max_num_fields=_FIELDS))
    except ValueError:
        raise InputError(f"a reading takes at most {_FIELDS} fields") from None

"""A request's body, for middleware that needs it before the route does."""

from starlette.types import Message, Receive

from courses.core import limits
from courses.core.errors import TooLargeError


async def whole_body(receive: Receive, limit: int = limits.UPLOAD_BYTES) -> bytes | None:
    """None if the sender left before the end of it: half an answer must not be taken for the whole."""
    body = bytearray()
    while (message := await receive())["type"] == "http.request":
        body += message.get("body", b"")
        if len(body) > limit:
            raise too_large(limit)
        if not message.get("more_body"):
            return bytes(body)
    return None


def replaying(body: bytes, receive: Receive) -> Receive:
    """A `receive` that first gives this body again."""
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def again() -> Message:
        return unread.pop() if unread else await receive()

    return again


def too_large(limit: int) -> TooLargeError:
    return TooLargeError(f"the request is larger than the limit of {limit:,} bytes")

"""A reply's head is held for its body, and is never lost or left behind."""

import asyncio
from types import SimpleNamespace

from api.joined_writes import _Joining

HEAD = b"HTTP/1.1 200 OK\r\n\r\n"


def written(*acts):
    async def scene():
        sent = []
        real = SimpleNamespace(
            write=sent.append, close=lambda: sent.append("closed"), is_closing=lambda: "closed" in sent
        )
        transport = _Joining(real)
        for act in acts:
            transport.write(act) if act else transport.close()
        await asyncio.sleep(0)
        return sent

    return asyncio.run(scene())


def test_a_head_goes_with_its_body():
    assert written(HEAD, b"one", b"more") == [HEAD + b"one", b"more"]


def test_a_head_with_no_body_goes_by_itself_even_if_the_connection_is_closed_at_once():
    assert written(HEAD) == [HEAD]
    assert written(HEAD, None) == [HEAD, "closed"]


def test_a_body_that_looks_like_a_head_keeps_its_place():
    assert b"".join(written(HEAD, HEAD, HEAD, b"end")) == HEAD * 3 + b"end"

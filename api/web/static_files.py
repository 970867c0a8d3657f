"""Styles, scripts and fonts. Each address changes with its file, so browsers keep the file for good."""

import gzip
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from types import SimpleNamespace

from fastapi import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from generator.text.html import MATHS_FONT

STATIC_FILES = {file.name: file for file in (*(Path(__file__).parent / "static").iterdir(), MATHS_FONT)}
WORK_STYLES = ("diagram.css", "working.css", "work.css")
WORK_SCRIPTS = ("diagram.js", "dragging.js", "place.js", "drafts.js", "clock.js", "work.js", "desk.js")
"""What answer boxes need, on the pages and in /embed.js. The scripts share one scope."""
# Joined, so that a class which opens a quiz makes two requests each and not eleven.
_JOINED = {"answering.css": WORK_STYLES, "answering.js": (*WORK_SCRIPTS, "page_desk.js")}
_BY_PATH = {f"/static/{name}": name for name in (*STATIC_FILES, *_JOINED)}
_ROUTE = SimpleNamespace(path="/static/{name}")
"""What the request log and the metrics call these requests."""
# Some systems' own tables give scripts a type that browsers refuse.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".woff2": "font/woff2"}
_NAMED_INSIDE = re.compile(rb'url\("([\w.-]+)(?=")')
_GZIP = re.compile(rb"\bgzip\b(?! *; *q=0(?![.\d]*[1-9]))")
_FOR_GOOD = "public, max-age=31536000, immutable"


@dataclass(frozen=True, slots=True)
class _File:
    content: bytes
    packed: bytes | None
    version: str


def static_address(name: str) -> str:
    """Where a page finds a file."""
    return f"/static/{name}?v={_load(name).version}"


class StaticFiles:
    """Middleware, outside the guards: a file is the same for everybody, and a whole class asks for it at once."""

    def __init__(self, app: ASGIApp, headers: Mapping[str, str]) -> None:
        self.app, self._headers = app, headers
        self._reply = cache(self._make_reply)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "GET" or (name := _BY_PATH.get(scope["path"])) is None:
            return await self.app(scope, receive, send)
        scope["route"], headers, version = _ROUTE, dict(scope["headers"]), _load(name).version.encode()
        reply = self._reply(
            name,
            for_good=b"v=" + version in scope["query_string"].split(b"&"),
            is_held=version in headers.get(b"if-none-match", b""),
            takes_gzip=bool(_GZIP.search(headers.get(b"accept-encoding", b""))),
        )
        await send({"type": "http.response.start", "status": reply.status_code, "headers": [*reply.raw_headers]})
        return await send({"type": "http.response.body", "body": reply.body})

    def _make_reply(self, name: str, *, for_good: bool, is_held: bool, takes_gzip: bool) -> Response:
        """Asked for by any address but its own, a file must be checked at each use."""
        file, keeping = _load(name), _FOR_GOOD if for_good else "no-cache"
        headers = {**self._headers, "Cache-Control": keeping, "ETag": f'W/"{file.version}"', "Vary": "Accept-Encoding"}
        if is_held:
            return Response(status_code=304, headers=headers)
        media_type = _TYPES[Path(name).suffix]
        if file.packed and takes_gzip:
            return Response(file.packed, headers=headers | {"Content-Encoding": "gzip"}, media_type=media_type)
        return Response(file.content, headers=headers, media_type=media_type)


@cache
def _load(name: str) -> _File:
    content, packed = b"\n".join(STATIC_FILES[each].read_bytes() for each in _JOINED.get(name, [name])), None
    if not name.endswith(".woff2"):
        content = _NAMED_INSIDE.sub(_with_version, content)
        packed = gzip.compress(content, mtime=0)
    return _File(content, packed, sha256(content).hexdigest()[:10])


def _with_version(match: re.Match[bytes]) -> bytes:
    """A style's font gets its version too."""
    name = match[1].decode()
    return match[0] + f"?v={_load(name).version}".encode() if name in STATIC_FILES else match[0]

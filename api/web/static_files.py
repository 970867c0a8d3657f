"""Styles, scripts and fonts. Each address changes with its file, so browsers keep the file for good."""

import gzip
import re
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

from fastapi import Request, Response

from courses.core.errors import NotFoundError
from generator.text.html import MATHS_FONT

STATIC_FILES = {file.name: file for file in (*(Path(__file__).parent / "static").iterdir(), MATHS_FONT)}
WORK_STYLES = ("diagram.css", "working.css", "work.css")
WORK_SCRIPTS = ("diagram.js", "dragging.js", "place.js", "drafts.js", "clock.js", "work.js", "desk.js")
"""What answer boxes need, on the pages and in /embed.js. The scripts share one scope."""
# Joined, so that a class which opens a quiz makes two requests each and not eleven.
_JOINED = {"answering.css": WORK_STYLES, "answering.js": (*WORK_SCRIPTS, "page_desk.js")}
# Some systems' own tables give scripts a type that browsers refuse.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".woff2": "font/woff2"}
_NAMED_INSIDE = re.compile(rb'url\("([\w.-]+)(?=")')
_GZIP = re.compile(r"\bgzip\b(?! *; *q=0(?![.\d]*[1-9]))")
_FOR_GOOD = "public, max-age=31536000, immutable"


@dataclass(frozen=True, slots=True)
class _File:
    content: bytes
    packed: bytes | None
    version: str


def static_address(name: str) -> str:
    """Where a page finds a file."""
    return f"/static/{name}?v={_load(name).version}"


def static_reply(request: Request, name: str, headers: dict[str, str]) -> Response:
    """A file, compressed if the browser takes that. Asked for by any other address, it must be checked at each use."""
    if name not in STATIC_FILES and name not in _JOINED:
        raise NotFoundError("file")
    file = _load(name)
    keeping = _FOR_GOOD if request.query_params.get("v") == file.version else "no-cache"
    headers = headers | {"Cache-Control": keeping, "ETag": f'W/"{file.version}"', "Vary": "Accept-Encoding"}
    if file.version in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    media_type = _TYPES[Path(name).suffix]
    if file.packed and _GZIP.search(request.headers.get("accept-encoding", "")):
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

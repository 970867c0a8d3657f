"""Which other sites' pages may call this one. They may do so with a bearer token, and never with a cookie."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from starlette.datastructures import Headers
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from api.errors import reply_to
from courses.core.errors import ForbiddenError, InputError

ALLOW_ORIGIN, OPEN_PRACTICE = "LOADCASE_ALLOW_ORIGIN", "LOADCASE_OPEN_PRACTICE"
_ORIGIN = re.compile(r"(https?)://([a-z0-9._-]+|\[[0-9a-f:]+\])(?::([0-9]{1,5}))?/?")
_USUAL_PORTS = {"http": "80", "https": "443"}


@dataclass(frozen=True, slots=True)
class Embedding:
    """What the site's owner has turned on."""

    origins: tuple[str, ...] = ()
    open_practice: bool = False

    @classmethod
    def from_environment(cls, origins: Iterable[str] = (), *, open_practice: bool = False) -> "Embedding":
        """Reads the two variables. Origins that are given take the place of the variable's."""
        named = list(origins) or os.environ.get(ALLOW_ORIGIN, "").replace(",", " ").split()
        switch = os.environ.get(OPEN_PRACTICE, "").strip().lower()
        if switch not in ("", "0", "false", "1", "true"):
            raise InputError(f"{OPEN_PRACTICE} must be 1 or 0")
        return cls(tuple(map(_origin, named)), open_practice or switch in ("1", "true"))

    def export(self) -> None:
        """Leaves it in the environment, where each worker finds it."""
        os.environ.update({ALLOW_ORIGIN: " ".join(self.origins), OPEN_PRACTICE: str(int(self.open_practice))})


class CrossOrigin:
    """Answers browsers' questions about the API and the embedded pages. The pages that use cookies are left out."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith(("/v1/", "/embed/", "/openapi.json")):
            return await self.app(scope, receive, send)
        origins: tuple[str, ...] = scope["app"].state.embedding.origins
        if scope["path"].startswith("/embed/") and not _may_embed(Headers(scope=scope), origins):
            refusal = ForbiddenError("this site may not embed problems; name it with loadcase serve --allow-origin")
            return await reply_to(refusal)(scope, receive, send)
        return await (_cors(self.app, origins) if origins else self.app)(scope, receive, send)


@lru_cache(maxsize=8)
def _cors(app: ASGIApp, origins: tuple[str, ...]) -> ASGIApp:
    return CORSMiddleware(
        app,
        allow_origins=origins,
        allow_methods=("GET", "POST", "PUT", "PATCH", "DELETE"),
        allow_headers=("Authorization", "Idempotency-Key"),
        expose_headers=("Retry-After", "Content-Disposition"),
        max_age=7200,
    )


def _may_embed(headers: Headers, origins: tuple[str, ...]) -> bool:
    origin = headers.get("origin")
    return origin is None or origin in origins or "*" in origins or origin.partition("://")[2] == headers.get("host")


def _origin(text: str) -> str:
    """As a browser writes it."""
    if text == "*":
        return text
    if not (match := _ORIGIN.fullmatch(text.lower())):
        raise InputError(f"{text[:80]!r} is not an origin: give a scheme, a host and any port, as https://example.edu")
    scheme, host, port = match.groups()
    return f"{scheme}://{host}" + ("" if port in (None, _USUAL_PORTS[scheme]) else f":{port}")

"""Counts requests by who makes them, so that a runaway program is slowed and its neighbours are not."""

import time
from collections import Counter
from collections.abc import Hashable
from contextlib import suppress
from ipaddress import IPv6Address, IPv6Network

from fastapi import Request
from fastapi.concurrency import run_in_threadpool
from starlette.types import Scope

from api.embed.visit import OPEN_PREFIX
from api.routing import bearer_token, site_of
from api.web.visit import session_token
from courses.core import limits
from courses.core.errors import NotSignedInError, TooOftenError
from courses.core.site import Caller
from courses.core.tokens import token_digest
from db.engine import StoreUnavailableError

_OPEN_TO_ALL = "/v1/compare"


class Rates:
    """The requests that one worker has taken in this minute."""

    def __init__(self) -> None:
        self._minute, self._requests, self._genuine = 0, Counter[Hashable](), set[str]()

    async def count(self, request: Request) -> None:
        """Raises TooOftenError if the request is one too many.

        A class may share an address, so an address is limited only where no token is needed: in open practice, and
        on one route of the API, and there only for those who bring none.
        """
        path = request.scope["path"]
        if path.startswith(f"{OPEN_PREFIX}/"):
            self._add(f"open {_address(request)}", "in open practice, an address", limits.OPEN_REQUESTS_PER_MINUTE)
        elif path == _OPEN_TO_ALL and not await self._is_genuine(request, _token(request)):
            self._add(_address(request), "without a token, an address", limits.REQUESTS_PER_MINUTE)
        elif token := _token(request):
            self._add(token_digest(token), "a token or a session", limits.REQUESTS_PER_MINUTE)

    def count_reading(self, scope: Scope) -> None:
        """By all of a browser's cookies: picking out the session would cost a good part of what a reading does."""
        cookies = dict(scope["headers"]).get(b"cookie")
        self._add(hash(cookies) if cookies else _address(Request(scope)), "a browser", limits.REQUESTS_PER_MINUTE)

    def _add(self, key: Hashable, who: str, most: int) -> None:
        minute, second = divmod(int(time.monotonic()), 60)
        if minute != self._minute:
            self._minute, self._requests, self._genuine = minute, Counter(), set()
        self._requests[key] += 1
        if self._requests[key] > most:
            raise TooOftenError(f"{who} may make {most:,} requests a minute", 60 - second)

    async def _is_genuine(self, request: Request, token: str) -> bool:
        """The route itself never looks, so a made-up token would otherwise bring a fresh allowance."""
        digest = token_digest(token)
        if token and digest not in self._genuine:
            with suppress(NotSignedInError, StoreUnavailableError):
                await run_in_threadpool(Caller(site_of(request), token).identify)
                self._genuine.add(digest)
        return digest in self._genuine


def _token(request: Request) -> str:
    """The one that the route will go by: the header's for the API and the element, and the cookie's for a page."""
    if request.scope["path"].startswith(("/v1/", "/embed/")):
        return bearer_token(request)
    return session_token(request)


def _address(request: Request) -> str:
    host = request.client.host if request.client else ""
    with suppress(ValueError):
        # One machine may have a whole IPv6 network to itself.
        address = IPv6Address(host)
        return str(address.ipv4_mapped or IPv6Network((int(address), 64), strict=False))
    return host

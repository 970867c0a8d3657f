"""Calls a platform's services, with a token that it grants to this site."""

import json
import secrets
from collections.abc import Iterator
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any, TypeVar
from urllib.parse import urlencode

import httpx

from courses.core.errors import RefusedError
from courses.core.site import Site
from courses.lti.keys import sign
from courses.lti.platforms import require_its_own
from courses.outbox.client import Client, UnreachableError
from db.models import LtiPlatform

_Shape = TypeVar("_Shape", dict[str, Any], list[Any])
_MOST_PAGES = 1_000
_TOKEN_LIFE = timedelta(minutes=30)
"""Platforms grant an hour. One that has lapsed sooner is replaced when it is refused."""
_tokens: dict[tuple[str, str, str], tuple[str, datetime]] = {}


class Scope(StrEnum):
    COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
    SCORES = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
    ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"


class PlatformRefusalError(RefusedError):
    """The platform understood a call, and said no."""

    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__("platform_refused", message)
        self.status = status


def call(
    site: Site, platform: LtiPlatform, scope: Scope, url: str, media_type: str, body: dict[str, Any] | None = None
) -> httpx.Response:
    """Gets an address, or posts a body to it. A reply that is no success is raised."""
    require_its_own(site, platform, url)
    method, content = ("GET", None) if body is None else ("POST", json.dumps(body).encode())
    types = {"Accept": media_type} if body is None else {"Content-Type": media_type}
    for renew in (False, True):
        headers = types | {"Authorization": f"Bearer {_token(site, platform, scope, renew=renew)}"}
        reply = Client(site.trusted_hosts).call(method, url, headers=headers, content=content)
        if reply.status_code != httpx.codes.UNAUTHORIZED:
            break
    return checked_reply(reply)


def pages(site: Site, platform: LtiPlatform, scope: Scope, url: str, media_type: str) -> Iterator[httpx.Response]:
    """Each page of a list, following the header `Link`."""
    seen: set[str] = set()
    while url not in seen and len(seen) < _MOST_PAGES:
        seen.add(url)
        yield (reply := call(site, platform, scope, url, media_type))
        if not (following := reply.links.get("next", {}).get("url")):
            return
        url = str(httpx.URL(url).join(following)) if following.startswith(("/", "?")) else following
    raise PlatformRefusalError("the platform's list has no last page")


def checked_reply(reply: httpx.Response) -> httpx.Response:
    """Returns a success, and raises anything else: as `UnreachableError` if it may pass."""
    if reply.is_success:
        return reply
    if reply.is_server_error or reply.status_code in (408, 429) or "rate limit" in reply.text[:200].lower():
        raise UnreachableError(f"the platform is down or busy ({_said(reply)})")
    raise PlatformRefusalError(f"the platform refused ({_said(reply)})", reply.status_code)


def json_in(reply: httpx.Response, shape: type[_Shape]) -> _Shape:
    """A reply's object or list."""
    try:
        if isinstance(found := reply.json(), shape):
            return found
    except (ValueError, RecursionError):
        pass
    raise UnreachableError("the platform's reply is not the JSON that was expected")


def _token(site: Site, platform: LtiPlatform, scope: Scope, *, renew: bool) -> str:
    key, now = (platform.token_url, platform.client_id, scope.value), site.clock()
    if not renew and (held := _tokens.get(key)) and now < held[1]:
        return held[0]
    ids = {"iss": platform.client_id, "sub": platform.client_id, "jti": secrets.token_urlsafe()}
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": sign(site, ids | {"aud": platform.token_audience}),
        "scope": scope.value,
    }
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
    reply = Client(site.trusted_hosts).call(
        "POST", platform.token_url, headers=headers, content=urlencode(form).encode()
    )
    token = json_in(reply, dict).get("access_token") if reply.is_success else None
    if not (isinstance(token, str) and token and token.isascii() and token.isprintable()):
        # No message is at fault, and all of them can go once the platform's administrator has mended it.
        raise UnreachableError(f"the platform gave Loadcase no access ({_said(reply)})")
    _tokens[key] = token, now + _TOKEN_LIFE
    return token


def _said(reply: httpx.Response) -> str:
    words = "" if reply.is_success or reply.text.lstrip().startswith("<") else " ".join(reply.text[:300].split())
    return f"HTTP {reply.status_code}{words and f': {words}'}"

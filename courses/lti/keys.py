"""Signs as this site, and checks what a platform has signed. Either side may change its keys at any time."""

import json
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any

from joserfc import jws, jwt
from joserfc.errors import JoseError
from joserfc.jwk import RSAKey
from sqlalchemy import delete, select

from courses.core.site import Site
from courses.lti.claims import LaunchError
from courses.outbox.client import Client, UnreachableError
from db.models import LtiKey, LtiPlatform

CLOCK_DRIFT_SECONDS = 120

_ALGORITHM = "RS256"
_BITS = 2048
_TOKEN_SECONDS = 300
_NOTICE = timedelta(days=1)
"""How long a new key is published before it signs, for platforms that keep a copy of our keys."""
_OVERLAP = timedelta(days=7)
_FRESH, _USABLE_IN_AN_OUTAGE = timedelta(hours=1), timedelta(days=1)
_BETWEEN_MISSES = timedelta(seconds=10)


@dataclass(slots=True)
class _KeySet:
    keys: list[dict[str, Any]]
    fetched_at: datetime
    missed_at: datetime | None = None
    """When fetching it last failed to bring the key that was wanted."""

    def named(self, kid: object) -> list[dict[str, Any]]:
        return [key for key in self.keys if kid is None or key.get("kid") == kid]


_key_sets: dict[str, _KeySet] = {}


def public_keys(site: Site) -> dict[str, Any]:
    """This site's key set, as platforms fetch it."""
    keys = [_imported(each.private_pem) for each in _own_keys(site)]
    return {"keys": [key.as_dict(private=False, alg=_ALGORITHM, use="sig", kid=key.thumbprint()) for key in keys]}


def sign(site: Site, claims: dict[str, Any]) -> str:
    """A token that holds these claims for a few minutes."""
    now, keys = site.clock(), _own_keys(site)
    key = _imported(next((each for each in reversed(keys) if each.created_at + _NOTICE <= now), keys[0]).private_pem)
    # Dated a little early, for a platform whose clock is behind.
    times = {"iat": int(now.timestamp()) - 5, "exp": int(now.timestamp()) + _TOKEN_SECONDS}
    return jwt.encode({"alg": _ALGORITHM, "kid": key.thumbprint()}, claims | times, key)


def rotate_key(site: Site, *, at_once: bool = False) -> None:
    """Makes a new key, which takes over in a day. `at_once` drops the old ones now, as after a leak."""
    pem = _new_pem()
    with site.database.write() as session:
        if at_once:
            session.execute(delete(LtiKey))
        session.add(LtiKey(private_pem=pem, created_at=site.clock()))


def signed_claims(site: Site, platform: LtiPlatform, token: str) -> dict[str, Any]:
    """The claims of a token that this platform has signed. What they say is not checked."""
    registry = jws.JWSRegistry(algorithms=[_ALGORITHM], strict_check_header=False)
    try:
        header = jws.extract_compact(token.encode()).headers()
        algorithm, kid = header.get("alg"), header.get("kid")
    except (JoseError, ValueError, TypeError, AttributeError):
        raise LaunchError("the launch's token cannot be read") from None
    if algorithm != _ALGORITHM:
        raise LaunchError(f"the launch must be signed with the algorithm {_ALGORITHM}")
    for key in _platform_keys(site, platform.keys_url, kid):
        try:
            public = RSAKey.import_key({"kty": "RSA", "n": key["n"], "e": key["e"]})
            claims = json.loads(jws.deserialize_compact(token, public, registry=registry).payload)
        except (JoseError, ValueError, TypeError, KeyError):
            continue
        if isinstance(claims, dict):
            return claims
    raise LaunchError("the launch's signature is not that of any key of the platform")


def _own_keys(site: Site) -> list[LtiKey]:
    """Oldest first. The first is made when it is needed; if two workers do so at once, both are published."""
    with site.database.read() as session:
        keys = list(session.scalars(select(LtiKey).order_by(LtiKey.id)))
    if not keys:
        rotate_key(site)
        return _own_keys(site)
    settled = [place for place, each in enumerate(keys) if each.created_at + _OVERLAP <= site.clock()]
    return keys[max(settled, default=0) :]


def _new_pem() -> str:
    return RSAKey.generate_key(_BITS).as_pem(private=True).decode()


@lru_cache(maxsize=8)
def _imported(pem: str) -> RSAKey:
    return RSAKey.import_key(pem)


def _platform_keys(site: Site, url: str, kid: object) -> list[dict[str, Any]]:
    now, known = site.clock(), _key_sets.get(url)
    if known and known.fetched_at <= now < known.fetched_at + _USABLE_IN_AN_OUTAGE:
        # Anybody can send a made-up key's name, and must not have us call the platform each time.
        just_missed = known.missed_at and now < known.missed_at + _BETWEEN_MISSES
        if just_missed or (known.named(kid) and now < known.fetched_at + _FRESH):
            return known.named(kid)
    else:
        known = None
    try:
        fetched = _key_sets[url] = _KeySet(_fetch(site, url), now)
    except UnreachableError:
        if known:
            known.missed_at = now
        if not (known and known.named(kid)):
            raise
        return known.named(kid)
    fetched.missed_at = None if fetched.named(kid) else now
    return fetched.named(kid)


def _fetch(site: Site, url: str) -> list[dict[str, Any]]:
    reply = Client(site.trusted_hosts).call("GET", url, headers={"Accept": "application/json"})
    try:
        keys = reply.json()["keys"]
        return [key for key in keys if key.get("kty") == "RSA" and key.get("use", "sig") == "sig"]
    except (ValueError, TypeError, KeyError, AttributeError):
        raise UnreachableError(f"the platform's keys could not be fetched (HTTP {reply.status_code})") from None

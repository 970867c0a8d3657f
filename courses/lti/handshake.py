"""Proves a launch: sends the browser to the platform, checks the token that comes back, and issues a ticket.

A ticket stands for the launch on the pages that follow, since inside a frame they may have no cookies.
"""

import hmac
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

import httpx
from sqlalchemy import delete, or_, select, update

from courses.core.site import Site
from courses.core.tokens import new_token, token_digest
from courses.lti.claims import Launch, LaunchError, exact, read_launch
from courses.lti.keys import CLOCK_DRIFT_SECONDS, signed_claims
from courses.lti.platforms import allow, require_its_own
from db.models import LtiLaunch, LtiPlatform

LOGIN_SECONDS = 600

_TICKET_LIFE, _PICKING_LIFE = timedelta(minutes=30), timedelta(hours=2)
_SPENT = "this launch has been used, or is out of date; go back to your course and open the link again"


@dataclass(frozen=True, slots=True)
class Login:
    url: str
    """Where to send the browser."""
    state: str
    browser: str
    """For a cookie, to show that the launch ends in the browser that began it."""


@dataclass(frozen=True, slots=True)
class Arrival:
    """A launch that has been proved."""

    platform: LtiPlatform
    launch: Launch
    ticket: str
    framed: bool


def begin_login(site: Site, sent: Mapping[str, str], launch_url: str) -> Login:
    """Answers a platform's request to begin a launch."""
    issuer, client_id, now = exact(sent.get("iss")), exact(sent.get("client_id")), site.clock()
    with site.database.read() as session:
        query = select(LtiPlatform).filter_by(issuer=issuer)
        found = session.scalars(query.filter_by(client_id=client_id) if client_id else query).all()
    if len(found) > 1:
        found = [each for each in found if sent.get("lti_deployment_id") in each.deployments]
    if len(found) != 1:
        raise LaunchError(f"no platform is registered here with the issuer {issuer!r} and the client id {client_id!r}")
    if not sent.get("login_hint"):
        raise LaunchError("the platform sent no login_hint")
    platform, state, nonce, browser = found[0], new_token(), new_token(), new_token()
    hashes = {"state": token_digest(state), "nonce": token_digest(nonce), "browser": token_digest(browser)}
    with site.database.write() as session:
        session.execute(delete(LtiLaunch).where(LtiLaunch.expires_at < now - _TICKET_LIFE))
        session.add(LtiLaunch(**hashes, platform_id=platform.id, expires_at=now + timedelta(seconds=LOGIN_SECONDS)))
    fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
    hints = {name: sent[name] for name in ("login_hint", "lti_message_hint") if name in sent}
    own = {"client_id": platform.client_id, "redirect_uri": launch_url, "state": state, "nonce": nonce}
    try:
        return Login(str(httpx.URL(platform.login_url).copy_merge_params(fixed | hints | own)), state, browser)
    except (httpx.InvalidURL, UnicodeError):
        raise LaunchError("the platform's hints are damaged or too long") from None


def accept_token(site: Site, state: str, token: str) -> Launch:
    """Checks the token that a platform sent back, and keeps what it says. A state serves for one try."""
    now = site.clock()
    with site.database.write() as session:
        row = session.get(LtiLaunch, token_digest(state), with_for_update=True)
        if row is None or row.nonce is None or row.expires_at < now:
            raise LaunchError(_SPENT)
        nonce, row.nonce, platform = row.nonce, None, session.get_one(LtiPlatform, row.platform_id)
    claims = signed_claims(site, platform, token)
    _require_meant_for_us(platform, claims, nonce, now.timestamp())
    launch = read_launch(claims)
    if launch.deployment and not platform.deployments:
        platform = allow(site, platform.id, [launch.deployment])
    if launch.deployment not in platform.deployments:
        raise LaunchError(
            f"the deployment {launch.deployment!r} is not registered; whoever runs Loadcase can add it to platform "
            f"{platform.id} with: loadcase lti allow"
        )
    if launch.picking:
        require_its_own(site, platform, launch.picking.return_url)
    with site.database.transaction() as connection:
        connection.execute(update(LtiLaunch).filter_by(state=row.state).values(claims=launch.model_dump(mode="json")))
    return launch


def issue_ticket(site: Site, state: str, browser: str | None) -> Arrival:
    """Exchanges an accepted launch for its ticket, once.

    `browser` is the cookie from its login. It is None only if the ticket goes into a page that nobody but the
    platform can frame.
    """
    ticket, now = new_token(), site.clock()
    with site.database.write() as session:
        row = session.get(LtiLaunch, token_digest(state), with_for_update=True)
        if row is None or row.claims is None or row.ticket or row.expires_at < now:
            raise LaunchError(_SPENT)
        if browser is not None and not hmac.compare_digest(token_digest(browser), row.browser):
            raise LaunchError(
                "this launch began in another browser, or cookies are blocked for this site; allow them, and open "
                "the link again in a new window"
            )
        row.ticket, row.framed = token_digest(ticket), browser is None
        row.expires_at = now + (_PICKING_LIFE if row.claims["picking"] else _TICKET_LIFE)
    return arrival_for(site, ticket)


def arrival_for(site: Site, ticket: str) -> Arrival:
    """The launch that a ticket stands for."""
    with site.database.read() as session:
        row = session.scalar(select(LtiLaunch).filter_by(ticket=token_digest(ticket)))
        if row is None or row.claims is None or row.expires_at < site.clock():
            raise LaunchError(_SPENT)
        return Arrival(session.get_one(LtiPlatform, row.platform_id), Launch(**row.claims), ticket, row.framed)


def spend(site: Site, arrival: Arrival) -> None:
    """Ends a launch, and forgets what it said. Of two requests that race, one is refused."""
    live = LtiLaunch.ticket == token_digest(arrival.ticket), LtiLaunch.claims.is_not(None)
    with site.database.transaction() as connection:
        if not connection.execute(update(LtiLaunch).where(*live).values(claims=None)).rowcount:
            raise LaunchError(_SPENT)


def framing_origins(site: Site, secret: str) -> list[str]:
    """Who may frame the pages of the launch with this state or ticket, even if only to say that it is spent."""
    digest = token_digest(secret)
    query = (
        select(LtiPlatform.origins).join(LtiLaunch).where(or_(LtiLaunch.state == digest, LtiLaunch.ticket == digest))
    )
    with site.database.connect() as connection:
        return connection.scalar(query) or []


def _require_meant_for_us(platform: LtiPlatform, claims: dict[str, Any], nonce: str, now: float) -> None:
    if claims.get("iss") != platform.issuer:
        raise LaunchError("the launch's issuer is not the platform at which it began")
    audience = claims.get("aud")
    audiences = audience if isinstance(audience, list) else [audience]
    party = claims.get("azp") or (audiences[0] if len(audiences) == 1 else None)
    if platform.client_id not in audiences or party != platform.client_id:
        raise LaunchError("the launch's audience is another tool")
    issued, expires = claims.get("iat"), claims.get("exp")
    starts = claims.get("nbf", issued)
    if not (isinstance(issued, int | float) and isinstance(expires, int | float) and isinstance(starts, int | float)):
        raise LaunchError("the launch does not say when it was issued and when it expires")
    if not max(issued, starts) - CLOCK_DRIFT_SECONDS <= now <= expires + CLOCK_DRIFT_SECONDS:
        raise LaunchError("the launch has expired, or the clocks of the platform and this site differ; try again")
    if not hmac.compare_digest(token_digest(exact(claims.get("nonce"))), nonce):
        raise LaunchError("the launch's nonce belongs to another launch")

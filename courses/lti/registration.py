"""Dynamic registration by a one-time link, and the same description of this site in Canvas's own form."""

import json
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from sqlalchemy import delete

from courses.core.errors import ForbiddenError, InputError
from courses.core.fields import checked
from courses.core.site import Site
from courses.core.tokens import new_token, token_digest
from courses.lti.claims import CUSTOM, exact, part
from courses.lti.platforms import CANVAS_SIGN_ON, HOSTED_CANVAS, NewPlatform, add_platform, origins_of
from courses.lti.services import Scope, checked_reply, json_in
from courses.outbox.client import Client, origin_of
from db.models import LtiInvitation, LtiPlatform
from generator.errors import LoadcaseError

INVITATION_DAYS = 7

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_CANVAS = "https://canvas.instructure.com/lti/"
_DESCRIPTION = "Mechanics of Solids problems, with different numbers for each student"
_PICKING_PLACES = ("assignment_selection", "link_selection")
_SPENT = "this registration link is wrong, used or out of date; ask whoever runs Loadcase for another"


def invite(site: Site, address: str, platform_urls: Sequence[str]) -> str:
    """A link with which the platform at these addresses may register once. `address` is this site's."""
    if not address.startswith(("https://", "http://")):
        raise InputError("give this site's address as browsers reach it, such as https://loadcase.example.edu")
    secret, now, origins = new_token(), site.clock(), origins_of(site, platform_urls)
    expires = now + timedelta(days=INVITATION_DAYS)
    with site.database.write() as session:
        session.execute(delete(LtiInvitation).where(LtiInvitation.expires_at < now))
        session.add(LtiInvitation(digest=token_digest(secret), origins=origins, expires_at=expires))
    return f"{address.rstrip('/')}/lti/register?invitation={secret}"


def invited_origins(site: Site, secret: str) -> list[str]:
    """Where the platform that holds this invitation is. Refuses one that is spent."""
    with site.database.read() as session:
        invitation = session.get(LtiInvitation, token_digest(secret))
        if invitation is None or invitation.expires_at < site.clock():
            raise ForbiddenError(_SPENT)
        return invitation.origins


def register(site: Site, address: str, secret: str, configuration_url: str, token: str) -> LtiPlatform:
    """Reads a platform's configuration, describes this site to it, and stores the result. It spends the invitation."""
    invited_origins(site, secret)
    with site.database.transaction() as connection:
        taking = delete(LtiInvitation).filter_by(digest=token_digest(secret)).returning(*LtiInvitation.__table__.c)
        if (invitation := connection.execute(taking).first()) is None:
            raise ForbiddenError(_SPENT)
    try:
        return _register(site, address, invitation.origins, configuration_url, token)
    except LoadcaseError:
        # An administrator who mends the cause can try the same link again.
        with site.database.write() as session:
            session.add(LtiInvitation(**invitation._asdict()))
        raise


def canvas_configuration(address: str) -> dict[str, Any]:
    """What a Canvas administrator pastes into a new LTI developer key."""
    launch = f"{address}/lti/launch"
    picking = {"message_type": "LtiDeepLinkingRequest", "selection_width": 800, "selection_height": 600}
    menu = {"message_type": "LtiResourceLinkRequest", "windowTarget": "_blank", "default": "disabled"}
    places = [{"placement": name, **picking} for name in _PICKING_PLACES] + [{"placement": "course_navigation", **menu}]
    settings = {"text": "Loadcase", "placements": [place | {"target_link_uri": launch} for place in places]}
    extension = {"platform": "canvas.instructure.com", "domain": _domain(address), "privacy_level": "public"}
    return {
        "title": "Loadcase",
        "description": _DESCRIPTION,
        "oidc_initiation_url": f"{address}/lti/login",
        "target_link_uri": launch,
        "public_jwk_url": f"{address}/lti/jwks",
        "scopes": list(Scope),
        "custom_fields": CUSTOM,
        "extensions": [extension | {"settings": settings}],
    }


def _register(site: Site, address: str, origins: list[str], configuration_url: str, token: str) -> LtiPlatform:
    client = Client(site.trusted_hosts)

    def require_invited(url: str) -> str:
        client.check(url)
        if origin_of(url) not in (*origins, HOSTED_CANVAS, CANVAS_SIGN_ON):
            raise ForbiddenError(f"this registration link is for {' and '.join(origins)}, not {origin_of(url)}")
        return url

    if not (token.isascii() and token.isprintable()):
        raise InputError("the platform's registration token is damaged")
    headers = {"Accept": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})
    theirs = json_in(checked_reply(client.call("GET", require_invited(configuration_url), headers=headers)), dict)
    names = {"login_url": "authorization_endpoint", "keys_url": "jwks_uri", "token_url": "token_endpoint"}
    if lacking := [
        name for name in ("issuer", "registration_endpoint", *names.values()) if not exact(theirs.get(name))
    ]:
        raise InputError(f"the platform's configuration has no {lacking[0]}")
    details = {ours: str(client.check(exact(theirs[name]))) for ours, name in names.items()}
    details["issuer"] = require_invited(exact(theirs["issuer"]))
    is_canvas = part(theirs, _PLATFORM).get("product_family_code") == "canvas"
    reply = client.call(
        "POST",
        require_invited(exact(theirs["registration_endpoint"])),
        headers=headers | {"Content-Type": "application/json"},
        content=json.dumps(_description(address, is_canvas=is_canvas)).encode(),
    )
    # The reply repeats this site's own addresses under the platform's names, so only the ids are taken from it.
    given = json_in(checked_reply(reply), dict)
    deployment = exact(part(given, _TOOL).get("deployment_id") or given.get("deployment_id"))
    # Canvas gives a bare host here, and wants its token address.
    audience = exact(theirs.get("authorization_server"))
    more = {"origins": origins, "deployments": [deployment] if deployment else []}
    ids = {"client_id": exact(given.get("client_id")), "token_audience": audience if "://" in audience else None}
    return add_platform(site, checked(NewPlatform, details | more | ids))


def _description(address: str, *, is_canvas: bool) -> dict[str, Any]:
    launch = f"{address}/lti/launch"
    picking: dict[str, Any] = {"type": "LtiDeepLinkingRequest", "target_link_uri": launch, "label": "Loadcase"}
    tool = {
        "domain": _domain(address),
        "description": _DESCRIPTION,
        "target_link_uri": launch,
        "custom_parameters": CUSTOM,
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "messages": [picking | {"placements": _PICKING_PLACES} if is_canvas else picking],
    }
    return {
        "application_type": "web",
        "client_name": "Loadcase",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "initiate_login_uri": f"{address}/lti/login",
        "redirect_uris": [launch],
        "jwks_uri": f"{address}/lti/jwks",
        "logo_uri": f"{address}/static/icon.svg",
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(Scope),
        _TOOL: tool | {f"{_CANVAS}privacy_level": "public"} if is_canvas else tool,
    }


def _domain(address: str) -> str:
    return address.partition("://")[2].partition("/")[0]

"""The platforms that may launch this site. These ask for no proof: they are for whoever runs the server."""

from collections.abc import Iterable

from pydantic import Field
from sqlalchemy import delete, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import Input, Name
from courses.core.site import Site
from courses.outbox.client import AddressError, Client, origin_of
from db.models import Destination, LtiContext, LtiPlatform

HOSTED_CANVAS = "https://canvas.instructure.com"
"""The issuer that all the Canvas sites which Instructure hosts have in common."""
CANVAS_SIGN_ON = "https://sso.canvaslms.com"


class NewPlatform(Input):
    origins: list[str] = Field(min_length=1)
    issuer: Name
    client_id: Name
    deployments: list[Name] = Field(default_factory=list)
    login_url: str
    keys_url: str
    token_url: str
    token_audience: Name | None = None


def usual_addresses(product: str, url: str) -> dict[str, str]:
    """The issuer and addresses of a Moodle at this address, or of a hosted Canvas, by `NewPlatform`'s names."""
    if product == "canvas":
        paths = {"login_url": "api/lti/authorize_redirect", "keys_url": "api/lti/security/jwks"}
        paths["token_url"] = "login/oauth2/token"
        return {"issuer": HOSTED_CANVAS} | {name: f"{CANVAS_SIGN_ON}/{path}" for name, path in paths.items()}
    root, paths = url.rstrip("/"), {"login_url": "auth", "keys_url": "certs", "token_url": "token"}
    return {"issuer": root} | {name: f"{root}/mod/lti/{path}.php" for name, path in paths.items()}


def add_platform(site: Site, new: NewPlatform) -> LtiPlatform:
    """Registers a platform from the addresses that its administrator was shown."""
    for url in (new.login_url, new.keys_url, new.token_url):
        Client(site.trusted_hosts).check(url)
    settled = {"origins": origins_of(site, new.origins), "token_audience": new.token_audience or new.token_url}
    platform = LtiPlatform(**new.model_dump() | settled)
    try:
        with site.database.write() as session:
            session.add(platform)
    except IntegrityError:
        raise RefusedError("registered", "a platform with this issuer and client id is registered already") from None
    return platform


def list_platforms(site: Site) -> list[LtiPlatform]:
    """Every platform, oldest first."""
    with site.database.read() as session:
        return list(session.scalars(select(LtiPlatform).order_by(LtiPlatform.id)))


def allow(site: Site, platform_id: int, deployments: Iterable[str] = (), urls: Iterable[str] = ()) -> LtiPlatform:
    """Adds deployments to a platform, and further addresses at which people reach it."""
    origins = origins_of(site, urls)
    with site.database.write() as session:
        platform = _locked(session, platform_id)
        platform.deployments = list(dict.fromkeys([*platform.deployments, *deployments]))
        platform.origins = list(dict.fromkeys([*platform.origins, *origins]))
        return platform


def remove_platform(site: Site, platform_id: int) -> None:
    """Forgets a platform, and ends the sessions that it opened. Courses, students and marks stay."""
    with site.database.write() as session:
        platform = _locked(session, platform_id)
        its_own = select(LtiContext.destination_id).filter_by(platform_id=platform_id)
        session.execute(delete(Destination).where(Destination.id.in_(its_own)))
        session.delete(platform)


def origins_of(site: Site, urls: Iterable[str]) -> list[str]:
    """The origins of addresses that may be called, fit to stand in a security header."""
    origins = [origin_of(str(Client(site.trusted_hosts).check(url))) for url in urls]
    if unfit := [each for each in origins if not all(letter.isalnum() or letter in ".-_:/[]" for letter in each)]:
        raise InputError(f"{unfit[0][:80]!r} is not the address of one site")
    return list(dict.fromkeys(origins))


def require_its_own(site: Site, platform: LtiPlatform, url: str) -> None:
    """Refuses an address that is not at the registered platform, whoever gave it."""
    Client(site.trusted_hosts).check(url)
    registered = map(origin_of, (platform.login_url, platform.keys_url, platform.token_url))
    if (origin := origin_of(url)) not in (*platform.origins, *registered):
        raise AddressError(
            f"{origin} is not a registered address of this platform; if it should be, whoever runs Loadcase can add "
            f"it with: loadcase lti allow {platform.id} --url {origin}"
        )


def _locked(session: Session, platform_id: int) -> LtiPlatform:
    if (platform := session.get(LtiPlatform, platform_id, with_for_update=True)) is None:
        raise NotFoundError("platform")
    return platform

"""Reads what a platform says about a launch or a member. Platforms leave out much, and send nulls for the rest."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from courses.core import limits
from courses.core.errors import ForbiddenError
from courses.core.fields import LARGEST_ID
from courses.core.site import Role

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
CUSTOM = {"context_history": "$Context.id.history"}
"""What platforms are asked to add to every launch."""

_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_ID_CHARACTERS = 2_000
_Claims = Mapping[str, Any]


class LaunchError(ForbiddenError):
    """A launch that proves nothing, or cannot be carried out."""


class User(BaseModel, frozen=True):
    """Somebody as a platform describes them. What it withholds is empty."""

    subject: str
    role: Role | None
    name: str
    email: str
    number: str


class Picking(BaseModel, frozen=True):
    """A platform's request that a lecturer choose what to link to."""

    return_url: str
    several: bool
    data: Any


class Launch(BaseModel, frozen=True):
    user: User
    deployment: str
    context: str
    title: str
    family: str
    history: list[str]
    """The platform's courses from which this one was copied."""
    assignment: int | None
    """The one that the link names. Whoever edits the link can write any number here."""
    link_title: str
    column_url: str
    columns_url: str
    roster_url: str
    picking: Picking | None
    says_framed: bool


def read_launch(claims: _Claims) -> Launch:
    """Reads the claims of a token whose signature has been checked."""
    kind = claims.get(f"{LTI}message_type")
    if claims.get(f"{LTI}version") != "1.3.0" or kind not in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest"):
        raise LaunchError("this is not an LTI 1.3 launch of a link, or a request to choose one")
    context, custom, link = (part(claims, f"{LTI}{name}") for name in ("context", "custom", "resource_link"))
    if kind == "LtiResourceLinkRequest" and not exact(link.get("id")):
        raise LaunchError("the launch names no link")
    if not (subject := exact(claims.get("sub"))):
        raise LaunchError("the platform did not say who you are; sign in there, and not as a guest")
    if not exact(context.get("id")):
        raise LaunchError("Loadcase must be opened from inside a course")
    named = exact(custom.get("assignment"))
    return Launch(
        user=read_user(subject, claims.get(f"{LTI}roles"), claims, part(claims, f"{LTI}lis").get("person_sourcedid")),
        deployment=exact(claims.get(f"{LTI}deployment_id")),
        context=exact(context["id"]),
        title=_line(context.get("title")) or _line(context.get("label")) or "Mechanics of Solids",
        family=_line(part(claims, f"{LTI}tool_platform").get("product_family_code")).lower(),
        history=[ref for each in exact(custom.get("context_history")).split(",") if (ref := _line(each))],
        assignment=int(named) if named.isascii() and named.isdigit() and int(named) <= LARGEST_ID else None,
        link_title=_line(link.get("title")),
        column_url=exact(part(claims, _GRADES).get("lineitem")),
        columns_url=exact(part(claims, _GRADES).get("lineitems")),
        roster_url=exact(part(claims, _ROSTER).get("context_memberships_url")),
        picking=_picking(claims) if kind == "LtiDeepLinkingRequest" else None,
        says_framed=part(claims, f"{LTI}launch_presentation").get("document_target") in ("iframe", "frame"),
    )


def read_user(subject: str, roles: object, details: _Claims, number: object) -> User:
    """Reads somebody from a launch or from a roster, which name the same things alike."""
    halves = " ".join(filter(None, (_line(details.get(name)) for name in ("given_name", "family_name"))))
    email = _line(details.get("email")).lower()
    return User(
        subject=subject,
        role=_role(roles if isinstance(roles, list) else []),
        name=_line(details.get("name")) or _line(halves),
        email=email if "@" in email else "",
        number=_line(number),
    )


def part(claims: object, name: str) -> _Claims:
    """The object under a name, or an empty one if there is none."""
    found = claims.get(name) if isinstance(claims, Mapping) else None
    return found if isinstance(found, Mapping) else {}


def exact(value: object) -> str:
    """An id or an address, which is never tidied: two that differ must stay different. Empty if it is unfit."""
    text = str(value) if type(value) in (str, int) else ""
    return text if text.isprintable() and len(text) <= _ID_CHARACTERS else ""


def _line(value: object) -> str:
    words = (str(value) if type(value) in (str, int) else "").split()
    text = "".join(letter for letter in " ".join(words) if letter.isprintable() or letter in "\u200c\u200d")
    # A variable that the platform lacks arrives as its own name.
    return "" if text.startswith("$") else text[: limits.NAME_CHARACTERS]


def _role(roles: list[object]) -> Role | None:
    """Only roles in the course count: one who teaches elsewhere in the institution may be a student here."""
    own = [role for role in map(exact, roles) if role.startswith(_MEMBERSHIP) or ":" not in role]
    # Each is a role, and perhaps a sub-role after it.
    held = [role.removeprefix(_MEMBERSHIP).replace("#", "/").strip("/").split("/") for role in own]
    # Canvas calls an assistant an instructor as well.
    if any(each[-1].startswith(("TeachingAssistant", "Grader")) for each in held):
        return "assistant"
    main = {each[0] for each in held}
    return "lecturer" if "Instructor" in main else "student" if "Learner" in main else None


def _picking(claims: _Claims) -> Picking:
    settings = part(claims, f"{DEEP_LINKING}deep_linking_settings")
    if not isinstance(types := settings.get("accept_types"), list) or "ltiResourceLink" not in types:
        raise LaunchError("the platform takes no link to an activity here; add Loadcase as an activity or assignment")
    several = settings.get("accept_multiple") in (True, "true")
    return Picking(return_url=exact(settings.get("deep_link_return_url")), several=several, data=settings.get("data"))

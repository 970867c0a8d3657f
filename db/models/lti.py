"""Learning platforms that launch Loadcase, their courses, and the people whom they vouch for."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from db.models.base import NEW_IDS, Base, Id


class LtiPlatform(Base):
    """One registration of this site with a platform."""

    __tablename__ = "lti_platforms"
    __table_args__ = (UniqueConstraint("issuer", "client_id"), NEW_IDS)

    id: Mapped[Id]
    issuer: Mapped[str]
    client_id: Mapped[str]
    deployments: Mapped[list[str]] = mapped_column(JSON)
    """If it is empty, that of the first launch is taken."""
    origins: Mapped[list[str]] = mapped_column(JSON)
    """Where people reach it. Only these may frame a launch; only these and the addresses below are called."""
    login_url: Mapped[str]
    keys_url: Mapped[str]
    token_url: Mapped[str]
    token_audience: Mapped[str]


class LtiInvitation(Base):
    """The hash of a link with which a platform may register, once."""

    __tablename__ = "lti_invitations"

    digest: Mapped[str] = mapped_column(primary_key=True)
    origins: Mapped[list[str]] = mapped_column(JSON)
    expires_at: Mapped[datetime]


class LtiKey(Base):
    """A private key with which this site signs."""

    __tablename__ = "lti_keys"

    id: Mapped[Id]
    private_pem: Mapped[str]
    created_at: Mapped[datetime]


class LtiLaunch(Base):
    """A launch that is under way. Its secrets are stored as hashes."""

    __tablename__ = "lti_launches"

    state: Mapped[str] = mapped_column(primary_key=True)
    platform_id: Mapped[int] = mapped_column(ForeignKey("lti_platforms.id", ondelete="CASCADE"))
    nonce: Mapped[str | None]
    """Cleared when the platform answers."""
    browser: Mapped[str]
    """The cookie of the browser that began it."""
    ticket: Mapped[str | None] = mapped_column(unique=True)
    """What its pages carry in place of a cookie."""
    framed: Mapped[bool] = mapped_column(default=False)
    claims: Mapped[dict[str, Any] | None]
    expires_at: Mapped[datetime] = mapped_column(index=True)


class Identity(Base):
    """Somebody whom a platform vouches for, whatever their courses. Their name is kept only with each course."""

    __tablename__ = "identities"
    __table_args__ = (UniqueConstraint("platform_id", "subject"), NEW_IDS)

    id: Mapped[Id]
    platform_id: Mapped[int] = mapped_column(ForeignKey("lti_platforms.id", ondelete="CASCADE"))
    subject: Mapped[str]
    lecturer_id: Mapped[int | None] = mapped_column(ForeignKey("people.id", ondelete="SET NULL"))
    """Their account, for the courses that they teach."""


class IdentitySession(Base):
    """The hash of a session that a launch opened. It holds for all of that person's courses."""

    __tablename__ = "identity_sessions"

    digest: Mapped[str] = mapped_column(primary_key=True)
    identity_id: Mapped[int] = mapped_column(ForeignKey("identities.id", ondelete="CASCADE"), index=True)
    salt: Mapped[str]
    """Goes into the token for each course, so that no browser can work one out."""
    expires_at: Mapped[datetime] = mapped_column(index=True)


class LtiContext(Base):
    """A platform's course, and the one course here that it is connected to."""

    __tablename__ = "lti_contexts"
    __table_args__ = (UniqueConstraint("platform_id", "deployment", "ref"), NEW_IDS)

    id: Mapped[Id]
    platform_id: Mapped[int] = mapped_column(ForeignKey("lti_platforms.id", ondelete="CASCADE"))
    deployment: Mapped[str]
    ref: Mapped[str]
    """The platform's id for it."""
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"), unique=True)
    destination_id: Mapped[int] = mapped_column(ForeignKey("destinations.id", ondelete="CASCADE"), unique=True)
    title: Mapped[str]
    family: Mapped[str]
    """Which product the platform is, such as `moodle` or `canvas`."""
    columns_url: Mapped[str | None]
    roster_url: Mapped[str | None]
    roster_at: Mapped[datetime | None]
    """When the roster was last brought into step. None until a lecturer first agrees to that."""


class LtiMember(Base):
    """An identity's role in a platform's course, and who they are in the course here."""

    __tablename__ = "lti_members"
    __table_args__ = (UniqueConstraint("context_id", "identity_id", "role"), NEW_IDS)

    id: Mapped[Id]
    context_id: Mapped[int] = mapped_column(ForeignKey("lti_contexts.id", ondelete="CASCADE"))
    identity_id: Mapped[int] = mapped_column(ForeignKey("identities.id", ondelete="CASCADE"), index=True)
    role: Mapped[str]
    person_id: Mapped[int | None] = mapped_column(ForeignKey("people.id", ondelete="CASCADE"), index=True)
    """None while staff have yet to say which student this is."""
    doubt: Mapped[str | None]
    """Why they must."""
    active: Mapped[bool] = mapped_column(default=True)
    """Whether the platform still gives them this role."""
    name: Mapped[str]
    email: Mapped[str]
    number: Mapped[str]


class LtiPlacement(Base):
    """An assignment that has a link or a gradebook column in a platform's course."""

    __tablename__ = "lti_placements"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    context_id: Mapped[int] = mapped_column(ForeignKey("lti_contexts.id", ondelete="CASCADE"), index=True)
    stands_for: Mapped[list[int]] = mapped_column(JSON)
    """Earlier years' assignments, which the links of a copied course still name. They may no longer exist."""
    columns: Mapped[list[str]] = mapped_column(JSON)
    """The addresses of its gradebook columns, as far as they are known."""
    searched: Mapped[bool] = mapped_column(default=False)
    """Whether the platform has been asked for them since a link was last made."""

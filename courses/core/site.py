"""The running service, and whoever is calling it.

Each public function in this package takes a `Caller`, checks that they may, runs its own transactions and returns
plain models that hold only what that caller may see.
"""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, cast

from sqlalchemy import Connection, and_, bindparam, or_, select
from sqlalchemy.orm import Session

from courses.core.errors import NotSignedInError
from courses.core.pressure import Pressure
from courses.core.tokens import token_digest
from db.engine import Database
from db.migrate import open_database
from db.models import Credential, Person
from generator.bank import Bank

Role = Literal["lecturer", "assistant", "student"]
TRUSTED_HOSTS = "LOADCASE_TRUSTED_HOSTS"

_IN_FORCE = and_(
    Credential.person_id == Person.id,
    or_(Credential.expires_at.is_(None), Credential.expires_at > bindparam("now")),
    Person.active,
)
SIGNED_IN = and_(Credential.digest.in_(bindparam("token_digests")), _IN_FORCE)
"""True of the `Person` who holds one of the tokens."""
_ACTOR = select(Person.id, Person.role, Person.name, Person.course_id, Credential.id)
_ACTOR = _ACTOR.where(Credential.digest == bindparam("digest"), _IN_FORCE)


def _trusted_hosts() -> frozenset[str]:
    return frozenset(os.environ.get(TRUSTED_HOSTS, "").lower().replace(",", " ").split())


@dataclass(slots=True)
class Site:
    database: Database
    bank: Bank = field(default_factory=Bank)
    clock: Callable[[], datetime] = lambda: datetime.now(UTC)
    trusted_hosts: frozenset[str] = field(default_factory=_trusted_hosts)
    """Those that the site may call at a private or loopback address, or over plain HTTP."""
    pressure: Pressure = field(default_factory=Pressure)


def open_site(url: str, banks: Iterable[Path | str] = ()) -> Site:
    """Opens and upgrades a site's database, with these folders of templates beside the bundled ones."""
    bank = Bank(banks)
    return Site(open_database(url), bank)


@dataclass(frozen=True, slots=True)
class Actor:
    id: int
    role: Role
    name: str
    course_id: int | None
    credential_id: int


class Caller:
    """One request, with an API token or a session's. Making one touches no database.

    `now` is when the request arrived, so waiting in a queue cannot make work late.
    """

    def __init__(self, site: Site, token: str) -> None:
        self.site, self.now, self.digest = site, site.clock(), token_digest(token)
        self._actor: Actor | None = None

    @classmethod
    def acting_as(cls, site: Site, person: Person) -> "Caller":
        """For somebody who has been proved without a token, as by a learning platform."""
        caller = cls(site, "")
        caller._actor = Actor(person.id, cast(Role, person.role), person.name, person.course_id, credential_id=0)
        return caller

    @property
    def actor(self) -> Actor:
        return self.identify()

    def identify(self) -> Actor:
        if self._actor is None:
            with self.site.database.connect() as connection:
                self._actor = self._look_up(connection)
        return self._actor

    @contextmanager
    def read(self) -> Iterator[Session]:
        with self.site.database.read() as session:
            self._actor = self._actor or self._look_up(session.connection())
            yield session

    def write(self) -> AbstractContextManager[Session]:
        self.identify()
        return self.site.database.write()

    def _look_up(self, connection: Connection) -> Actor:
        row = connection.execute(_ACTOR, {"digest": self.digest, "now": self.now}).first()
        if row is None:
            raise NotSignedInError("this token or code is unknown, revoked or out of date")
        person_id, role, name, course_id, credential_id = row
        return Actor(person_id, cast(Role, role), name, course_id, credential_id)

"""Connections and transactions, alike on SQLite and PostgreSQL."""

import logging
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any, cast

from sqlalchemy import URL, Connection, Engine, Insert, create_engine, event, exc, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from db.models import Base
from db.turns import NoTurnError, Queue, next_in_line
from generator.errors import LoadcaseError

WAIT_SECONDS = 20.0
"""The longest wait for a lock or a connection."""
CONNECTIONS = 10
"""For each worker."""

_log = logging.getLogger("loadcase.db")


class StoreError(LoadcaseError):
    """A database that cannot be used as given."""


class StoreUnavailableError(LoadcaseError):
    """The database is down, busy or full. The same request may work later."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"the database is unavailable ({cause}); try again in a moment")


class BusyError(StoreUnavailableError):
    """The server has more to do than it can, and did nothing of this request."""

    def __init__(self) -> None:
        LoadcaseError.__init__(self, "the server is busy; try again in a moment")


class Database:
    """Never open one block inside another: the inner one could wait for the outer one's lock or connection."""

    def __init__(self, url: str, wait: float = WAIT_SECONDS, *, create: bool = True) -> None:
        self.url, self._wait = _read_url(url), wait
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        if self.is_sqlite and not (file := Path(str(self.url.database))).exists():
            if not create:
                raise StoreError(f"there is no database at {file}")
            # The file holds every key, so it is for its owner alone. SQLite gives its journal the same mode.
            file.touch(0o600)
        self.engine = _sqlite_engine(self.url, wait) if self.is_sqlite else _postgresql_engine(self.url, wait)
        self._writers = Queue()

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        """For reading. Each statement sees what was committed when it began."""
        try:
            # Reads end in a commit too: on a rollback psycopg forgets its prepared statements and their plans.
            with self.engine.begin() as connection:
                yield connection
        except (exc.OperationalError, exc.InterfaceError, exc.TimeoutError) as error:
            _log.warning("%s", str(getattr(error, "orig", error)).strip())
            raise StoreUnavailableError(_cause(error)) from error

    @contextmanager
    def transaction(self, *, foreign_keys: bool = True) -> Iterator[Connection]:
        """For writing. When the block ends without an error, its work is on the disk.

        Only a migration turns SQLite's `foreign_keys` off.
        """
        try:
            with self._writers.turn(self._wait) if self.is_sqlite else nullcontext(), self.connect() as connection:
                if self.is_sqlite and not foreign_keys:
                    connection.detach()  # So that it is closed afterwards, and never serves a request.
                    connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
                if self.is_sqlite:
                    with next_in_line(str(self.url.database), self._wait):
                        _begin_writing(connection, self._wait)
                yield connection
        except NoTurnError:
            raise StoreUnavailableError("too many writers are waiting") from None

    @contextmanager
    def read(self) -> Iterator[Session]:
        """`connect`, for work with the ORM."""
        with self.connect() as connection, Session(connection) as session:
            yield session

    @contextmanager
    def write(self) -> Iterator[Session]:
        """`transaction`, for work with the ORM."""
        with self.transaction() as connection, Session(connection, expire_on_commit=False) as session:
            yield session
            session.flush()

    def close(self) -> None:
        self.engine.dispose()


def insert_if_new(connection: Connection, model: type[Base], *returning: str) -> Insert:
    """An INSERT that passes over rows which would break a unique constraint."""
    return _insert_if_new(connection.dialect.name, model.__tablename__, returning)


@cache
def _insert_if_new(dialect: str, name: str, returning: tuple[str, ...]) -> Insert:
    table = Base.metadata.tables[name]
    insert = (sqlite.insert(table) if dialect == "sqlite" else postgresql.insert(table)).on_conflict_do_nothing()
    return insert.returning(*table.c[returning]) if returning else insert


def _begin_writing(connection: Connection, wait: float) -> None:
    """Takes SQLite's lock. Left to itself SQLite tries ever more seldom, and the lock lies unused in between."""
    give_up, driver = time.monotonic() + wait, cast(sqlite3.Connection, connection.connection.dbapi_connection)
    driver.execute("PRAGMA busy_timeout=3")
    try:
        while True:
            try:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
                return
            except exc.OperationalError as error:
                if "locked" not in str(error.orig) or time.monotonic() > give_up:
                    raise
    finally:
        driver.execute(f"PRAGMA busy_timeout={round(wait * 1000)}")


def _cause(error: Exception) -> str:
    """In words that are safe to show to anybody: the driver's own name hosts and users."""
    text = str(getattr(error, "orig", error)).lower()
    if any(sign in text for sign in ("full", "no space", "disk i/o", "could not extend")):
        return "its disk is full or failing"
    return "it is busy" if "lock" in text or isinstance(error, exc.TimeoutError) else "it cannot be reached"


def _read_url(text: str) -> URL:
    advice = "give sqlite:///FILE or postgresql://USER@HOST/NAME"
    try:
        url = make_url(text)
    except (exc.ArgumentError, ValueError):
        raise StoreError(f"that is not a database URL; {advice}") from None
    if url.get_backend_name() in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite":
        raise StoreError(f"{url.get_backend_name()} databases are not supported; {advice}")
    if not url.database or url.database == ":memory:":
        raise StoreError(f"a database in memory would lose every mark; {advice}")
    file = Path(url.database).expanduser().absolute()
    if not file.parent.is_dir():
        raise StoreError(f"there is no folder {file.parent} to keep the database in")
    return url.set(drivername="sqlite", database=str(file))


def _sqlite_engine(url: URL, wait: float) -> Engine:
    # With no isolation level the driver opens no transaction behind our back.
    options = {"timeout": wait, "isolation_level": None}
    engine = create_engine(url, connect_args=options, pool_size=CONNECTIONS, max_overflow=0, pool_timeout=wait)

    @event.listens_for(engine, "connect")
    def prepare(connection: sqlite3.Connection, _: object) -> None:
        give_up = time.monotonic() + wait
        while True:
            try:
                connection.execute("PRAGMA journal_mode=WAL")
                break
            except sqlite3.OperationalError as error:
                # SQLite does not wait when two processes switch a new file to WAL together.
                if "locked" not in str(error) or time.monotonic() > give_up:
                    raise
                time.sleep(0.02)
        connection.execute("PRAGMA synchronous=FULL")
        connection.execute("PRAGMA foreign_keys=ON")
        # In kB. Every write by another connection empties it, and the system caches the file anyway.
        connection.execute("PRAGMA cache_size=-500")

    return engine


def _postgresql_engine(url: URL, wait: float) -> Engine:
    options = {"connect_timeout": 5, "client_encoding": "utf8"}
    # The connection that was used last is taken first, as each must plan a statement several times before it keeps one.
    pool = {"pool_size": CONNECTIONS, "max_overflow": 0, "pool_timeout": wait, "pool_use_lifo": True}
    engine = create_engine(url, connect_args=options, **pool)

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: object) -> None:
        connection.execute("SELECT set_config('lock_timeout', %s, false)", [f"{round(wait * 1000)}ms"])
        # In a large course PostgreSQL would compile a statement at every use, which takes longer than running it.
        connection.execute("SET jit = off")
        connection.commit()

    return engine

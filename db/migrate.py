"""Brings a database up to date when it is opened."""

import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import Connection, exc

from db.engine import Database, StoreError, StoreUnavailableError

_LOCK = int.from_bytes(b"loadcase")
_SCRIPTS = str(Path(__file__).parent / "migrations")
_NOT_OURS = "this database was made by a newer Loadcase, or by another program"


def open_database(url: str, *, create: bool = True) -> Database:
    """Opens a database and upgrades it. With `create`, a SQLite file that is missing is made."""
    database = Database(url, create=create)
    try:
        migrate(database)
    except (StoreUnavailableError, exc.DatabaseError) as error:
        database.close()
        cause = str(getattr(error.__cause__, "orig", None) or getattr(error, "orig", error)).splitlines()[0]
        raise StoreError(f"cannot open the database: {cause}") from None
    except StoreError:
        database.close()
        raise
    return database


def migrate(database: Database, revision: str = "head") -> None:
    """Upgrades in one transaction, under a lock, so that servers may start together and a failure changes nothing."""
    config = Config()
    config.set_main_option("script_location", _SCRIPTS.replace("%", "%%"))
    # SQLite alters a table by dropping it and making it again. With foreign keys on, the drop empties its dependants.
    with database.transaction(foreign_keys=False) as connection:
        if not database.is_sqlite:
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_LOCK})")
        current = revision_of(connection)
        try:
            wanted, _ = ScriptDirectory.from_config(config).get_revisions((revision, current or revision))
        except CommandError:
            raise StoreError(_NOT_OURS) from None
        if current == wanted.revision:
            return
        if database.is_sqlite and current:
            file = Path(str(database.url.database))
            copy_sqlite(file, file.with_name(f"{file.stem}.revision-{current}{file.suffix}"))
        config.attributes["connection"] = connection
        command.upgrade(config, revision)
        if database.is_sqlite and (orphan := connection.exec_driver_sql("PRAGMA foreign_key_check").first()):
            raise StoreError(f"nothing was upgraded: a row of {orphan[0]} refers to a missing row of {orphan[2]}")


def revision_of(connection: Connection) -> str | None:
    """The Alembic revision that a database is at. None if it has no tables of ours."""
    return MigrationContext.configure(connection).get_current_revision()


def is_up_to_date(database: Database) -> bool:
    """Whether a database's tables are this release's. They stop being so when a newer server upgrades them."""
    with database.connect() as connection:
        return revision_of(connection) == _head()


@cache
def _head() -> str | None:
    return ScriptDirectory(_SCRIPTS).get_current_head()


def copy_sqlite(source: Path, target: Path) -> None:
    """Copies one moment of a SQLite file that may be in use. The copy appears whole or not at all."""
    try:
        with TemporaryDirectory(dir=target.absolute().parent) as folder:
            (partial := Path(folder) / "copy.db").touch(0o600)
            with closing(sqlite3.connect(source)) as reading, closing(sqlite3.connect(partial)) as writing:
                reading.backup(writing)
            partial.replace(target)
    except (OSError, sqlite3.Error) as error:
        raise StoreError(f"cannot copy the database to {target}: {getattr(error, 'strerror', error)}") from None

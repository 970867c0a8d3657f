"""Brings a database up to date when it is opened."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import exc

from db.engine import Database, StoreError, StoreUnavailableError

_LOCK = int.from_bytes(b"loadcase")


def open_database(url: str, *, create: bool = True) -> Database:
    database = Database(url, create=create)
    try:
        migrate(database)
    except (StoreUnavailableError, exc.DatabaseError, CommandError) as error:
        database.close()
        if isinstance(error, CommandError):
            raise StoreError("this database was made by a newer Loadcase, or by another program") from None
        cause = str(getattr(error.__cause__, "orig", None) or getattr(error, "orig", error)).splitlines()[0]
        raise StoreError(f"cannot open the database: {cause}") from None
    return database


def migrate(database: Database) -> None:
    """All in one transaction, under a lock, so that servers may start together and a failure changes nothing."""
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).parent / "migrations").replace("%", "%%"))
    with database.transaction() as connection:
        if not database.is_sqlite:
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_LOCK})")
        config.attributes["connection"] = connection
        command.upgrade(config, "head")

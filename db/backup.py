"""A backup is a SQLite file, whichever database it came from, so it also moves a site from one to the other."""

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory

from sqlalchemy import JSON, Column, Connection, MetaData, Table, func, insert, select, text

from db.engine import Database, StoreError
from db.migrate import copy_sqlite, migrate, open_database, revision_of
from db.models import Base

_LARGE_ROWS = ("jobs", "job_pieces", "template_texts")


def back_up(database: Database, file: Path) -> int:
    """Copies one moment of a database that may be in use, and returns the number of rows.

    The database is not upgraded, so the release that made it can restore the copy.
    """
    if file.exists():
        raise StoreError(f"{file} exists already; choose another name")
    if not file.absolute().parent.is_dir():
        raise StoreError(f"there is no folder {file.absolute().parent} to keep the backup in")
    with TemporaryDirectory(dir=file.absolute().parent) as folder:
        partial = Path(folder) / "backup.db"
        if database.is_sqlite:
            copy_sqlite(Path(str(database.url.database)), partial)
        with closing(Database(f"sqlite:///{partial}")) as copy:
            if not database.is_sqlite:
                _copy_postgresql(database, copy)
            with copy.connect() as connection:
                _require_ours(connection)
                rows = sum(
                    connection.scalar(select(func.count()).select_from(each)) or 0 for each in _tables(connection)
                )
        partial.replace(file)
    return rows


def restore(file: Path, database: Database) -> int:
    """Fills an empty database, all or nothing. The backup is left as it is, even if it is from an older release."""
    with TemporaryDirectory() as folder:
        current = copyfile(file, Path(folder) / "backup.db")
        try:
            with closing(sqlite3.connect(current)) as opened:
                opened.execute("SELECT 1 FROM alembic_version, template_texts LIMIT 1")
        except sqlite3.DatabaseError:
            raise StoreError(f"{file} is not a Loadcase backup, or is damaged") from None
        with (
            closing(open_database(f"sqlite:///{current}")) as backup,
            backup.connect() as source,
            database.transaction() as target,
        ):
            if any(target.execute(select(table).limit(1)).first() for table in Base.metadata.sorted_tables):
                raise StoreError("the database is not empty; restore into a new one")
            return _copy(source, target, Base.metadata.sorted_tables)


def _copy_postgresql(database: Database, copy: Database) -> None:
    with database.connect() as source:
        source.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        migrate(copy, _require_ours(source))
        with copy.transaction() as target:
            _copy(source, target, _tables(target))


def _require_ours(connection: Connection) -> str:
    if (revision := revision_of(connection)) is None:
        raise StoreError("this is not a Loadcase database, or it is empty")
    return revision


def _tables(connection: Connection) -> list[Table]:
    """The tables as this database has them, which may be as an older release made them."""
    (found := MetaData()).reflect(connection)
    for column in (column for table in found.tables.values() for column in table.c if isinstance(column.type, JSON)):
        column.type = JSON(none_as_null=True)
    return [table for table in found.sorted_tables if table.name != "alembic_version"]


def _copy(source: Connection, target: Connection, tables: Sequence[Table]) -> int:
    count = 0
    for table in tables:
        at_once = 20 if table.name in _LARGE_ROWS else 1000
        rows = source.execute(select(table).order_by(*table.primary_key).execution_options(yield_per=at_once))
        for batch in rows.mappings().partitions():
            target.execute(insert(table), [dict(row) for row in batch])
            count += len(batch)
        if (key := table.autoincrement_column) is not None and key.name == "id":
            _set_last_id(target, table.name, _last_id(source, table.name, key))
    return count


def _last_id(connection: Connection, table: str, key: Column[int]) -> int:
    """The greatest id ever given. That of a deleted row must not be given again after a restore."""
    counter = (
        "SELECT seq FROM sqlite_sequence WHERE name = :table"
        if connection.dialect.name == "sqlite"
        else "SELECT pg_sequence_last_value(pg_get_serial_sequence(:table, 'id'))"
    )
    counted = connection.scalar(text(counter), {"table": table})
    return max(counted or 0, connection.scalar(select(func.max(key))) or 0)


def _set_last_id(connection: Connection, table: str, last: int) -> None:
    values = {"table": table, "last": last}
    if connection.dialect.name == "sqlite":
        connection.execute(text("DELETE FROM sqlite_sequence WHERE name = :table"), values)
        connection.execute(text("INSERT INTO sqlite_sequence (name, seq) VALUES (:table, :last)"), values)
    elif last:
        connection.execute(text("SELECT setval(pg_get_serial_sequence(:table, 'id'), :last)"), values)

"""Databases for tests: SQLite, and PostgreSQL too if LOADCASE_TEST_POSTGRES holds a URL."""

import os
import secrets
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import event

from db.engine import Database
from db.migrate import is_up_to_date, migrate, open_database
from db.models import Base

POSTGRES = os.environ.get("LOADCASE_TEST_POSTGRES")

# A row of the catalogue gets a new `xmin` whenever its table, index or sequence is altered.
_SHAPE = "SELECT array_agg(xmin::text ORDER BY oid) FROM pg_class WHERE relnamespace = %s::regnamespace"
_RESTART_IDS = "SELECT setval(oid, 1, false) FROM pg_class WHERE relnamespace = %s::regnamespace AND relkind = 'S'"

_spare_schemas = []
_dialects, _compiled = {}, {}


@contextmanager
def empty_database(kind, folder):
    """Yields the URL of one with no tables. On PostgreSQL it is a schema of its own, dropped afterwards."""
    name = _new_name()
    if kind == "sqlite":
        yield f"sqlite:///{folder}/{name}.db"
        return
    _postgres().execute(f"CREATE SCHEMA {name}")
    try:
        yield _url_of(name)
    finally:
        _drop(name)


@contextmanager
def migrated_database(kind, folder):
    """Yields the URL of one with every table and no row.

    Migrating takes longer than most tests, so a SQLite file starts as a copy, and a schema is emptied for the next.
    """
    name = _new_name()
    if kind == "sqlite":
        Path(folder, f"{name}.db").write_bytes(_migrated_sqlite())
        yield f"sqlite:///{folder}/{name}.db"
        return
    if _spare_schemas:
        _postgres().execute(f"ALTER SCHEMA {_spare_schemas.pop()} RENAME TO {name}")
    else:
        _postgres().execute(f"CREATE SCHEMA {name}")
        open_database(_url_of(name)).close()
    shape = _shape_of(name)
    try:
        yield _url_of(name)
    finally:
        if _shape_of(name) == shape:
            tables = reversed(Base.metadata.sorted_tables)
            _postgres().execute(";".join(f"DELETE FROM {name}.{table.name}" for table in tables))
            _postgres().execute(_RESTART_IDS, [name])
            _spare_schemas.append(name)
        else:
            _drop(name)


def drop_spare_schemas():
    while _spare_schemas:
        _drop(_spare_schemas.pop())


def open_quickly(url):
    """As `open_database`, but a commit does not wait for the disk, and a statement is compiled once for all tests."""
    database = Database(url)
    engine = database.engine

    @event.listens_for(engine, "connect")
    def do_not_wait(connection, _):
        connection.execute("PRAGMA synchronous=OFF" if database.is_sqlite else "SET synchronous_commit = off")
        connection.commit()

    if not is_up_to_date(database):
        migrate(database)
    # SQLAlchemy files each compiled statement under the dialect object that compiled it.
    engine.dialect = _dialects.setdefault(engine.name, engine.dialect)
    engine.update_execution_options(compiled_cache=_compiled)
    return database


@cache
def _migrated_sqlite():
    with TemporaryDirectory() as folder:
        open_database(f"sqlite:///{folder}/empty.db").close()
        return Path(folder, "empty.db").read_bytes()


@cache
def _postgres():
    import psycopg

    return psycopg.connect(POSTGRES, autocommit=True, options="-csynchronous_commit=off")


def _new_name():
    return f"test_{secrets.token_hex(6)}"


def _url_of(schema):
    return f"{POSTGRES}{'&' if '?' in POSTGRES else '?'}options=-csearch_path%3D{schema}"


def _shape_of(schema):
    return _postgres().execute(f"SELECT ({_SHAPE}), * FROM {schema}.alembic_version", [schema]).fetchall()


def _drop(schema):
    _postgres().execute(f"DROP SCHEMA {schema} CASCADE")

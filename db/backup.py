"""A backup is a SQLite file, whichever database it came from, so it also moves a site from one to the other."""

import sqlite3
from contextlib import closing
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory

from sqlalchemy import Connection, func, insert, select

from db.engine import Database, StoreError
from db.migrate import open_database
from db.models import Base, Job, JobPiece


def back_up(database: Database, file: Path) -> int:
    """Copies one moment of a database that may be in use, and returns the number of rows."""
    if file.exists():
        raise StoreError(f"{file} exists already; choose another name")
    with TemporaryDirectory(dir=file.absolute().parent) as folder:
        partial = Path(folder) / "backup.db"
        with closing(open_database(f"sqlite:///{partial}")) as copy, database.connect() as source:
            source.exec_driver_sql("BEGIN" if database.is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            with copy.transaction() as target:
                rows = _copy(source, target)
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
            return _copy(source, target)


def _copy(source: Connection, target: Connection) -> int:
    count = 0
    for table in Base.metadata.sorted_tables:
        at_once = 20 if table in (Job.__table__, JobPiece.__table__) else 1000  # Their rows are large.
        rows = source.execute(select(table).order_by(*table.primary_key).execution_options(yield_per=at_once))
        for batch in rows.mappings().partitions():
            target.execute(insert(table), [dict(row) for row in batch])
            count += len(batch)
        if target.dialect.name == "postgresql" and (counter := table.autoincrement_column) is not None:
            sequence = func.pg_get_serial_sequence(table.name, counter.name)
            target.execute(select(func.setval(sequence, func.coalesce(func.max(counter), 0) + 1, False)))
    return count

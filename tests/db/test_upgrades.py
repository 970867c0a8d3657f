"""An upgrade keeps every row, and there is a way back from it."""

import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from db.backup import _copy, _tables, restore
from db.engine import Database, StoreError
from db.migrate import migrate, open_database, revision_of
from db.models import Base
from loadcase.cli import main
from tests.databases import empty_database
from tests.promises.record import RELEASES

every_release = pytest.mark.parametrize("release", sorted(RELEASES.iterdir()), ids=lambda folder: folder.name)


def as_released(release, url, folder):
    """Fills the database as that release left it. Returns its tables and its revision."""
    with closing(sqlite3.connect(folder / "released.db")) as dumped:
        dumped.executescript((release / "database.sql").read_text(encoding="utf-8"))
    with closing(Database(f"sqlite:///{folder}/released.db")) as old, old.connect() as source:
        tables, revision = _tables(source), revision_of(source)
        with closing(Database(url)) as database:
            migrate(database, revision)
            with database.transaction() as target:
                _copy(source, target, tables)
    return tables, revision


def contents(url, tables):
    with closing(Database(url)) as database, database.connect() as connection:
        rows = {table.name: sorted(map(repr, connection.execute(table.select()))) for table in tables}
        return rows, revision_of(connection)


@every_release
def test_an_upgrade_keeps_every_row(release, database_url, tmp_path):
    tables, _ = as_released(release, database_url, tmp_path)
    before, _ = contents(database_url, tables)
    assert before["attempts"] and before["submissions"]
    with closing(open_database(database_url)) as database, database.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        assert not database.is_sqlite or connection.exec_driver_sql("PRAGMA foreign_keys").scalar() == 1
    assert contents(database_url, tables)[0] == before


@every_release
def test_a_backup_changes_nothing_and_restores(release, database_kind, database_url, tmp_path):
    tables, _ = as_released(release, database_url, tmp_path)
    before, backup = contents(database_url, tables), tmp_path / "backup.db"
    assert not main(["backup", str(backup), "--db", database_url])
    assert contents(database_url, tables) == contents(f"sqlite:///{backup}", tables) == before
    with empty_database(database_kind, tmp_path) as url, closing(open_database(url)) as fresh:
        restore(backup, fresh)
        assert contents(url, tables)[0] == before[0]


def test_a_sqlite_file_is_copied_before_it_is_upgraded(tmp_path):
    url = f"sqlite:///{tmp_path}/site.db"
    tables, _ = as_released(RELEASES / "0.2.0", url, tmp_path)
    before = contents(url, tables)
    for _ in ("an upgrade", "nothing to do"):
        open_database(url).close()
    (copy,) = tmp_path.glob("site.*.db")
    assert (copy.name, copy.stat().st_mode & 0o077) == ("site.revision-0002.db", 0)
    assert contents(f"sqlite:///{copy}", tables) == before


def test_an_upgrade_that_would_leave_a_row_without_its_parent_is_undone(tmp_path):
    url = f"sqlite:///{tmp_path}/site.db"
    tables, _ = as_released(RELEASES / "0.2.0", url, tmp_path)
    with closing(sqlite3.connect(tmp_path / "site.db")) as connection, connection:
        connection.execute("DELETE FROM attempts")
    before = contents(url, tables)
    with pytest.raises(StoreError, match="a row of instances refers to a missing row of attempts"):
        open_database(url)
    assert contents(url, tables) == before


def test_a_deleted_id_is_never_given_again_even_after_a_restore(school, database_kind, database_url, tmp_path):
    deleted = school.assign()
    school.lecturer.ok("DELETE", deleted)
    main(["backup", str(tmp_path / "backup.db"), "--db", database_url])
    assert school.assign() != deleted and school.lecturer.error("DELETE", deleted)["status"] == 404
    original = school.site.database
    with empty_database(database_kind, tmp_path) as url, closing(open_database(url)) as fresh:
        restore(tmp_path / "backup.db", fresh)
        school.site.database = fresh
        assert school.assign() != deleted
    school.site.database = original

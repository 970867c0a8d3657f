import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from db.backup import back_up, restore
from db.engine import Database, StoreError
from db.migrate import open_database
from db.models import Base, Instance
from db.turns import NoTurnError, Queue
from tests.api.printing import printed
from tests.databases import POSTGRES, empty_database


def test_the_migrations_make_the_tables_that_the_models_describe(database_url):
    with closing(open_database(database_url)) as database, database.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


@pytest.mark.skipif(not POSTGRES, reason="LOADCASE_TEST_POSTGRES is not set")
@pytest.mark.parametrize("database_kind", ["postgresql"])
def test_a_read_that_is_repeated_is_not_planned_each_time(database_url):
    with closing(open_database(database_url)) as database:
        for _ in range(10):
            with database.read() as session:
                session.get(Instance, 1)
        with database.connect() as connection:
            prepared = connection.exec_driver_sql("SELECT statement FROM pg_prepared_statements").scalars().all()
    assert any("FROM instances" in statement for statement in prepared)


def test_a_database_from_a_newer_release_is_refused(database_url):
    with closing(open_database(database_url)) as database, database.transaction() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StoreError, match="newer"):
        open_database(database_url)


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("marks.db", "not a database URL"),
        ("mysql://localhost/marks", "not supported"),
        ("sqlite://", "in memory"),
        ("sqlite:///{folder}/missing/marks.db", "no folder"),
        ("sqlite:///{folder}/notes.txt", "not a database"),
    ],
)
def test_a_url_that_cannot_be_used_is_refused_with_the_cause(tmp_path, url, cause):
    (tmp_path / "notes.txt").write_text("These are notes. " * 20)
    with pytest.raises(StoreError, match=cause):
        open_database(url.format(folder=tmp_path))


def test_sqlite_is_private_and_syncs_every_commit(tmp_path):
    with closing(Database(f"sqlite:///{tmp_path}/a.db")) as database, database.connect() as connection:
        modes = [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")]
    assert modes == ["wal", 2]
    assert (tmp_path / "a.db").stat().st_mode & 0o077 == 0


def test_writers_go_in_the_order_they_came_and_one_may_give_up():
    queue, order = Queue(), []

    def write(number):
        with queue.turn(30):
            order.append(number)

    with ThreadPoolExecutor(6) as pool, queue.turn(1):
        for number in range(6):
            pool.submit(write, number)
            while len(queue._line) < number + 2:
                time.sleep(0.001)
        with pytest.raises(NoTurnError), queue.turn(0):
            pass
    assert order == list(range(6))


def test_a_backup_restores_into_either_database(school, database_kind, tmp_path):
    (work,) = school.students[0].start(school.assign())
    work.submit(sigma=work.right()["sigma"])
    before, file = work.view(), tmp_path / "backup.db"
    papers = f"/papers/{printed(school)['id']}/files.zip"
    archive = school.lecturer.get(papers)
    rows = back_up(school.site.database, file)
    with pytest.raises(StoreError, match="exists already"):
        back_up(school.site.database, file)
    with pytest.raises(StoreError, match="not empty"):
        restore(file, school.site.database)
    original = school.site.database
    with empty_database(database_kind, tmp_path) as url, closing(open_database(url)) as fresh:
        assert restore(file, fresh) == rows
        school.site.database = fresh
        assert work.view() == before
        assert school.lecturer.get(papers) == archive
        assert work.submit(**work.right())["score"] == 5, "new rows must be numbered after the restored ones"
    school.site.database = original


def test_another_programs_file_is_not_taken_for_a_backup(tmp_path):
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("CREATE TABLE notes (text)")
    with (
        closing(open_database(f"sqlite:///{tmp_path}/new.db")) as database,
        pytest.raises(StoreError, match="not a Loadcase"),
    ):
        restore(tmp_path / "other.db", database)

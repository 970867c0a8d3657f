"""A fresh database for each test that asks: SQLite, and PostgreSQL too if LOADCASE_TEST_POSTGRES holds a URL."""

import os
import secrets
from contextlib import contextmanager

import pytest
from hypothesis import HealthCheck, settings

# Seeded, and with no clock, so that a busy machine fails nothing.
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

POSTGRES = os.environ.get("LOADCASE_TEST_POSTGRES")


@contextmanager
def empty_database(kind, folder):
    """Yields its URL. On PostgreSQL it is a schema of its own, dropped afterwards."""
    name = f"test_{secrets.token_hex(6)}"
    if kind == "sqlite":
        yield f"sqlite:///{folder}/{name}.db"
        return
    import psycopg

    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"CREATE SCHEMA {name}")
        try:
            yield f"{POSTGRES}{'&' if '?' in POSTGRES else '?'}options=-csearch_path%3D{name}"
        finally:
            connection.execute(f"DROP SCHEMA {name} CASCADE")


@pytest.fixture(params=["sqlite", "postgresql"] if POSTGRES else ["sqlite"])
def database_kind(request):
    return request.param


@pytest.fixture
def database_url(database_kind, tmp_path):
    with empty_database(database_kind, tmp_path) as url:
        yield url


def _loopback_only(name):
    """Stands in for the resolver, so that no address which a test gives a site is ever looked up or called."""
    if name not in ("127.0.0.1", "localhost"):
        raise OSError(name)
    return ["127.0.0.1"]


@pytest.fixture
def school(database_url, monkeypatch):
    """A site in this process, with a clock that the test moves, a lecturer, a course and three students."""
    from tests.api.school import School

    monkeypatch.setattr("courses.outbox.client._resolve", _loopback_only)
    with School.in_process(database_url) as school:
        yield school

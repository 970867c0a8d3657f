"""A fresh database for each test that asks, of each kind, and a site on it."""

import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from tests.databases import POSTGRES, drop_spare_schemas, empty_database, migrated_database

# Seeded, and with no clock, so that a busy machine fails nothing.
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_configure():
    # Each core has its own tests to run, so NumPy's and Typst's spare threads would only spin.
    for name in ("OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Most of the heap is modules and templates that live to the end, and the collector need not keep walking it.
    gc.set_threshold(50_000, 20, 20)


def pytest_collection_finish():
    gc.freeze()


def pytest_sessionfinish():
    drop_spare_schemas()


@pytest.fixture(params=["sqlite", "postgresql"] if POSTGRES else ["sqlite"])
def database_kind(request):
    return request.param


@pytest.fixture
def database_url(database_kind, tmp_path, request):
    """It has no tables, unless it is the school's."""
    database = migrated_database if "school" in request.fixturenames else empty_database
    with database(database_kind, tmp_path) as url:
        yield url


def _loopback_only(name):
    """Stands in for the resolver, so that no address which a test gives a site is ever looked up or called."""
    if name not in ("127.0.0.1", "localhost"):
        raise OSError(name)
    return ["127.0.0.1"]


@pytest.fixture
def school(database_url, monkeypatch, request):
    """A site in this process, with a clock that the test moves, a lecturer, a course and three students."""
    from tests.api.school import School
    from tests.api.shortcuts import take_shortcuts

    monkeypatch.setattr("courses.outbox.client._resolve", _loopback_only)
    with School.in_process(database_url) as school:
        if not request.node.get_closest_marker("no_shortcuts"):
            take_shortcuts(school, monkeypatch)
        yield school

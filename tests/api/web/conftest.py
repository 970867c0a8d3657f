"""Headless Chromium, and sites on loopback for it to visit."""

import os
import shutil
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.api.web.browsing import Browsing, serving
from tests.api.web.site_map import sample_site

# The shell is Chromium without its own windows and toolbars, which cost more than our pages do.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")

expect.set_options(timeout=20_000)


_running = ExitStack()


@cache
def _browser():
    _running.callback(_browser.cache_clear)
    playwright = _running.enter_context(sync_playwright())
    names = (os.environ.get("LOADCASE_TEST_CHROMIUM", BROWSERS[0]), *BROWSERS[1:])
    path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
    if not Path(path).exists():
        return None
    return _running.enter_context(playwright.chromium.launch(executable_path=path))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_teardown(nextitem):
    """One browser serves this folder's tests, and no others: while Playwright runs, `asyncio.run` cannot."""
    try:
        return (yield)
    finally:
        if not (nextitem and nextitem.path.is_relative_to(Path(__file__).parent)):
            _running.close()


@pytest.fixture(scope="module")
def chromium():
    message = "no Chromium: put it on PATH, name it in LOADCASE_TEST_CHROMIUM, or run `playwright install chromium`"
    return _browser() or (pytest.fail if os.environ.get("CI") else pytest.skip)(message)


@pytest.fixture
def database_kind():
    """The pages run no SQL of their own, so one database is enough."""
    return "sqlite"


@pytest.fixture
def web(chromium, school):
    with serving(school.client.app) as address, Browsing(chromium, address) as browsing:
        yield browsing


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    with sample_site(tmp_path_factory.mktemp("sample")) as site:
        yield site

"""What each release gave its users still works."""

import json
import sqlite3
from contextlib import closing
from functools import cache

import pytest

from generator.bank import bundled_bank
from generator.papers.blueprint import open_blueprint
from generator.papers.copies import draw_copies
from generator.papers.manifest import read_manifest
from tests.api.school import School, User
from tests.promises import record, surface
from tests.promises.record import RELEASES, TEMPLATES, digest, keys, printed_keys
from tests.promises.surface import NEEDS, breaks

pytestmark = pytest.mark.parametrize("release", sorted(RELEASES.iterdir()), ids=lambda folder: folder.name)


# Each release is held against the same present.
facts, drawn = cache(surface.facts), cache(record.drawn)


def expected(release, key):
    return json.loads((release / "expected.json").read_text(encoding="utf-8"))[key]


def narrowed(now, then):
    """`now` without the keys that were added since `then`."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: narrowed(value, then[key]) for key, value in now.items() if key in then}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return [narrowed(*pair) for pair in zip(now, then, strict=True)]
    return now


def test_no_name_flag_or_route_is_lost_and_nothing_more_is_needed(release):
    released, now = set((release / "surface.txt").read_text(encoding="utf-8").splitlines()), facts()
    assert breaks(released, now) == []
    assert breaks(released, now - {"loadcase generate takes --seed"})
    assert breaks(released, now | {f"{NEEDS}POST /v1/courses body: object -> colour"})


def test_seeds_give_the_same_numbers(release):
    """A template's text and a seed fix the numbers, so a template that has been edited since need only exist."""
    seeds = {tuple(label.split()): numbers for label, numbers in expected(release, "seeds").items()}
    unedited = {
        name: numbers for (name, text), numbers in seeds.items() if digest(bundled_bank().get(name).text) == text
    }
    assert unedited
    assert {name: drawn(name) for name in unedited} == unedited


def test_templates_open_and_give_the_same_keys(release):
    then = expected(release, "keys")
    assert {name: keys(name, release / "templates") for name in then} == then


def test_the_blueprint_still_makes_a_paper(release):
    manifest = draw_copies(open_blueprint(str(release / "blueprint.yaml")), bundled_bank(), 1, sets=1)
    assert len({problem.id for problem in manifest.restore(manifest.copies[0]).values()}) >= 22


def test_a_print_run_keeps_its_keys(release):
    manifest = read_manifest((release / "manifest.json").read_bytes())
    assert printed_keys(manifest) == json.loads((release / "printed.json").read_text(encoding="utf-8"))


def test_the_database_opens_whole_and_marks_the_same(release, tmp_path):
    site = expected(release, "site")
    with closing(sqlite3.connect(tmp_path / "old.db")) as connection:
        connection.executescript((release / "database.sql").read_text(encoding="utf-8"))
    with School.in_process(f"sqlite:///{tmp_path}/old.db") as school:
        lecturer = User(school.client, site["token"])
        assert narrowed({path: lecturer.get(path) for path in site["views"]}, site["views"]) == site["views"]
        replayed = lecturer.post(f"{site['homework']}/regrade", {})
        assert (replayed["checked"], replayed["differences"]) == (len(TEMPLATES), [])

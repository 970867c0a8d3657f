import json
import re

import pytest

from generator.errors import LoadcaseError
from generator.papers.copies import MAX_COPIES, draw_copies, set_letter
from generator.papers.manifest import read_manifest
from tests.generator.papers.samples import blueprint, sample_blueprint, two_sets

STUDENTS = [(f"S{n:03}", f"Student {n:03}") for n in range(1, 7)]


def test_sets_have_the_same_questions_with_different_numbers(bank):
    run = two_sets(bank)
    first, second = map(run.restore, run.copies)
    assert [copy.set for copy in run.copies] == ["A", "B"]
    assert [p.id for p in first.values()] == [p.id for p in second.values()]
    assert all(first[label].statement != second[label].statement for label in first if first[label].given)
    assert all(re.fullmatch(r"[A-Z]\d[A-Z]-[A-Z]\d[A-Z]", copy.code) for copy in run.copies)


def test_the_seed_fixes_a_run_and_another_seed_shares_no_code(bank):
    assert draw_copies(sample_blueprint(), bank, 1, sets=2) == two_sets(bank)
    other = draw_copies(sample_blueprint(), bank, 2, sets=2)
    assert {copy.code for copy in other.copies}.isdisjoint(copy.code for copy in two_sets(bank).copies)


def test_a_late_student_changes_no_one_elses_paper(bank):
    before = draw_copies(sample_blueprint(), bank, 1, students=STUDENTS[1:])
    after = draw_copies(sample_blueprint(), bank, 1, students=STUDENTS)
    assert after.copies[1:] == before.copies
    assert len({repr(copy.problems) for copy in after.copies}) == len(STUDENTS)


def test_sets_are_dealt_along_a_roster(bank):
    copies = draw_copies(sample_blueprint(), bank, 1, sets=2, students=STUDENTS).copies
    assert "".join(copy.set for copy in copies) == "ABABAB"
    assert copies[0].problems == copies[2].problems != copies[1].problems
    assert len({copy.code for copy in copies}) == len(STUDENTS)


def test_different_questions(bank):
    run = draw_copies(blueprint("[{marks: 5, topic: spans}]", 5), bank, 1, sets=8, different_questions=True)
    assert len({run.restore(copy)["1"].id for copy in run.copies}) > 1


def test_us_units(bank):
    run = draw_copies(sample_blueprint("units: us"), bank, 1)
    assert run.restore(run.copies[0])["3"].given["L"].unit == "ft"


def test_set_letters_run_on():
    assert list(map(set_letter, (0, 25, 26, 701, 702))) == ["A", "Z", "AA", "ZZ", "AAA"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"sets": 0}, "from 1 to"),
        ({"sets": MAX_COPIES + 1}, "from 1 to"),
        ({"students": STUDENTS[:1] * 2}, "an id of their own"),
        ({"students": [("1", "x" * 201)]}, "longer than the limit"),
    ],
)
def test_bad_requests(bank, options, cause):
    with pytest.raises(LoadcaseError, match=cause):
        draw_copies(sample_blueprint(), bank, 1, **options)


def test_a_manifest_comes_back_whole_and_a_damaged_one_is_refused(bank):
    text = two_sets(bank).model_dump_json()
    assert read_manifest(text.encode()) == two_sets(bank)
    for damaged in (text[:-20], "[]", json.dumps(json.loads(text) | {"templates": {}})):
        with pytest.raises(LoadcaseError, match="not the manifest"):
            read_manifest(damaged.encode())

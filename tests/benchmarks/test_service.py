"""The benchmarks of the service run, at a tiny size. Nothing here depends on how long they take."""

from dataclasses import replace

import pytest
from sqlalchemy import delete, insert, select, update

from benchmarks import capacity, cluster, growth, rush, starting, submissions
from benchmarks.__main__ import main
from benchmarks.rig import crowd, sitting
from benchmarks.rig.classroom import Classroom
from benchmarks.rig.quiz import QUIZ, set_quiz
from benchmarks.rig.sitting import Way
from benchmarks.rig.stores import database_kinds
from courses.core.site import Caller
from courses.work.attempts import finish_attempt
from db.models import Instance, Submission


@pytest.fixture
def kind(database_kind):
    found = {each.lower(): each for each in database_kinds()}
    return found.get(database_kind) or pytest.skip("PostgreSQL's initdb was not found")


def test_a_table_is_printed(capsys):
    main(["reading", "--size", "0.01"])
    table = [line.split(" | ") for line in capsys.readouterr().out.splitlines() if line.startswith("|")]
    assert [len(row) for row in table] == [7] * 4


@pytest.mark.sweep
def test_submissions(kind):
    assert kind in submissions.compare(kind, students=1).work


@pytest.fixture(scope="module")
def quiz():
    with set_quiz() as quiz, pytest.MonkeyPatch.context() as patch:
        for module in (sitting, rush, cluster):
            patch.setattr(module, "EARLY", 1)
        patch.setattr(crowd, "OUTAGE_SECONDS", 0.5)
        patch.setattr(crowd, "RETRY_SECONDS", 0.5)
        yield quiz


@pytest.mark.sweep
def test_starting(quiz, monkeypatch):
    monkeypatch.setattr(starting, "ROUNDS", 2)
    assert [row.baseline for row in starting.compare(quiz, "SQLite", 4)] == ["Resuming it"] * 2


@pytest.mark.sweep
@pytest.mark.parametrize("way", [Way.API, Way.BROWSER])
def test_a_rush_with_every_fault_loses_nothing(kind, quiz, way):
    result = rush.rush(quiz, kind, way, 1000, 0.004, calm=False)
    sat = result.sat
    assert (result.errors, sat.discrepancies, len(sat.closing.waits["Submitting"])) == ([], 0, 40)
    assert (len(sat.opening.waits[""]) >= 20, len(sat.closing.waits["Reading"]) + sat.closing.shed > 40) == (
        way is Way.BROWSER,
    ) * 2
    assert len(result.cells) == len(result.HEADINGS)
    assert not replace(result, sat=replace(sat, discrepancies=1)).holds


@pytest.mark.parametrize("most", [300, 1000, 3000])
def test_the_search_closes_in_from_either_side(most):
    def trial(students):
        opening = crowd.Outcome(students=1, cpu_seconds=100 / most, overrun=0 if students <= most else 9)
        return rush.Rush("", True, 1, sitting.Sat(opening, opening, crowd.Outcome(), 0), 1)

    def searched():
        found.append((yield from capacity.search(trial, 500)))

    found = []
    assert len(list(searched())) <= capacity.TRIALS
    assert 0.85 * most <= found[0].held <= most < found[0].failed


def test_a_trial_that_the_host_spoils_is_made_again_but_not_for_ever():
    def spoiled(students):
        sizes.append(students)
        late = crowd.Outcome(students=1, cpu_seconds=0.1, overrun=9)
        return rush.Rush("", True, 1, sitting.Sat(late, late, crowd.Outcome(), 0), 1, withheld=0.3)

    sizes = []
    assert len(list(capacity.search(spoiled, 500))) == capacity.TRIALS + capacity.REPEATS
    assert sizes.count(500) == 1 + capacity.REPEATS


def test_the_rush_notices_what_is_lost_doubled_or_mismarked(tmp_path):
    with Classroom.at(f"sqlite:///{tmp_path}/marks.db", students=1) as room:
        room.deal(room.assign("quiz", QUIZ), list(room.tokens))
        answered = room.answers()
        receipts = room.submit(answered)
        replies = {(each.request.token, each.request.path): r.id for each, r in zip(answered, receipts, strict=True)}
        token = answered[0].request.token
        replies[token, "/finish"] = finish_attempt(Caller(room.site, token), answered[0].attempt_id).id
        with room.site.database.connect() as connection:
            twin = {**connection.execute(select(Submission).filter_by(id=3)).one()._mapping}
        counts = [[sitting.count_discrepancies(room, answered, known) for known in (replies, None)]]
        for damage in (
            delete(Submission).filter_by(id=1),
            insert(Submission).values(twin | {"id": 99, "number": 2, "request_key": None}),
            update(Instance).filter_by(id=2).values(score=-1),
        ):
            with room.site.database.transaction() as connection:
                connection.execute(damage)
            counts.append([sitting.count_discrepancies(room, answered, known) for known in (replies, None)])
    assert counts == [[0, 0], [1, 1], [2, 2], [4, 4]]


@pytest.mark.sweep
def test_growth(kind):
    assert [len(row.cells) for row in growth.compare(kind, fewer=1)] == [len(growth.Growth.HEADINGS)] * 4

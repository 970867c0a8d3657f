"""Submissions marked and committed each second over HTTP, against a bare route that commits one row.

Each side is one worker on the same database and is sent the same bodies, in alternate rounds. Every submission is the
first to a problem that the worker has never seen.
"""

import sys
from collections.abc import Iterator
from dataclasses import replace
from statistics import median

from sqlalchemy import func, select

from benchmarks.report import Row, scaled
from benchmarks.rig.bare import ROWS
from benchmarks.rig.classroom import TEN_TOPICS, Classroom
from benchmarks.rig.client import seconds_for
from benchmarks.rig.servers import running, serve_command
from benchmarks.rig.stores import database_kinds, empty_store, scratch_folder
from db.models import Instance

STUDENTS = 400
AT_ONCE = 50
ROUNDS = 8
"""The first warms both sides up, and is not counted."""


def run(size: float) -> Iterator[Row]:
    for kind in database_kinds():
        yield compare(kind, scaled(STUDENTS, size))


def compare(kind: str, students: int) -> Row:
    with scratch_folder() as folder, empty_store(kind, folder) as store, Classroom.at(store.url, students) as room:
        room.deal(room.assign("homework", TEN_TOPICS), list(room.tokens))
        answered, ours, bare = room.answers(), [], []
        with (
            running(serve_command(), store.url, folder / "ours.log") as server,
            running((sys.executable, "-m", "benchmarks.rig.bare"), store.url, folder / "bare.log") as baseline,
        ):
            count = len(answered)
            for round_ in range(ROUNDS):
                sent = [each.request for each in answered[round_ * count // ROUNDS : (round_ + 1) * count // ROUNDS]]
                ours.append(seconds_for(server.port, sent, AT_ONCE) / len(sent))
                rows = [replace(request, path="/rows") for request in sent]
                bare.append(seconds_for(baseline.port, rows, AT_ONCE) / len(sent))
        with room.site.database.connect() as connection:
            marks = {row.id: row.score for row in connection.execute(select(Instance).filter_by(submitted=1))}
            assert marks == {each.instance_id: each.score for each in answered}
            assert connection.scalar(select(func.count()).select_from(ROWS)) == count
    ours_each, bare_each = median(ours[1:]), median(bare[1:])
    work = f"Mark and commit a submission, {kind} ({1 / ours_each:,.0f} a second)"
    return Row(work, "A bare route that commits one row", ours_each, bare_each, target=0.8)

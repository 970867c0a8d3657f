"""What each piece of work costs in a course with a million submissions, against the same in one a tenth of the size.

A few students are dealt to and marked by the real code, and SQL copies their work to the rest. Each piece of work is
timed over HTTP, on the two courses in turn. Each course has one worker, and the memory is its peak so far.
"""

import random
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from math import gcd
from statistics import median
from typing import Any, ClassVar

from sqlalchemy import ColumnElement, Connection, Table, Text, cast, func, insert, select, true

from benchmarks.report import duration, scaled
from benchmarks.rig.classroom import TEN_TOPICS, Classroom
from benchmarks.rig.client import Request, seconds_for
from benchmarks.rig.servers import Server, peak_megabytes, running, serve_command
from benchmarks.rig.stores import database_kinds, empty_store, scratch_folder
from db.models import Attempt, Base, Instance, Person, Submission

STUDENTS = 10_000
ORIGINALS = 40
ASSIGNMENTS, PROBLEMS, TRIES = 10, 5, 2
TIMED_SUBMISSIONS = 1000
NOISE = 1.25
"""How far above its aim a ratio of two times or sizes may lie."""


@dataclass(frozen=True, slots=True)
class Growth:
    HEADINGS: ClassVar[tuple[str, ...]] = ("Growth", "At a tenth", "In full", "Time ratio", "Aim", "Peak memory")

    work: str
    seconds: Sequence[float]
    megabytes: Sequence[float]
    aim: int

    @property
    def holds(self) -> bool:
        (small, large), (little, much) = self.seconds, self.megabytes
        return large / small <= self.aim * NOISE and much / little <= NOISE

    @property
    def cells(self) -> tuple[str, ...]:
        (small, large), memory = self.seconds, ", ".join(f"{each:.0f} MB" for each in self.megabytes)
        return self.work, duration(small), duration(large), f"{large / small:.2f}", str(self.aim), memory


@dataclass(frozen=True, slots=True)
class _Course:
    server: Server
    work: dict[str, list[list[Request]]]
    """Rounds of requests. The first warms the worker up, and is not counted."""


def run(size: float) -> Iterator[Growth]:
    for kind in database_kinds():
        yield from compare(kind, scaled(STUDENTS // 10, size))


def compare(kind: str, fewer: int) -> Iterator[Growth]:
    originals = gcd(ORIGINALS, fewer)
    with _course(kind, fewer, originals) as small, _course(kind, 10 * fewer, originals) as large:
        servers = small.server, large.server
        for work in small.work:
            rounds = [
                [seconds_for(server.port, sent) / len(sent) for server, sent in zip(servers, both, strict=True)]
                for both in zip(small.work[work], large.work[work], strict=True)
            ]
            seconds = [median(times) for times in zip(*rounds[1:], strict=True)]
            megabytes = [peak_megabytes(server.process) for server in servers]
            yield Growth(f"{work}, {kind}", seconds, megabytes, aim=1 if work == "One submission" else 10)


@contextmanager
def _course(kind: str, students: int, originals: int) -> Iterator[_Course]:
    with scratch_folder() as folder, empty_store(kind, folder) as store, Classroom.at(store.url, students) as room:
        assignments = [room.assign("homework", TEN_TOPICS[n % 2 :: 2][:PROBLEMS]) for n in range(ASSIGNMENTS)]
        for assignment in assignments:
            room.deal(assignment, list(room.tokens)[:originals])
        for _ in range(TRIES):
            room.submit(room.answers())
        with room.site.database.transaction() as connection:
            _copy_work(connection, min(room.tokens), originals)
            assert _count(connection, Submission) == students * ASSIGNMENTS * PROBLEMS * TRIES
        _settle(room)
        # From all over the table, and no two copies of one original, so that the worker has seen none of them.
        each_group, luck = originals * ASSIGNMENTS * PROBLEMS, random.Random(1)
        places = luck.sample(range(each_group), min(TIMED_SUBMISSIONS, each_group // 2))
        timed = [1 + place + each_group * luck.randrange(students // originals) for place in places]
        sent = [each.request for each in room.answers(Instance.id.in_(timed))]
        work = {"One submission": [sent[n::6] for n in range(6)], **_results(room, assignments)}
        with running(serve_command(), store.url, folder / "server.log") as server:
            yield _Course(server, work)


def _results(room: Classroom, assignments: Sequence[int]) -> dict[str, list[list[Request]]]:
    def request(path: str, body: Any = None) -> list[Request]:
        return [Request("POST" if body else "GET", f"/v1{path}", room.lecturer_token, body)]

    health, wider = [Request("GET", "/health", "")], {"question": 1, "tolerance": "15%", "apply": True}
    return {
        "The gradebook as CSV": [request(f"/courses/{room.course_id}/gradebook.csv")] * 6,
        "An assignment's statistics": [request(f"/assignments/{each}/statistics") for each in assignments[:4]],
        "Regrading a question": [health, request(f"/assignments/{assignments[0]}/regrade", wider)],
    }


def _copy_work(connection: Connection, first_person: int, originals: int) -> None:
    """Each further group of students gets the originals' rows, with ids that follow those of the group before."""
    tables = Base.metadata.tables
    attempts, instances, submissions = (_count(connection, each) for each in (Attempt, Instance, Submission))
    shift = Person.id - first_person
    groups = select((shift // originals).label("n")).where(shift > 0, shift % originals == 0).subquery()

    def copy(table: Table, steps: dict[str, int], **changed: ColumnElement[Any]) -> None:
        changed |= {name: table.c[name] + groups.c.n * step for name, step in steps.items()}
        columns = [changed.get(column.name, column) for column in table.c]
        rows = select(*columns).select_from(groups.join(table, true())).order_by(groups.c.n, table.c.id)
        connection.execute(insert(table).from_select(list(table.c), rows))
        if connection.dialect.name == "postgresql":
            connection.execute(select(func.setval(f"{table.name}_id_seq", func.max(table.c.id))))

    copy(tables["attempts"], {"id": attempts, "person_id": originals})
    fingerprint = Instance.fingerprint + cast(groups.c.n, Text)
    copy(tables["instances"], {"id": instances, "attempt_id": attempts}, fingerprint=fingerprint)
    copy(tables["submissions"], {"id": submissions, "instance_id": instances})


def _settle(room: Classroom) -> None:
    """What the database would have done by itself over a term."""
    database = room.site.database
    with database.engine.connect() as connection:
        if not database.is_sqlite:
            connection.execution_options(isolation_level="AUTOCOMMIT").exec_driver_sql("VACUUM ANALYZE")
        connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)" if database.is_sqlite else "CHECKPOINT")


def _count(connection: Connection, model: type[Base]) -> int:
    return connection.execute(select(func.count()).select_from(model)).scalar_one()

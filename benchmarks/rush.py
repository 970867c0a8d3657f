"""A class opens a ten-question quiz within a minute; then, within another, submits every problem and hands it in.

It runs through the API and through the pages, once in calm and once with each fault in each of the two minutes. A
smaller size keeps the rate of arrival. Afterwards the database must hold exactly what was acknowledged, with the
marks that the answers earn.
"""

import asyncio
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import product
from statistics import median
from typing import ClassVar

from sqlalchemy import select

from api.server import allow_many_connections
from benchmarks.report import duration, scaled
from benchmarks.rig import routes
from benchmarks.rig.classroom import TEN_TOPICS, Answered, Classroom
from benchmarks.rig.crowd import Crowd, Fault, Outcome
from benchmarks.rig.servers import Server, peak_megabytes, running, serve_command
from benchmarks.rig.stores import SmallDisk, Store, database_kinds, empty_store, scratch_folder
from courses.core import limits
from db.models import Attempt, Instance, Submission

STUDENTS = 1000
SECONDS = 60
WORKERS = 2
MEGABYTES = 300
QUIZ = (*TEN_TOPICS[:9], "beams.shear-moment-2-composed")


@dataclass(frozen=True, slots=True)
class Rush:
    HEADINGS: ClassVar[tuple[str, ...]] = (
        "Rush",
        "Opening: median, 99%",
        "Submitting",
        "Handing in",
        "Last student done",
        "Sent again",
        "Errors",
        "Lost, doubled or mismarked",
        "Peak a worker",
    )

    title: str
    calm: bool
    opening: Outcome
    closing: Outcome
    discrepancies: int
    megabytes: float

    @property
    def errors(self) -> list[str]:
        return self.opening.errors + self.closing.errors

    @property
    def retries(self) -> Counter[str]:
        return self.opening.retries + self.closing.retries

    @property
    def holds(self) -> bool:
        """In calm, one who starts to submit in the last second must also finish within the deadline's grace."""
        smooth = not self.retries and max(self.opening.overrun, self.closing.overrun) <= limits.GRACE_SECONDS
        return not self.errors and not self.discrepancies and self.megabytes < MEGABYTES and (smooth or not self.calm)

    @property
    def cells(self) -> tuple[str, ...]:
        opening, closing = self.opening.waits, self.closing.waits
        waits = opening[routes.OPENING], closing[routes.SUBMITTING], closing[routes.HANDING_IN]
        retries = "; ".join(f"{count:,} {cause}" for cause, count in sorted(self.retries.items())) or "0"
        counts = str(len(self.errors)), str(self.discrepancies)
        times = *map(_median_and_99th, waits), f"{self.opening.overrun:.1f} s, {self.closing.overrun:.1f} s"
        return self.title, *times, retries, *counts, f"{self.megabytes:.0f} MB"


def run(size: float) -> Iterator[Rush]:
    allow_many_connections()
    for calm, pages, kind in product((True, False), (False, True), database_kinds()):
        yield rush(kind, scaled(STUDENTS, size, least=4), calm=calm, pages=pages)


def rush(kind: str, students: int, *, calm: bool, pages: bool) -> Rush:
    with ExitStack() as stack:
        folder = stack.enter_context(scratch_folder())
        # The server's log stays off the disk that is filled.
        data = stack.enter_context(scratch_folder())
        disk = None if calm else stack.enter_context(SmallDisk.mounted_on(data))
        store = stack.enter_context(empty_store(kind, data))
        room = stack.enter_context(Classroom.at(store.url, students))
        quiz = room.assign("quiz", QUIZ, time_limit=60)
        server = stack.enter_context(running(serve_command(WORKERS), store.url, folder / "server.log"))
        peaks: list[float] = []
        faults = {} if calm else _faults(server, store, disk, peaks)
        opening, answered, closing = asyncio.run(_sit(server, room, quiz, list(faults.values()), pages=pages))
        peaks += map(peak_megabytes, server.workers())
        discrepancies = count_discrepancies(room, answered, None if pages else opening.replies | closing.replies)
        if errors := opening.errors + closing.errors:
            print(*errors[:5], server.log.read_text()[-5000:], sep="\n", file=sys.stderr)
    title = ", ".join([f"{students:,} by {'pages' if pages else 'API'} on {kind}", *faults])
    return Rush(title, calm, opening, closing, discrepancies, max(peaks))


def count_discrepancies(
    room: Classroom, answered: Sequence[Answered], replies: dict[tuple[str, str], int] | None
) -> int:
    """Rows that should be in the database and are not, or are and should not be. Pages reply with no ids to compare."""

    def named(*ids: object) -> tuple[object, ...]:
        return () if replies is None else ids

    expected: Counter[tuple[object, ...]] = Counter()
    receipts, attempts = replies or {}, defaultdict(set)
    for (token, path), id_ in receipts.items():
        if not path.endswith("submissions"):
            attempts[token].add(id_)
    for person, token in room.tokens.items():
        expected.update({(person, named(attempt), "handed in"): len(QUIZ) for attempt in attempts[token] or [0]})
    for each in answered:
        ids = named(receipts.get((each.request.token, each.request.path)), each.request.key)
        expected[ids, each.instance_id, str(each.answers), each.score, 1] += 1
    room.site.database.close()
    with room.site.database.connect() as connection:
        dealt = select(Attempt.person_id, Attempt.id, Attempt.finished_at).outerjoin(Instance)
        found: Counter[tuple[object, ...]] = Counter(
            (person, named(attempt), finished and "handed in")
            for person, attempt, finished in connection.execute(dealt)
        )
        stored = select(Submission, Instance.score, Instance.submitted).join(Instance)
        for row in connection.execute(stored):
            found[named(row.id, row.request_key), row.instance_id, str(row.answers), row.score, row.submitted] += 1
    return (expected - found).total() + (found - expected).total()


async def _sit(
    server: Server, room: Classroom, quiz: int, faults: Sequence[Fault], *, pages: bool
) -> tuple[Outcome, list[Answered], Outcome]:
    crowd = Crowd(server.port, room.tokens, STUDENTS / SECONDS)
    starts = {person: routes.opening(quiz, token, pages=pages) for person, token in room.tokens.items()}
    opening = await crowd.arrive(starts, faults)
    # Our own connections may be to a PostgreSQL that has since been restarted.
    room.site.database.close()
    answered, theirs = await asyncio.to_thread(room.answers), defaultdict(list)
    for each in answered:
        theirs[each.person_id].append(each)
    closing = await crowd.arrive({person: routes.closing(own, pages=pages) for person, own in theirs.items()}, faults)
    crowd.leave()
    return opening, answered, closing


def _faults(server: Server, store: Store, disk: SmallDisk | None, peaks: list[float]) -> dict[str, Fault]:
    def kill_the_busiest() -> None:
        worker = max(server.workers(), key=lambda each: each.cpu_percent(0.1))
        peaks.append(peak_megabytes(worker))
        worker.kill()

    faults = {"a worker killed": Fault(kill_the_busiest)}
    if store.cluster:
        faults["a restart"] = Fault(store.cluster.crash, store.cluster.start)
    if disk:

        def make_room() -> None:
            disk.clear()
            if store.cluster:
                # PostgreSQL stops if there is no room for its log.
                store.cluster.start()

        faults["a full disk"] = Fault(disk.fill, make_room)
    return faults


def _median_and_99th(waits: list[float]) -> str:
    return f"{duration(median(waits))}, {duration(sorted(waits)[len(waits) * 99 // 100])}" if waits else "none"

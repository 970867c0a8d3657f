"""A class opens a ten-question quiz within a minute; then, within another, submits every problem and hands it in.

A smaller size shortens the two minutes, and keeps the rate of arrival. Afterwards the database must hold exactly what
was acknowledged, with the marks that the answers earn.
"""

import os
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import product
from statistics import median
from typing import ClassVar

from api.server import allow_many_connections
from benchmarks.report import duration, scaled
from benchmarks.rig import routes
from benchmarks.rig.crowd import Fault
from benchmarks.rig.machine import machine_speed, stolen_seconds
from benchmarks.rig.quiz import RELEASE, ReleasedQuiz, SetQuiz, set_quiz
from benchmarks.rig.servers import Server, peak_megabytes, running, serve_command
from benchmarks.rig.sitting import EARLY, Sat, Way, sit
from benchmarks.rig.stores import SmallDisk, Store, database_kinds, empty_store, scratch_folder
from courses.core import limits

STUDENTS = 1000
SECONDS = 60
WORKERS = 2
MEGABYTES = 300
MOST_SHED = 0.1
"""The share of readings that may be turned away in a class that holds."""


@dataclass(frozen=True, slots=True)
class Rush:
    HEADINGS: ClassVar[tuple[str, ...]] = (
        "Rush",
        "Opening: median, 99%",
        "Submitting",
        "Handing in",
        "Last student done",
        "Gradebook after",
        "Readings shed",
        "Sent again",
        "Errors",
        "Lost, doubled or mismarked",
        "Peak a worker",
        "Processor time a student",
        "Machine's speed",
        "Withheld by the host",
    )

    title: str
    calm: bool
    size: float
    sat: Sat
    megabytes: float
    withheld: float = 0.0
    """The share of the cores' time that a virtual machine's host kept from it meanwhile."""
    speed: float = 0.0
    """The mean of the machine's speed before and after. Zero if neither it nor `withheld` was measured."""

    @property
    def seconds_a_student(self) -> list[float]:
        """The server's processor time in each of the two minutes."""
        return [minute.cpu_seconds / max(1, minute.students) for minute in (self.sat.opening, self.sat.closing)]

    @property
    def errors(self) -> list[str]:
        return self.sat.opening.errors + self.sat.closing.errors + self.sat.marking.errors

    @property
    def retries(self) -> Counter[str]:
        return self.sat.opening.retries + self.sat.closing.retries

    @property
    def shed(self) -> float:
        """The share of readings that were turned away."""
        closing = self.sat.closing
        return closing.shed and closing.shed / (closing.shed + len(closing.waits[routes.READING]))

    @property
    def holds(self) -> bool:
        """In calm, one who comes in the last second must also finish within the deadline's grace.

        A backlog grows with the length of the rush, so a short one has less grace, but keeps a second for the work.
        """
        grace = 1 + (limits.GRACE_SECONDS - 1) * self.size
        in_time = max(self.sat.opening.overrun, self.sat.closing.overrun) <= grace
        smooth = in_time and not self.retries and self.shed <= MOST_SHED
        sound = not self.errors and not self.sat.discrepancies
        return sound and self.megabytes < MEGABYTES and (smooth or not self.calm)

    @property
    def cells(self) -> tuple[str, ...]:
        opening, closing = self.sat.opening, self.sat.closing
        waits = opening.waits[routes.OPENING], closing.waits[routes.SUBMITTING], closing.waits[routes.HANDING_IN]
        retries = "; ".join(f"{count:,} {cause}" for cause, count in sorted(self.retries.items())) or "0"
        counts = str(len(self.errors)), str(self.sat.discrepancies)
        times = *map(_median_and_99th, waits), f"{opening.overrun:.1f} s, {closing.overrun:.1f} s"
        return (
            self.title,
            *times,
            duration(self.sat.marking.overrun),
            f"{self.shed:.0%}",
            retries,
            *counts,
            f"{self.megabytes:.0f} MB",
            ", ".join(map(duration, self.seconds_a_student)) if self.calm else "",
            *((f"{self.speed:.0f}", f"{self.withheld:.0%}") if self.speed else ("", "")),
        )


def run(size: float) -> Iterator[Rush]:
    with set_quiz() as quiz:
        for way, kind in product((Way.API, Way.BROWSER), database_kinds()):
            yield rush(quiz, kind, way, STUDENTS, size)


def rush(quiz: SetQuiz | ReleasedQuiz, kind: str, way: Way, a_minute: int, size: float, *, calm: bool = True) -> Rush:
    """One class at one server. Unless it is `calm`, each fault strikes once in each of the two minutes."""
    allow_many_connections()
    students = scaled(a_minute, size, least=4)
    with ExitStack() as stack:
        folder = stack.enter_context(scratch_folder())
        # The server's log stays off the disk that is filled.
        data = stack.enter_context(scratch_folder())
        disk = None if calm else stack.enter_context(SmallDisk.mounted_on(data, 400 + students // 2))
        store = stack.enter_context(empty_store(kind, data))
        room = stack.enter_context(quiz.copied_to(store, EARLY + students))
        speed = machine_speed()
        server = stack.enter_context(running(serve_command(WORKERS), store.url, folder / "server.log", quiz.tree))
        peaks: list[float] = []
        faults = {} if calm else _faults(server, store, disk, peaks)
        began, stolen = time.monotonic(), stolen_seconds()
        sat = sit(server.port, room, quiz.id, way, a_minute / SECONDS, list(faults.values()), server.cpu_seconds)
        withheld = (stolen_seconds() - stolen) / (time.monotonic() - began) / (os.cpu_count() or 1)
        peaks += map(peak_megabytes, server.workers())
        if sat.opening.errors or sat.closing.errors:
            print(server.log.read_text()[-5000:], file=sys.stderr)
    release = [f"release {RELEASE}"] if quiz.tree else []
    title = ", ".join([f"{class_of(a_minute, size)} by {way.value} on {kind}", *release, *faults])
    return Rush(title, calm, size, sat, max(peaks), withheld, (speed + machine_speed()) / 2)


def class_of(a_minute: int, size: float) -> str:
    """A class's size, with the length of its rush if that is not a minute."""
    return f"{a_minute:,}" if size == 1 else f"{a_minute:,} a minute for {SECONDS * size:.3g} s"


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

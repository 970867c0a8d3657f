"""Searches for the largest class that holds in the rush, for this code and for the last release. Then the faults."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import ClassVar

from benchmarks.rig.machine import machine_speed
from benchmarks.rig.quiz import RELEASE, released_quiz, set_quiz
from benchmarks.rig.sitting import Way
from benchmarks.rig.stores import database_kinds
from benchmarks.rush import SECONDS, STUDENTS, WORKERS, Rush, rush

TRIALS = 4
REPEATS = 2
"""How many trials in a search may be made again, because they failed while the host withheld the cores."""
MOST_WITHHELD = 0.05
LARGEST = 10_000
TARGET = 3
_CLOSE_ENOUGH = 1.1
_BUSY = 0.8
"""The share of its cores that a server can use, beside the clients, before queues grow."""


@dataclass(frozen=True, slots=True)
class Bounds:
    """What a search found."""

    held: int = 0
    failed: int | None = None

    def __str__(self) -> str:
        held = f"{self.held:,}" if self.held else "None that was tried"
        if self.failed:
            return f"{held} ({self.failed:,} fails)"
        return f"{held} or more" if self.held else "Not run"


@dataclass(frozen=True, slots=True)
class Capacity:
    HEADINGS: ClassVar[tuple[str, ...]] = ("Largest class", f"Release {RELEASE}", "Ratio", "Target", "Machine's speed")

    ours: Bounds
    released: Bounds
    speed: float

    @property
    def holds(self) -> bool:
        return 0 < TARGET * self.released.held <= self.ours.held

    @property
    def cells(self) -> tuple[str, ...]:
        ratio = f"{self.ours.held / self.released.held:.2f}" if self.released.held else "unknown"
        return str(self.ours), str(self.released), ratio, str(TARGET), f"{self.speed:.0f} rounds a second"


def run(size: float) -> Iterator[Rush | Capacity]:
    """The search for this code begins at the target."""
    speed, theirs, kinds = machine_speed(), Bounds(), database_kinds()
    with released_quiz() as released:
        if released:
            theirs = yield from search(partial(rush, released, "SQLite", Way.PAGES, size=size), STUDENTS)
    with set_quiz() as quiz:
        ours = yield from search(
            partial(rush, quiz, "SQLite", Way.BROWSER, size=size), TARGET * theirs.held or STUDENTS
        )
        for way, kind in product((Way.API, Way.BROWSER), kinds):
            yield rush(quiz, kind, way, ours.held or ours.failed or STUDENTS, size, calm=False)
    yield Capacity(ours, theirs, speed)


def search(trial: Callable[[int], Rush], first: int) -> Generator[Rush, None, Bounds]:
    """Yields each of a few trials. It aims by the processor time that a student took, and then halves the gap."""
    bounds, students, repeats = Bounds(), first, REPEATS
    for _ in range(TRIALS):
        yield (tried := trial(students))
        while repeats and not tried.holds and tried.withheld > MOST_WITHHELD:
            repeats -= 1
            yield (tried := trial(students))
        bounds = Bounds(students, bounds.failed) if tried.holds else Bounds(bounds.held, students)
        if bounds.held >= LARGEST or (bounds.failed and bounds.failed <= bounds.held * _CLOSE_ENOUGH):
            break
        aim = _BUSY * WORKERS * SECONDS / max(tried.seconds_a_student)
        if bounds.held and bounds.failed:
            aim = (bounds.held * bounds.failed) ** 0.5
        else:
            aim = max(aim, 1.2 * students) if tried.holds else min(aim, 0.75 * students)
        students = min(LARGEST, max(10, int(round(aim, -1))))
    return bounds

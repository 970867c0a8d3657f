"""Lets long work say how far it has got. Outside a job nobody is listening, and these do nothing."""

from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")


class HaltedError(Exception):
    """The job has been stopped. It is raised between transactions, or undoes the one that is open."""


@dataclass(slots=True)
class Progress:
    total: int = 0
    done: int = 0
    halted: bool = False

    @property
    def per_cent(self) -> int:
        """Below 100, as the total is only an estimate."""
        return min(99, 100 * self.done // self.total) if self.total else 0


LISTENER = ContextVar[Progress | None]("progress", default=None)


def expect(steps: int) -> None:
    """Says how many steps there will be."""
    if progress := LISTENER.get():
        progress.total = steps


def advance(steps: int) -> None:
    """Says that some steps are done."""
    if progress := LISTENER.get():
        progress.done += steps
        if progress.halted:
            raise HaltedError


def counted(items: Sequence[T]) -> Iterator[T]:
    """The items, each of which is a step."""
    for item in items:
        yield item
        advance(1)

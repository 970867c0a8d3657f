"""Random draws that are the same on every machine and in every release."""

from collections.abc import Sequence
from hashlib import blake2b
from typing import TypeVar

T = TypeVar("T")


class Stream:
    """A sequence of draws fixed by its labels. It rests on BLAKE2b alone, so no library update can move it."""

    __slots__ = ("_count", "_label")

    def __init__(self, *labels: str | int) -> None:
        self._label = "/".join(map(str, labels))
        self._count = 0

    def below(self, limit: int) -> int:
        """The next random whole number, from 0 up to but not including `limit`."""
        self._count += 1
        digest = blake2b(f"{self._label}/{self._count}".encode(), digest_size=16).digest()
        return int.from_bytes(digest) % limit

    def between(self, low: int, high: int) -> int:
        """A whole number from low to high, both included."""
        return low + self.below(high - low + 1)

    def chance(self, probability: float) -> bool:
        """True with this probability."""
        return self.below(1_000_000) < probability * 1_000_000

    def choice(self, items: Sequence[T]) -> T:
        """One of the items, each as likely as any other."""
        return items[self.below(len(items))]

    def sample(self, items: Sequence[T], count: int) -> list[T]:
        pool = list(items)
        return [pool.pop(self.below(len(pool))) for _ in range(count)]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        """A new list of the items, in random order."""
        return self.sample(items, len(items))

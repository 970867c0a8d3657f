"""Gives each of several askers a different one of its choices."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Generic, TypeVar

Wanting = TypeVar("Wanting", bound=Hashable)
Wanted = TypeVar("Wanted", bound=Hashable)


class Remembered(Generic[Wanted]):
    """Choices that are dear to find. Each is found when it is first needed, and they can be gone through again."""

    def __init__(self, choices: Iterable[Wanted]) -> None:
        self._rest = iter(choices)
        self._found: list[Wanted] = []

    def __iter__(self) -> Iterator[Wanted]:
        index = 0
        while index < len(self._found) or self._find():
            yield self._found[index]
            index += 1

    def _find(self) -> bool:
        for choice in self._rest:
            self._found.append(choice)
            return True
        return False


def match(choices: Mapping[Wanting, Iterable[Wanted]], taken: dict[Wanted, Wanting]) -> list[Wanting]:
    """Fills `taken` for all who want. If that cannot be, returns some that have too few choices between them."""
    for wanting in choices:
        tried: set[Wanted] = set()
        if not place(wanting, choices, taken, tried):
            return [wanting, *(taken[wanted] for wanted in tried)]
    return []


def place(
    wanting: Wanting, choices: Mapping[Wanting, Iterable[Wanted]], taken: dict[Wanted, Wanting], tried: set[Wanted]
) -> bool:
    """Takes the first free choice, or else moves another's aside."""
    for wanted in choices[wanting]:
        if wanted not in taken:
            taken[wanted] = wanting
            return True
    for wanted in choices[wanting]:
        if wanted not in tried:
            tried.add(wanted)
            if place(taken[wanted], choices, taken, tried):
                taken[wanted] = wanting
                return True
    return False

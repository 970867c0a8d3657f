"""A concept's statements, and the sets of them that may be shown together."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from itertools import combinations

from generator.streams import Stream

OPTIONS = 4


class Form(StrEnum):
    ONE_TRUE = "one-true"
    ONE_FALSE = "one-false"
    ALL_TRUE = "all-true"


@dataclass(frozen=True, slots=True)
class Statement:
    say: str
    holds: bool
    why: str = ""
    groups: frozenset[str] = frozenset()


Options = tuple[Statement, ...]

# How many options are true. Two comes up most in "select all", since no other form shows that mix.
_TRUE_COUNTS = {Form.ONE_TRUE: (1,), Form.ONE_FALSE: (OPTIONS - 1,), Form.ALL_TRUE: (1, 2, 2, 3)}


class Pool:
    def __init__(self, statements: Iterable[Statement]) -> None:
        self.statements = tuple(statements)
        self._by_true_count: dict[int, list[Options]] = {}
        for options in combinations(self.statements, OPTIONS):
            if all(a.groups.isdisjoint(b.groups) for a, b in combinations(options, 2)):
                self._by_true_count.setdefault(sum(option.holds for option in options), []).append(options)
        self.forms = tuple(form for form in Form if self.sets(form))
        if len(self.forms) == 2:
            # With one mix alone, "select all" would be the other form in disguise.
            self.forms = self.forms if 2 in self._by_true_count else self.forms[:1]

    def sets(self, form: Form) -> list[Options]:
        """Every set of options that this form can show, with at most one statement of any group."""
        return [options for count in sorted(set(_TRUE_COUNTS[form])) for options in self._by_true_count.get(count, ())]

    @property
    def variants(self) -> int:
        """Different questions, not counting the order of the options."""
        return sum(len(self.sets(form)) for form in self.forms)

    def draw(self, stream: Stream) -> tuple[Form, Options]:
        """Deals a form of question and its options, in random order."""
        form = stream.choice(self.forms)
        count = stream.choice([count for count in _TRUE_COUNTS[form] if count in self._by_true_count])
        return form, tuple(stream.shuffled(stream.choice(self._by_true_count[count])))

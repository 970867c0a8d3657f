"""Turns a student's marks into a grade: weighted categories, the lowest dropped, and letters. It is pure."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import AfterValidator, Field

from courses.core.errors import InputError
from courses.core.fields import Input, Name
from courses.rules.kinds import Kind

MOST_ROWS = 30
"""Of categories, and of letters."""
_WORDS = {Kind.HOMEWORK: ("homework",), Kind.QUIZ: ("quiz",), Kind.PAPER: ("exam", "paper")}


class Category(Input):
    name: Name
    weight: float = Field(ge=0, le=1000, description="Against the other weights, which need not add up to 100.")
    drop_lowest: int = Field(0, ge=0, le=100, description="How many of each student's assignments to leave out.")


class Letter(Input):
    letter: Name
    at_least: float = Field(ge=0, le=100, description="The lowest grade that earns it, in per cent.")


def _distinct_names(categories: list[Category]) -> list[Category]:
    if len({each.name.casefold() for each in categories}) < len(categories):
        raise ValueError("two categories have the same name")
    if categories and not any(each.weight for each in categories):
        raise ValueError("at least one category needs a weight above 0")
    return categories


def _highest_first(letters: list[Letter]) -> list[Letter]:
    if len({each.at_least for each in letters}) < len(letters):
        raise ValueError("two letters start at the same grade")
    return sorted(letters, key=lambda each: -each.at_least)


Categories = Annotated[list[Category], Field(max_length=MOST_ROWS), AfterValidator(_distinct_names)]
Letters = Annotated[list[Letter], Field(max_length=MOST_ROWS), AfterValidator(_highest_first)]


@dataclass(frozen=True, slots=True)
class Counted:
    """A mark that is due."""

    assignment: int
    category: str | None
    score: float
    out_of: float


@dataclass(frozen=True, slots=True)
class Outcome:
    grade: float | None
    """In per cent. None while nothing that has any weight is due."""
    letter: str | None
    by_category: dict[str, float]
    dropped: frozenset[int]


class Grading(Input):
    """How a course makes its grades. With no categories, every mark counts alike."""

    categories: Categories = Field(default_factory=list)
    letters: Letters = Field(default_factory=list)

    def allows(self, category: str | None) -> bool:
        """Whether this is one of the categories. Any will do until the course has some."""
        return not self.categories or any(each.name == category for each in self.categories)

    def category_of(self, named: str | None, kind: str) -> str | None:
        """The category that an assignment counts in: the one that it names, or else the first named for its kind."""
        names, words = [each.name for each in self.categories], _WORDS.get(Kind(kind), ())
        return named if named in names else next((name for name in names if name.casefold().startswith(words)), None)

    def require_category(self, name: str | None) -> None:
        """Refuses a name that is none of the categories."""
        if name and not self.allows(name):
            known = ", ".join(each.name for each in self.categories)
            raise InputError(f"this course has no category {name[:40]!r}; its categories are {known}")

    def outcome(self, marks: Sequence[Counted]) -> Outcome:
        """The grade for these marks. A category in which nothing is due has no weight yet."""
        if not self.categories:
            return self._outcome(_share(marks) if marks else None, {}, set())
        shares, dropped = {}, set()
        for category in self.categories:
            if own := [mark for mark in marks if mark.category == category.name]:
                kept = _best(own, max(1, len(own) - category.drop_lowest))
                shares[category.name] = _share(kept)
                dropped |= {mark.assignment for mark in own if mark not in kept}
        weights = {each.name: each.weight for each in self.categories if each.name in shares}
        whole = sum(weights.values())
        share = sum(shares[name] * weight for name, weight in weights.items()) / whole if whole else None
        return self._outcome(share, shares, dropped)

    def _outcome(self, share: float | None, shares: dict[str, float], dropped: set[int]) -> Outcome:
        grade = None if share is None else _per_cent(share)
        letter = next((each.letter for each in self.letters if grade is not None and grade >= each.at_least), None)
        return Outcome(grade, letter, {name: _per_cent(each) for name, each in shares.items()}, frozenset(dropped))


def _per_cent(share: float) -> float:
    """To two places, with a half rounded up as it is by hand."""
    return round(100 * share + 1e-9, 2)


def _share(marks: Sequence[Counted]) -> float:
    return sum(mark.score for mark in marks) / sum(mark.out_of for mark in marks)


def _best(marks: Sequence[Counted], count: int) -> list[Counted]:
    """The `count` marks that together make the highest share, by Dinkelbach's method.

    Where sizes differ, to drop the lowest per cent could give a student a lower grade for earning more.
    """

    def furthest_above(share: float) -> list[Counted]:
        return sorted(marks, key=lambda mark: share * mark.out_of - mark.score)[:count]

    kept = sorted(marks, key=lambda mark: -mark.score / mark.out_of)[:count]
    while _share(better := furthest_above(_share(kept))) > _share(kept) + 1e-12:
        kept = better
    return kept

"""One copy of a paper as a list of things to print, shared by the PDF, the Word file and the answer sheet."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from generator.papers.blueprint import Blueprint, BlueprintFile, Group, Slot, label, numeral
from generator.problem import Part, Problem, WrittenFace
from generator.text.markup import paragraphs
from grader.display import format_number

WRITTEN = "written"
WHOLE = "*"
"""In place of a part's name: a mark by hand for a whole problem, which stands for all its parts."""
_FIND = re.compile(r"Find ((?:(?!\. ).)+)\.")
_NUMBER_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


@dataclass(frozen=True)
class Heading:
    """Opens a section."""

    title: str
    instructions: str
    marks: str


@dataclass(frozen=True)
class Rubric:
    """Opens a question that offers a choice of parts."""

    numerals: tuple[str, ...]
    text: str
    marks: str


@dataclass(frozen=True)
class Or:
    """Stands between alternatives."""


@dataclass(frozen=True)
class Asked:
    """One thing that is marked."""

    label: str
    numeral: str
    prompt: str
    marks: float
    part: Part | None
    """None for a written answer, which only a person can mark."""

    @property
    def name(self) -> str:
        return self.part.name if self.part else WRITTEN

    @property
    def is_long(self) -> bool:
        """Written or drawn, so that it needs room on the paper and is usually marked by hand."""
        return self.part is None or self.part.kind in ("diagram", "written")


@dataclass(frozen=True)
class Posed:
    """A problem in its place on the paper."""

    label: str
    numerals: tuple[str, ...]
    """One for each level; those that an earlier entry has printed are empty."""
    problem: Problem
    asked: tuple[Asked, ...]

    @property
    def face(self) -> WrittenFace:
        """It holds the worked solution, which is slow to make and which marking never needs."""
        problem = self.problem
        if self.asked[0].part is None:
            return problem.written
        return WrittenFace(problem.statement, {each.name: each.prompt for each in self.asked}, problem.solution)

    @property
    def statement(self) -> list[str]:
        """Its paragraphs on the paper. No figure goes unmentioned."""
        first, *rest = paragraphs(self.face.statement) or [""]
        return [f"{first} See Figure\u00a0Q{self.label}." if self.problem.drawing else first, *rest]

    @property
    def listed(self) -> tuple[str, list[str]]:
        """A lead-in and the prompts. Several that open alike are printed as one sentence, as an examiner would."""
        prompts = [each.prompt for each in self.asked]
        items = [found[1] for prompt in prompts if (found := _FIND.fullmatch(prompt))]
        if len(items) < max(2, len(prompts)) or any(each.part and each.part.options for each in self.asked):
            return "", prompts
        return "Find:", [f"{item};" for item in items[:-1]] + [f"{items[-1]}."]


Entry: TypeAlias = Heading | Rubric | Or | Posed


def outline(blueprint: Blueprint, problems: Mapping[str, Problem]) -> list[Entry]:
    entries: list[Entry] = []
    for given, section in zip(blueprint.file.sections, blueprint.sections, strict=True):
        choice = section.attempt < len(section.items)
        instructions = f"{_rule(section, 'question') if choice else ''} {given.instructions}".strip()
        if given.title or instructions:
            entries.append(Heading(given.title, instructions, _sum(section) if instructions else ""))
        for item in section.items:
            entries.extend(_entries(item, problems, 0))
    return entries


def posed_problems(blueprint: Blueprint, problems: Mapping[str, Problem]) -> list[Posed]:
    return [entry for entry in outline(blueprint, problems) if isinstance(entry, Posed)]


def duration(file: BlueprintFile) -> str:
    hours, minutes = divmod(file.minutes or 0, 60)
    if minutes and hours < 2:
        return f"{file.minutes} minutes"
    return " ".join(f"{n} {name}{'s' * (n > 1)}" for n, name in ((hours, "hour"), (minutes, "minute")) if n)


def accepted(problem: Problem, part: Part) -> str:
    """The range that earns the marks, in the key's unit."""
    bounds = problem.accepted_range(part.name)
    if bounds is None:
        return "any equivalent form" if part.kind == "expression" else ""
    low, high = bounds
    if high - low <= 1e-8 * abs(high):
        return "exactly this"
    figures = next((n for n in range(4, 9) if high - low > 10.0 ** (2 - n) * max(-low, high)), 9)
    return f"{format_number(low, figures)} to {format_number(high, figures)}"


def _entries(item: Slot | Group, problems: Mapping[str, Problem], printed: int) -> Iterator[Entry]:
    """`printed` is how many levels of this item's number have been printed already."""
    numerals = tuple(numeral(depth, n) if depth >= printed else "" for depth, n in enumerate(item.path))
    if isinstance(item, Slot):
        yield _pose(item, problems[item.label], numerals)
        return
    if not item.either and (item.attempt < len(item.items) or len(item.items) > 3):
        yield Rubric(numerals, _rule(item, "part"), _sum(item))
        printed = len(item.path)
    for index, inner in enumerate(item.items):
        if index and item.either:
            yield Or()
        yield from _entries(inner, problems, len(item.path) if index else printed)


def _pose(slot: Slot, problem: Problem, numerals: tuple[str, ...]) -> Posed:
    if problem.kind != "numerical" and not slot.wanted.multiple_choice:
        return Posed(slot.label, numerals, problem, (Asked(slot.label, "", "", slot.marks, None),))
    asked, several = [], len(problem.parts) > 1
    for number, part in enumerate(problem.parts.values(), 1):
        path, own = ((*slot.path, number), numeral(len(slot.path), number)) if several else (slot.path, "")
        asked.append(Asked(label(path), own, part.prompt, part.marks, part))
    return Posed(slot.label, numerals, problem, tuple(asked))


def _rule(group: Group, noun: str) -> str:
    if group.attempt == len(group.items):
        return f"Attempt all {noun}s."
    count = _NUMBER_WORDS[group.attempt] if group.attempt < len(_NUMBER_WORDS) else group.attempt
    return f"Attempt any {count} of the following {noun}s."


def _sum(group: Group) -> str:
    if len({item.marks for item in group.items}) > 1:
        return f"{group.marks:g}"
    return f"{group.attempt} × {group.items[0].marks:g} = {group.marks:g}"

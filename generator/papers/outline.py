"""One copy of a paper as a list of things to print, shared by the PDF, the Word file and the answer sheet."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from generator.papers.blueprint import Blueprint, Group, Slot, label, numeral
from generator.papers.blueprint_file import BlueprintFile
from generator.papers.manifest import Copy
from generator.papers.outcomes import bloom_of, outcome_of
from generator.papers.words import Words, filled
from generator.parts import Part, WrittenFace
from generator.problem import Problem
from generator.text.markup import paragraphs, table_rows
from grader.display import format_number

WRITTEN = "written"
WHOLE = "*"
"""In place of a part's name: a mark by hand for a whole problem, which stands for all its parts."""
_FIND = re.compile(r"Find ((?:(?!\. ).)+)\.")
_FEW_PARTS = 3
_LINES_A_MARK, _MOST_LINES = 3, 90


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

    blueprint: Blueprint
    slot: Slot
    numerals: tuple[str, ...]
    """One for each level; those that an earlier entry has printed are empty."""
    problem: Problem
    asked: tuple[Asked, ...]
    whole: str
    """The label of the question that it belongs to and that should not be split between pages."""
    ruled_lines: int
    """Of working space after it."""

    @property
    def label(self) -> str:
        return self.slot.label

    @property
    def outcome(self) -> str:
        return outcome_of(self.blueprint, self.slot, self.problem.template.topic)

    @property
    def bloom(self) -> int:
        return bloom_of(self.slot, self.problem.template)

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
        if table_rows(first) and self.problem.drawing:
            first, rest = "", [first, *rest]
        see = filled(self.blueprint.file.words.see_figure, self.label).replace("$", r"\$")
        return [f"{first} {see}" if self.problem.drawing else first, *rest]

    @property
    def listed(self) -> tuple[str, list[str]]:
        """A lead-in and the prompts. Several that open alike are printed as one sentence, as an examiner would."""
        prompts = [each.prompt for each in self.asked]
        items = [found[1] for prompt in prompts if (found := _FIND.fullmatch(prompt))]
        if len(items) < max(2, len(prompts)) or any(each.part and each.part.options for each in self.asked):
            return "", prompts
        return self.blueprint.file.words.find, [f"{item};" for item in items[:-1]] + [f"{items[-1]}."]


Entry: TypeAlias = Heading | Rubric | Or | Posed


def outline(blueprint: Blueprint, problems: Mapping[str, Problem]) -> list[Entry]:
    """Everything that is printed after the heading, in order."""
    entries: list[Entry] = []
    for given, section in zip(blueprint.file.sections, blueprint.sections, strict=True):
        choice = section.attempt < len(section.items)
        rule = blueprint.file.words.attempt(section.attempt, of_parts=False).replace("$", r"\$") if choice else ""
        instructions = f"{rule} {given.instructions}".strip()
        if given.title or instructions:
            entries.append(Heading(given.title, instructions, _sum(section) if instructions else ""))
        for item in section.items:
            entries.extend(_entries(blueprint, item, problems, 0, "", blueprint.file.working_space))
    return entries


def posed_problems(blueprint: Blueprint, problems: Mapping[str, Problem]) -> list[Posed]:
    """The problems of a copy in their places, without the headings between them."""
    return [entry for entry in outline(blueprint, problems) if isinstance(entry, Posed)]


def instructions(file: BlueprintFile, entries: list[Entry]) -> list[str]:
    """The blueprint's instructions, and the rule for a partly right answer if the paper has a "select every"."""
    parts = (asked.part for entry in entries if isinstance(entry, Posed) for asked in entry.asked)
    rule = file.words.select_every.replace("$", r"\$") if any(part and part.multiple for part in parts) else ""
    return [*file.instructions, *filter(None, [rule])]


def legend(blueprint: Blueprint) -> list[str]:
    """The lines that explain the columns of outcomes and Bloom levels, where a paper has them."""
    file = blueprint.file
    outcomes = [f"{name}: {each.says}" for name, each in blueprint.outcomes.items() if each.says]
    is_own = "bloom_levels" in file.words.model_fields_set
    meanings = file.words.bloom_levels if is_own else blueprint.spelt(file.words.bloom_levels)
    levels = [f"{file.words.bloom}: {meanings}".replace("$", r"\$")]
    return outcomes * ("outcome" in file.columns) + levels * ("bloom" in file.columns)


def formulas(file: BlueprintFile, copy: Copy) -> list[tuple[str, str]]:
    """The rows of a copy's formula sheet: the standard ones with their names, then the blueprint's own."""
    return [*copy.formulas, *(("", line) for line in file.formulas)]


def accepted(problem: Problem, part: Part) -> str:
    """The range that earns the marks, in the key's unit."""
    bounds = problem.accepted_range(part.name)
    if bounds is None:
        return "any equivalent form" if part.kind == "expression" else ""
    low, high = bounds
    if high - low <= 1e-8 * abs(high):
        return "exactly this"
    figures = next((n for n in range(4, 9) if high - low > 10.0 ** (2 - n) * max(-low, high)), 9)
    return f"{format_number(low, figures)} to {format_number(high, figures)}".replace(".", problem.decimal_mark)


def _entries(
    blueprint: Blueprint, item: Slot | Group, problems: Mapping[str, Problem], printed: int, whole: str, ruled: bool
) -> Iterator[Entry]:
    """`printed` is how many levels of this item's number have been printed already."""
    numerals = tuple(numeral(depth, n) if depth >= printed else "" for depth, n in enumerate(item.path))
    lines = min(round(_LINES_A_MARK * item.marks), _MOST_LINES) * ruled
    if isinstance(item, Slot):
        problem, lines = problems[item.label], lines * (not item.wanted.multiple_choice)
        yield Posed(
            blueprint, item, numerals, problem, _asked(item, problem, blueprint.file.words), whole or item.label, lines
        )
        return
    if item.either or len(item.items) <= _FEW_PARTS:
        whole = whole or label(item.path)
    if not item.either and (item.attempt < len(item.items) or len(item.items) > _FEW_PARTS):
        yield Rubric(numerals, _rule(item, blueprint.file.words), _sum(item))
        printed = len(item.path)
    entries: list[Entry] = []
    # Alternatives share one working space, after the last of them.
    shared = item.attempt < len(item.items)
    for index, inner in enumerate(item.items):
        entries += [Or()] * bool(index and item.either)
        entries += _entries(
            blueprint, inner, problems, len(item.path) if index else printed, whole, ruled and not shared
        )
    if shared and isinstance(last := entries[-1], Posed):
        entries[-1] = replace(last, ruled_lines=lines)
    yield from entries


def _asked(slot: Slot, problem: Problem, words: Words) -> tuple[Asked, ...]:
    if problem.kind != "numerical" and not slot.wanted.multiple_choice:
        return (Asked(slot.label, "", "", slot.marks, None),)
    asked, several = [], len(problem.parts) > 1
    for number, part in enumerate(problem.parts.values(), 1):
        path, own = ((*slot.path, number), numeral(len(slot.path), number)) if several else (slot.path, "")
        # On screen a diagram cannot be drawn without its values.
        prompt = part.prompt + " " + words.label_diagram.replace("$", r"\$") if part.kind == "diagram" else part.prompt
        asked.append(Asked(label(path), own, prompt, part.marks, part))
    return tuple(asked)


def _rule(group: Group, words: Words) -> str:
    return words.attempt_all if group.attempt == len(group.items) else words.attempt(group.attempt, of_parts=True)


def _sum(group: Group) -> str:
    if len({item.marks for item in group.items}) > 1:
        return f"{group.marks:g}"
    return f"{group.attempt} × {group.items[0].marks:g} = {group.marks:g}"

"""How a paper's marks and minutes are spread, and what an examiner should know before signing it."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations
from math import ceil

from generator.papers.blueprint import Blueprint
from generator.papers.choices import greatest_sum
from generator.papers.manifest import Manifest
from generator.papers.picking.fitting import Pick
from generator.papers.picking.ideas import labels_of
from generator.papers.picking.keeping import picks_of
from generator.papers.picking.stock import facts_of
from generator.templates.subtopics import bank_index

KINDS = {"concept": "Theory", "formula": "Derivation", "numerical": "Numerical"}
_MOST_WARNINGS = 5
_ELSEWHERE = "Other topics"


@dataclass(frozen=True)
class UnitMarks:
    """The marks on offer in one unit of the syllabus, counting every side of a choice."""

    unit: str
    by_kind: dict[str, float]
    by_level: dict[int, float]
    marks: float


def unit_of(blueprint: Blueprint, topic: str) -> str:
    """The unit of the syllabus that holds a topic. Where there is no syllabus, each topic is a unit."""
    units = blueprint.file.syllabus
    return next((unit for unit, topics in units.items() if topic in topics), _ELSEWHERE if units else topic)


def marks_by_unit(blueprint: Blueprint, picks: Mapping[str, Pick]) -> list[UnitMarks]:
    """A row for each unit, and last one for the whole paper."""
    placed = [(slot.marks, picks[slot.label].template) for slot in blueprint.slots]
    units = dict.fromkeys((*blueprint.file.syllabus, *(unit_of(blueprint, each.topic) for _, each in placed)))
    groups = [(unit, [pair for pair in placed if unit_of(blueprint, pair[1].topic) == unit]) for unit in units]
    return [
        UnitMarks(
            unit,
            {kind: sum(marks for marks, each in some if each.kind == kind) for kind in KINDS},
            {level: sum(marks for marks, each in some if each.level == level) for level in (1, 2, 3)},
            sum(marks for marks, _ in some),
        )
        for unit, some in (*groups, ("All", placed))
    ]


def minutes_taken(blueprint: Blueprint, picks: Mapping[str, Pick]) -> int:
    """How long the paper takes, by the slowest choice of questions."""
    return ceil(greatest_sum(blueprint, {label: pick.minutes for label, pick in picks.items()}))


def warnings(blueprint: Blueprint, picks: Mapping[str, Pick], avoid: Collection[str] = ()) -> list[str]:
    """Where a paper falls short of what was asked for: its time, units and subtopics, and what it repeats."""
    found, allowed, minutes = [], blueprint.file.minutes, minutes_taken(blueprint, picks)
    if allowed and minutes > allowed:
        found.append(f"The slowest choice of questions takes {minutes} minutes, more than the {allowed} allowed.")
    topics = {pick.template.topic for pick in picks.values()}
    if bare := [unit for unit, members in blueprint.file.syllabus.items() if topics.isdisjoint(members)]:
        found.append(f"No question is set on {', '.join(bare)}.")
    free = [slot for slot in blueprint.slots if not slot.wanted.id]
    subtopics = {label: facts_of(pick.template.source).subtopic.id for label, pick in picks.items()}
    if astray := [f"Q{slot.label}" for slot in free if not slot.is_met_by(subtopics[slot.label])]:
        found.append(f"Not on the subtopic that the blueprint asks for: {', '.join(astray)}.")
    ideas = {slot.label: labels_of(picks[slot.label].template.id).ideas for slot in free}
    if twice := [f"Q{one} and Q{other}" for one, other in combinations(ideas, 2) if ideas[one] & ideas[other]]:
        found.append(f"The same idea is set twice: {'; '.join(twice[:_MOST_WARNINGS])}.")
    if met := [f"Q{label}" for label, pick in picks.items() if pick.template.id in avoid]:
        found.append(f"Set before, though it was to be avoided: {', '.join(met)}.")
    return found


def run_warnings(manifest: Manifest, avoid: Collection[str]) -> list[str]:
    """The warnings of a run's copies, each once and only the first few."""
    copies = manifest.copies if manifest.different_questions else manifest.copies[:1]
    found = (text for copy in copies for text in warnings(manifest.plan, picks_of(manifest, copy), avoid))
    return list(dict.fromkeys(found))[:_MOST_WARNINGS]


def coverage(blueprint: Blueprint, picks: Mapping[str, Pick]) -> list[str]:
    """Says which subtopics come more than once, and which of the core subtopics taught have only theory or nothing."""
    counts = Counter(facts_of(pick.template.source).subtopic for pick in picks.values())
    worked = {facts_of(pick.template.source).subtopic for pick in picks.values() if pick.template.kind != "concept"}
    topics, without = blueprint.topics_in(blueprint.file.syllabus), blueprint.file.without
    homes = bank_index().subtopic_by_template
    taught = dict.fromkeys(subtopic for name, subtopic in homes.items() if name.partition(".")[0] in topics)
    unworked = [s for s in taught if s.core and s not in worked and s.id not in without]
    lists = {
        "Set more than once": [subtopic.name for subtopic, count in counts.items() if count > 1],
        "Core subtopics not set": [s.name for s in unworked if s not in counts],
        "Core subtopics with theory only": [s.name for s in unworked if s in counts],
    }
    return [f"{caption}: {blueprint.spelt('; '.join(names))}." for caption, names in lists.items() if names]

"""Course outcomes and Bloom levels: which each question tests, and how far a class has attained each outcome."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass

from generator.papers.blueprint import Blueprint, Slot
from generator.problem import Template

_BLOOM = {"concept": (1, 2, 2), "numerical": (3, 3, 4), "formula": (3, 3, 4)}
"""By kind, for each level."""


@dataclass(frozen=True)
class Share:
    """The marks that one student earned on one outcome, of those that counted."""

    score: float
    max_score: float

    @property
    def percent(self) -> float:
        return round(100 * self.score / self.max_score, 1)


@dataclass(frozen=True)
class Attainment:
    """How a class did on one outcome. It counts only the students whose questions tested it."""

    outcome: str
    says: str
    students: int
    mean_percent: float
    reached_target: int
    """How many of the students earned the blueprint's `attainment_target`, or more."""


def outcome_of(blueprint: Blueprint, slot: Slot, topic: str) -> str:
    """The outcome that a slot tests when its problem is on this topic. Empty if there is none."""
    found = (name for name, each in blueprint.outcomes.items() if topic in blueprint.topics_in(each.topic))
    return slot.wanted.outcome or next(found, "")


def bloom_of(slot: Slot, template: Template) -> int:
    """The level in Bloom's taxonomy that the blueprint gives a slot, or else one from its problem's kind and level."""
    return slot.wanted.bloom or _BLOOM[template.kind][template.level - 1]


def shares_by_outcome(
    blueprint: Blueprint, topics: Mapping[str, str], scores: Mapping[str, float], counted: Container[str]
) -> dict[str, Share]:
    """One script's marks by outcome. `topics` and `scores` are by slot."""
    tested = defaultdict(list)
    for slot in blueprint.slots:
        if slot.label in counted and (outcome := outcome_of(blueprint, slot, topics[slot.label])):
            tested[outcome].append(slot)
    return {
        name: Share(round(sum(scores[slot.label] for slot in tested[name]), 4), sum(s.marks for s in tested[name]))
        for name in blueprint.outcomes
        if name in tested
    }


def attainment(blueprint: Blueprint, scripts: Iterable[Mapping[str, Share]]) -> list[Attainment]:
    """A class's attainment of each outcome that its scripts tested."""
    scripts, found = list(scripts), []
    for name, outcome in blueprint.outcomes.items():
        if percents := [100 * each[name].score / each[name].max_score for each in scripts if name in each]:
            reached = sum(percent >= blueprint.file.attainment_target - 1e-9 for percent in percents)
            found.append(
                Attainment(name, outcome.says, len(percents), round(sum(percents) / len(percents), 1), reached)
            )
    return found

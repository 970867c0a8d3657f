"""Which of a paper's questions count, where it says "any k of n" or "either, or"."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping

from generator.papers.blueprint import Blueprint, Group, Slot


def counted_slots(blueprint: Blueprint, scores: Mapping[str, float], attempted: Container[str]) -> set[str]:
    """The labels of the slots that count: wherever there is a choice, the student's best."""

    def best(item: Slot | Group) -> list[str]:
        if isinstance(item, Slot):
            return [item.label]
        choices = sorted(map(best, item.items), key=merit, reverse=True)
        return [label for labels in choices[: item.attempt] for label in labels]

    def merit(labels: list[str]) -> tuple[float, bool]:
        return sum(scores[label] for label in labels), any(label in attempted for label in labels)

    return {label for section in blueprint.sections for label in best(section)}


def optional_slots(blueprint: Blueprint) -> set[str]:
    """The labels of the slots that a student may leave out at no cost."""

    def optional(group: Group) -> Iterator[Slot]:
        if group.attempt < len(group.items):
            yield from group.slots()
        else:
            yield from (slot for item in group.items if isinstance(item, Group) for slot in optional(item))

    return {slot.label for section in blueprint.sections for slot in optional(section)}


def question_totals(blueprint: Blueprint, scores: Mapping[str, float], counted: Container[str]) -> dict[str, float]:
    """What each numbered question adds to the total."""
    totals: dict[str, float] = defaultdict(float)
    for slot in blueprint.slots:
        totals[str(slot.path[0])] += scores[slot.label] if slot.label in counted else 0.0
    return {number: round(total, 4) for number, total in totals.items()}


def greatest_sum(blueprint: Blueprint, amounts: Mapping[str, float]) -> float:
    """The most that the slots' minutes, or marks, add up to over any choice of questions that the paper allows."""

    def most(item: Slot | Group) -> float:
        if isinstance(item, Slot):
            return amounts[item.label]
        return sum(sorted(map(most, item.items), reverse=True)[: item.attempt])

    return sum(map(most, blueprint.sections))

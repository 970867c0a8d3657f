"""What it costs a paper's balance to add one more problem. Costs only compare, and chance adds up to 2.6."""

from collections import Counter
from collections.abc import Iterator, Mapping
from statistics import geometric_mean

from generator.papers.blueprint import Blueprint, Group, Slot
from generator.papers.picking.fitting import Pick, excess
from generator.papers.picking.stock import Facts

_REPEAT = 5.0
"""For each time that the paper already has the subtopic. Only a problem of quite the wrong size is worse."""
_NOT_CORE = 0.5
_SHORT_MARKS = 2
_CROWDED = 0.1
"""For each problem that the paper already has in the unit, or on the topic if there are no units."""


class Balance:
    """Weighs the problems that one slot could take against those that the paper has so far."""

    def __init__(self, blueprint: Blueprint, slot: Slot, held: Mapping[str, tuple[Facts, Pick]]) -> None:
        choice = next((group for group in _choices(blueprint) if any(each is slot for each in group.slots())), None)
        rivals = [each for each in choice.slots() if each.marks == slot.marks] if choice else []
        self._is_either = bool(choice and choice.either)
        self._rivals = [held[each.label] for each in rivals if each.label in held]
        # Where each side of an either asks for diagrams, a student still draws them only once.
        twins = {each.label for each in rivals if self._is_either and each.wanted.diagrams and slot.wanted.diagrams}
        # A definition may share a subtopic with a problem. Otherwise the same few would fill every paper's short parts.
        self._is_short = _is_short(slot)
        apart = {each.label for each in blueprint.slots if _is_short(each) == self._is_short} - twins
        self._subtopics = Counter(facts.subtopic.id for label, (facts, _) in held.items() if label in apart)
        topics = Counter(facts.topic for facts, _ in held.values())
        units = blueprint.file.syllabus.values() or [(topic,) for topic in topics]
        self._crowding = {topic: _CROWDED * sum(topics[each] for each in unit) for unit in units for topic in unit}

    def rough_cost(self, facts: Facts) -> float:
        """For a subtopic that comes again or is not core, a crowded unit, and an either with unlike sides."""
        cost = _REPEAT * self._subtopics[facts.subtopic.id]
        cost += _NOT_CORE * (not facts.subtopic.core and not self._is_short)
        if self._is_either:
            cost += sum((other.kind != facts.kind) + (abs(other.level - facts.level) > 1) for other, _ in self._rivals)
        return cost + self._crowding.get(facts.topic, 0.0) * (not self._is_short)

    def uneven_effort(self, pick: Pick) -> float:
        """For taking more or less time, or work, than what a student could choose in its place."""
        # Beside problems of other sorts, matching the minutes would leave only the simplest beams to draw.
        if not self._rivals or (pick.setting.diagrams and not self._is_either):
            return 0.0
        minutes = geometric_mean([other.minutes for _, other in self._rivals])
        works = [other.work for _, other in self._rivals if other.work]
        cost = 3 * excess(pick.minutes, minutes, 1.2)
        cost += 2.5 * excess(pick.work, geometric_mean(works), 1.35) if works and pick.work else 0.0
        return cost * (2 if self._is_either else 1)


def _is_short(slot: Slot) -> bool:
    return slot.wanted.kind == ("concept",) and slot.marks <= _SHORT_MARKS and not slot.wanted.multiple_choice


def _choices(blueprint: Blueprint) -> Iterator[Group]:
    """Every group that offers a choice, the innermost first."""

    def within(group: Group) -> Iterator[Group]:
        for item in group.items:
            yield from within(item) if isinstance(item, Group) else ()
        if group.attempt < len(group.items):
            yield group

    return (group for section in blueprint.sections for group in within(section))

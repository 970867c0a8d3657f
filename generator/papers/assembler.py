"""Fills a blueprint's slots: no two problems alike, every syllabus unit covered, and all within the time."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import TypeVar

from generator.bank import Bank
from generator.papers.blueprint import Blueprint, Group, Slot
from generator.papers.likeness import likeness
from generator.problem import DIAGRAM_PARTS, Template
from generator.setting import Setting
from generator.streams import Stream

_STRETCH = 3.0
"""A problem is never picked for more than this many times its own marks, nor for less than as many times fewer."""
_TRIM_ABOVE = 1.5
"""A problem worth this many times its slot loses its last parts."""
_HASTE = (0.0, 0.0, 0.3, 0.3, 1.0, 1.0, 3.0, 10.0, 1000.0, 1000.0)
"""How much each try cares for quick problems."""

Wanting = TypeVar("Wanting", bound=Hashable)
Wanted = TypeVar("Wanted", bound=Hashable)


@dataclass(frozen=True)
class Pick:
    template: Template
    setting: Setting
    minutes: float
    misfit: float = 0.0


class Assembler:
    def __init__(self, blueprint: Blueprint, bank: Bank) -> None:
        self.blueprint, self._bank, self._source = blueprint, bank, blueprint.source
        self._units = blueprint.file.syllabus
        self._part_marks: dict[str, dict[str, float]] = {}
        for unit, topics in self._units.items():
            with self._source.at("syllabus", unit):
                self._known(topics)
        self._slots = {slot.label: slot for slot in blueprint.slots}
        self._offers = {name: self._suitable(slot) for name, slot in self._slots.items()}
        offered = {name: pick.template for picks in self._offers.values() for name, pick in picks.items()}
        self._likeness = {name: likeness(template) for name, template in offered.items()}
        self._alike: dict[str, set[str]] = {}
        self._named = {slot.wanted.id for slot in blueprint.slots if slot.wanted.id}
        stuck = _match(self._offers, {})
        if stuck:
            supply = len({name for label in stuck for name in self._offers[label]})
            raise self._source.error(
                self._slots[stuck[0]].place,
                f"questions {', '.join(label for label in self._slots if label in stuck)} need {len(stuck)} different "
                f"problems, but the bank has only {supply} to suit them",
            )

    def assemble(self, *labels: str | int) -> dict[str, Pick]:
        """The pick for each slot, by its label. The labels given fix it.

        Problems that are alike go together only if the blueprint names them, or leaves no other way to fill it.
        """
        quickest = math.inf
        limit = self.blueprint.file.minutes or math.inf
        for wary in (True, False):
            in_time = []
            for attempt, haste in enumerate(_HASTE):
                if (picks := self._fill(Stream("assemble", *labels, attempt), haste, wary)) is None:
                    continue
                quickest = min(quickest, minutes := self.minutes(picks))
                if minutes <= limit:
                    if not self._repeats(picks):
                        return picks
                    in_time.append(picks)
            if in_time:
                return min(in_time, key=self._repeats)
        if quickest == math.inf:
            raise self._source.error(("syllabus",), "no way was found to cover every unit without repeating a problem")
        raise self._source.error(
            ("minutes",), f"the quickest paper found takes {math.ceil(quickest)} minutes, more than the {limit} allowed"
        )

    def minutes(self, picks: Mapping[str, Pick]) -> float:
        """For a student who makes the slowest choice of questions."""

        def slowest(item: Slot | Group) -> float:
            if isinstance(item, Slot):
                return picks[item.label].minutes
            return sum(sorted(map(slowest, item.items), reverse=True)[: item.attempt])

        return sum(map(slowest, self.blueprint.sections))

    def _like(self, name: str) -> set[str]:
        if name not in self._alike:
            own = self._likeness[name]
            self._alike[name] = {other for other, each in self._likeness.items() if own.resembles(each)} - {name}
        return self._alike[name]

    def _repeats(self, picks: Mapping[str, Pick]) -> int:
        names = {pick.template.id for pick in picks.values()}
        return sum(len(self._like(name) & names) for name in names - self._named)

    def _fill(self, stream: Stream, haste: float, wary: bool) -> dict[str, Pick] | None:
        ranked: dict[str, list[str]] = {}
        taken: dict[str, str] = {}
        unit_of = self._reserve_units(stream)
        for label in sorted(stream.shuffled(list(self._slots)), key=lambda label: label not in unit_of):
            topics = Counter(self._offers[holder][name].template.topic for name, holder in taken.items())
            crowding = self._crowding(topics)
            costs = {
                name: pick.misfit
                + haste * pick.minutes / self._slots[label].marks
                + crowding.get(pick.template.topic, 0.0)
                + stream.below(1000) / 1500
                for name, pick in self._offers[label].items()
                if label not in unit_of or pick.template.topic in self._units[unit_of[label]]
            }
            shunned = set[str]().union(*map(self._like, {*taken, *self._named})) if wary else set()
            ranked[label] = sorted(costs, key=lambda name: (name in shunned, costs[name]))
            if not _place(label, ranked, taken, set()):
                return None
        names = {label: name for name, label in taken.items()}
        return {label: self._offers[label][names[label]] for label in self._slots}

    def _crowding(self, topics: Counter[str]) -> dict[str, float]:
        """What it costs to return to a topic, or to a unit, that the paper already has."""
        costs = {topic: 0.3 * count for topic, count in topics.items()}
        for members in self._units.values():
            for topic in members:
                costs[topic] = costs.get(topic, 0.0) + 0.3 * sum(topics[member] for member in members)
        return costs

    def _reserve_units(self, stream: Stream) -> dict[str, str]:
        """Gives each unit a slot of its own, a large one if it can."""
        labels = sorted(stream.shuffled(list(self._slots)), key=lambda label: -self._slots[label].marks)
        able = {
            unit: [label for label in labels if any(p.template.topic in topics for p in self._offers[label].values())]
            for unit, topics in stream.shuffled(list(self._units.items()))
        }
        unit_of: dict[str, str] = {}
        if stuck := _match(able, unit_of):
            supply = len({label for unit in stuck for label in able[unit]})
            cause = f"only {supply} of the questions can be" if supply else "no question can be"
            raise self._source.error(
                ("syllabus", stuck[0]), f"cannot cover {', '.join(sorted(stuck))}: {cause} set there"
            )
        return unit_of

    def _known(self, topics: Sequence[str]) -> Sequence[str]:
        known = self._bank.topics()
        if unknown := [topic for topic in topics if topic not in known]:
            raise ValueError(f"there is no topic {unknown[0][:40]!r}; the topics are {', '.join(known)}")
        return topics

    def _suitable(self, slot: Slot) -> dict[str, Pick]:
        wanted = slot.wanted
        if wanted.id:
            with self._source.at(*slot.place, "id"):
                template = self._bank.get(wanted.id)
            with self._source.at(*slot.place, "ask"):
                pick = self._pick(slot, template, wanted.ask)
                asked = template.generate(0, pick.setting).parts
            return {template.id: pick} if asked else {}
        with self._source.at(*slot.place, "topic"):
            named = wanted.topic or self._units or self._bank.topics()
            topics = self._known([topic for name in named for topic in self._units.get(name, (name,))])
        matching = [
            template
            for topic in sorted(set(topics))
            for template in self._bank.templates(topic)
            # A composed problem changes its structure from copy to copy, so copies would not be equally hard.
            if template.kind in (wanted.kind or (template.kind,))
            and template.level in (wanted.level or (template.level,))
            and "compose" not in template.source.data
            and (not wanted.diagrams or template.has_diagrams)
        ]
        picks = {template.id: self._pick(slot, template, self._trimmed(template, slot)) for template in matching}
        fitting = {name: pick for name, pick in picks.items() if pick.misfit < math.inf}
        if not fitting:
            wishes = [
                f"{key} {' or '.join(map(str, values))}"
                for key in ("topic", "kind", "level")
                if (values := getattr(wanted, key))
            ]
            asked_for = "; ".join(wishes + ["diagrams to draw"] * wanted.diagrams)
            cause = (
                f"has {asked_for}" if not matching else f"with {asked_for or 'any topic'} suits {slot.marks:g} marks"
            )
            raise self._source.error(slot.place, f"question {slot.label} cannot be filled: no problem {cause}")
        return fitting

    def _marks_by_part(self, template: Template) -> dict[str, float]:
        if template.id not in self._part_marks:
            self._part_marks[template.id] = {name: part.marks for name, part in template.generate(0).parts.items()}
        return self._part_marks[template.id]

    def _trimmed(self, template: Template, slot: Slot) -> tuple[str, ...]:
        """The first parts, as many as come nearest to the slot's marks. Empty if all are to be asked."""
        drawn = sum(DIAGRAM_PARTS.values()) * slot.wanted.diagrams
        if template.kind == "concept" or template.marks + drawn < _TRIM_ABOVE * slot.marks:
            return ()
        parts = self._marks_by_part(template)
        gaps = [abs(total + drawn - slot.marks) for total in accumulate(parts.values())]
        count = gaps.index(min(gaps)) + 1
        return tuple(parts)[:count] if count < len(parts) else ()

    def _pick(self, slot: Slot, template: Template, parts: tuple[str, ...]) -> Pick:
        wanted, file = slot.wanted, self.blueprint.file
        own = sum(self._marks_by_part(template).get(name, 0) for name in parts) if parts else template.marks
        if wanted.diagrams:
            own += sum(DIAGRAM_PARTS.get(name, 0) for name in parts) or sum(DIAGRAM_PARTS.values())
        # An `ask` that names no part is refused when the problem is made.
        own = own or template.marks
        listed = (parts or self._marks_by_part(template)) if wanted.multiple_choice else ()
        minutes = template.minutes * own / template.marks
        setting = Setting(
            total=slot.marks,
            parts=parts or None,
            units=file.units,
            tolerance=wanted.tolerance,
            multiple_choice=tuple(name for name in listed if name not in DIAGRAM_PARTS),
            diagrams=wanted.diagrams,
        )
        if wanted.multiple_choice and template.kind == "concept":
            # Judging four statements is the same work whatever the written answer is worth.
            return Pick(template, setting, min(minutes, 2.0))
        stretch = abs(math.log(own / slot.marks))
        if stretch > math.log(_STRETCH):
            return Pick(template, setting, minutes, math.inf)
        pace = file.minutes / file.marks if file.minutes else minutes / slot.marks
        # A problem left whole is better: the statement of a trimmed one gives data that is no longer needed.
        misfit = 3 * stretch + 0.7 * abs(math.log(minutes / (0.8 * pace * slot.marks))) + (2.0 if parts else 0.0)
        return Pick(template, setting, minutes, misfit)


def _match(choices: Mapping[Wanting, Iterable[Wanted]], taken: dict[Wanted, Wanting]) -> list[Wanting]:
    """Gives each a different one of its choices. If that cannot be, returns some that have too few between them."""
    for wanting in choices:
        tried: set[Wanted] = set()
        if not _place(wanting, choices, taken, tried):
            return [wanting, *(taken[wanted] for wanted in tried)]
    return []


def _place(
    wanting: Wanting, choices: Mapping[Wanting, Iterable[Wanted]], taken: dict[Wanted, Wanting], tried: set[Wanted]
) -> bool:
    """Takes the first free choice, or else moves another's aside."""
    for wanted in sorted(choices[wanting], key=lambda wanted: wanted in taken):
        if wanted not in tried:
            tried.add(wanted)
            if wanted not in taken or _place(taken[wanted], choices, taken, tried):
                taken[wanted] = wanting
                return True
    return False

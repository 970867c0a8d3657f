"""Fills a blueprint's slots: no two problems alike, every syllabus unit covered, and all within the time."""

from __future__ import annotations

import heapq
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache

from generator.errors import TemplateError
from generator.papers.blueprint import Blueprint, Slot
from generator.papers.choices import greatest_sum
from generator.papers.formula_sheet import standard_formulas
from generator.papers.picking.balance import Balance
from generator.papers.picking.fitting import Pick
from generator.papers.picking.likeness import likeness
from generator.papers.picking.matching import Remembered, match, place
from generator.papers.picking.offers import Offers
from generator.papers.picking.stock import Facts, Shelf, facts_of
from generator.streams import Stream

_HASTE = (0.0, 0.0, 0.3, 0.3, 1.0, 1.0, 3.0, 10.0, 1000.0, 1000.0)
"""How much each try cares for quick problems."""
_ON_THE_SHEET, _AVOIDED, _ALIKE = 3.0, 1e5, 1e7
"""Costs: of a question that the formula sheet would answer, of one to be avoided, and of one like another."""


class Assembler:
    def __init__(self, blueprint: Blueprint, shelf: Shelf, avoid: Collection[str] = ()) -> None:
        """The templates in `avoid` are set only where the blueprint names them, or nothing else fits."""
        self.blueprint, self.offers, self._avoid = blueprint, Offers(blueprint, shelf), avoid
        self._slots = {slot.label: slot for slot in blueprint.slots}
        self._units = blueprint.file.syllabus
        self._likeness = cache(likeness)
        self._facts = cache(lambda template: facts_of(template.source))

    def assemble(
        self, *labels: str | int, kept: Mapping[str, Pick] | None = None, barred: Collection[str] = ()
    ) -> dict[str, Pick]:
        """The pick for each slot, by its label. The labels given fix it.

        Problems that are alike go together only if the blueprint names them, or leaves no other way to fill it.
        Slots in `kept` stay as they are, and no template in `barred` is picked. What a lecturer has kept may take too
        long or leave a unit out: that is theirs to judge, so it is no fault.
        """
        self.offers.check_names()
        kept, limit = kept or {}, self.blueprint.file.minutes or math.inf
        tried: list[dict[str, Pick]] = []
        for wary in (True, False):
            for attempt, haste in enumerate(_HASTE):
                if picks := self._fill(Stream("assemble", *labels, attempt), haste, wary, kept, barred):
                    if self.minutes(picks) <= limit and not self._flaws(picks, kept):
                        return picks
                    tried.append(picks)
            if in_time := [picks for picks in tried if self.minutes(picks) <= limit]:
                return min(in_time, key=lambda picks: self._flaws(picks, kept))
        if not tried:
            raise self._why_unfilled(kept, barred)
        if kept:
            return tried[0]
        quickest = math.ceil(min(map(self.minutes, tried)))
        cause = f"the quickest paper found takes {quickest} minutes, more than the {limit} allowed"
        raise self.blueprint.source.error(("minutes",), cause)

    def minutes(self, picks: Mapping[str, Pick]) -> float:
        """For a student who makes the slowest choice of questions."""
        return greatest_sum(self.blueprint, {label: pick.minutes for label, pick in picks.items()})

    def _is_alike(self, pick: Pick, others: Iterable[Pick]) -> bool:
        own = self._likeness(pick.template)
        return any(own.resembles(self._likeness(other.template)) for other in others if other is not pick)

    def _flaws(self, picks: Mapping[str, Pick], kept: Collection[str]) -> int:
        """How many of the free picks are like another, or gave up the subtopic asked for so as not to be."""
        free = [slot for label, slot in self._slots.items() if label not in kept and not slot.wanted.id]
        alike = sum(self._is_alike(picks[slot.label], picks.values()) for slot in free)
        return alike + sum(self._is_astray(slot, picks[slot.label]) for slot in free)

    def _is_astray(self, slot: Slot, pick: Pick) -> bool:
        offered = (facts for facts in self.offers.matching(slot) if facts.id not in self._avoid)
        is_met = slot.is_met_by(self._facts(pick.template).subtopic.id)
        return not is_met and any(slot.is_met_by(facts.subtopic.id) for facts in offered)

    def _fill(
        self, stream: Stream, haste: float, wary: bool, kept: Mapping[str, Pick], barred: Collection[str]
    ) -> dict[str, Pick] | None:
        ranked: dict[str, Iterable[str]] = {label: [pick.template.id] for label, pick in kept.items()}
        taken = {pick.template.id: label for label, pick in kept.items()}
        unit_of = self._reserve_units(stream, kept, barred)

        def picks() -> dict[str, Pick]:
            return {label: kept.get(label) or self.offers.pick(self._slots[label], n) for n, label in taken.items()}

        # Those with the least freedom choose first, then the large, so that short parts take the subtopics left over.
        free = [slot for slot in stream.shuffled(self.blueprint.slots) if slot.label not in kept]
        free.sort(key=lambda s: (not s.wanted.topic, s.label not in unit_of, -s.marks))
        for slot in sorted(free, key=lambda s: (not s.wanted.id, not s.wanted.subtopic)):
            held = {label: (self._facts(pick.template), pick) for label, pick in picks().items()}
            balance, topics = Balance(self.blueprint, slot, held), self._units.get(unit_of.get(slot.label, ""))
            costs = {
                facts.id: self._rough_cost(slot, facts, haste) + balance.rough_cost(facts) + stream.below(2600) / 1000
                for facts in self.offers.matching(slot)
                if (not topics or facts.topic in topics) and facts.id not in barred
            }
            others = [pick for _, pick in held.values()] if wary else []
            ranked[slot.label] = Remembered(self._cheapest_first(slot, costs, balance, others))
            if not place(slot.label, ranked, taken, set()):
                return None
        chosen = picks()
        return {label: chosen[label] for label in self._slots}

    def _rough_cost(self, slot: Slot, facts: Facts, haste: float) -> float:
        on_sheet = self.blueprint.file.formula_sheet and any(each.gives_away(facts.id) for each in standard_formulas())
        shunned = _AVOIDED * (facts.id in self._avoid) + _ON_THE_SHEET * on_sheet
        return self.offers.rough_misfit(slot, facts) + haste * facts.minutes / slot.marks + shunned

    def _cheapest_first(
        self, slot: Slot, costs: dict[str, float], balance: Balance, others: list[Pick]
    ) -> Iterator[str]:
        """Building a template can only add to its rough cost, so none is built until it is the cheapest left."""
        queue = sorted((cost, False, name) for name, cost in costs.items())
        while queue:
            cost, is_whole, name = heapq.heappop(queue)
            if is_whole:
                yield name
            elif (misfit := self.offers.misfit(slot, name)) < math.inf:
                pick = self.offers.pick(slot, name)
                cost += misfit + balance.uneven_effort(pick) + _ALIKE * self._is_alike(pick, others)
                heapq.heappush(queue, (cost, True, name))

    def _reserve_units(self, stream: Stream, kept: Mapping[str, Pick], barred: Collection[str]) -> dict[str, str]:
        """Gives each unit that has nothing yet a slot of its own, a large one if it can."""
        free = [slot for slot in stream.shuffled(self.blueprint.slots) if slot.label not in kept]
        free.sort(key=lambda slot: (not slot.wanted.topic, -slot.marks))
        held = {pick.template.topic for pick in kept.values()}

        def able(topics: tuple[str, ...]) -> Iterator[str]:
            return (s.label for s in free if any(name not in barred for name in self.offers.fitting(s, topics)))

        units = stream.shuffled([unit for unit, topics in self._units.items() if held.isdisjoint(topics)])
        slots = {unit: Remembered(able(self._units[unit])) for unit in units}
        unit_of: dict[str, str] = {}
        if (stuck := match(slots, unit_of)) and not kept:
            if empty := next((slot for slot in free if not any(self.offers.fitting(slot))), None):
                raise self.offers.unfilled(empty)
            supply = len({label for unit in stuck for label in slots[unit]})
            cause = f"only {supply} of the questions can be" if supply else "no question can be"
            cause = f"cannot cover {', '.join(sorted(stuck))}: {cause} set there"
            raise self.blueprint.source.error(("syllabus", stuck[0]), cause)
        return unit_of

    def _why_unfilled(self, kept: Mapping[str, Pick], barred: Collection[str]) -> TemplateError:
        source, used = self.blueprint.source, {*barred, *(pick.template.id for pick in kept.values())}
        offers = {}
        for slot in (slot for slot in self.blueprint.slots if slot.label not in kept):
            if not (names := list(self.offers.fitting(slot))):
                return self.offers.unfilled(slot)
            offers[slot.label] = [name for name in names if name not in used]
            if not offers[slot.label]:
                return source.error(slot.place, f"no other problem suits question {slot.label}; name the one to set")
        if not (stuck := match(offers, {})):
            return source.error(("syllabus",), "no way was found to cover every unit without repeating a problem")
        supply = len({name for label in stuck for name in offers[label]})
        return source.error(
            self._slots[stuck[0]].place,
            f"questions {', '.join(label for label in self._slots if label in stuck)} need {len(stuck)} different "
            f"problems, but the bank has only {supply} to suit them",
        )

"""The templates that each slot of a blueprint could take, and how well each suits it."""

import math
from collections.abc import Container, Iterator, Sequence
from functools import cache

from generator.errors import TemplateError
from generator.papers.blueprint import Blueprint, Slot
from generator.papers.picking.fitting import Pick, excess, fitted
from generator.papers.picking.ideas import labels_of
from generator.papers.picking.stock import Facts, Shelf, facts_in, facts_of
from generator.problem import Template
from generator.templates.subtopics import bank_index

LAST_RESORT = 100.0
"""The misfit of a problem that an examiner would refuse, and that is set only if the slot would be empty."""
_STRETCH = 3.0
"""A problem is never picked for more than this many times its own marks, nor for less than as many times fewer."""
_ON_DIAGRAMS = "shear-and-moment"
_PACE = (1.5, 1.85, 2.1)
"""Minutes for a mark: the least that is aimed at, the bank's usual, and the most."""
_WORK_A_MINUTE = 0.55
"""The least effort of a solution's steps that fills a minute."""
_DRAWING_WORK = 3.0
_DIAGRAM_LEEWAY = 1.55
"""Wider than for other problems, as a long beam problem is asked without its last parts."""
_MOST_FOR_LEVEL_1 = 6
"""Marks. Such a problem is put straight into a formula, however many minutes its arithmetic takes."""
_WRONG_SIZE, _OFF_SUBTOPIC = 1e2, 1e3
"""Costs: of marks that a template is labelled as unfit for, and of a subtopic that the slot does not ask for."""


class Offers:
    def __init__(self, blueprint: Blueprint, shelf: Shelf) -> None:
        self.blueprint, self.shelf, self._source = blueprint, shelf, blueprint.source
        self._own, self._topics = set(shelf.own_ids), shelf.topics()
        self._facts_in = cache(lambda topic: facts_in(shelf, topic))
        self._picks: dict[tuple[str, str], Pick] = {}
        file = blueprint.file
        least, usual, most = _PACE
        self._pace = min(max(0.8 * file.minutes / file.marks, least), most) if file.minutes else usual
        self._matching: dict[str, list[Facts]] = {}

    def check_names(self) -> None:
        """Refuses a topic or subtopic that the bank lacks. A run that is only printed again need not ask."""
        blueprint, file = self.blueprint, self.blueprint.file
        for unit, topics in file.syllabus.items():
            with self._source.at("syllabus", unit):
                self._known(topics)
        for name, outcome in file.outcomes.items():
            with self._source.at("outcomes", name, "topic"):
                self._known(blueprint.topics_in(outcome.topic))
        with self._source.at("without"):
            self._check_left_out()
        for slot in blueprint.slots:
            with self._source.at(*slot.place):
                self._check_subtopics(slot.wanted.subtopic, bank_index().subtopics, "subtopic")

    def matching(self, slot: Slot) -> list[Facts]:
        """Those of the slot's topic, kind and level, the nearest to its size first. Not all will fit when built."""
        if slot.label not in self._matching:
            self._matching[slot.label] = sorted(self._match(slot), key=lambda facts: self.rough_misfit(slot, facts))
        return self._matching[slot.label]

    def fitting(self, slot: Slot, topics: Sequence[str] = ()) -> Iterator[str]:
        """The ids of those that match and fit, on one of these topics if any are given."""
        for facts in self.matching(slot):
            if (not topics or facts.topic in topics) and self.misfit(slot, facts.id) < math.inf:
                yield facts.id

    def suits(self, slot: Slot, template: Template) -> bool:
        """Whether the slot could have picked this template, which need no longer be in the bank."""
        if slot.wanted.id:
            return slot.wanted.id == template.id
        facts = facts_of(template.source)
        if facts.topic not in self._topics_for(slot) or not self._is_wanted(slot, facts):
            return False
        return (template.has_diagrams or not slot.wanted.diagrams) and _stretch(
            slot, self.fit(slot, template)
        ) < math.inf

    def fit(self, slot: Slot, template: Template) -> Pick:
        """A template set for a slot. A lecturer's own keeps the shares that they gave its parts."""
        return fitted(slot, template, self.blueprint.file.units, by_effort=template.id not in self._own)

    def pick(self, slot: Slot, name: str) -> Pick:
        """The bank's template of this id, set for a slot."""
        if (slot.label, name) not in self._picks:
            self._picks[slot.label, name] = self.fit(slot, self.shelf.get(name))
        return self._picks[slot.label, name]

    def rough_misfit(self, slot: Slot, facts: Facts) -> float:
        """By its minutes and level. All that are near enough count alike, or the best few would be in every paper."""
        astray = _OFF_SUBTOPIC * (not slot.is_met_by(facts.subtopic.id))
        if slot.wanted.multiple_choice and facts.kind == "concept":
            return astray
        labels = labels_of(facts.id)
        unfit = _WRONG_SIZE * (not labels.least_marks <= slot.marks <= labels.most_marks)
        # The minutes of a problem on reactions alone say nothing of how hard its diagrams are.
        unjudged = slot.wanted.diagrams and facts.subtopic.id != _ON_DIAGRAMS
        soft = facts.level == 1 and slot.marks > _MOST_FOR_LEVEL_1 and not slot.wanted.diagrams
        size = excess(facts.minutes, self._pace * slot.marks, _DIAGRAM_LEEWAY if slot.wanted.diagrams else 1.36)
        return astray + unfit + 1.2 * unjudged + 3 * soft + 4 * size

    def misfit(self, slot: Slot, name: str) -> float:
        """What building the template adds to its rough misfit. Infinite if it cannot be set here."""
        if slot.wanted.id:
            return 0.0
        if slot.wanted.diagrams and not self.shelf.get(name).has_diagrams:
            return math.inf
        pick = self.pick(slot, name)
        trimmed = bool(pick.setting.parts and not slot.wanted.diagrams)
        misfit = _stretch(slot, pick) + 1.5 * trimmed + 4 * self._want_of_work(slot, pick)
        return misfit + LAST_RESORT * pick.has_idle_data

    def _want_of_work(self, slot: Slot, pick: Pick) -> float:
        """How far the steps of a numerical problem fall short of earning the slot's marks."""
        work, due = pick.work + _DRAWING_WORK * slot.wanted.diagrams, _WORK_A_MINUTE * self._pace * slot.marks
        return excess(work, due, 1.0) if pick.work and work < due else 0.0

    def unfilled(self, slot: Slot) -> TemplateError:
        """The fault to raise for a slot that nothing fits."""
        wanted = slot.wanted
        wishes = [
            f"{key} {' or '.join(map(str, values))}"
            for key in ("topic", "kind", "level")
            if (values := getattr(wanted, key))
        ]
        asked_for = "; ".join(wishes + ["diagrams to draw"] * wanted.diagrams)
        some = any(not wanted.diagrams or self.shelf.get(facts.id).has_diagrams for facts in self.matching(slot))
        cause = f"with {asked_for or 'any topic'} suits {slot.marks:g} marks" if some else f"has {asked_for}"
        return self._source.error(slot.place, f"question {slot.label} cannot be filled: no problem {cause}")

    def _match(self, slot: Slot) -> list[Facts]:
        if name := slot.wanted.id:
            with self._source.at(*slot.place, "id"):
                template = self.shelf.get(name)
            with self._source.at(*slot.place, "ask"):
                asked = template.generate(0, self.pick(slot, name).setting).parts
            return [facts_of(template.source)] if asked else []
        return self.of_its_sort(slot)

    def of_its_sort(self, slot: Slot) -> list[Facts]:
        """Those of the slot's topic, kind and level, whether or not it names its own problem."""
        with self._source.at(*slot.place, "topic"):
            topics = self._known(self._topics_for(slot))
        return [facts for topic in topics for facts in self._facts_in(topic) if self._is_wanted(slot, facts)]

    def _topics_for(self, slot: Slot) -> list[str]:
        return sorted(self.blueprint.topics_in(slot.wanted.topic or self.blueprint.file.syllabus or self._topics))

    def _is_wanted(self, slot: Slot, facts: Facts) -> bool:
        wanted, without = slot.wanted, self.blueprint.file.without
        return (
            facts.kind in (wanted.kind or (facts.kind,))
            and facts.level in (wanted.level or (facts.level,))
            and (facts.kind == "numerical" or not wanted.diagrams)
            and facts.id not in without
            and facts.subtopic.id not in without
            # A composed problem changes its structure from copy to copy, so copies would not be equally hard.
            and not facts.is_composed
        )

    def _known(self, topics: Sequence[str]) -> Sequence[str]:
        if unknown := [topic for topic in topics if topic not in self._topics]:
            raise ValueError(f"there is no topic {unknown[0][:40]!r}; the topics are {', '.join(self._topics)}")
        return topics

    def _check_left_out(self) -> None:
        known = {*bank_index().subtopics, *bank_index().subtopic_by_template, *self.shelf.ids()}
        self._check_subtopics(self.blueprint.file.without, known, "template or subtopic")

    def _check_subtopics(self, names: Sequence[str], known: Container[str], sort: str) -> None:
        for name in names:
            if name not in known and all(name != facts_of(self.shelf.get(own).source).subtopic.id for own in self._own):
                subtopics = ", ".join(bank_index().subtopics)
                raise ValueError(f"{name[:80]!r} is no {sort}; the subtopics are {subtopics}")


def _stretch(slot: Slot, pick: Pick) -> float:
    if pick.is_choice_of_statements:
        return 0.0
    return math.inf if excess(pick.own_marks, slot.marks, _STRETCH) else 2 * excess(pick.own_marks, slot.marks, 1.45)

"""Carries an earlier run's questions into a new one, whose blueprint may have been edited since."""

from collections.abc import Mapping
from dataclasses import dataclass

from generator.errors import LoadcaseError
from generator.loading import load_template
from generator.papers.blueprint import Blueprint, Slot
from generator.papers.manifest import Copy, Manifest
from generator.papers.picking.fitting import Pick
from generator.papers.picking.offers import Offers
from generator.papers.script_rows import question_path
from generator.setting import Setting

_NOT_PICKED_BY = {"count", "outcome", "bloom"}


@dataclass(frozen=True)
class Kept:
    """A question of an earlier copy, in its slot of the new paper."""

    pick: Pick
    was: str
    """Its label in the earlier run."""


def slots_under(blueprint: Blueprint, question: str) -> list[Slot]:
    """The slot with this number, however it is spelt, or all the slots of a question that has parts."""
    path = question_path(question)
    if found := [slot for slot in blueprint.slots if f"{question_path(slot.label)}.".startswith(f"{path}.")]:
        return found
    labels = ", ".join(f"Q{slot.label}" for slot in blueprint.slots)
    raise LoadcaseError(f"the paper has no question {question[:20]!r}; its questions are {labels}")


def kept_from(run: Manifest, copy: Copy, offers: Offers) -> dict[str, Kept]:
    """By slot, those of a copy's questions that the blueprint still has a place for.

    A slot that is written as it was keeps its question, wherever it now stands. One that has changed keeps its
    question if that still suits it.
    """
    before, now = run.plan, offers.blueprint
    same_course = (before.file.syllabus, before.file.without) == (now.file.syllabus, now.file.without)
    picks = picks_of(run, copy)
    left = {slot.label: slot for slot in before.slots}
    named = {slot.wanted.id for slot in now.slots} - {slot.wanted.id for slot in before.slots}
    kept: dict[str, Kept] = {}

    def is_unchanged(old: Slot, new: Slot) -> bool:
        return old.wanted.model_dump(exclude=_NOT_PICKED_BY) == new.wanted.model_dump(exclude=_NOT_PICKED_BY)

    def stays(old: Slot, new: Slot) -> bool:
        template = picks[old.label].template
        return is_unchanged(old, new) and template.id not in named and (same_course or offers.suits(new, template))

    def still_suits(old: Slot, new: Slot) -> bool:
        template = picks[old.label].template
        if new.wanted.id or template.id in named:
            return template.id == new.wanted.id
        return old.label == new.label and offers.suits(new, template)

    def stays_put(old: Slot, new: Slot) -> bool:
        return old.label == new.label and stays(old, new)

    for belongs in (stays_put, stays, still_suits):
        for new in (slot for slot in now.slots if slot.label not in kept):
            if old := next((old for old in left.values() if belongs(old, new)), None):
                pick = picks[left.pop(old.label).label]
                if not is_unchanged(old, new) or before.file.units != now.file.units:
                    pick = offers.fit(new, pick.template)
                kept[new.label] = Kept(pick, old.label)
    return kept


def chosen_picks(offers: Offers, templates: Mapping[str, str]) -> dict[str, Pick]:
    """The picks for slots whose templates a lecturer has chosen, whatever the blueprint asks of those slots."""
    picks: dict[str, Pick] = {}
    for question, name in templates.items():
        slot, *more = slots_under(offers.blueprint, question)
        if more:
            raise LoadcaseError(f"{question[:20]} has parts; name one of them, such as Q{slot.label}")
        holders = [label for label, pick in picks.items() if pick.template.id == name]
        holders += [s.label for s in offers.blueprint.slots if s.wanted.id == name and s is not slot]
        if holders:
            raise LoadcaseError(f"{name} is already question {holders[0]}")
        pick = picks[slot.label] = offers.pick(slot, name)
        if slot.wanted.diagrams and not pick.template.has_diagrams:
            raise LoadcaseError(f"question {slot.label} asks for a beam's diagrams, and {name} has none")
    return picks


def picks_of(run: Manifest, copy: Copy) -> dict[str, Pick]:
    """Each of a copy's templates as it was set, by slot."""
    return {
        label: Pick(load_template(run.templates[stored.template]), Setting.model_validate(stored.record["setting"]))
        for label, stored in copy.problems.items()
    }

"""A paper while it is being put together. Nothing is stored: each reply holds all that the next request needs."""

import secrets
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Literal, Self

from pydantic import Field, model_validator

from courses.bank.library import library_for
from courses.core.errors import InputError
from courses.core.fields import Input, Line, example
from courses.core.site import Caller
from courses.jobs import jobs
from courses.papers.met_before import templates_met
from courses.papers.paper_preview import PaperPreview, preview_of
from courses.papers.paper_source import Chosen, PaperSource, at_its_line
from generator.errors import TemplateError, UnknownTemplateError
from generator.papers import editing
from generator.papers.blueprint import Blueprint
from generator.papers.picking.assembler import Assembler
from generator.papers.picking.fitting import Pick
from generator.papers.picking.keeping import chosen_picks, slots_under
from generator.papers.picking.offers import Offers
from generator.papers.picking.stock import Shelf
from generator.problem import Template


class Change(Input):
    do: Literal["swap", "redraw", "pin", "unpin", "up", "down"] = Field(
        description="Another problem; other numbers; write the problem into the blueprint, or take it out; move it."
    )
    question: Line | None = Field(None, description="Such as `3(a)`, or `3` with all its parts. By default, every one.")
    template: Line | None = Field(None, description="With `swap`: the problem to set. It is then pinned.")

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.template and self.do != "swap":
            raise ValueError("only `swap` takes a template")
        if not self.question and (self.template or self.do in ("up", "down")):
            raise ValueError("name the question")
        return self


class PaperDraft(PaperSource):
    model_config = example(blueprint="class-test", change={"do": "swap", "question": "2"})

    topics: list[Line] | None = Field(None, max_length=200, description="Rewrites the syllabus to just these topics.")
    change: Change | None = None


class _CourseShelf:
    """The site's bank under a course's own templates."""

    def __init__(self, caller: Caller, course_id: int) -> None:
        library = library_for(caller, course_id)
        self.own_ids = sorted({*library.own, *caller.site.bank.own_ids})
        self._library, self.decimal_mark = library, library.policy.decimal_mark

    def ids(self, topic: str | None = None) -> list[str]:
        return self._library.ids(topic)

    def topics(self) -> list[str]:
        return self._library.topics()

    def get(self, name: str) -> Template:
        return self._library.get(name)


@dataclass(frozen=True)
class _Draft:
    plan: Blueprint
    chosen: dict[str, Chosen]


def preview_paper(caller: Caller, course_id: int, wanted: PaperDraft, repick_met: bool = False) -> PaperPreview:
    """Set A of a paper as it would print, after one change. The questions that the change is not about stay.

    A question in `questions` is picked again only if the blueprint has no place for it, or, with `repick_met`, if it
    is to be avoided.
    """
    met = templates_met(caller, course_id, wanted.avoid, wanted.avoid_set_work)
    shelf, seed, plan = _CourseShelf(caller, course_id), jobs.seed_or_secret(wanted.seed), wanted.plan()
    chosen = {label: each for label, each in wanted.questions.items() if not (repick_met and each.template in met)}
    try:
        if wanted.topics is not None:
            # A new topic needs a place, so every question that is not pinned is picked again.
            is_wider = not set(wanted.topics) <= set(plan.topics_in(plan.file.syllabus or shelf.topics()))
            chosen = {} if is_wider else chosen
            plan = editing.with_topics(plan, wanted.topics)
        draft, picks = _filled(_Draft(plan, chosen), shelf, met, seed)
        if wanted.change:
            draft, barred = _changed(draft, picks, wanted.change, shelf)
            draft, picks = _filled(draft, shelf, met, secrets.randbits(60), barred)
        return preview_of(draft.plan, shelf, seed, draft.chosen, picks, met, shelf.decimal_mark)
    except TemplateError as error:
        raise at_its_line(error) from None


def _filled(
    draft: _Draft, shelf: Shelf, met: Collection[str], seed: int, barred: Collection[str] = ()
) -> tuple[_Draft, dict[str, Pick]]:
    assembler = Assembler(draft.plan, shelf, met)
    kept: dict[str, Pick] = {}
    used = {slot.wanted.id for slot in draft.plan.slots}
    for slot in draft.plan.slots:
        if (each := draft.chosen.get(slot.label)) is None or (
            each.template in used and each.template != slot.wanted.id
        ):
            continue
        try:
            if assembler.offers.suits(slot, shelf.get(each.template)) and assembler.offers.matching(slot):
                kept[slot.label] = assembler.offers.pick(slot, each.template)
                used.add(each.template)
        except UnknownTemplateError:
            continue
    picks = assembler.assemble(seed, kept=kept, barred=barred)
    chosen = {
        label: draft.chosen[label] if label in kept else Chosen(template=picks[label].template.id) for label in picks
    }
    return replace(draft, chosen=chosen), picks


def _changed(draft: _Draft, picks: dict[str, Pick], change: Change, shelf: Shelf) -> tuple[_Draft, set[str]]:
    """The draft with the change made, perhaps with gaps to fill, and the templates that must not fill them."""
    plan, chosen = draft.plan, draft.chosen
    slots = slots_under(plan, change.question) if change.question else list(plan.slots)
    if change.do in ("up", "down"):
        plan, labels = editing.moved(plan, str(change.question), -1 if change.do == "up" else 1)
        return _Draft(plan, {labels[label]: each for label, each in chosen.items()}), set()
    if change.do == "redraw":
        again = {s.label: Chosen(template=chosen[s.label].template, draw=chosen[s.label].draw + 1) for s in slots}
        return _Draft(plan, chosen | again), set()
    if change.do == "unpin":
        return _Draft(editing.with_pins(plan, dict.fromkeys(slot.label for slot in slots)), chosen), set()
    if change.do == "pin":
        return _Draft(_pinned(plan, {slot.label: picks[slot.label] for slot in slots}), chosen), set()
    if change.template:
        return _set_by_name(draft, str(change.question), change.template, shelf), set()
    if not (free := {slot.label for slot in slots if not slot.wanted.id}):
        raise InputError("a pinned question stays; unpin it first, or name the problem to set in its place")
    # Asked for a whole new paper, it may keep a problem for which the bank has no other.
    barred = {chosen[label].template for label in free if change.question}
    return _Draft(plan, {label: each for label, each in chosen.items() if label not in free}), barred


def _set_by_name(draft: _Draft, question: str, name: str, shelf: Shelf) -> _Draft:
    held = {label: each.template for label, each in draft.chosen.items()}
    others = held.keys() - {slot.label for slot in slots_under(draft.plan, question)}
    if holder := next((label for label in others if held[label] == name), None):
        raise InputError(f"{name} is already question {holder}")
    ((label, pick),) = chosen_picks(Offers(draft.plan, shelf), {question: name}).items()
    return _Draft(_pinned(draft.plan, {label: pick}), draft.chosen | {label: Chosen(template=name)})


def _pinned(plan: Blueprint, picks: dict[str, Pick]) -> Blueprint:
    return editing.with_pins(
        plan, {label: (pick.template.id, pick.setting.parts or ()) for label, pick in picks.items()}
    )

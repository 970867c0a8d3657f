"""A paper's questions as they will print, with their running marks and minutes."""

from collections.abc import Collection, Mapping

from pydantic import BaseModel, Field

from courses.papers.paper_source import Chosen
from generator.figures.figure import Figure
from generator.papers import outline, spread
from generator.papers.blueprint import Blueprint
from generator.papers.choices import greatest_sum
from generator.papers.copies import draw_copies
from generator.papers.dealer import Wishes
from generator.papers.picking.fitting import Pick
from generator.papers.picking.offers import Offers
from generator.papers.picking.stock import Shelf, facts_of

_NEAR_ENOUGH = 1.5
"""The rough misfit of a problem that is still offered in place of another."""


class PrintedPart(BaseModel):
    numeral: str
    prompt: str
    marks: float
    options: tuple[str, ...]


class Alternative(BaseModel):
    template: str
    title: str
    subtopic: str
    minutes: int
    met: bool = Field(description="It is among those to be avoided.")


class PrintedQuestion(BaseModel):
    label: str
    before: list[str] = Field(description="The headings and rules that are printed above it.")
    template: str
    title: str
    subtopic: str
    kind: str
    level: int
    pinned: bool
    marks: float
    minutes: float
    marks_so_far: float = Field(description="The most that a student can have earned by its end.")
    minutes_so_far: float = Field(description="By the slowest choice of questions.")
    statement: str
    figure: Figure | None = None
    lead: str
    parts: list[PrintedPart]
    alternatives: list[Alternative] = Field(description="Other problems of its sort and about its size.")


class PaperPreview(BaseModel):
    text: str = Field(description="With `seed` and `questions`, send it back to change the paper, or to print it.")
    seed: int
    questions: dict[str, Chosen]
    marks: float
    minutes: int = Field(description="By the slowest choice of questions.")
    warnings: list[str]
    coverage: list[str]
    units: list[spread.UnitMarks]
    printed: list[PrintedQuestion]


def wishes_for(plan: Blueprint, chosen: Mapping[str, Chosen]) -> Wishes:
    """What to ask of a run so that it sets these questions."""
    named = {slot.label: slot.wanted.id for slot in plan.slots}
    return Wishes(
        templates={label: each.template for label, each in chosen.items() if each.template != named.get(label)},
        redraws={label: each.draw for label, each in chosen.items() if each.draw},
    )


def preview_of(
    plan: Blueprint,
    shelf: Shelf,
    seed: int,
    chosen: dict[str, Chosen],
    picks: Mapping[str, Pick],
    met: Collection[str],
    decimal_mark: str,
) -> PaperPreview:
    """Draws set A as a run with this seed and these questions would."""
    run, offers = draw_copies(plan, shelf, seed, wishes=wishes_for(plan, chosen)), Offers(plan, shelf)
    marks, minutes = dict.fromkeys(picks, 0.0), dict.fromkeys(picks, 0.0)
    used = {each.template for each in chosen.values()}
    printed: list[PrintedQuestion] = []
    before: list[str] = []
    for entry in outline.outline(plan, run.model_copy(update={"decimal_mark": decimal_mark}).restore(run.copies[0])):
        if not isinstance(entry, outline.Posed):
            before += _signposts(entry, plan)
            continue
        slot, pick, (lead, prompts) = entry.slot, picks[entry.label], entry.listed
        marks[slot.label], minutes[slot.label] = slot.marks, pick.minutes
        facts = facts_of(pick.template.source)
        question = PrintedQuestion(
            label=slot.label,
            before=before,
            template=facts.id,
            title=facts.title,
            subtopic=facts.subtopic.name,
            kind=facts.kind,
            level=facts.level,
            pinned=bool(slot.wanted.id),
            marks=slot.marks,
            minutes=round(pick.minutes, 1),
            marks_so_far=round(greatest_sum(plan, marks), 4),
            minutes_so_far=round(greatest_sum(plan, minutes), 1),
            statement="\n\n".join(entry.statement),
            figure=entry.problem.drawing,
            lead=lead,
            parts=[
                PrintedPart(numeral=a.numeral, prompt=prompt, marks=a.marks, options=a.part.options if a.part else ())
                for a, prompt in zip(entry.asked, prompts, strict=True)
            ],
            alternatives=[
                Alternative(template=f.id, title=f.title, subtopic=f.subtopic.name, minutes=f.minutes, met=f.id in met)
                for f in offers.of_its_sort(slot)
                if f.id not in used and offers.rough_misfit(slot, f) < _NEAR_ENOUGH
            ],
        )
        printed, before = [*printed, question], []
    return PaperPreview(
        text=plan.source.text,
        seed=seed,
        questions=chosen,
        marks=plan.file.marks,
        minutes=spread.minutes_taken(plan, picks),
        warnings=spread.warnings(plan, picks, met),
        coverage=spread.coverage(plan, picks),
        units=spread.marks_by_unit(plan, picks),
        printed=printed,
    )


def _signposts(entry: outline.Heading | outline.Rubric | outline.Or, plan: Blueprint) -> list[str]:
    if isinstance(entry, outline.Heading):
        return [text for text in (entry.title, entry.instructions) if text]
    return [entry.text if isinstance(entry, outline.Rubric) else plan.file.words.either_or]

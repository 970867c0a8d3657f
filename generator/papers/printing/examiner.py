"""The data of the examiner's sheet: what a paper sets, and its marks by unit, kind and level."""

from collections.abc import Mapping

from generator.papers import spread
from generator.papers.blueprint import Blueprint
from generator.papers.manifest import Copy, Manifest
from generator.papers.outcomes import bloom_of, outcome_of
from generator.papers.picking.fitting import Pick
from generator.papers.picking.keeping import picks_of
from generator.papers.picking.stock import facts_of
from generator.papers.printing.pages import front_data
from generator.render.typeset import Data


def examiner_data(manifest: Manifest) -> Data:
    """What `examiner.typ` prints: one sheet, or one for each copy if their questions differ."""
    plan = manifest.plan
    copies = manifest.copies if manifest.different_questions else manifest.copies[:1]
    by_name = {f"set {copy.set}" if copy.set else f"{copy.name} ({copy.student})": copy for copy in copies}
    papers = [
        {"copies": name * manifest.different_questions, **_paper(plan, picks_of(manifest, copy))}
        for name, copy in by_name.items()
    ]
    return {**front_data(plan, Copy(code="", problems={})), "papers": papers}


def _paper(plan: Blueprint, picks: Mapping[str, Pick]) -> Data:
    rows = spread.marks_by_unit(plan, picks)
    table = [["Unit", *spread.KINDS.values(), "Level 1", "Level 2", "Level 3", "Marks", "Share"]]
    for row in rows:
        figures = (*row.by_kind.values(), *row.by_level.values(), row.marks)
        table.append([row.unit, *(f"{x:g}" if x else "–" for x in figures), f"{row.marks / rows[-1].marks:.0%}"])
    questions = [["Q", "Problem", "Subtopic", "Kind", "Outcome", "Level", "Bloom", "Minutes", "Marks"]]
    for slot in plan.slots:
        pick = picks[slot.label]
        facts = facts_of(pick.template.source)
        words = pick.template.header.american(plan.file.units)
        title, subtopic = words.plain(facts.title) if words else facts.title, plan.spelt(facts.subtopic.name)
        about = (title, subtopic, spread.KINDS[facts.kind], outcome_of(plan, slot, facts.topic))
        figures = (facts.level, bloom_of(slot, pick.template), round(pick.minutes), slot.marks)
        questions.append([slot.label, *about, *(f"{x:g}" for x in figures)])
    time = f"The slowest choice of questions takes about {spread.minutes_taken(plan, picks)} minutes."
    notes = [*(spread.warnings(plan, picks) or [time]), *spread.coverage(plan, picks)]
    return {"spread": table, "questions": questions, "notes": notes}

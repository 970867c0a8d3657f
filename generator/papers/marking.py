"""Marks the rows of an answer sheet against a run's manifest. Nothing here reads or writes a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from generator.papers.answer_sheet import SheetRow
from generator.papers.blueprint import Blueprint
from generator.papers.choices import counted_slots, question_totals
from generator.papers.manifest import Manifest
from generator.papers.outcomes import Share, attainment, shares_by_outcome
from generator.papers.outline import WHOLE
from generator.papers.scripts import Entered, Script, read_scripts
from generator.render.spreadsheets import Cell
from grader.policy import Policy
from grader.verdict import Status

UNMARKED = "A written answer needs a mark in the mark column."


@dataclass(frozen=True)
class MarkedPart:
    question: str
    answer: str
    status: str
    """One of the grader's, or `by hand`, or `unmarked` for a written answer that has text but no mark."""
    score: float
    max_score: float
    feedback: str = ""
    counted: bool = True
    """False if the student attempted more than was asked, and did better elsewhere."""

    @property
    def needs_review(self) -> bool:
        """It scored nothing only because no one has been able to read it."""
        return self.status in (Status.INVALID, "unmarked")


@dataclass(frozen=True)
class MarkedScript:
    code: str
    student: str
    name: str
    score: float
    max_score: float
    parts: tuple[MarkedPart, ...]
    questions: Mapping[str, float]
    """What each numbered question adds to the score."""
    outcomes: Mapping[str, Share]


def mark_rows(manifest: Manifest, rows: Iterable[SheetRow], policy: Policy | None = None) -> list[MarkedScript]:
    """One result for each script with anything entered."""
    scripts = (script for script in read_scripts(manifest, rows) if script.was_sat)
    return [_mark_script(manifest.plan, script, policy or Policy()) for script in scripts]


def total_rows(scripts: list[MarkedScript]) -> list[list[Cell]]:
    """A row for each student."""
    questions = [f"Q{number}" for number in scripts[0].questions] if scripts else []
    rows: list[list[Cell]] = [["student", "name", "code", *questions, "total", "out of", "to review"]]
    for script in scripts:
        review = " ".join(f"Q{part.question}" for part in script.parts if part.needs_review)
        scores = script.questions.values()
        rows.append([script.student, script.name, script.code, *scores, script.score, script.max_score, review])
    return rows


def detail_rows(scripts: list[MarkedScript]) -> list[list[Cell]]:
    """A row for each part that was attempted."""
    heading: list[Cell] = ["student", "code", "question", "answer", "status", "mark", "out of", "counted", "feedback"]
    return [heading] + [
        [s.student, s.code, f"Q{p.question}", p.answer, p.status, p.score, p.max_score, _yes(p.counted), p.feedback]
        for s in scripts
        for p in s.parts
        if p.status != Status.BLANK
    ]


def outcome_rows(blueprint: Blueprint, scripts: list[MarkedScript]) -> list[list[Cell]]:
    """Each student's per cent on each course outcome, and then the class's attainment."""
    found = attainment(blueprint, (script.outcomes for script in scripts))
    rows: list[list[Cell]] = [["student", "name", *(f"{each.outcome} %" for each in found)]]
    for script in scripts:
        shares = (script.outcomes.get(each.outcome) for each in found)
        rows.append([script.student, script.name, *(share.percent if share else None for share in shares)])
    reached = f"per cent of students with {blueprint.file.attainment_target:g} % or more"
    return [
        *rows,
        ["", "mean", *(each.mean_percent for each in found)],
        ["", reached, *(round(100 * each.reached_target / each.students, 1) for each in found)],
    ]


def notes_on(manifest: Manifest, scripts: list[MarkedScript]) -> list[str]:
    """Says who sat a copy that was printed for another, and whose named copy has no marks."""
    printed_for = {copy.code: copy.student for copy in manifest.copies if copy.student}
    notes = [
        f"{script.student} is marked on copy {script.code}, which was printed for {printed_for[script.code]}."
        for script in scripts
        if printed_for.get(script.code, script.student) != script.student
    ]
    marked = {script.student for script in scripts}
    missing = [student for student in printed_for.values() if student not in marked]
    return notes + [f"Nothing is entered for {', '.join(missing)}."] * bool(missing)


def _yes(truth: bool) -> str:
    return "yes" if truth else "no"


def _mark_script(blueprint: Blueprint, script: Script, policy: Policy) -> MarkedScript:
    by_slot = {entered.posed.label: _mark_problem(entered, policy) for entered in script.problems}
    scores = {label: sum(part.score for part in parts) for label, parts in by_slot.items()}
    attempted = {entered.posed.label for entered in script.problems if entered.answers or entered.by_hand}
    counted = counted_slots(blueprint, scores, attempted)
    questions = question_totals(blueprint, scores, counted)
    parts = tuple(replace(part, counted=label in counted) for label, parts in by_slot.items() for part in parts)
    total = round(sum(questions.values()), 4)
    topics = {entered.posed.label: entered.posed.problem.template.topic for entered in script.problems}
    outcomes = shares_by_outcome(blueprint, topics, scores, counted)
    whose = script.copy.code, script.student, script.name
    return MarkedScript(*whose, total, blueprint.file.marks, parts, questions, outcomes)


def _mark_problem(entered: Entered, policy: Policy) -> list[MarkedPart]:
    posed = entered.posed
    if WHOLE in entered.by_hand:
        typed = "; ".join(entered.answers.values())
        return [MarkedPart(posed.label, typed, "by hand", entered.by_hand[WHOLE], posed.problem.max_score)]
    results = posed.problem.grade(entered.answers, policy).parts if entered.answers and posed.asked[0].part else {}
    marked = []
    for asked in posed.asked:
        part = MarkedPart(asked.label, entered.answers.get(asked.name, ""), Status.BLANK.value, 0.0, asked.marks)
        if asked.name in entered.by_hand:
            part = replace(part, status="by hand", score=entered.by_hand[asked.name])
        elif part.answer and (result := results.get(asked.name)):
            part = replace(part, status=result.status.value, score=result.score, feedback=result.feedback)
        elif part.answer:
            part = replace(part, status="unmarked", feedback=UNMARKED)
        marked.append(part)
    return marked

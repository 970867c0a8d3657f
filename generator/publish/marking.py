"""Marks the rows of an answer sheet against a run's manifest. Nothing here reads or writes a file."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from generator.problem import PartResult
from generator.publish.answer_sheet import SheetError, SheetRow
from generator.publish.blueprint import Group, Slot
from generator.publish.manifest import Copy, Manifest
from generator.publish.outline import Asked, Posed, posed_problems
from generator.publish.spreadsheets import Cell
from grader.policy import Policy
from grader.verdict import Status

_MARK = re.compile(r"(\d{1,4}(\.\d{0,15})?|\.\d{1,15})([eE][-+]?\d{1,2})?")
_FAULTS_SHOWN = 10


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


@dataclass
class _Script:
    copy: Copy
    student: str
    name: str
    rows: dict[str, SheetRow] = field(default_factory=dict)


def mark_rows(manifest: Manifest, rows: Iterable[SheetRow], policy: Policy | None = None) -> list[MarkedScript]:
    """One result for each script with anything entered. Any fault in the rows refuses them all, and names each."""
    faults: list[str] = []
    scripts = _gather(manifest, rows, faults)
    posed: dict[str, list[Posed]] = {}
    marked = []
    for script in scripts:
        code = script.copy.code
        if code not in posed:
            posed[code] = posed_problems(manifest.plan, manifest.restore(script.copy))
        marked.append(_mark_script(manifest, script, posed[code], policy or Policy(), faults))
    if faults:
        more = f"\nand {len(faults) - _FAULTS_SHOWN} more" if len(faults) > _FAULTS_SHOWN else ""
        raise SheetError("\n".join(["the sheet cannot be marked:", *faults[:_FAULTS_SHOWN]]) + more)
    return marked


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


def _yes(truth: bool) -> str:
    return "yes" if truth else "no"


def _plain_code(code: str) -> str:
    return "".join(filter(str.isalnum, code)).upper()


def _path(question: str) -> str:
    """`Q3(b)(ii)`, `3 b ii` and `3.b.ii` are one question."""
    return ".".join(re.findall(r"\d+|[a-z]+", question.casefold().removeprefix("q")))


def _gather(manifest: Manifest, rows: Iterable[SheetRow], faults: list[str]) -> list[_Script]:
    copies = {_plain_code(copy.code): copy for copy in manifest.copies}
    scripts: dict[tuple[str, str], _Script] = {}
    unknown: set[str] = set()
    for row in rows:
        copy = copies.get(_plain_code(row.code))
        if copy is None:
            if row.is_filled and row.code not in unknown:
                faults.append(f"row {row.number}: no copy in this run has the code {row.code[:20]!r}")
                unknown.add(row.code)
            continue
        # The code of a named copy says whose it is; spreadsheets mangle ids, and cannot mangle that.
        student, name = (copy.student, copy.name) if copy.student else (row.student, row.name)
        script = scripts.setdefault((copy.code, student or name), _Script(copy, student, name))
        # Even an empty earlier row is a clash: it shows that a new script began with no student on it.
        earlier = script.rows.setdefault(_path(row.question), row)
        if earlier is not row and row.is_filled:
            advice = "" if copy.student else "; give each script its own student"
            faults.append(
                f"row {row.number}: {row.question[:20]} of {copy.code} is also in row {earlier.number}{advice}"
            )
    filled = [script for script in scripts.values() if any(row.is_filled for row in script.rows.values())]
    codes: dict[str, str] = {}
    for script in filled:
        if script.student and (other := codes.setdefault(script.student, script.copy.code)) != script.copy.code:
            faults.append(f"student {script.student[:60]} has answers under both {other} and {script.copy.code}")
    return filled


def _mark_script(
    manifest: Manifest, script: _Script, posed: list[Posed], policy: Policy, faults: list[str]
) -> MarkedScript:
    unused = {path: row for path, row in script.rows.items() if row.is_filled}
    by_slot: dict[str, list[MarkedPart]] = {}
    for entry in posed:
        rows = [(asked, unused.pop(_path(asked.label), SheetRow("", ""))) for asked in entry.asked]
        typed = {asked.part.name: row.answer for asked, row in rows if asked.part and row.answer}
        results = entry.problem.grade(typed, policy).parts if typed else {}
        by_slot[entry.label] = [
            _mark_part(asked, row, results.get(asked.part.name) if asked.part else None, faults) for asked, row in rows
        ]
    for row in unused.values():
        faults.append(f"row {row.number}: copy {script.copy.code} has no question {row.question[:20]!r}")
    scores = {label: sum(part.score for part in parts) for label, parts in by_slot.items()}
    attempted = {label for label, parts in by_slot.items() if any(part.status != Status.BLANK for part in parts)}
    blueprint = manifest.plan
    counted = [slot for section in blueprint.sections for slot in _best(section, scores, attempted)]
    labels = {slot.label for slot in counted}
    questions = dict.fromkeys((str(slot.path[0]) for slot in blueprint.slots), 0.0)
    for slot in counted:
        questions[str(slot.path[0])] = round(questions[str(slot.path[0])] + scores[slot.label], 4)
    parts = tuple(replace(part, counted=label in labels) for label, parts in by_slot.items() for part in parts)
    total = round(sum(questions.values()), 4)
    return MarkedScript(script.copy.code, script.student, script.name, total, blueprint.file.marks, parts, questions)


def _mark_part(asked: Asked, row: SheetRow, result: PartResult | None, faults: list[str]) -> MarkedPart:
    blank = MarkedPart(asked.label, row.answer, Status.BLANK.value, 0.0, asked.marks)
    if row.mark:
        written = unicodedata.normalize("NFKC", row.mark).replace(",", ".")
        mark = float(written) if _MARK.fullmatch(written) else -1.0
        if not 0 <= mark <= asked.marks:
            faults.append(f"row {row.number}: the mark {row.mark[:20]!r} is not a number from 0 to {asked.marks:g}")
        return replace(blank, status="by hand", score=mark)
    if not row.answer:
        return blank
    if result is None:
        return replace(blank, status="unmarked", feedback="A written answer needs a mark in the mark column.")
    return replace(blank, status=result.status.value, score=result.score, feedback=result.feedback)


def _best(item: Slot | Group, scores: Mapping[str, float], attempted: set[str]) -> list[Slot]:
    """The slots that count: wherever there is a choice, the student's best."""
    if isinstance(item, Slot):
        return [item]
    choices = [_best(inner, scores, attempted) for inner in item.items]
    choices.sort(key=lambda slots: (-sum(scores[s.label] for s in slots), attempted.isdisjoint(s.label for s in slots)))
    return [slot for slots in choices[: item.attempt] for slot in slots]

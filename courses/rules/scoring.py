"""Turns facts into a mark: the judged submissions with their times, the rules, and what staff decided.

Tries and marks are kept part by part: a student may answer one part at a time, and a late answer to one part
costs nothing on the others. Nothing here grades an answer or reads a clock.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from typing import NotRequired, TypedDict

from courses.rules.judging import WORKING, Judgement, PartStanding, Standing, changed_in
from courses.rules.sitting import Sitting


class Ruling(StrEnum):
    FULL_MARKS = "full_marks"
    DROPPED = "dropped"


class HandMark(TypedDict):
    score: float
    comment: str
    answer: str
    """The answer that was marked."""
    floor: NotRequired[bool]
    """It came from somebody else's query, or a regrade kept it, so it may only raise the mark."""
    if_in_time: NotRequired[float]
    """For a floor: the mark before the penalty for `answered_at`. `score` follows from the two."""
    answered_at: NotRequired[str]
    written: NotRequired[bool]
    """Only a person marks this part, so its mark comes on top of any that a regrade promised to keep."""


@dataclass(frozen=True, slots=True)
class Decided:
    """What staff have decided about one student's problem."""

    floor: float = 0.0
    """The mark below which a regrade promised not to go, where the parts' own floors cannot hold it."""
    override: float | None = None
    override_is_floor: bool = False
    by_hand: Mapping[str, HandMark] = field(default_factory=dict)
    ruling: Ruling | None = None
    question_marks: float = 0.0

    def under(self, sitting: Sitting) -> "Decided":
        """The same, with the late penalties that the sitting's dates now give."""
        return replace(self, by_hand={name: penalised(mark, sitting) for name, mark in self.by_hand.items()})


@dataclass(frozen=True, slots=True)
class Sent:
    """One submission, judged."""

    answers: Mapping[str, str]
    judgement: Judgement
    at: datetime
    saved_at: Mapping[str, str] | None = None
    """For answers that were saved earlier as a quiz's draft: when, in ISO form."""

    def times(self) -> dict[str, datetime]:
        """When each changed answer was given."""
        saved = self.saved_at or {}
        return {n: datetime.fromisoformat(saved[n]) if n in saved else self.at for n in changed_in(self.judgement)}

    def penalties(self, sitting: Sitting) -> dict[str, float]:
        """The share that each changed answer loses by being late."""
        return {name: sitting.late_penalty(at) for name, at in self.times().items()}

    def penalty(self, sitting: Sitting) -> float:
        """That of its latest answer."""
        return max(self.penalties(sitting).values(), default=sitting.late_penalty(self.at))


def part_floor(if_in_time: float, at: datetime, answer: str, comment: str, sitting: Sitting) -> HandMark:
    """The least that a part gets for an answer that was given at some moment, less the penalty for that moment."""
    mark = HandMark(score=0.0, comment=comment, answer=answer, floor=True)
    return penalised({**mark, "if_in_time": if_in_time, "answered_at": at.isoformat()}, sitting)


def penalised(mark: HandMark, sitting: Sitting) -> HandMark:
    """A mark with the late penalty that it now bears. One that staff gave to this very student bears none."""
    if "answered_at" not in mark:
        return mark
    share = 1 - sitting.late_penalty(datetime.fromisoformat(mark["answered_at"]))
    return {**mark, "score": round(mark["if_in_time"] * share, 4)}


def counting_score(standing: Standing, decided: Decided) -> float:
    """The mark for a problem. Every stored mark comes from here."""
    if decided.ruling:
        return decided.question_marks if decided.ruling is Ruling.FULL_MARKS else 0.0
    earned = earned_score(standing, decided)
    if decided.override is None:
        return earned
    return max(earned, decided.override) if decided.override_is_floor else decided.override


def earned_score(standing: Standing, decided: Decided) -> float:
    """The mark for a problem before any override or ruling."""
    written = sum(mark["score"] for mark in decided.by_hand.values() if mark.get("written"))
    return round(max(decided.floor, graded_score(standing, decided.by_hand)) + written, 4)


def graded_score(standing: Standing, by_hand: Mapping[str, HandMark]) -> float:
    """The marks of the parts that a regrade could lower: all but written answers."""
    names = {*standing, *by_hand} - {name for name, mark in by_hand.items() if mark.get("written")}
    return round(sum(part_score(standing.get(name), by_hand.get(name)) for name in names), 4)


def part_score(part: PartStanding | None, by_hand: HandMark | None) -> float:
    """The mark for one part. One given by hand stands, unless a later answer earns more."""
    if by_hand is None:
        return part["score"] if part else 0.0
    if part and by_hand.get("floor"):
        return max(by_hand["score"], part["score"])
    if part is None or part["answer"] == by_hand["answer"]:
        return by_hand["score"]
    return max(by_hand["score"], min(part["earned"], part["score"]))


def replay(submissions: Iterable[Sent], sitting: Sitting) -> Standing:
    """The standing after all of a problem's submissions, in order."""
    standing: Standing = {}
    for sent in submissions:
        standing = advance(standing, sent, sitting)
    return standing


def advance(standing: Standing, sent: Sent, sitting: Sitting) -> Standing:
    """The standing after one more submission."""
    verdicts, changed = sent.judgement["parts"], changed_in(sent.judgement)
    penalties, latest = sent.penalties(sitting), sent.penalty(sitting)
    only_corrects = all(name in verdicts and verdicts[name]["status"] == "correct" for name in changed)
    unaided = sent.judgement.get("before_working", {})
    after: dict[str, PartStanding] = {}
    for name in {**standing, **changed}:
        before = standing.get(name) or PartStanding(answer="", tries=0, earned=0.0, score=0.0)
        earned = first_earned = verdicts[name]["score"] if name in verdicts else 0.0
        peaks, penalty = _peaks(before), penalties.get(name, latest)
        if name in unaided and penalties[WORKING] > penalty:
            # What later working adds to an answer is as late as that working.
            peaks, penalty = _with_peak(peaks, min(earned, unaided[name]), 1 - penalty), penalties[WORKING]
        peaks = _with_peak(peaks, earned, 1 - penalty)
        if name not in changed:
            # An answer that followed through from a mistake loses nothing when the mistake is put right.
            first_earned = before.get("first_earned", before["earned"])
            earned = max(earned, first_earned, before["earned"] if only_corrects else 0.0)
        # Marks that were once earned on time are never made late by a later change.
        most = earned if sitting.rules.counts == "last" else float("inf")
        tried = name in sent.judgement["tried"]
        values = before.get("values", [])
        after[name] = {
            "answer": sent.answers[name] if name in changed else before["answer"],
            "tries": before["tries"] + tried,
            "earned": earned,
            "score": round(max((min(mark, most) * share for mark, share in peaks), default=0.0), 4),
            "first_earned": first_earned,
            "peaks": peaks,
            "values": [*values, changed[name]] if changed.get(name) and changed[name] not in values else values,
        }
    return after


def _peaks(part: PartStanding) -> list[list[float]]:
    if "peaks" in part:
        return part["peaks"]
    mark = max(part["earned"], part["score"])
    return [[mark, part["score"] / mark]] if mark else []


def _with_peak(peaks: list[list[float]], mark: float, share: float) -> list[list[float]]:
    if not mark or any(old >= mark and old_share >= share for old, old_share in peaks):
        return peaks
    return [*(peak for peak in peaks if peak[0] > mark or peak[1] > share), [mark, share]]

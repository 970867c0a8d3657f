"""Adds one submission to a student's standing on a problem. Pure, so a regrade can replay it.

Tries and marks are kept part by part: a student may answer one part at a time, and a late answer to one part
costs nothing on the others.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypedDict

from courses.rules.rules import Rules
from generator.problem import Part, Problem
from generator.results import PartResult
from grader.verdict import Status


class PartStanding(TypedDict):
    answer: str
    """The latest that could be read."""
    tries: int
    earned: float
    """What that answer earns, before any penalty."""
    score: float
    """What counts."""


Standing = Mapping[str, PartStanding]


@dataclass(frozen=True, slots=True)
class Outcome:
    standing: dict[str, PartStanding]
    marked: dict[str, Any]
    """For `Submission.marked`. While marks are held back, only `parts` depends on the answer key."""


def tries_allowed(part: Part, rules: Rules) -> int | None:
    """A choice that is marked at once must not be open to trying the options in turn."""
    if part.kind == "written":
        return None
    if rules.tries and part.options and not part.multiple and rules.release.marks == "at_once":
        return min(rules.tries, max(1, len(part.options) - 2))
    return rules.tries


def counting_score(standing: Standing, floor: float, override: float | None) -> float:
    if override is not None:
        return override
    return max(floor, round(sum(part["score"] for part in standing.values()), 4))


def mark(problem: Problem, standing: Standing, typed: Mapping[str, str], rules: Rules, penalty: float) -> Outcome:
    """Marks the new answers together with the earlier ones, so that errors follow through across submissions."""
    earlier = {name: part["answer"] for name, part in standing.items()}
    fresh = {name: text for name, text in typed.items() if text.split() not in ([], earlier.get(name, "").split())}
    results = problem.grade(earlier | fresh, rules.policy).parts
    if rules.release.marks == "at_once":
        unreadable = {name: results[name].feedback for name in fresh if results[name].status is Status.INVALID}
    else:
        # A verdict may depend on the key (zero needs no unit) but a preview never does, so this gives nothing away.
        previews = {name: problem.preview(name, text, rules.policy) for name, text in fresh.items()}
        unreadable = {name: preview.message for name, preview in previews.items() if not preview.readable}
    invalid = {name: _invalid(results[name], message) for name, message in unreadable.items()}
    if unreadable:
        fresh = {name: text for name, text in fresh.items() if name not in unreadable}
        results = problem.grade(earlier | fresh, rules.policy).parts
    after = {
        name: _advance(standing.get(name), text, name in fresh, results[name].score, 1 - penalty, rules)
        for name, text in (earlier | fresh).items()
    }
    verdicts = {name: _as_json(invalid.get(name, result)) for name, result in results.items()}
    return Outcome(after, {"parts": verdicts, "tried": list(fresh), "unreadable": unreadable, "penalty": penalty})


def _invalid(result: PartResult, message: str) -> PartResult:
    if result.status is Status.INVALID:
        return result
    return PartResult(Status.INVALID, "unreadable", message, "", 0.0, result.max_score)


def _advance(
    before: PartStanding | None, answer: str, tried: bool, earned: float, share: float, rules: Rules
) -> PartStanding:
    score = round(earned * share, 4)
    if before and rules.counts == "best":
        score = max(score, before["score"])
    elif before and earned <= before["earned"]:
        # Marks that were first earned on time are not made late by a later change.
        score = max(score, min(earned, before["score"]))
    return {"answer": answer, "tries": (before["tries"] if before else 0) + tried, "earned": earned, "score": score}


def _as_json(result: PartResult) -> dict[str, Any]:
    return {
        "status": result.status.value,
        "reason": result.reason,
        "feedback": result.feedback,
        "read_as": result.read_as,
        "score": result.score,
        "max_score": result.max_score,
        "slip": result.slip,
    }

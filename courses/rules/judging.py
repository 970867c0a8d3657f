"""Has the grader judge one submission, and says which of its answers are new. Pure, so a regrade can replay it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NotRequired, TypedDict

from courses.rules.rules import Rules
from generator.parts import Part
from generator.problem import Problem
from generator.results import PartResult
from grader.policy import Policy
from grader.reasons import Reason
from grader.verdict import Status

WORKING = "(working)"
"""A student's lines of working are kept among their answers, under this name that no part can have."""


class PartStanding(TypedDict):
    """One part after all the submissions so far. Releases before 0.3.0 stored only the first four keys."""

    answer: str
    """The latest that could be read."""
    tries: int
    earned: float
    """What that answer earns, before any penalty."""
    score: float
    """What counts."""
    first_earned: NotRequired[float]
    """What that answer earned when it was given."""
    peaks: NotRequired[list[list[float]]]
    """Pairs of a mark and the share of it that lateness left: the best mark for each share."""
    values: NotRequired[list[str]]
    """Every different value that has been marked."""


Standing = Mapping[str, PartStanding]


class StoredVerdict(TypedDict):
    status: str
    reason: str
    feedback: str
    read_as: str
    score: float
    max_score: float
    slip: str | None


class Judgement(TypedDict):
    """What `Submission.marked` holds. While marks are held back, only `parts` depends on the answer key."""

    parts: dict[str, StoredVerdict]
    tried: list[str]
    """The answers that cost a try."""
    changed: NotRequired[dict[str, str]]
    """The value of each answer that took the place of another. Before 0.3.0, these were all in `tried`."""
    unreadable: dict[str, str]
    penalty: float
    at_once: NotRequired[bool]
    """Whether marks were shown at once when it was sent."""
    by_hand: NotRequired[dict[str, float]]
    """On paper: the marks that the marker entered."""
    before_working: NotRequired[dict[str, float]]
    """Where lateness costs marks: what new answers earn without the new working, which a quiz may save later."""


def judge(
    problem: Problem, standing: Standing, typed: Mapping[str, str], rules: Rules, *, assessed: bool = True
) -> Judgement:
    """Marks the new answers together with the earlier ones, so that errors follow through across submissions."""
    policy, earlier = rules.policy, {name: part["answer"] for name, part in standing.items()}
    fresh = {name: text for name, text in typed.items() if _differs(name, text, earlier.get(name, ""))}
    results = _grade(problem, earlier | fresh, policy)
    parts = [name for name in fresh if name != WORKING]
    if rules.release.marks == "at_once":
        unreadable = {name: results[name].feedback for name in parts if results[name].status is Status.INVALID}
    else:
        # A verdict may depend on the key (zero needs no unit) but a preview never does, so this gives nothing away.
        previews = {name: problem.preview(name, fresh[name], policy) for name in parts}
        unreadable = {name: preview.message for name, preview in previews.items() if not preview.readable}
    invalid = {name: _invalid(results[name], message) for name, message in unreadable.items()}
    if unreadable:
        fresh = {name: text for name, text in fresh.items() if name not in unreadable}
        results = _grade(problem, earlier | fresh, policy)
    changed = {name: _value(problem, name, text, results.get(name), policy) for name, text in fresh.items()}
    if rules.release.marks == "at_once" and assessed:
        results = {name: _halved(problem.parts[name], result, standing.get(name)) for name, result in results.items()}
        results |= {
            n: _still_wrong(r) for n, r in results.items() if n not in fresh and _is_fished(problem, n, r, standing)
        }
    tried = [name for name, value in changed.items() if _costs_a_try(value, standing.get(name))]
    # Working that comes with a new answer shares its try, or a long problem could not be sent a part at a time.
    # A written answer has no limit, and so no try to share.
    if any(name != WORKING and problem.parts[name].kind != "written" for name in tried):
        tried = [name for name in tried if name != WORKING]
    judgement: Judgement = {
        "parts": {name: stored_verdict(invalid.get(name, result)) for name, result in results.items()},
        "tried": tried,
        "changed": changed,
        "unreadable": unreadable,
        "penalty": 0.0,
        "at_once": rules.release.marks == "at_once",
    }
    if rules.late_penalty and WORKING in fresh and len(fresh) > 1:
        unaided = _grade(problem, earlier | fresh | {WORKING: earlier.get(WORKING, "")}, policy)
        judgement["before_working"] = {name: unaided[name].score for name in fresh if name != WORKING}
    return judgement


def changed_in(judgement: Judgement) -> Mapping[str, str]:
    """The value of each answer that a submission changed. It is empty text where an old release did not keep it."""
    return judgement["changed"] if "changed" in judgement else dict.fromkeys(judgement["tried"], "")


def stored_verdict(result: PartResult) -> StoredVerdict:
    """The grader's verdict on one part, as JSON."""
    return {
        "status": result.status.value,
        "reason": result.reason,
        "feedback": result.feedback,
        "read_as": result.read_as,
        "score": result.score,
        "max_score": result.max_score,
        "slip": result.slip,
    }


def _differs(name: str, text: str, earlier: str) -> bool:
    """A blank part keeps its earlier answer, but working may be rubbed out."""
    return text.split() != earlier.split() and (name == WORKING or bool(text.strip()))


def _grade(problem: Problem, typed: Mapping[str, str], policy: Policy) -> Mapping[str, PartResult]:
    answers = {name: text for name, text in typed.items() if name != WORKING}
    return problem.grade(answers, policy, typed.get(WORKING, "")).parts


def _value(problem: Problem, name: str, text: str, result: PartResult | None, policy: Policy) -> str:
    """The same text for every spelling of one value. It never depends on the key."""
    if result is None or result.value is None:
        return "".join(((result and result.read_as) or text).split())
    if policy.missing_unit_credit is not None:
        strict = policy.model_copy(update={"missing_unit_credit": None})
        if not problem.preview(name, text, strict).readable:
            return f"{result.value:.10g} with no unit"
    return f"{result.value:.10g}"


def _is_fished(problem: Problem, name: str, result: PartResult, standing: Standing) -> bool:
    """Of a choice that is left alone: one that was wrong would follow from some other number, if enough were tried."""
    return bool(problem.parts[name].options) and result.status is Status.CARRIED and not standing[name]["earned"]


def _still_wrong(result: PartResult) -> PartResult:
    feedback = "That did not follow from the answers that you had given when you chose it."
    return replace(result, status=Status.INCORRECT, reason=Reason.WRONG_CHOICE.value, feedback=feedback, score=0.0)


def _halved(part: Part, result: PartResult, before: PartStanding | None) -> PartResult:
    """The mark for a select-all choice tells which options are right, so each further try earns half as much."""
    if not (part.multiple and before and result.score):
        return result
    value, values = "".join(result.read_as.split()), before.get("values", [])
    if value in values:
        earlier = max(0, before["tries"] - len(values)) + values.index(value)
    else:
        earlier = before["tries"] - (result.read_as == before["answer"])
    if not earlier:
        return result
    feedback = f"{result.feedback} As it is try {earlier + 1}, it earns 1/{2**earlier} of its marks."
    return replace(result, score=round(result.score / 2**earlier, 4), feedback=feedback)


def _costs_a_try(value: str, before: PartStanding | None) -> bool:
    return bool(value) and (before is None or value not in before.get("values", ()))


def _invalid(result: PartResult, message: str) -> PartResult:
    if result.status is Status.INVALID:
        return result
    return PartResult(Status.INVALID, "unreadable", message, "", 0.0, result.max_score)

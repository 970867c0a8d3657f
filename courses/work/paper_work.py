"""How work on paper differs once it is stored: marks by hand, written answers, and a choice of questions."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from courses.rules.judging import Judgement, PartStanding, Standing, judge, stored_verdict
from courses.rules.release import Shown
from courses.rules.rules import Release, Rules
from courses.rules.scoring import Decided, Ruling, counting_score
from courses.work.views import ProblemContent
from generator.papers.blueprint import Blueprint
from generator.papers.choices import counted_slots, optional_slots
from generator.papers.marking import UNMARKED
from generator.papers.outline import WHOLE, WRITTEN
from generator.problem import Problem
from generator.results import PartResult
from grader.policy import Policy
from grader.verdict import Status


@dataclass(frozen=True, slots=True)
class PaperMarks:
    """One problem of a script, marked. A script is one submission, and is never late."""

    judgement: Judgement
    standing: Standing


@dataclass(frozen=True, slots=True)
class PaperFacts:
    """What one problem's mark on a script follows from."""

    standing: Standing
    decided: Decided
    entered: bool

    @property
    def attempted(self) -> bool:
        given = self.decided.override is not None or self.decided.ruling is Ruling.FULL_MARKS
        return self.entered or given or bool(self.decided.by_hand)


def is_written(problem: Problem) -> bool:
    """Whether only a person can mark it on paper, as with a derivation or a theory question."""
    return problem.kind != "numerical" and not problem.setting.multiple_choice


def mark_on_paper(
    problem: Problem, answers: Mapping[str, str], by_hand: Mapping[str, float], policy: Policy
) -> PaperMarks:
    """Marks what was entered from a script.

    A mark by hand stands in place of the grader's, but the answer beside it is still followed through.
    """
    if is_written(problem):
        worth, unreadable = {WRITTEN: problem.max_score}, dict.fromkeys(answers, UNMARKED)
        unmarked = PartResult(Status.INVALID, "unreadable", UNMARKED, "", 0.0, problem.max_score)
        verdicts, tried = {WRITTEN: stored_verdict(unmarked)}, []
    else:
        worth = {name: part.marks for name, part in problem.parts.items()}
        # Nobody is waiting to mend an answer, so the grader's own verdict on it can give nothing away.
        rules = Rules(release=Release(marks="at_once"), policy=policy)
        graded = judge(problem, {}, {name: text for name, text in answers.items() if name in worth}, rules)
        verdicts, tried, unreadable = graded["parts"], graded["tried"], graded["unreadable"]
    given, why = _shared_out(by_hand[WHOLE], worth) if WHOLE in by_hand else (by_hand, "Marked by hand.")
    marked_by_hand = [name for name in worth if name in given]
    for name in marked_by_hand:
        score = min(given[name], worth[name])
        status = Status.CORRECT if score == worth[name] else Status.PARTIAL if score else Status.INCORRECT
        verdicts[name] = stored_verdict(PartResult(status, "by-hand", why, "", score, worth[name]))
    scores = {name: verdicts[name]["score"] for name in (*tried, *marked_by_hand)}
    judgement: Judgement = {
        "parts": verdicts,
        "tried": [name for name in tried if name not in given],
        "unreadable": {name: why for name, why in unreadable.items() if name not in given},
        "penalty": 0.0,
        "by_hand": dict(by_hand),
    }
    standing = {n: PartStanding(answer=answers.get(n, ""), tries=1, earned=s, score=s) for n, s in scores.items()}
    return PaperMarks(judgement, standing)


def _shared_out(mark: float, worth: Mapping[str, float]) -> tuple[Mapping[str, float], str]:
    """One mark for a whole problem as a share for each part, so that all that reads parts' marks adds up to it."""
    total, shares = sum(worth.values()), dict[str, float]()
    for name, so_far in zip(worth, accumulate(worth.values()), strict=True):
        shares[name] = round(round(mark * so_far / total, 4) - sum(shares.values()), 4)
    return shares, f"The whole question was given {mark:g} of {total:g} by hand. This is the part's share of that."


def as_printed(problem: Problem, content: ProblemContent, shown: Shown) -> ProblemContent:
    """Puts a written question in place of the form that it takes on screen."""
    if not is_written(problem):
        return content
    written: dict[str, object] = {"statement": problem.written.statement, "parts": {}, "keys": None}
    return content.model_copy(update=written | ({"solution": list(problem.written.scheme)} if shown.solutions else {}))


def script_marks(plan: Blueprint, script: Mapping[str, PaperFacts]) -> tuple[dict[str, float], set[str]]:
    """One student's marks by label, and the labels of their best choices, which are those that count.

    A question that not everybody had to answer cannot be taken off the paper's total. If it is dropped, those who
    chose it are given the same share of its marks as they earned on the rest of the paper.
    """
    worth = {label: facts.decided.question_marks for label, facts in script.items()}
    scores = {label: counting_score(facts.standing, facts.decided) for label, facts in script.items()}
    attempted = {label for label, facts in script.items() if facts.attempted}
    dropped = {label for label, facts in script.items() if facts.decided.ruling is Ruling.DROPPED}
    optional = set(optional_slots(plan)) if dropped else set()
    if made_good := dropped & optional & attempted:
        rest = set(counted_slots(plan, scores | {label: worth[label] for label in made_good}, attempted)) - dropped
        share = sum(scores[label] for label in rest) / (sum(worth[label] for label in rest) or 1)
        scores |= {label: round(share * worth[label], 4) for label in made_good}
    return scores, set(counted_slots(plan, scores, attempted)) - (dropped - optional)

"""One script beside its key, with what the grader makes of each answer."""

from pydantic import BaseModel, Field

from courses.papers.script_marking import Marked, ScriptReport
from courses.papers.script_store import SheetProblem
from generator.papers.outline import WHOLE, Asked, accepted
from generator.results import PartResult
from generator.solutions import Step
from grader.policy import Policy


class ScriptPart(BaseModel):
    label: str
    prompt: str
    marks: float
    key: str | None = Field(None, description="Absent where only a person can mark it.")
    accepted: str
    answer: str
    mark: float | None = Field(None, description="Given by hand.")
    graded: PartResult | None = Field(None, description="The answer's own verdict, with follow-through.")
    suggested: PartResult | None = Field(None, description="Its verdict with method marks, if that earns more.")


class ScriptProblem(BaseModel):
    label: str
    statement: str
    marks: float
    mark: float | None = Field(None, description="Given by hand for the whole of a problem that has parts.")
    score: float | None = Field(None, description="From what is entered here. Absent if nothing is.")
    parts: list[ScriptPart]
    scheme: list[Step] = Field(description="For a written answer.")


class ScriptView(ScriptReport):
    set: str
    problems: list[ScriptProblem]


def script_view(report: ScriptReport, marked: Marked) -> ScriptView:
    """A marked script for its marker to read."""
    problems = [_problem(fresh, marked.policy) for fresh in marked.problems]
    return ScriptView(**dict(report), set=marked.script.copy.set, problems=problems)


def suggestions(fresh: SheetProblem, policy: Policy) -> dict[str, PartResult]:
    """By part, the verdicts that method marks would raise."""
    usual, lenient = (_graded(fresh, each) for each in (policy, policy.model_copy(update={"method_marks": True})))
    return {name: result for name, result in lenient.items() if result.score > usual[name].score}


def _graded(fresh: SheetProblem, policy: Policy) -> dict[str, PartResult]:
    entered = fresh.entered
    if not (entered.answers and entered.posed.asked[0].part):
        return {}
    results = fresh.problem.grade(entered.answers, policy).parts
    return {name: results[name] for name in entered.answers}


def _problem(fresh: SheetProblem, policy: Policy) -> ScriptProblem:
    entered, problem, posed = fresh.entered, fresh.problem, fresh.entered.posed
    graded, suggested = _graded(fresh, policy), suggestions(fresh, policy)

    def part(asked: Asked) -> ScriptPart:
        keyed = asked.part if not asked.is_long else None
        return ScriptPart(
            label=asked.label,
            prompt=asked.prompt,
            marks=asked.marks,
            key=problem.answers[keyed.name].shown if keyed else None,
            accepted=accepted(problem, keyed) if keyed else "",
            answer=entered.answers.get(asked.name, ""),
            mark=entered.by_hand.get(asked.name),
            graded=graded.get(asked.name),
            suggested=suggested.get(asked.name),
        )

    is_written = posed.asked[0].part is None
    return ScriptProblem(
        label=posed.label,
        statement=problem.written.statement if is_written else problem.statement,
        marks=posed.slot.marks,
        mark=entered.by_hand.get(WHOLE),
        score=round(sum(each["score"] for each in fresh.marks.standing.values()), 4) if fresh.marks else None,
        parts=list(map(part, posed.asked)),
        scheme=list(problem.written.scheme) if is_written else [],
    )

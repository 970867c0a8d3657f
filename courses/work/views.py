"""Problems and submissions as they are sent out. Whatever is not released is left out here, by `Shown`."""

from collections.abc import Mapping
from dataclasses import asdict
from datetime import datetime
from math import isfinite
from typing import Literal

from pydantic import BaseModel, Field
from pydantic.json_schema import SkipJsonSchema

from courses.core.times import local
from courses.rules.judging import WORKING
from courses.rules.release import Shown
from courses.rules.scoring import Ruling, Sent
from generator.parts import PartKind, Value
from generator.problem import Problem
from generator.solutions import Step
from grader.verdict import Status

_ONCE_RELEASED = "Absent until released."


class ValueView(BaseModel):
    text: str
    shown: str = Field(description="Text with $LaTeX$.")
    value: float | None = None
    unit: str


class FigureView(BaseModel):
    svg: str
    alt: str


class KeyPoint(BaseModel):
    name: str
    x: float = Field(description="From the left end, in `length_unit`.")
    pixel: float = Field(description="From the left edge of the picture of the beam.")


class Layout(BaseModel):
    quantity: Literal["shear", "moment"]
    unit: str = Field(description="Of a value that is sent without one.")
    scale: float = Field(description="A size to start the axis at. It comes from the loads, not from the key.")
    length_unit: str
    points: list[KeyPoint]
    beam: str = Field(description="SVG.")


class PartView(BaseModel):
    name: str
    kind: PartKind
    prompt: str
    marks: float
    symbol: str
    unit: str
    guidance: str
    options: tuple[str, ...]
    multiple: bool
    magnitude: bool = Field(description="Whether only the size of a number is marked.")
    layout: Layout | None = Field(None, description="For a diagram: what it is drawn on.")
    answer: str | None = Field(None, description="The latest submitted answer that could be read.")
    tries_left: int | None = Field(None, description="Absent if there is no limit.")
    score: float | None = Field(None, description=f"The mark that counts for this part. {_ONCE_RELEASED}")
    by_hand: bool | None = Field(None, description="True if staff marked this part.")
    comment: str | None = Field(None, description="The marker's, which is released with the feedback.")
    reader: SkipJsonSchema[str | None] = Field(None, exclude=True)
    """For the pages: see `courses.work.readers`."""


class VerdictView(BaseModel):
    status: Status
    score: float
    max_score: float
    read_as: str
    reason: str | None = None
    feedback: str | None = None
    slip: str | None = None


class SubmissionView(BaseModel):
    id: int
    number: int
    submitted: datetime
    answers: dict[str, str]
    working: str | None = None
    unreadable: dict[str, str] = Field(description="How to mend each answer that could not be read and cost no try.")
    late_penalty: float = Field(description="The share taken off marks that this submission was the first to earn.")
    score: float | None = Field(None, description=f"With earlier parts, before any penalty. {_ONCE_RELEASED}")
    max_score: float | None = None
    parts: dict[str, VerdictView] | None = Field(None, description=_ONCE_RELEASED)


class ProblemContent(BaseModel):
    """A problem apart from anybody's work on it."""

    title: str | None = Field(None, description="Absent in a quiz until release, as it may name the method.")
    statement: str = Field(description="Text with $LaTeX$.")
    given: dict[str, ValueView]
    figure: FigureView | None = None
    parts: dict[str, PartView]
    max_score: float
    keys: dict[str, ValueView] | None = Field(None, description=_ONCE_RELEASED)
    solution: list[Step] | None = Field(None, description=_ONCE_RELEASED)
    solution_figures: list[FigureView] | None = None


class ProblemView(ProblemContent):
    id: int
    number: int
    label: str | None = Field(None, description="Its number as printed, if it is on paper.")
    counted: bool | None = Field(
        None, description="False if it is dropped or, on paper, if the student did better on another choice."
    )
    open: bool = Field(description="Whether answers are still taken.")
    draft: dict[str, str]
    hints: list[str] = Field(description="Those taken so far.")
    hints_left: int
    submissions: list[SubmissionView]
    score: float | None = Field(None, description=f"The mark that counts. {_ONCE_RELEASED}")
    overridden: bool | None = None
    earned: float | None = Field(None, description="For staff, under an override: what the work itself earns.")
    ruling: Ruling | None = None
    notice: str | None = Field(None, description="From the lecturer, about a correction to the wording.")
    working: str | None = Field(None, description="The latest lines of working that were submitted.")
    working_draft: str | None = None
    awaits_marking: SkipJsonSchema[bool] = Field(False, exclude=True)
    """For the pages: the quiz is over, and its drafts are what was received."""
    working_tries_left: int | None = Field(None, description="Absent if there is no limit.")


class Correction(BaseModel):
    """A change to a question's wording, made while students are working on it."""

    notice: str
    old: str = ""
    new: str = ""

    def applied_to(self, problem: ProblemView) -> ProblemView:
        """Changes the statement and the prompts in place."""
        problem.notice = self.notice
        problem.statement = self.reworded(problem.statement)
        for part in problem.parts.values():
            part.prompt = self.reworded(part.prompt)
        return problem

    def reworded(self, text: str) -> str:
        return text.replace(self.old, self.new) if self.old else text


def content_of(problem: Problem, shown: Shown) -> ProblemContent:
    """A problem's statement, figure and parts, with its key and solution if they are released."""
    drawing = problem.drawing
    parts = {name: PartView(**asdict(part), layout=problem.layout(name)) for name, part in problem.parts.items()}
    content = ProblemContent(
        title=problem.title if shown.feedback else None,
        statement=problem.statement,
        given=_values(problem.told),
        figure=drawing and FigureView(svg=drawing.svg, alt=drawing.alt),
        parts=parts,
        max_score=problem.max_score,
    )
    if shown.keys:
        content.keys = _values({name: problem.answers[name] for name in problem.parts})
    if shown.solutions:
        content.solution = list(problem.solution)
        content.solution_figures = [FigureView(svg=each.svg, alt=each.alt) for each in problem.solution_drawings]
    return content


def submission_view(submission_id: int, number: int, sent: Sent, shown: Shown, timezone: str) -> SubmissionView:
    """One submission, with as much of its verdict as is released."""
    view = SubmissionView(
        id=submission_id,
        number=number,
        submitted=local(sent.at, timezone),
        answers={name: text for name, text in sent.answers.items() if name != WORKING},
        working=sent.answers.get(WORKING),
        unreadable=sent.judgement["unreadable"],
        late_penalty=sent.judgement["penalty"],
    )
    if shown.marks:
        withheld = {} if shown.feedback else dict.fromkeys(("reason", "feedback", "slip"))
        verdicts = sent.judgement["parts"]
        view.parts = {name: VerdictView.model_validate({**verdict, **withheld}) for name, verdict in verdicts.items()}
        view.score = round(sum(verdict["score"] for verdict in verdicts.values()), 4)
        view.max_score = round(sum(verdict["max_score"] for verdict in verdicts.values()), 4)
    return view


def _values(values: Mapping[str, Value]) -> dict[str, ValueView]:
    return {
        name: ValueView(text=v.text, shown=v.shown, value=v.value if isfinite(v.value) else None, unit=v.unit)
        for name, v in values.items()
    }

"""Shows any kind of problem as its readers write: with decimal commas, or in American English.

Every kind writes its text with points and in its author's words. Both change here, on the way out, so what is drawn,
stored and solved stays the same, and a course may change its mark after work has been dealt.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast

from generator.errors import ProblemError
from generator.parts import Part, UsualSlip, Value, WrittenFace
from generator.problem import Problem
from generator.results import Result
from generator.solutions import Step, WorkedSolution
from generator.text.commas import maths_with_commas, svg_with_commas, text_with_commas
from grader.display import with_commas
from grader.policy import Policy
from grader.verdict import Preview

if TYPE_CHECKING:
    from generator.figures import Figure

_LIKE_THOUSANDS = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?!\d)")


@dataclass(frozen=True)
class _Rewriting:
    """One change, as it is made to each kind of text."""

    text: Callable[[str], str]
    maths: Callable[[str], str]
    svg: Callable[[str], str]
    plain: Callable[[str], str]
    typed: Callable[[str], str] = str
    title: Callable[[str], str] = str


def shown_with(problem: Problem, decimal_mark: str) -> Problem:
    """The same problem, with this mark in all that it shows, and in American English if it is in US units."""
    if decimal_mark not in (".", ","):
        raise ProblemError("decimal_mark must be '.' or ','")
    words = problem.template.header.american(problem.setting.units)
    if words and not isinstance(problem, _Rewritten):
        rewriting = _Rewriting(words.text, words.maths, words.svg, words.plain, title=words.plain)
        problem = cast(Problem, _Rewritten(problem, rewriting))
    if decimal_mark == problem.decimal_mark:
        return problem
    rewriting = _Rewriting(text_with_commas, maths_with_commas, svg_with_commas, with_commas, _typed)
    return cast(Problem, _WithCommas(problem, rewriting))


@Problem.register
class _Rewritten:
    """Whatever is not text for people, such as the record and the marks, is the problem's own."""

    def __init__(self, problem: Problem, rewriting: _Rewriting) -> None:
        self._problem, self._new = problem, rewriting

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._problem, name)

    def __repr__(self) -> str:
        return repr(self._problem)

    def _repr_html_(self) -> str:
        return Problem._repr_html_(cast(Problem, self))

    @property
    def title(self) -> str:
        return self._new.title(self._problem.title)

    @cached_property
    def statement(self) -> str:
        return self._new.text(self._problem.statement)

    @cached_property
    def given(self) -> Mapping[str, Value]:
        return self._values(self._problem.given)

    @cached_property
    def told(self) -> Mapping[str, Value]:
        return self._values(self._problem.told)

    @cached_property
    def answers(self) -> Mapping[str, Value]:
        return self._values(self._problem.answers)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        return {name: self._part(part) for name, part in self._problem.parts.items()}

    @cached_property
    def solution(self) -> WorkedSolution:
        return WorkedSolution(self._steps(self._problem.solution), self)

    @cached_property
    def hints(self) -> tuple[str, ...]:
        return self._texts(self._problem.hints)

    @cached_property
    def drawing(self) -> Figure | None:
        return self._figure(self._problem.drawing) if self._problem.drawing else None

    @property
    def figure(self) -> str | None:
        return self.drawing.svg if self.drawing else None

    @cached_property
    def solution_drawings(self) -> tuple[Figure, ...]:
        return tuple(map(self._figure, self._problem.solution_drawings))

    @property
    def closing_drawings(self) -> list[Figure]:
        return list(map(self._figure, self._problem.closing_drawings))

    @cached_property
    def written(self) -> WrittenFace:
        face, text = self._problem.written, self._new.text
        prompts = {name: text(prompt) for name, prompt in face.prompts.items()}
        return replace(face, statement=text(face.statement), prompts=prompts, scheme=self._steps(face.scheme))

    @cached_property
    def usual_slips(self) -> tuple[UsualSlip, ...]:
        slips = self._problem.usual_slips
        return tuple(
            replace(slip, hint=self._new.text(slip.hint), answers=self._values(slip.answers)) for slip in slips
        )

    def layout(self, part: str) -> dict[str, Any] | None:
        layout = self._problem.layout(part)
        return layout and layout | {"beam": self._new.svg(layout["beam"])}

    def _texts(self, texts: Iterable[str]) -> tuple[str, ...]:
        return tuple(map(self._new.text, texts))

    def _values(self, values: Mapping[str, Value]) -> dict[str, Value]:
        return {
            name: replace(value, text=self._new.typed(value.text), shown=self._new.text(value.shown))
            for name, value in values.items()
        }

    def _part(self, part: Part) -> Part:
        prompt, guidance = self._texts((part.prompt, part.guidance))
        symbol = self._new.maths(part.symbol)
        return replace(part, prompt=prompt, guidance=guidance, symbol=symbol, options=self._texts(part.options))

    def _steps(self, steps: Iterable[Step]) -> tuple[Step, ...]:
        return tuple(
            replace(
                step,
                say=self._new.text(step.say),
                maths=tuple(map(self._new.maths, step.maths)),
                table=tuple(map(self._texts, step.table)),
            )
            for step in steps
        )

    def _figure(self, figure: Figure) -> Figure:
        return replace(figure, svg=self._new.svg(figure.svg), alt=self._new.plain(figure.alt))


class _WithCommas(_Rewritten):
    """It also reads answers with commas."""

    decimal_mark = ","

    def grade(self, typed: Mapping[str, str], policy: Policy | None = None, working: str = "") -> Result:
        return self._problem.grade(typed, _reading_commas(policy), working)

    def preview(self, part: str, typed: str, policy: Policy | None = None) -> Preview:
        return self._problem.preview(part, typed, _reading_commas(policy))


def _reading_commas(policy: Policy | None) -> Policy:
    """What is shown must be read as it is shown, unless the policy names a mark."""
    policy = policy or Policy()
    return policy if "decimal_mark" in policy.model_fields_set else policy.model_copy(update={"decimal_mark": ","})


def _typed(text: str) -> str:
    """1.234 becomes 1,2340, which is the same number whichever mark it is read with."""
    return with_commas(_LIKE_THOUSANDS.sub(r"\g<0>0", text), lists=False)

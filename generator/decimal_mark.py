"""Shows any kind of problem with decimal commas.

Every kind writes its text with points. The commas go in here, on the way out, so what is drawn, stored and solved is
the same for either mark, and a course may change its mark after work has been dealt.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast

from generator.errors import ProblemError
from generator.problem import Part, Problem, Step, UsualSlip, Value, WrittenFace
from generator.results import Result
from generator.text.commas import maths_with_commas, svg_with_commas, text_with_commas
from grader.display import with_commas
from grader.policy import Policy
from grader.verdict import Preview

if TYPE_CHECKING:
    from generator.figures import Figure

_LIKE_THOUSANDS = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?!\d)")


def shown_with(problem: Problem, decimal_mark: str) -> Problem:
    """The same problem, with this mark in all that it shows."""
    if decimal_mark not in (".", ","):
        raise ProblemError("decimal_mark must be '.' or ','")
    return problem if decimal_mark == problem.decimal_mark else cast(Problem, _WithCommas(problem))


@Problem.register
class _WithCommas:
    """Whatever is not text for people, such as the record and the marks, is the problem's own."""

    decimal_mark = ","

    def __init__(self, problem: Problem) -> None:
        self._problem = problem

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._problem, name)

    @cached_property
    def statement(self) -> str:
        return text_with_commas(self._problem.statement)

    @cached_property
    def given(self) -> Mapping[str, Value]:
        return _values(self._problem.given)

    @cached_property
    def told(self) -> Mapping[str, Value]:
        return _values(self._problem.told)

    @cached_property
    def answers(self) -> Mapping[str, Value]:
        return _values(self._problem.answers)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        return {name: _part(part) for name, part in self._problem.parts.items()}

    @cached_property
    def solution(self) -> tuple[Step, ...]:
        return _steps(self._problem.solution)

    @cached_property
    def hints(self) -> tuple[str, ...]:
        return _texts(self._problem.hints)

    @cached_property
    def drawing(self) -> Figure | None:
        return _figure(self._problem.drawing) if self._problem.drawing else None

    @property
    def figure(self) -> str | None:
        return self.drawing.svg if self.drawing else None

    @cached_property
    def solution_drawings(self) -> tuple[Figure, ...]:
        return tuple(map(_figure, self._problem.solution_drawings))

    @cached_property
    def written(self) -> WrittenFace:
        face = self._problem.written
        prompts = {name: text_with_commas(prompt) for name, prompt in face.prompts.items()}
        return replace(face, statement=text_with_commas(face.statement), prompts=prompts, scheme=_steps(face.scheme))

    @cached_property
    def usual_slips(self) -> tuple[UsualSlip, ...]:
        slips = self._problem.usual_slips
        return tuple(replace(slip, hint=text_with_commas(slip.hint), answers=_values(slip.answers)) for slip in slips)

    def layout(self, part: str) -> dict[str, Any] | None:
        layout = self._problem.layout(part)
        return layout and layout | {"beam": svg_with_commas(layout["beam"])}

    def grade(self, typed: Mapping[str, str], policy: Policy | None = None, working: str = "") -> Result:
        return self._problem.grade(typed, _reading_commas(policy), working)

    def preview(self, part: str, typed: str, policy: Policy | None = None) -> Preview:
        return self._problem.preview(part, typed, _reading_commas(policy))


def _reading_commas(policy: Policy | None) -> Policy:
    """What is shown must be read as it is shown, unless the policy names a mark."""
    policy = policy or Policy()
    return policy if "decimal_mark" in policy.model_fields_set else policy.model_copy(update={"decimal_mark": ","})


def _texts(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(map(text_with_commas, texts))


def _values(values: Mapping[str, Value]) -> dict[str, Value]:
    return {
        name: replace(value, text=_typed(value.text), shown=text_with_commas(value.shown))
        for name, value in values.items()
    }


def _typed(text: str) -> str:
    """1.234 becomes 1,2340, which is the same number whichever mark it is read with."""
    return with_commas(_LIKE_THOUSANDS.sub(r"\g<0>0", text), lists=False)


def _part(part: Part) -> Part:
    prompt, guidance = _texts((part.prompt, part.guidance))
    return replace(part, prompt=prompt, guidance=guidance, options=_texts(part.options))


def _steps(steps: Iterable[Step]) -> tuple[Step, ...]:
    return tuple(
        replace(
            step,
            say=text_with_commas(step.say),
            maths=tuple(map(maths_with_commas, step.maths)),
            table=tuple(map(_texts, step.table)),
        )
        for step in steps
    )


def _figure(figure: Figure) -> Figure:
    return replace(figure, svg=svg_with_commas(figure.svg), alt=with_commas(figure.alt))

"""One student's concept question."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

from generator.kinds.concepts.pool import Form, Options
from generator.kinds.concepts.schema import ConceptFile
from generator.parts import Part, Value, WrittenFace, share_marks
from generator.problem import Problem, Template
from generator.setting import Setting
from generator.solutions import Step
from grader.choice import letters, mark_choice, preview_choice, read_choice
from grader.policy import Policy
from grader.verdict import Preview, Verdict

PART = "choice"

_PROMPTS = {
    Form.ONE_TRUE: "one_true",
    Form.ONE_FALSE: "one_false",
    Form.ALL_TRUE: "all_true",
}


class ConceptProblem(Problem):
    def __init__(
        self, template: Template, file: ConceptFile, seed: int, setting: Setting, form: Form, options: Options
    ) -> None:
        super().__init__(template, seed, setting)
        self._file, self._form, self._options = file, form, options
        self._multiple = form is Form.ALL_TRUE
        self._wanted = [i for i, option in enumerate(options) if option.holds != (form is Form.ONE_FALSE)]

    @cached_property
    def statement(self) -> str:
        return self._file.says("about", self._file.about)

    @cached_property
    def answers(self) -> Mapping[str, Value]:
        if not self._wanted:
            return {PART: Value(letters([0]), "any choice")}
        if self._multiple:
            return {PART: Value(letters(self._wanted), letters(self._wanted))}
        return {PART: Value(letters(self._wanted[:1]), " or ".join(letters([i]) for i in self._wanted))}

    def _worked_steps(self) -> tuple[Step, ...]:
        says = self._file.says
        judged = [
            Step(f"{says('is_true' if option.holds else 'is_false', letters([i]), option.say)} {option.why}".rstrip())
            for i, option in enumerate(self._options)
        ]
        outcome = says("answer", self.answers[PART].shown)
        if not self._wanted:
            outcome = "No option answers the question as it was set, so any choice earns the marks."
        return (*judged, Step(outcome, part=PART, marks=self.max_score))

    @cached_property
    def written(self) -> WrittenFace:
        points = self._file.answer
        shares = [point.marks for point in points]
        if self.max_score != self.template.marks:
            shares = share_marks(self.max_score, shares)
        scheme = tuple(Step(point.say, marks=share) for point, share in zip(points, shares, strict=True))
        return WrittenFace(self._file.question, {}, scheme)

    def record(self) -> dict[str, Any]:
        shown = [{"say": option.say, "holds": option.holds, "why": option.why} for option in self._options]
        return {**super().record(), "form": self._form.value, "options": shown}

    def _offered_parts(self) -> Mapping[str, Part]:
        part = Part(
            PART,
            "choice",
            self._file.says(_PROMPTS[self._form]),
            self.template.marks,
            guidance=self._file.says("several" if self._multiple else "choose_one"),
            options=tuple(option.say for option in self._options),
            multiple=self._multiple,
        )
        return {PART: part}

    def _mark(self, typed: Mapping[str, str], policy: Policy) -> Mapping[str, Verdict]:
        count, key = len(self._options), frozenset(self._wanted)
        if not key:
            # A correction has left no answer, so whatever can be read is its own key.
            with suppress(ValueError):
                key = read_choice(typed[PART], count, self._multiple)
        return {PART: mark_choice(key, count, typed[PART], self._multiple)}

    def _preview(self, part: str, typed: str, policy: Policy) -> Preview:
        return preview_choice(typed, len(self._options), self._multiple)

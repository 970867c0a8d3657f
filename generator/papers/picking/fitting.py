"""Fits one template to one slot: which parts are asked, how the marks are shared, and how long it takes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, groupby, pairwise
from statistics import fmean

from generator.kinds.numerical.problem import NumericalProblem
from generator.kinds.numerical.template import NumericalTemplate
from generator.kinds.numerical.weights import Route, step_efforts
from generator.papers.blueprint import Slot
from generator.parts import DIAGRAM_PARTS, Part
from generator.problem import Template
from generator.setting import Setting, UnitSystem

_TRIM_ABOVE = 1.5
"""A problem worth this many times its slot loses its last parts."""
_LEEWAY = 1.5
"""A part may be worth this many times what its effort deserves, or as many times less."""
_TIE_BREAK = 0.001
"""Taken from each part's marks for each part before it, so that an odd half mark goes to the earlier of two equals."""
_LEAD_IN_MARKS = 1.25
"""For each value that is asked before a beam's diagrams, in proportion to theirs."""
_CHOOSING_MINUTES = 2.0
"""Judging four statements is the same work whatever the written answer is worth."""
_DRAWING_MINUTES = 4.0
"""Added for a beam's diagrams. They need the values that its parts ask for, so trimming those saves no time."""


@dataclass(frozen=True)
class Pick:
    """A template as it is set in a slot."""

    template: Template
    setting: Setting

    @property
    def is_choice_of_statements(self) -> bool:
        return bool(self.setting.multiple_choice) and self.template.kind == "concept"

    @property
    def own_marks(self) -> float:
        """What the template gives for the parts that are asked."""
        parts, marks = self.setting.parts, self.template.marks
        own = sum(_marks_by_part(self.template).get(name, 0) for name in parts) if parts else marks
        if self.setting.diagrams:
            own += sum(DIAGRAM_PARTS.get(name, 0) for name in parts or ()) or sum(DIAGRAM_PARTS.values())
        # An `ask` that names no part is refused when the problem is made.
        return own or marks

    @property
    def minutes(self) -> float:
        minutes = self.template.minutes * self.own_marks / self.template.marks
        if self.setting.diagrams:
            return self.template.minutes + _DRAWING_MINUTES
        return min(minutes, _CHOOSING_MINUTES) if self.is_choice_of_statements else minutes

    @property
    def work(self) -> float:
        """The effort of all the steps of its solution. Zero unless it is numerical."""
        return sum(_efforts(self.template, None if self.setting.diagrams else self.setting.parts).values())

    @property
    def has_idle_data(self) -> bool:
        """Whether it is trimmed, and still states values that only its dropped parts need."""
        parts = self.setting.parts
        return parts is not None and not self.setting.diagrams and _states_idly(self.template, parts)


def fitted(slot: Slot, template: Template, units: UnitSystem, by_effort: bool) -> Pick:
    """The template set for a slot. With `by_effort`, its parts share the marks as the steps of its solution do."""
    wanted = slot.wanted
    parts = wanted.ask if wanted.id == template.id else _trimmed(template, slot)
    listed = (parts or _marks_by_part(template)) if wanted.multiple_choice else ()
    lead_in = {name: _LEAD_IN_MARKS for name in parts if name not in DIAGRAM_PARTS}
    marks = lead_in if wanted.diagrams else _marks_by_effort(template, parts)
    setting = Setting(
        total=slot.marks,
        parts=parts or None,
        marks=_earlier_first(marks) if by_effort else {},
        units=units,
        tolerance=wanted.tolerance,
        multiple_choice=tuple(name for name in listed if name not in DIAGRAM_PARTS),
        diagrams=wanted.diagrams,
    )
    return Pick(template, setting)


def excess(one: float, other: float, allowed: float) -> float:
    """How far the ratio of two sizes, either way, is beyond the one allowed. It is a logarithm, and zero within."""
    return max(0.0, abs(math.log(one / other)) - math.log(allowed))


def _trimmed(template: Template, slot: Slot) -> tuple[str, ...]:
    """The first parts, as many as come nearest to the slot's marks. Empty if all are to be asked."""
    drawn = sum(DIAGRAM_PARTS.values()) * slot.wanted.diagrams
    if template.kind == "concept" or "compose" in template.source.data:
        return ()
    if template.marks + drawn < (1 if drawn else _TRIM_ABOVE) * slot.marks:
        return ()
    parts = _marks_by_part(template)
    gaps = [abs(total + drawn - slot.marks) for total in accumulate(parts.values())]
    # A beam's first two parts are usually its reactions, and one is not asked without the other.
    count = max(gaps.index(min(gaps)) + 1, 2 if drawn else 1)
    return tuple(parts)[:count] if count < len(parts) else ()


@lru_cache(maxsize=1000)
def _states_idly(template: Template, parts: tuple[str, ...]) -> bool:
    if not isinstance(problem := template.generate(0, Setting(parts=parts)), NumericalProblem):
        return False
    graph = problem.model.graph
    for_dropped_parts = graph.with_ancestors(set(problem.model.spec.ask)) - graph.with_ancestors(set(parts))
    return bool(problem.scope.stated() & for_dropped_parts)


def _marks_by_effort(template: Template, parts: tuple[str, ...]) -> dict[str, float]:
    """The calculated parts' own marks, each brought to within the leeway of what its steps deserve."""
    efforts = _efforts(template, parts or None)
    if len(efforts) < 2 or not all(efforts.values()):
        return {}
    scale = sum(_marks_by_part(template)[name] for name in efforts) / sum(efforts.values())
    own, parts_of = _marks_by_part(template), _parts(template)
    efforts = efforts | _twin_efforts(template, parts or None)
    # Two reactions can be found in either order, so it is not for the solution's order to say which is worth more.
    for _, names in groupby(list(efforts), key=lambda name: (own[name], parts_of[name].unit)):
        alike = list(names)
        efforts = efforts | dict.fromkeys(alike, fmean(efforts[name] for name in alike))
    return {
        name: round(min(max(own[name], effort * scale / _LEEWAY), effort * scale * _LEEWAY), 3)
        for name, effort in efforts.items()
    }


def _earlier_first(marks: dict[str, float]) -> dict[str, float]:
    return {name: round(worth - index * _TIE_BREAK, 3) for index, (name, worth) in enumerate(marks.items())}


def _twin_efforts(template: Template, parts: tuple[str, ...] | None) -> dict[str, float]:
    """A part that could as well have come before its like neighbour is rated as that one's last step is, if more."""
    steps, parts_of = _step_efforts(template, parts), _parts(template)
    assert isinstance(template, NumericalTemplate)
    return {
        second: max(sum(steps[second].values()), steps[first][first])
        for first, second in pairwise(steps)
        if parts_of[first].unit == parts_of[second].unit and first not in template.model.graph.ancestors[second]
    }


@lru_cache(maxsize=1000)
def _parts(template: Template) -> Mapping[str, Part]:
    return template.generate(0).parts


def _marks_by_part(template: Template) -> dict[str, float]:
    return {name: part.marks for name, part in _parts(template).items()}


def _efforts(template: Template, parts: tuple[str, ...] | None) -> dict[str, float]:
    return {part: sum(steps.values()) for part, steps in _step_efforts(template, parts).items()}


@lru_cache(maxsize=1000)
def _step_efforts(template: Template, parts: tuple[str, ...] | None) -> dict[str, dict[str, float]]:
    # A composed problem has other parts in each copy.
    if template.kind != "numerical" or "compose" in template.source.data:
        return {}
    problem = template.generate(0, Setting(parts=parts))
    assert isinstance(problem, NumericalProblem)
    return step_efforts(Route(problem.scope, problem.keys))

"""What every export starts from and ends with."""

from dataclasses import dataclass

from generator.problem import Problem, Template
from generator.setting import Setting
from generator.streams import Stream

_PATIENCE = 30
"""After this many repeats in a row, a template is taken to have no more variants."""


@dataclass(frozen=True)
class Export:
    content: bytes
    notes: tuple[str, ...] = ()


def draw_variants(template: Template, count: int, seed: int, setting: Setting | None) -> list[Problem]:
    """Deals up to `count` problems that look different. A template with few variants gives fewer."""
    stream = Stream("export", seed, template.id)
    found: dict[str, Problem] = {}
    repeats = 0
    while len(found) < count and repeats < _PATIENCE:
        problem = template.generate(stream.below(2**31), setting)
        face = repr(
            (problem.statement, problem.figure, [(part.prompt, part.options) for part in problem.parts.values()])
        )
        repeats = repeats + 1 if face in found else 0
        found.setdefault(face, problem)
    return list(found.values())

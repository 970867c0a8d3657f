"""A problem, with its key, as JSON."""

import math
from dataclasses import asdict
from typing import Any

from generator.parts import Value
from generator.problem import Problem


def problem_json(problem: Problem) -> dict[str, Any]:
    """A problem as plain data, with its answers and solution: not for students."""
    return {
        "id": problem.id,
        "title": problem.title,
        "kind": problem.kind,
        "seed": problem.seed,
        "statement": problem.statement,
        "given": {name: value_json(value) for name, value in problem.given.items()},
        "parts": {name: _part_json(problem, name) for name in problem.parts},
        "answers": {name: value_json(value) for name, value in problem.answers.items()},
        "solution": [asdict(step) for step in problem.solution],
        "figure": problem.figure,
    }


def _part_json(problem: Problem, name: str) -> dict[str, Any]:
    layout = problem.layout(name)
    return asdict(problem.parts[name]) | ({"layout": layout} if layout else {})


def value_json(value: Value) -> dict[str, Any]:
    """A value's text and, if it is a number, its size in its own unit and in SI."""
    number = {} if math.isnan(value.si) else {"value": value.value, "unit": value.unit, "si": value.si}
    return number | {"text": value.text}

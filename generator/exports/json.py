"""Everything about each problem, for programs. Text is plain with `$LaTeX$` maths, and figures are SVG."""

import json
from collections.abc import Sequence
from typing import Any

from generator.exports.variants import Export
from generator.problem import Problem
from generator.render.problem_data import problem_json, value_json


def write(drawn: Sequence[Sequence[Problem]]) -> Export:
    """Writes every variant, with its key and solution, into one JSON file."""
    problems = [_problem(problem) for variants in drawn for problem in variants]
    return Export(
        json.dumps({"format": 1, "problems": problems}, indent=1, ensure_ascii=False, allow_nan=False).encode()
    )


def _problem(problem: Problem) -> dict[str, Any]:
    return problem_json(problem) | {
        "figure_description": problem.drawing.alt if problem.drawing else None,
        "solution_figures": [{"svg": figure.svg, "description": figure.alt} for figure in problem.solution_drawings],
        "accepted": {name: bounds for name in problem.parts if (bounds := problem.accepted_range(name))},
        "slips": [
            {"id": slip.id, "hint": slip.hint, "answers": {n: value_json(value) for n, value in slip.answers.items()}}
            for slip in problem.usual_slips
        ],
    }

"""Generates and marks Mechanics of Solids problems. The names in `__all__` are the whole public Python API."""

from __future__ import annotations

import os
from collections.abc import Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal

from loadcase import shadowing

shadowing.refuse(shadowing.LIBRARY)

from generator.errors import LoadcaseError  # noqa: E402

# The packages behind each name load when it is first used, so that the command line starts quickly.
if TYPE_CHECKING:
    from generator.bank import Bank
    from generator.parts import Part, Value
    from generator.problem import Problem, Template
    from generator.results import PartResult, Result
    from generator.solutions import Step, WorkedSolution
    from grader.tolerance import Positive
    from grader.verdict import Status, Verdict
else:
    # Hidden from type checkers, which would take any misspelt name for one of these.
    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'loadcase' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__():
        return sorted({*globals(), *_HOMES})


_HOMES = {
    **dict.fromkeys(("Part", "Value"), "generator.parts"),
    **dict.fromkeys(("Problem", "Template"), "generator.problem"),
    **dict.fromkeys(("PartResult", "Result"), "generator.results"),
    **dict.fromkeys(("Step", "WorkedSolution"), "generator.solutions"),
    "Positive": "grader.tolerance",
    **dict.fromkeys(("Status", "Verdict"), "grader.verdict"),
}
__all__ = [
    "LoadcaseError",
    "Part",
    "PartResult",
    "Positive",
    "Problem",
    "Result",
    "Status",
    "Step",
    "Template",
    "Value",
    "Verdict",
    "WorkedSolution",
    "compare",
    "generate",
    "grade",
    "templates",
]


def templates(*, bank: str | os.PathLike[str] | None = None) -> list[Template]:
    """Every template, with its `id`, `topic`, `title` and `kind`. `bank` is a folder of your own to add."""
    return _open(bank).templates()


def generate(
    template: str,
    seed: int | None = None,
    values: Mapping[str, str] | None = None,
    *,
    bank: str | os.PathLike[str] | None = None,
    decimal_mark: Literal[".", ","] = ".",
    **setting: Any,
) -> Problem:
    """One student's problem. The seed fixes it; without one, a seed is picked and kept as `problem.seed`.

    `values` pins givens, as in `{"P": "20 kN"}`. Other keywords set the problem as an assignment can:
    `units`, `parts`, `marks`, `total`, `tolerance`, `tolerances`, `multiple_choice` and `diagrams`.
    With `decimal_mark=","` it is shown with commas, and `grade` reads its answers so.
    """
    from generator.setting import Setting
    from generator.shown import shown_with
    from loadcase.arguments import checked, pick_seed

    problem = _open(bank).get(template).generate(pick_seed(seed), checked(Setting, setting), values)
    return shown_with(problem, decimal_mark)


def grade(problem: Problem, answers: Mapping[str, str], *, working: str | None = None, **policy: Any) -> Result:
    """Marks typed answers, by part. `working` is the student's lines of calculation, which can only raise a mark.

    Other keywords, such as `method_marks` and `decimal_mark`, change the marking policy.
    """
    from grader.policy import Policy
    from loadcase.arguments import checked

    typed = {name: "" if text is None else str(text) for name, text in answers.items()}
    return problem.grade(typed, checked(Policy, policy), str(working or ""))


def compare(
    expected: str,
    typed: str,
    *,
    tolerance: float | str | None = None,
    positive: Positive | None = None,
    magnitude: bool = False,
    decimal_mark: Literal[".", ","] = ".",
) -> Verdict:
    """Marks one typed value against an expected one, with no template. A temperature is a difference."""
    from grader import quantity

    try:
        return quantity.compare(
            expected, typed, tolerance=tolerance, positive=positive, magnitude=magnitude, decimal_mark=decimal_mark
        )
    except ValueError as error:
        raise LoadcaseError(str(error)) from None


def _open(folder: str | os.PathLike[str] | None) -> Bank:
    from generator.bank import Bank, bundled_bank

    return bundled_bank() if folder is None else Bank([os.fspath(folder)])

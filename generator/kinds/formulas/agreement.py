"""Holds a derived result against a numerical template that uses it, on that template's own instances."""

import math
from collections.abc import Iterable

from generator.bank import bundled_bank
from generator.errors import ExpressionError, ProblemError, UnknownTemplateError
from generator.expressions.evaluate import NO_VALUE, compile_node
from generator.kinds.formulas.derivation import Derivation
from generator.kinds.formulas.schema import AgreementSpec
from generator.kinds.numerical.problem import NumericalProblem
from generator.problem import Template

INSTANCES = 5
MAX_SEEDS = 300
TOLERANCE = 1e-6


def check_agreements(specs: Iterable[AgreementSpec], derivation: Derivation) -> list[str]:
    """Holds a derivation's results to the numerical templates that it should agree with.

    Raises a TemplateError where the two differ, and returns a warning for each template that is not bundled.
    """
    warnings = []
    for index, spec in enumerate(specs):
        try:
            numerical = bundled_bank().get(spec.template)
        except UnknownTemplateError as error:
            warnings.append(str(derivation.source.error(("agrees_with", index), f"not compared: {error}")))
            continue
        with derivation.source.at("agrees_with", index):
            compare(spec, derivation, numerical)
    return warnings


def compare(spec: AgreementSpec, derivation: Derivation, numerical: Template) -> None:
    if unknown := [*spec.symbols.keys() - derivation.givens.keys(), *spec.results.keys() - derivation.results.keys()]:
        raise ExpressionError(f"{unknown[0]} is not one of this file's symbols or results")
    compared = 0
    for seed in range(MAX_SEEDS):
        try:
            problem = numerical.generate(seed, values=spec.pin)
        except ProblemError:
            if spec.pin and seed < MAX_SEEDS - 1:
                continue  # The pinned values do not fit this seed's other draws.
            raise
        if not isinstance(problem, NumericalProblem):
            raise ExpressionError(f"{spec.template} is not a numerical template")
        if spec.when is None or problem.scope.truth(spec.when):
            _compare_instance(spec, derivation, problem)
            if (compared := compared + 1) == INSTANCES:
                return
    raise ExpressionError(f"fewer than {INSTANCES} in {MAX_SEEDS} instances of {spec.template} meet `when`")


def _compare_instance(spec: AgreementSpec, derivation: Derivation, problem: NumericalProblem) -> None:
    values = {symbol: problem.scope.number(expression) for symbol, expression in spec.symbols.items()}
    for name, expression in spec.results.items():
        theirs = problem.scope.number(expression)
        try:
            ours = compile_node(derivation.results[name].forms[-1])(values)
        except KeyError as error:
            raise ExpressionError(f"`symbols` must say what {error.args[0]} is") from None
        except NO_VALUE:
            ours = math.nan
        if not math.isclose(ours, theirs, rel_tol=TOLERANCE):
            raise ExpressionError(
                f"{name} is {ours:.6g} in SI, but {expression} is {theirs:.6g} in {spec.template}, seed {problem.seed}"
            )

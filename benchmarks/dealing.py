"""Drawing a fair instance and its key, against taking the same steps once through SymPy's `subs`.

The baseline is spared the draws, the redraws and the fairness checks, and its formulas are built beforehand.
"""

import operator
from time import perf_counter
from typing import Any

import sympy

from benchmarks.report import Row, scaled
from generator.bank import bundled_bank
from generator.expressions.prune import Pruner
from generator.expressions.tree import Call, Name, Node, Number, Operation, Quantity
from generator.kinds.numerical.problem import NumericalProblem
from generator.kinds.numerical.template import NumericalTemplate

SEEDS = 10
_OPERATORS: dict[str, Any] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow,
    "neg": operator.neg, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "mod": sympy.Mod,
    "ceil": sympy.ceiling, "log10": lambda value: sympy.log(value, 10),
}  # fmt: skip


def _to_sympy(node: Node) -> Any:
    match node:
        case Number(value):
            return sympy.Integer(value) if value.is_integer() else sympy.Float(value)
        case Quantity(size, unit):
            return sympy.Float(unit.to_si(size))
        case Name(name):
            return sympy.pi if name == "pi" else sympy.Symbol(name)
        case Operation(name, args) | Call(name, args):
            return (_OPERATORS.get(name) or getattr(sympy, name))(*map(_to_sympy, args))
    raise TypeError(node)


def _sympy_seconds(problem: NumericalProblem) -> float:
    values = problem.scope.values
    ways = {name: way for name, step in problem.model.graph.steps.items() if (way := step.way(values))}
    formulas = {name: way.formula.node for name, way in ways.items() if way.formula}
    prune = Pruner(
        values, (), {name: (ways[name].variable, formulas[name]) for name in formulas if ways[name].variable}
    )
    steps = [_to_sympy(prune(node)) for name, node in formulas.items() if not ways[name].variable]
    work = [(step, {symbol: values[symbol.name] for symbol in step.free_symbols}) for step in steps]
    start = perf_counter()
    for step, numbers in work:
        float(step.subs(numbers))
    return perf_counter() - start


def run(size: float) -> list[Row]:
    templates = [template for template in bundled_bank().templates() if isinstance(template, NumericalTemplate)]
    templates = templates[: scaled(len(templates), size)]
    ours = baseline = 0.0
    for template in templates:
        _sympy_seconds(template.generate(-1))
        for seed in range(SEEDS):
            start = perf_counter()
            problem = template.generate(seed)
            _ = problem.answers
            ours += perf_counter() - start
            baseline += _sympy_seconds(problem)
    count = len(templates) * SEEDS
    return [
        Row("Draw a fair instance and its key", "The same steps by SymPy `subs`", ours / count, baseline / count, 5)
    ]

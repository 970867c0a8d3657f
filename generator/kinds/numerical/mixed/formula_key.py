"""The key of a formula part: a function step with this instance's numbers put in, to be read and to be typed."""

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce

from generator.expressions.dimensions import dimension_of
from generator.expressions.evaluate import NO_VALUE, compile_function
from generator.expressions.latex import quantity_latex, to_latex
from generator.expressions.prune import Pruner
from generator.expressions.tree import ZERO, Call, Name, Node, Number, Operation, map_args
from generator.kinds.numerical.draws import to_figures
from generator.kinds.numerical.other_asks import FormulaAsk
from generator.kinds.numerical.scope import RESULT_FIGURES, InstanceScope
from generator.parts import Value
from grader.stretch import Stretch
from grader.units import Dimension, parse_unit

MAX_DEGREE = 5
_TYPED_FIGURES = 9
_NOISE = 1e-8


def polynomial(points: Sequence[float], values: Sequence[float]) -> list[float] | None:
    """The coefficients of rising powers of the simplest polynomial through the values, or None if there is none."""
    from numpy import isfinite
    from numpy.polynomial import Polynomial

    if not isfinite(values).all():
        return None
    size, reach = max(map(abs, values)), max(map(abs, points))
    for degree in range(MAX_DEGREE + 1):
        fitted = Polynomial.fit(points, values, degree)
        if max(abs(fitted(x) - value) for x, value in zip(points, values, strict=True)) <= _NOISE * size:
            terms = enumerate(map(float, fitted.convert().coef))
            return [c if abs(c) * reach**power > 100 * _NOISE * size else 0.0 for power, c in terms]
    return None


def formula_key(ask: FormulaAsk, scope: InstanceScope, stretch: Stretch) -> Value:
    """The answer, with its numbers in the stretch's units."""
    node = _simplest(ask, scope, stretch)
    shown = f"${_latex(node, scope)}$ {stretch.unit.pretty}".strip()
    return Value(_typed(_rounded(node, _TYPED_FIGURES)), shown, unit=stretch.unit.symbol)


def formula_working(ask: FormulaAsk, scope: InstanceScope, stretch: Stretch) -> list[str]:
    """The lines of the solution that put the numbers in and reach the key."""
    *first, last = dict.fromkeys(_latex(form(ask, scope, stretch), scope) for form in (_with_numbers, _simplest))
    unit = rf"\ \text{{{stretch.unit.pretty}}}" if stretch.unit.pretty else ""
    return [*(f"= {line}" for line in first), f"= {last}{unit}"]


def formula_conversion(stretch: Stretch) -> list[str]:
    """The line that explains the factor before a formula, where it is worked in one unit and answered in another."""
    radian, asked = parse_unit("rad"), stretch.unit
    worked = radian if asked.dimension == radian.dimension else stretch.argument
    if worked.dimension != asked.dimension or worked.factor == asked.factor:
        return []
    return [f"{quantity_latex(1, worked)} = {quantity_latex(worked.factor / asked.factor, asked, RESULT_FIGURES)}"]


def _simplest(ask: FormulaAsk, scope: InstanceScope, stretch: Stretch) -> Node:
    """A polynomial is multiplied out, as most students leave it; anything else keeps the author's form."""
    points = [stretch.argument.from_si(x) for x in stretch.points]
    coefficients = polynomial(points, [stretch.unit.from_si(value) for value in ask.sample(scope.values, stretch)])
    return _sum_of_powers(coefficients, stretch.variable) if coefficients else _with_numbers(ask, scope, stretch)


def _latex(node: Node, scope: InstanceScope) -> str:
    return to_latex(_rounded(node, RESULT_FIGURES), scope.names.symbols)


def _sum_of_powers(coefficients: Sequence[float], variable: str) -> Node:
    def term(power: int, size: float) -> Node:
        raised = Name(variable) if power == 1 else Operation("**", (Name(variable), Number(float(power))))
        if not power:
            return Number(size)
        return raised if to_figures(size, _TYPED_FIGURES) == 1 else Operation("*", (Number(size), raised))

    terms = [(c < 0, term(power, abs(c))) for power, c in enumerate(coefficients) if c]
    if not terms:
        return ZERO
    first = Operation("neg", (terms[0][1],)) if terms[0][0] else terms[0][1]
    return reduce(lambda total, each: Operation("-" if each[0] else "+", (total, each[1])), terms[1:], first)


def _with_numbers(ask: FormulaAsk, scope: InstanceScope, stretch: Stretch) -> Node:
    """Whatever is constant on the stretch becomes a number, in units that agree with the stretch's own."""
    variable, steps = stretch.variable, scope.model.graph.steps
    ways = {name: way for name, step in steps.items() if step.variable and (way := step.way(scope.values))}
    bodies = {name: (way.variable, way.formula.node) for name, way in ways.items() if way.formula}
    sorts = {**scope.names.sorts, variable: stretch.argument.dimension}
    metre = stretch.argument.factor if stretch.argument.dimension == Dimension(length=1) else 1.0
    result = stretch.unit.dimension
    force = parse_unit("kip" if scope.system == "us" else "kN" if metre == 1 else "N").factor
    kilogram = (stretch.unit.factor / metre**result.length) ** (1 / result.mass) if result.mass else force / metre

    def size(sort: object) -> float:
        return float(kilogram**sort.mass * metre**sort.length) if isinstance(sort, Dimension) else 1.0

    def times(factor: float, node: Node) -> Node:
        return node if to_figures(factor, 12) == 1 else Operation("*", (Number(factor), node))

    def constant(node: Node) -> float | None:
        with suppress(*NO_VALUE):
            found = {compile_function(node, variable)(scope.values, x) for x in stretch.points}
            return float(found.pop()) if len(found) == 1 else None
        return None

    def fold(node: Node) -> Node:
        if node == Name(variable):
            return times(stretch.argument.factor / size(stretch.argument.dimension), node)
        if isinstance(node, Operation) and node.op == "if" and (holds := constant(node.args[0])) is not None:
            return fold(node.args[1 if holds else 2])
        if (value := constant(node)) is not None:
            return Number(value / size(dimension_of(node, sorts)))
        return map_args(node, fold)

    absent = {name for name, step in steps.items() if step.variable and name not in bodies}
    written_out = Pruner({}, absent, bodies)(Call(ask.name, (Name(variable),)))
    return times(size(result) / stretch.unit.factor, Pruner({}, (), {})(fold(written_out)))


def _rounded(node: Node, figures: int) -> Node:
    if isinstance(node, Number):
        return Number(to_figures(node.value, figures))
    return map_args(node, lambda arg: _rounded(arg, figures))


def _typed(node: Node, binding: int = 0) -> str:
    """As a student would type it. `binding` is how tightly the operator outside it holds: 1 for +, 2 for *, 4 for ^."""
    match node:
        case Number(value):
            text, own = f"{value:.12g}", 1 if value < 0 else 5
        case Operation("neg", (inner,)):
            text, own = f"-{_typed(inner, 2)}", 1
        case Operation("+" | "-" as op, (left, right)):
            text, own = f"{_typed(left, 1)} {op} {_typed(right, 2)}", 1
        case Operation("*" | "/" as op, (left, right)):
            text, own = f"{_typed(left, 2)}{op}{_typed(right, 3)}", 2
        case Operation("**", (base, power)):
            text, own = f"{_typed(base, 5)}^{_typed(power, 5)}", 4
        case Call(name, args):
            text, own = f"{name}({', '.join(map(_typed, args))})", 5
        case _:
            # What cannot be typed, such as a condition on the variable, leaves a key that `check` refuses.
            text, own = node.name if isinstance(node, Name) else "?", 5
    return text if own >= binding else f"({text})"

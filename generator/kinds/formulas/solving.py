"""Proves that stated values are the solution of some equations, and not merely a solution."""

import math
from collections.abc import Callable

import sympy

from generator.errors import ExpressionError
from generator.kinds.formulas.algebra import Expr, Point, as_function, is_zero_at, value_at, vanishes
from generator.kinds.formulas.meanings import substituted

_SCAN = 200


def prove_solution(residuals: list[Expr], solution: dict[Expr, Expr], points: list[Point]) -> None:
    """Checks that the stated values solve some linear equations, or one differential equation, and no others do."""
    _prove_satisfied(residuals, solution, points)
    unknowns = list(solution)
    orders = [d.derivative_count for r in residuals for d in r.atoms(sympy.Derivative) if d.expr in solution]
    if orders:
        if len(unknowns) > 1:
            raise ExpressionError("solve a differential equation by itself")
        _prove_general(residuals[0], unknowns[0], solution[unknowns[0]], max(orders), points)
        return
    # Clearing fractions loses no root, and makes tau / G = gamma linear in G.
    cleared = [residual.as_numer_denom()[0] for residual in residuals]
    gradients = [[residual.diff(unknown) for unknown in unknowns] for residual in cleared]
    if any(entry.has(*unknowns) for row in gradients for entry in row):
        raise ExpressionError("this is not linear, so it may have several roots; say with `above` which is meant")
    if _singular(gradients, points):
        raise ExpressionError("these equations do not fix the unknowns")


def prove_least_root(
    residual: Expr, solution: dict[Expr, Expr], above: Expr, within: float | None, points: list[Point]
) -> None:
    """Checks that the stated value is the equation's first root beyond `above`: exactly, or else to `within`."""
    if within is None:
        _prove_satisfied([residual], solution, points)
    ((unknown, stated),) = solution.items()
    trial = sympy.Dummy()
    for point in points[:3]:
        start, root = value_at(above, point), value_at(stated, point)
        curve = residual.xreplace({unknown: trial}).xreplace({s: sympy.Float(size) for s, size in point.items()})
        least = _first_root(as_function(curve, trial, "math"), start, start + 1.13 * (root - start))
        if root <= start or least is None or abs(least - root) > (within or 1e-5) * (root - start):
            raise ExpressionError("this is not the least root above the bound")


def _prove_satisfied(residuals: list[Expr], solution: dict[Expr, Expr], points: list[Point]) -> None:
    for number, residual in enumerate(residuals, 1):
        if not vanishes(substituted(residual, solution), points):
            which = f"equation {number}" if len(residuals) > 1 else "the equation"
            raise ExpressionError(f"what is given does not satisfy {which}")


def _prove_general(residual: Expr, function: Expr, stated: Expr, order: int, points: list[Point]) -> None:
    """A general solution has as many independent constants as the equation's order."""
    constants = sorted(stated.free_symbols - residual.free_symbols, key=str)
    wronskian = [[stated.diff(function.args[0], n).diff(constant) for constant in constants] for n in range(order)]
    if len(constants) != order or _singular(wronskian, points):
        raise ExpressionError(f"the general solution of this equation has {order} independent constant(s)")


def _singular(rows: list[list[Expr]], points: list[Point]) -> bool:
    point = {symbol: sympy.Rational(size) for symbol, size in points[0].items()}
    exact = sympy.Matrix(rows).xreplace(point)
    if all(entry.is_Rational for entry in exact):
        return bool(exact.det() == 0)
    if len(rows) > 4:
        raise ExpressionError("solve at most four such equations together")
    return is_zero_at(sympy.Matrix(rows).det(method="laplace"), points[0])


def _first_root(curve: Callable[[float], float], start: float, end: float) -> float | None:
    """Follows each dip in the curve's size to its bottom, which finds double roots and passes over poles."""

    def size(at: float) -> float:
        try:
            return float(abs(curve(at)))
        except (ArithmeticError, ValueError, TypeError, NameError):
            return math.inf

    grid = [start + (end - start) * n / _SCAN for n in range(_SCAN + 1)]
    sizes = list(map(size, grid))
    for n in range(1, _SCAN):
        if sizes[n - 1] > sizes[n] <= sizes[n + 1]:
            low, high = grid[n - 1], grid[n + 1]
            for _ in range(60):
                left, right = low + (high - low) / 3, high - (high - low) / 3
                low, high = (low, right) if size(left) < size(right) else (left, high)
            if size(low) <= 1e-6 * min(sizes[n - 1], sizes[n + 1]) + 1e-7 * max(sizes[n - 1], sizes[n + 1]):
                return low
    return None

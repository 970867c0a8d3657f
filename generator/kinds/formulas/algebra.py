"""SymPy's part in a proof: equality, integrals and limits, each with a bound on the work that it may take."""

import math
import random
import sys
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeAlias

import mpmath  # type: ignore[import-untyped]
import sympy

from generator.errors import ExpressionError

Expr: TypeAlias = Any
Point: TypeAlias = Mapping[Expr, float]

POINTS = 8
MAX_TERMS = 20_000
"""An expression that might multiply out to more is compared by value instead."""
MAX_CALLS = 400_000
"""Function calls, not seconds, so that a busy machine gives up no sooner than an idle one."""


class Macaulay(sympy.Function):  # type: ignore[misc]
    """Its argument where that is positive, and otherwise zero."""

    @classmethod
    def eval(cls, inner: Expr) -> Expr:
        return inner if inner.is_nonnegative else sympy.S.Zero if inner.is_nonpositive else None

    def fdiff(self, argindex: int = 1) -> Expr:
        return sympy.Heaviside(self.args[0])


class _Stalled(BaseException):
    """Not an Exception, which SymPy would catch."""


def sample(ranges: Mapping[Expr, tuple[float, float]]) -> list[Point]:
    """Points at which to test an expression, with each symbol in its range. They are the same on every run."""
    streams = {symbol: random.Random(str(symbol)) for symbol in ranges}
    return [
        {symbol: low + (high - low) * streams[symbol].random() for symbol, (low, high) in ranges.items()}
        for _ in range(POINTS)
    ]


def value_at(expr: Expr, point: Point, digits: int = 30) -> float:
    """The expression's value at a point. Raises ExpressionError if it is not real and finite."""
    numbers = expr.xreplace({symbol: sympy.Float(size, digits) for symbol, size in point.items()})
    try:
        number = complex(numbers.replace(sympy.Integral, partial(_quadrature, digits)).evalf(digits))
    except (TypeError, NameError, ArithmeticError):
        number = complex(math.nan)
    if not math.isfinite(abs(number)) or abs(number.imag) > 1e-12 * abs(number.real) + 1e-100:
        raise ExpressionError("it has no real value somewhere in the ranges of its symbols")
    return number.real


def as_function(expr: Expr, variable: Expr, library: str) -> Callable[[Any], Any]:
    """Makes an expression in one variable callable, using the functions of `library`, such as "math"."""
    try:
        function: Callable[[Any], Any] = sympy.lambdify(variable, expr, library, docstring_limit=0)
    except NotImplementedError:
        raise ExpressionError("it cannot be evaluated; work out its integrals and derivatives first") from None
    return function


def _quadrature(digits: int, integrand: Expr, bounds: tuple[Expr, Expr, Expr]) -> Expr:
    variable, *ends = bounds
    curve = as_function(integrand, variable, "mpmath")
    with mpmath.workdps(digits):
        total, error = mpmath.quad(curve, [mpmath.mpf(end.evalf(digits)) for end in ends], error=True, maxdegree=7)
        if error > 1e-15 * abs(total) + 1e-20 * abs(curve(sympy.Add(*ends).evalf(digits) / 2)):
            raise ExpressionError("an integral does not converge; split it where its integrand is not smooth")
        return sympy.sympify(total)


def vanishes(expr: Expr, points: list[Point]) -> bool:
    """Whether it is zero for all values: by algebra if that settles it, and otherwise by value."""
    if _terms(expr) <= MAX_TERMS and sympy.expand(expr.as_numer_denom()[0]) == 0:
        return True
    # An unknown function can be anything, so what still holds one is not zero.
    return not expr.atoms(sympy.core.function.AppliedUndef) and all(is_zero_at(expr, point) for point in points)


def is_zero_at(expr: Expr, point: Point) -> bool:
    """Whether an expression is zero at a point. Rounding noise shrinks as more digits are kept; a true value stays."""
    fine = value_at(expr, point, 50)
    return fine == 0 or not math.isclose(fine, value_at(expr, point, 25), rel_tol=1e-3)


def terms_of(expr: Expr) -> tuple[Expr, ...]:
    """The terms of an expression once it is multiplied out. Raises ExpressionError if they would be too many."""
    if _terms(expr) > MAX_TERMS:
        raise ExpressionError(f"it multiplies out to more than the limit of {MAX_TERMS:,} terms")
    return tuple(sympy.Add.make_args(sympy.expand(expr)))


def antiderivative(integrand: Expr, variable: Expr) -> Expr | None:
    """The integral, with no constant, of a sum of powers of the variable or of Macaulay brackets."""
    total = sympy.S.Zero
    for term in terms_of(integrand):
        factor, varying = term.as_independent(variable, as_Add=False)
        base, power = (variable, 0) if varying == 1 or term == 0 else varying.as_base_exp()
        shifted = base.args[0] if isinstance(base, Macaulay) else base
        if not isinstance(base, sympy.Symbol | Macaulay) or shifted.diff(variable) != 1:
            return None
        if not sympy.sympify(power).is_nonnegative:
            return None
        total += factor * base ** (power + 1) / (power + 1)
    return total


def definite_integral(integrand: Expr, variable: Expr, start: Expr, end: Expr) -> Expr:
    """Integrates between two limits.

    What is not a sum of powers is left to quadrature, which cannot choose a wrong branch or stall.
    """
    if (primitive := antiderivative(integrand, variable)) is not None:
        return primitive.subs(variable, end) - primitive.subs(variable, start)
    bound = sympy.Dummy(real=True)
    if integrand.has(sympy.Integral):
        raise ExpressionError("work out the inner integral in a line before this")
    return sympy.Integral(integrand.subs(variable, bound), (bound, start, end))


def limit(expr: Expr, variable: Expr, value: Expr) -> Expr:
    """What an expression tends to as `variable` nears `value`. Raises ExpressionError if that cannot be found."""
    found = _within_bounds(lambda: sympy.limit(expr, variable, value))
    if found is None or found.has(sympy.Limit, sympy.AccumBounds):
        raise ExpressionError("this limit cannot be found; simplify the expression in a line before it")
    return found


def _within_bounds(work: Callable[[], Expr]) -> Expr | None:
    calls, before = 0, sys.getprofile()

    def count(_frame: object, event: str, _argument: object) -> None:
        nonlocal calls
        calls += event == "call"
        if calls > MAX_CALLS:
            raise _Stalled

    sys.setprofile(count)
    try:
        return work()
    except (_Stalled, NotImplementedError, sympy.PoleError):
        return None
    finally:
        sys.setprofile(before)


def _terms(expr: Expr) -> float:
    """Roughly the most terms that it could have over one denominator."""
    return max(_fraction_terms(expr))


def _fraction_terms(expr: Expr) -> tuple[float, float]:
    parts = [_fraction_terms(arg) for arg in expr.args]
    tops, bottoms = [top for top, _ in parts], [bottom for _, bottom in parts]
    if expr.is_Add:
        return sum(tops) * math.prod(bottoms), math.prod(bottoms)
    if expr.is_Mul:
        return math.prod(tops), math.prod(bottoms)
    if max([1, *tops, *bottoms]) > MAX_TERMS:
        return math.inf, 1.0
    if expr.is_Pow and expr.exp.is_Rational:
        power = min(math.ceil(abs(expr.exp)), 50)
        top, bottom = (float(math.comb(int(count) + power - 1, power)) for count in parts[0])
        return (top, bottom) if expr.exp > 0 else (bottom, top)
    return 1.0, 1.0

"""Turns a derivation's trees into SymPy expressions. SymPy is never handed an author's text."""

import operator
from collections.abc import Callable
from fractions import Fraction

import sympy

from generator.errors import ExpressionError
from generator.expressions.tree import Call, Name, Node, Number, Operation
from generator.kinds.formulas import algebra
from generator.kinds.formulas.algebra import Expr
from generator.kinds.formulas.derivation import Derivation
from generator.kinds.formulas.notation import order_of

MAX_POWER = 12
MAX_SIZE = 4000
"""Symbols, numbers and operations in one expression, once the earlier lines are put into it."""
MAX_DIGITS = 200

_OPERATIONS: dict[str, Callable[..., Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
}
_FUNCTIONS = {
    "sqrt": sympy.sqrt, "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "asin": sympy.asin, "acos": sympy.acos,
    "atan": sympy.atan, "exp": sympy.exp, "log": sympy.log, "abs": sympy.Abs, "mac": algebra.Macaulay,
}  # fmt: skip


class Meanings:
    """What each name stands for at one point in a derivation."""

    def __init__(self, derivation: Derivation) -> None:
        self._variables = derivation.notation.variables
        self.symbols = {
            name: sympy.Symbol(name, positive=True) if name in derivation.positive else sympy.Symbol(name, real=True)
            for name in derivation.ranges
        }
        self.points = algebra.sample({self.symbols[n]: (s.low, s.high) for n, s in derivation.ranges.items()})
        self.of: dict[str, Expr] = {"pi": sympy.pi, **self.symbols}
        for name in self._variables.keys() & self.symbols.keys():
            self.of[name] = sympy.Function(name, real=True)(self.symbols[self._variables[name]])
        self.moments: dict[Expr, Expr] = {}
        """The section's stated properties: the integral over its area of each product of coordinates."""

    def resolve(self, solution: dict[Expr, Expr]) -> None:
        """Puts the unknowns that have been found into every line so far."""
        self.of = {name: _bounded(substituted(meaning, solution)) for name, meaning in self.of.items()}

    def __call__(self, node: Node) -> Expr:
        match node:
            case Number(value):
                return sympy.Rational(*Fraction(repr(value)).as_integer_ratio())
            case Name(name):
                return self.of[name]
            case Operation("**", (base, power)):
                return _bounded(_power(self(base), self(power)))
            case Operation(op, args):
                return _bounded(_OPERATIONS[op](*map(self, args)))
        assert isinstance(node, Call)
        return _bounded(self._call(node, *map(self, node.args)))

    def _call(self, call: Call, first: Expr, *rest: Expr) -> Expr:
        match call.name:
            case "area":
                return self._over_area(first)
            case "derivative" | "partial":
                return first.diff(rest[0], order_of(call))
            case "at":
                return first.subs(*rest)
            case "limit":
                return algebra.limit(first, *rest)
            case "integral" if len(rest) == 3:
                return algebra.definite_integral(first, *rest)
            case "integral":
                if (primitive := algebra.antiderivative(first, rest[0])) is None:
                    raise ExpressionError("give this integral limits: only a sum of powers may go without")
                return primitive
            case name if name in self._variables:
                return self.of[name].subs(self.symbols[self._variables[name]], first)
            case name if name != "log" and first.has(sympy.exp):
                raise ExpressionError(f"an exponential cannot be put inside {name}")
        return _FUNCTIONS[call.name](first)

    def _over_area(self, integrand: Expr) -> Expr:
        coordinates = set().union(*(product.free_symbols for product in self.moments))
        total = sympy.S.Zero
        for term in algebra.terms_of(integrand):
            factor, product = term.as_independent(*coordinates, as_Add=False) if coordinates else (term, 1)
            if product not in self.moments:
                raise ExpressionError(f"no earlier line says what area({product}) is")
            total += factor * self.moments[product]
        return total


def substituted(expr: Expr, solution: dict[Expr, Expr]) -> Expr:
    """The expression with each solved unknown, be it a symbol or a function, replaced by its solution."""
    for unknown, value in solution.items():
        if unknown.is_Symbol:
            expr = expr.subs(unknown, value) if expr.has(unknown) else expr
        elif expr.has(unknown.func):
            expr = expr.replace(unknown.func, sympy.Lambda(unknown.args, value)).doit(integrals=False)
    return expr


def _power(base: Expr, power: Expr) -> Expr:
    if not power.is_Rational or max(abs(power.p), power.q) > MAX_POWER:
        raise ExpressionError(f"a power must be a whole number or a fraction, in numbers up to {MAX_POWER}")
    return base**power


def _bounded(expr: Expr) -> Expr:
    for size, part in enumerate(sympy.preorder_traversal(expr)):
        if part in (sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
            raise ExpressionError("it divides by zero, or has no finite value")
        long_number = part.is_Rational and max(abs(part.p), part.q) > 10**MAX_DIGITS
        high_power = part.is_Pow and part.exp.is_Rational and abs(part.exp) > 4 * MAX_POWER
        if size > MAX_SIZE or long_number or high_power:
            raise ExpressionError("it is too large to check; give the lines that it uses simpler last forms")
    return expr

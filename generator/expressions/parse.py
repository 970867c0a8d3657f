"""Text to tree. Python's parser reads the syntax; only the forms listed here are taken from it."""

import ast
import math
import re
import threading
import warnings
from functools import lru_cache

from generator.errors import ExpressionError
from generator.expressions.tree import Call, Name, Node, Number, Operation, Quantity, Text
from grader.units import UnitError, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 60

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or", ast.USub: "neg", ast.Not: "not",
}  # fmt: skip
_FACTOR = r"[A-Za-z_]+(?:\^-?\d)?"
_QUANTITY = re.compile(
    r"""("[^"]*"|'[^']*')|"""
    rf"(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) +(?!(?:if|else|and|or)\b)((?:1/)?{_FACTOR}(?:[*/]{_FACTOR})*)"
)
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")
# Python 3.11.7 fails with SystemError if two threads parse at once, and its filters for warnings are shared.
_one_at_a_time = threading.Lock()


@lru_cache(maxsize=2048)
def parse(text: str) -> Node:
    """Reads an author's expression into a tree. Raises ExpressionError, with advice, if it cannot."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"an expression may have at most {MAX_LENGTH:,} characters")
    marked = _QUANTITY.sub(lambda m: m[1] or f"_quantity({m[2]}, '{m[3]}')", " ".join(text.split()))
    try:
        with _one_at_a_time, warnings.catch_warnings(action="ignore"):
            body = ast.parse(marked, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        advice = "check its brackets, write every product with *, and quote text that holds a comma"
        raise ExpressionError(f"cannot read `{text[:80]}`: {advice}") from None
    return _convert(body, 0)


def parse_equation(text: str) -> tuple[Node, Node]:
    """Reads `left = right` into a tree for each side."""
    sides = _EQUALS.split(text)
    if len(sides) != 2:
        raise ExpressionError(f"`{text[:80]}` must be an equation with one = sign")
    return parse(sides[0]), parse(sides[1])


def _convert(source: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise ExpressionError(f"an expression may be nested at most {MAX_DEPTH} deep")

    def each(*sources: ast.expr) -> tuple[Node, ...]:
        return tuple([_convert(part, depth + 1) for part in sources])

    # The commonest come first.
    match source:
        case ast.Name():
            return Name(source.id)
        case ast.BinOp() if type(source.op) in _OPERATORS:
            return Operation(_OPERATORS[type(source.op)], each(source.left, source.right))
        case ast.Constant(value=str(word)):
            return Text(word)
        case ast.Constant(value=int(number) | float(number)):
            return Number(_finite(number))
        case ast.Attribute(value=ast.Name(id=table), attr=column):
            return Name(f"{table}.{column}")
        case ast.Call(ast.Name("_quantity"), [ast.Constant(int(size) | float(size)), ast.Constant(str(unit))]):
            return _quantity(_finite(size), unit)
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
            return Call(name, each(*args))
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return each(operand)[0]
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return Operation(_OPERATORS[type(op)], each(operand))
        case ast.BinOp(op=ast.BitXor()):
            raise ExpressionError("write a power with **, as in d**2")
        case ast.BoolOp(op=op, values=values):
            return Operation(_OPERATORS[type(op)], each(*values))
        case ast.IfExp(test=test, body=then, orelse=otherwise):
            return Operation("if", each(test, then, otherwise))
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _OPERATORS for op in ops):
            sides = each(left, *rest)
            links = tuple(Operation(_OPERATORS[type(op)], sides[i : i + 2]) for i, op in enumerate(ops))
            return links[0] if len(links) == 1 else Operation("and", links)
    raise ExpressionError(f"this kind of expression ({type(source).__name__}) is not allowed")


def _finite(number: float) -> float:
    if abs(number) > 1e100 or not math.isfinite(number):
        raise ExpressionError("a number may be at most 1e100")
    return float(number)


def _quantity(size: float, unit: str) -> Quantity:
    try:
        return Quantity(size, parse_unit(unit))
    except UnitError:
        advice = "write a product with *, and put spaces around an operator that follows a unit"
        raise ExpressionError(f"`{unit}` follows a number but is not a unit: {advice}") from None

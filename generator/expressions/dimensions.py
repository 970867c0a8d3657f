"""Checks that an expression's dimensions agree. An angle counts as a pure number, as it does in formulas."""

from collections.abc import Mapping
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from generator.errors import ExpressionError
from generator.expressions.evaluate import NO_VALUE, compile_node
from generator.expressions.functions import FUNCTIONS
from generator.expressions.tree import COMPARISONS, Call, Name, Node, Number, Operation, Quantity, Text, names_in
from grader.units import Dimension, describe_dimension

PURE = Dimension()


class Signature(NamedTuple):
    """The dimensions of a step that is a function."""

    argument: Dimension
    result: Dimension


Sort: TypeAlias = Dimension | Literal["text"] | None
"""None is the dimension of a bare 0, which agrees with any."""
Sorts: TypeAlias = Mapping[str, Sort | Signature]


def without_angle(dimension: Dimension) -> Dimension:
    """The dimension with any angle in it counted as a pure number."""
    return dimension._replace(angle=0) if dimension.angle else dimension


def expect_dimension(node: Node, sorts: Sorts, wanted: Dimension) -> None:
    """Raises ExpressionError unless the expression has the `wanted` dimension. A bare zero has any."""
    found, wanted = dimension_of(node, sorts), without_angle(wanted)
    if found not in (None, wanted):
        raise ExpressionError(f"the expression is {_describe(found)}, but its unit asks for {_describe(wanted)}")


def dimension_of(node: Node, sorts: Sorts) -> Sort:
    """What an expression yields: a dimension, text, or None for a bare zero. Raises ExpressionError on a mismatch."""
    match node:
        case Number(value):
            return PURE if value else None
        case Quantity(_, unit):
            return without_angle(unit.dimension)
        case Text():
            return "text"
        case Name(name):
            sort = PURE if name == "pi" else _look_up(name, sorts)
            if isinstance(sort, Signature):
                raise ExpressionError(f"{name} is a function; write {name}(...)")
            return without_angle(sort) if isinstance(sort, Dimension) else sort
        case Call(name, args):
            return _of_call(name, [_numeric(arg, sorts) for arg in args], sorts)
        case Operation(op, args):
            return _of_operation(op, args, sorts)


def _look_up(name: str, sorts: Sorts) -> Sort | Signature:
    if name not in sorts:
        near = get_close_matches(name, [*sorts, *FUNCTIONS], 1)
        raise ExpressionError(f"{name} is not defined before this" + (f"; did you mean {near[0]}?" if near else ""))
    return sorts[name]


def _numeric(node: Node, sorts: Sorts) -> Dimension | None:
    sort = dimension_of(node, sorts)
    if isinstance(sort, str):
        raise ExpressionError("text cannot be used in arithmetic")
    return sort


def _describe(sort: Sort) -> str:
    return describe_dimension(sort) if isinstance(sort, Dimension) else "text"


def _common(found: list[Sort], action: str) -> Sort:
    distinct = list(dict.fromkeys(sort for sort in found if sort is not None))
    if len(distinct) > 1:
        raise ExpressionError(f"cannot {action} {_describe(distinct[0])} and {_describe(distinct[1])}")
    return distinct[0] if distinct else None


@lru_cache(maxsize=4096)
def _combine(first: Dimension, second: Dimension, power: float) -> Dimension:
    return Dimension(*(round(a + power * b, 9) + 0.0 for a, b in zip(first, second, strict=True)))


def _of_operation(op: str, args: tuple[Node, ...], sorts: Sorts) -> Sort:
    if op in ("and", "or", "not", "if", "==", "!="):
        found = [dimension_of(arg, sorts) for arg in args]
        if op == "if":
            return _common(found[1:], "choose between")
        if op in COMPARISONS:
            _common(found, "compare")
        return PURE
    sides = [_numeric(arg, sorts) for arg in args]
    if op in COMPARISONS:
        _common([*sides], "compare")
        return PURE
    if op in ("+", "-", "neg"):
        return _common([*sides], "add or subtract")
    left, right = sides
    if op == "**":
        if right not in (None, PURE):
            raise ExpressionError(f"a power must be a pure number, not {_describe(right)}")
        return left if left is None or left == PURE else _combine(PURE, left, _constant(args[1]))
    return None if left is None or right is None else _combine(left, right, 1 if op == "*" else -1)


def _constant(power: Node) -> float:
    try:
        if not names_in(power):
            return float(compile_node(power)({}))
    except NO_VALUE:
        pass
    raise ExpressionError("a quantity with a unit can only be raised to a fixed number")


def _of_call(name: str, args: list[Dimension | None], sorts: Sorts) -> Sort:
    if name not in FUNCTIONS:
        signature = _look_up(name, sorts)
        if not isinstance(signature, Signature):
            raise ExpressionError(f"{name} is not a function; write a product with *")
        if len(args) != 1 or args[0] not in (None, without_angle(signature.argument)):
            raise ExpressionError(f"{name} takes one argument, {_describe(signature.argument)}")
        return without_angle(signature.result)
    function = FUNCTIONS[name]
    if len(args) != function.arguments and (function.arguments or len(args) < 2):
        raise ExpressionError(f"{name} takes {function.arguments or 'two or more'} argument(s), not {len(args)}")
    common = _common([*args], f"give {name} both")
    match function.rule:
        case "keep":
            return common
        case "root":
            return _combine(PURE, common, 0.5) if isinstance(common, Dimension) else None
        case "pure" if common not in (None, PURE):
            raise ExpressionError(f"{name} takes a pure number or an angle, not {_describe(common)}")
    return PURE

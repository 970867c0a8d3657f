"""Compiles a tree to a function of SI values.

The Python that is compiled is written here from the tree, with every name a quoted key: none of the author's text runs.
"""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, TypeAlias

from generator.expressions.functions import FUNCTIONS, add, difference
from generator.expressions.tree import COMPARISONS, Call, Name, Node, Number, Operation, Quantity, Text

Values: TypeAlias = Mapping[str, Any]
"""By name: a float in SI, a table's text, or a function `(values, argument)` for a step of position."""
Compiled: TypeAlias = Callable[[Values], Any]

NO_VALUE = (ArithmeticError, ValueError)
"""What a compiled expression raises where it has no real value."""

_GLOBALS = {"__builtins__": {}, "add": add, "difference": difference, "power": math.pow} | {
    name: function.call for name, function in FUNCTIONS.items()
}


@lru_cache(maxsize=2048)
def compile_node(node: Node) -> Compiled:
    """Makes the function that works an expression out from the SI values of its names."""
    compiled: Compiled = eval(f"lambda v: {_python(node, '')}", _GLOBALS)
    return compiled


@lru_cache(maxsize=1024)
def compile_function(node: Node, variable: str) -> Callable[[Values, float], float]:
    """Like `compile_node`, but the function takes the value of `variable` as a second argument."""
    compiled: Callable[[Values, float], float] = eval(f"lambda v, x: {_python(node, variable)}", _GLOBALS)
    return compiled


def _python(node: Node, variable: str) -> str:
    match node:
        case Number(value) | Text(value):
            return f"({value!r})"
        case Quantity(size, unit):
            return f"({unit.to_si(size)!r})"
        case Name(name):
            return "x" if name == variable else repr(math.pi) if name == "pi" else f"v[{name!r}]"
        case Call(name, args):
            inner = ", ".join(_python(arg, variable) for arg in args)
            return f"{name}({inner})" if name in FUNCTIONS else f"v[{name!r}](v, {inner})"
        case Operation(op, args):
            return _operation(op, [_python(arg, variable) for arg in args])


def _operation(op: str, args: list[str]) -> str:
    if op in COMPARISONS:
        return f"(difference({args[0]}, {args[1]}) {op} 0)"
    match op:
        case "+" | "-":
            return f"add({args[0]}, {op}{args[1]})"
        case "**":
            return f"power({args[0]}, {args[1]})"
        case "neg":
            return f"(-{args[0]})"
        case "not":
            return f"(not {args[0]})"
        case "if":
            return f"({args[1]} if {args[0]} else {args[2]})"
    return "(" + f" {op} ".join(args) + ")"

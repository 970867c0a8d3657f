"""Cuts a formula down to what applies in one instance: no absent load, no branch not taken, no empty bracket."""

from collections.abc import Container, Mapping
from dataclasses import dataclass

from generator.expressions.evaluate import NO_VALUE, Values, compile_node
from generator.expressions.tree import ONE, ZERO, Call, Name, Node, Operation, map_args, substitute


@dataclass(frozen=True)
class Pruner:
    values: Values
    absent: Container[str]
    functions: Mapping[str, tuple[str, Node]]
    """Each function step's variable and body. Calls are written out in full."""

    def __call__(self, node: Node) -> Node:
        match node:
            case Name(name) | Call(name) if name in self.absent:
                return ZERO
            case Call(name, (argument,)) if name in self.functions:
                variable, body = self.functions[name]
                return self(substitute(body, {variable: argument}))
            case Operation("if", (test, then, otherwise)) if (holds := self._value(test)) is not None:
                return self(then if holds else otherwise)
            case Call("mac", (argument,)) if (size := self._value(argument)) is not None:
                return self(argument) if size > 0 else ZERO
            case Call("step", (argument,)) if (size := self._value(argument)) is not None:
                return ONE if size >= 0 else ZERO
        return _tidy(map_args(node, self))

    def _value(self, node: Node) -> float | None:
        """None where it depends on a function's variable, which has no value."""
        try:
            return float(compile_node(node)(self.values))
        except (KeyError, *NO_VALUE):
            return None


def _negated(node: Node) -> Node:
    match node:
        case Operation("neg", (inner,)):
            return inner
    return ZERO if node == ZERO else Operation("neg", (node,))


def _tidy(node: Node) -> Node:
    match node:
        case Operation("+" | "-", (left, right)) if right == ZERO:
            return left
        case Operation("+" | "-" as op, (left, right)) if left == ZERO:
            return right if op == "+" else _negated(right)
        case Operation("+" | "-" as op, (left, Operation("neg", (right,)))):
            return Operation("-" if op == "+" else "+", (left, right))
        case Operation("-", (Name(first), Name(second))) if first == second:
            return ZERO
        case Operation("*", args) if ZERO in args:
            return ZERO
        case Operation("*", (left, right)) if left == ONE:
            return right
        case Operation("*" | "/", (left, right)) if right == ONE:
            return left
        case Operation("/" | "**", (left, right)) if left == ZERO and right != ZERO:
            return ZERO
        case Operation("neg", (inner,)):
            return _negated(inner)
        case Call("sin" | "tan" | "sqrt" | "abs" | "mac", (argument,)) if argument == ZERO:
            return ZERO
        case Call("cos", (argument,)) if argument == ZERO:
            return ONE
    return node

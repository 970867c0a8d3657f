"""The small tree that every expression becomes. Nothing else of an author's text is kept."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from grader.units import Unit


@dataclass(frozen=True, slots=True)
class Number:
    value: float


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number in a unit, such as `250 MPa`."""

    value: float
    unit: Unit


@dataclass(frozen=True, slots=True)
class Text:
    """A quoted word, to compare with a table's column."""

    value: str


@dataclass(frozen=True, slots=True)
class Name:
    """A given, a step, `pi`, or a table's column such as `material.E`."""

    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator and its operands.

    `+ - * / **` and the comparisons take two, `neg` and `not` one, `and` and `or` any number.
    `if` takes the condition, then the two values.
    """

    op: str
    args: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Call:
    """A built-in function, or a step that is a function of position."""

    name: str
    args: tuple[Node, ...]


Node: TypeAlias = Number | Quantity | Text | Name | Operation | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
ZERO, ONE = Number(0.0), Number(1.0)


def walk(node: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        if isinstance(node, Operation | Call):
            pending.extend(reversed(node.args))


def names_in(node: Node) -> set[str]:
    """The names that are used, those of functions included."""
    return {part.name for part in walk(node) if isinstance(part, Name | Call)}


def map_args(node: Node, change: Callable[[Node], Node]) -> Node:
    """A copy of the node with `change` applied to each of its arguments. A leaf comes back as it is."""
    if isinstance(node, Operation):
        return Operation(node.op, tuple(map(change, node.args)))
    return Call(node.name, tuple(map(change, node.args))) if isinstance(node, Call) else node


def substitute(node: Node, meanings: Mapping[str, Node]) -> Node:
    """A copy of the tree in which each name in `meanings` gives way to its own tree."""
    if isinstance(node, Name):
        return meanings.get(node.name, node)
    return map_args(node, lambda arg: substitute(arg, meanings))

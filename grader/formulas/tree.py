"""A formula as a tree: its value, its dimension, and how it is shown back."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import assert_never

from grader.units import DIMENSIONLESS, Dimension, superscript


@dataclass(frozen=True, slots=True, eq=False)
class Number:
    value: float
    text: str
    slack: float = 0.0
    """How far a decimal may be from the number that it was rounded from."""


@dataclass(frozen=True, slots=True)
class Name:
    symbol: str


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple[tuple[int, "Node"], ...]
    """Each with its sign."""


@dataclass(frozen=True, slots=True)
class Product:
    above: tuple["Node", ...]
    below: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


Node = Number | Name | Sum | Product | Power | Call

FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")},
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "abs": abs,
    "min": min,
    "max": max,
    "atan2": math.atan2,
    "sec": lambda x: 1 / math.cos(x),
    "cosec": lambda x: 1 / math.sin(x),
    "cot": lambda x: 1 / math.tan(x),
    "mac": lambda x: max(x, 0.0),
}
TWO_ARGUMENTS = ("min", "max", "atan2")
_DIMENSION_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "abs": 1, "mac": 1, "min": 1, "max": 1, "atan2": 0}
_CANCELLED = 1e-13


class MixedDimensionsError(ValueError):
    """A formula that has no one dimension. The message says why."""


def walk(node: Node) -> Iterator[Node]:
    """The node and everything below it, parents first."""
    yield node
    match node:
        case Sum(terms):
            children = tuple(term for _, term in terms)
        case Product(above, below):
            children = above + below
        case Power(base, exponent):
            children = base, exponent
        case Call(_, arguments):
            children = arguments
        case _:
            children = ()
    for child in children:
        yield from walk(child)


def is_constant(node: Node) -> bool:
    """Whether the formula holds no symbol."""
    return not any(isinstance(part, Name) for part in walk(node))


def evaluate(node: Node, values: Mapping[str, float], nudged: Number | None = None) -> float:
    """The formula's value, or NaN where it is undefined. The `nudged` number is moved by its slack."""

    def value(node: Node) -> float:
        match node:
            case Name(symbol):
                return values[symbol]
            case Number():
                return node.value + node.slack * (node is nudged)
            case Product(above, below):
                return math.prod(map(value, above)) / math.prod(map(value, below))
            case Power(base, exponent):
                return math.pow(value(base), value(exponent))
            case Sum(terms):
                signed = [sign * value(term) for sign, term in terms]
                total = math.fsum(signed)
                return 0.0 if abs(total) < _CANCELLED * max(map(abs, signed)) else total
            case Call(function, arguments):
                return FUNCTIONS[function](*map(value, arguments))
        assert_never(node)

    try:
        result = value(node)
    except (ArithmeticError, ValueError):
        return math.nan
    return result if math.isfinite(result) else math.nan


def dimension_of(node: Node, known: Mapping[str, Dimension]) -> Dimension:
    """The formula's dimension, from those of its symbols. Raises MixedDimensionsError where terms disagree."""
    match node:
        case Number():
            return DIMENSIONLESS
        case Name(symbol):
            return known[symbol]
        case Sum(terms):
            return _shared([term for _, term in terms], known)
        case Product(above, below):
            dimension = DIMENSIONLESS
            for power, factors in ((1, above), (-1, below)):
                for factor in factors:
                    dimension = dimension.times(dimension_of(factor, known), power)
            return _rounded(dimension)
        case Power(base, exponent):
            inner = dimension_of(base, known)
            if inner == DIMENSIONLESS and dimension_of(exponent, known) == DIMENSIONLESS:
                return inner
            if not is_constant(exponent):
                raise MixedDimensionsError("A power must be a pure number.")
            return _rounded(DIMENSIONLESS.times(inner, evaluate(exponent, {})))
        case Call(function, arguments):
            inner = _shared(list(arguments), known)
            if function not in _DIMENSION_POWERS and inner != DIMENSIONLESS:
                raise MixedDimensionsError(f"What is inside {function} must be a pure number or an angle.")
            return _rounded(DIMENSIONLESS.times(inner, _DIMENSION_POWERS.get(function, 0)))
    assert_never(node)


def show(node: Node, name: Callable[[str], str]) -> str:
    """Plain text with every bracket that the reading rests on."""

    def inside(part: Node, *bracketed: type) -> str:
        return f"({show(part, name)})" if isinstance(part, bracketed) else show(part, name)

    def factors(parts: tuple[Node, ...]) -> str:
        first, *others = (inside(part, Sum, Product) for part in parts)
        return first + "".join(("×" if text[0].isdigit() else "·") + text for text in others)

    match node:
        case Number():
            return node.text
        case Name(symbol):
            return name(symbol)
        case Sum(terms):
            text = "".join((" + " if sign > 0 else " − ") + inside(term, Sum) for sign, term in terms)
            return text[3:] if terms[0][0] > 0 else "−" + text[3:]
        case Product(above, below):
            under = "" if not below else f"/{factors(below)}" if len(below) == 1 else f"/({factors(below)})"
            return factors(above) + under
        case Power(base, exponent):
            whole = isinstance(exponent, Number) and exponent.text.isdigit()
            raised = superscript(evaluate(exponent, {})) if whole else f"^({show(exponent, name)})"
            return inside(base, Sum, Product, Power, Call) + raised
        case Call(function, arguments):
            return f"{'√' if function == 'sqrt' else function}({', '.join(show(part, name) for part in arguments)})"
    assert_never(node)


def _shared(nodes: list[Node], known: Mapping[str, Dimension]) -> Dimension:
    found = {dimension_of(node, known) for node in nodes if not (isinstance(node, Number) and node.value == 0)}
    if len(found) > 1:
        raise MixedDimensionsError("Its terms have different dimensions, so they cannot be added.")
    return found.pop() if found else DIMENSIONLESS


def _rounded(dimension: Dimension) -> Dimension:
    if not all(abs(power) < 100 for power in dimension):
        raise MixedDimensionsError("Check the powers.")
    return Dimension(*(round(power * 720) / 720 for power in dimension))

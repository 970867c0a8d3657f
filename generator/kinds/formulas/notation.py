"""What derivations add to the expression language, with its dimensions and its LaTeX."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.errors import ExpressionError
from generator.expressions.dimensions import Sort, dimension_of
from generator.expressions.functions import FUNCTIONS
from generator.expressions.latex import to_latex
from generator.expressions.tree import Call, Name, Node, Number, Operation, Quantity, map_args, walk
from grader.units import parse_unit

CALCULUS = {
    "integral": ((2, 4), "integral(f, x) or integral(f, x, from, to)"),
    "derivative": ((2, 3), "derivative(f, x) or derivative(f, x, order)"),
    "partial": ((2,), "partial(f, x)"),
    "at": ((3,), "at(f, x, value)"),
    "limit": ((3,), "limit(f, x, value)"),
    "area": ((1,), "area(f)"),
}
"""How many arguments each takes, and how it is written."""
ELEMENTARY = ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "abs", "mac")
RESERVED = frozenset({"pi", *CALCULUS, *FUNCTIONS})
_ARITHMETIC = ("+", "-", "*", "/", "**", "neg")


def has_calculus(node: Node) -> bool:
    """Whether the expression calls any of the `CALCULUS` functions, such as a derivative."""
    return any(isinstance(part, Call) and part.name in CALCULUS for part in walk(node))


def order_of(derivative: Call) -> int:
    """How many times a derivative is taken: its third argument, from 1 to 4, or else 1."""
    match derivative.args[2:]:
        case ():
            return 1
        case (Number(order),) if order in (1, 2, 3, 4):
            return int(order)
    raise ExpressionError("the order of a derivative is 1, 2, 3 or 4")


@dataclass
class Notation:
    """The names of one derivation, as far as it has been read."""

    symbols: Mapping[str, str]
    """The author's LaTeX, by name."""
    sorts: dict[str, Sort] = field(default_factory=dict)
    free: set[str] = field(default_factory=set)
    """The names that stand for themselves, and so can be varied."""
    variables: dict[str, str] = field(default_factory=dict)
    """For a name that is a function, what it is a function of."""

    def dimension(self, node: Node) -> Sort:
        """The dimension of an expression that may hold derivatives and integrals."""
        return dimension_of(self._algebraic(node), self.sorts)

    def check_form(self, node: Node) -> None:
        """For maths in prose, which must print but need not be a quantity."""
        for part in walk(node):
            if isinstance(part, Call) and part.name in CALCULUS and len(part.args) not in CALCULUS[part.name][0]:
                raise ExpressionError(f"write {CALCULUS[part.name][1]}")
            if isinstance(part, Call) and not part.args:
                raise ExpressionError(f"{part.name} needs an argument")

    def latex(self, node: Node) -> str:
        symbols = dict(self.symbols)

        def set_aside(part: Node) -> Node:
            match part:
                case Call(name, (Operation("+" | "-") as value,)) if name in self.variables:
                    # M(a + b) would read as a product.
                    return Call(name, (Operation("==", (Name(self.variables[name]), set_aside(value))),))
            if not isinstance(part, Call) or part.name not in CALCULUS:
                return map_args(part, set_aside)
            symbols[name := f"#{len(symbols)}"] = self._calculus_latex(part)
            return Name(name)

        return to_latex(set_aside(node), symbols)

    def _algebraic(self, node: Node) -> Node:
        """An ordinary expression with the same dimensions. A value of a variable must add to that variable."""
        match node:
            case Call(name, args) if name in CALCULUS:
                return self._in_place_of(node, [self._algebraic(arg) for arg in args])
            case Call(name, (argument,)) if name in self.variables:
                self.dimension(Operation("+", (Name(self.variables[name]), argument)))
                return Name(name)
            case Call(name) if name in self.sorts:
                raise ExpressionError(f"{name} is not a function of one variable; write a product with *")
            case Call(name) if name not in ELEMENTARY:
                raise ExpressionError(f"{name} is not a function; there are {', '.join([*ELEMENTARY, *CALCULUS])}")
            case Name() | Number() | Call():
                return map_args(node, self._algebraic)
            case Operation(op) if op in _ARITHMETIC:
                return map_args(node, self._algebraic)
        raise ExpressionError("a derivation holds only symbols, plain numbers and arithmetic: no units or conditions")

    def _in_place_of(self, call: Call, args: list[Node]) -> Node:
        counts, usage = CALCULUS[call.name]
        if len(args) not in counts:
            raise ExpressionError(f"write {usage}")
        if call.name == "area":
            return Operation("*", (args[0], Quantity(1, parse_unit("m^2"))))
        body, _, *values = args
        if not (isinstance(variable := call.args[1], Name) and variable.name in self.free):
            raise ExpressionError(f"in {usage}, x must be a symbol that has been given no value")
        if call.name in ("derivative", "partial"):
            return Operation("/", (body, Operation("**", (variable, Number(order_of(call))))))
        for value in values:
            dimension_of(Operation("+", (variable, value)), self.sorts)
        return Operation("*", (body, variable)) if call.name == "integral" else body

    def _calculus_latex(self, call: Call) -> str:
        body, *rest = map(self.latex, call.args)
        first = call.args[0]
        held = rf"\left({body}\right)" if isinstance(first, Operation) and first.op in ("+", "-", "neg") else body
        held = "" if first == Number(1) else held
        match call.name:
            case "area":
                return rf"\int_A {held}\,\mathrm{{d}}A"
            case "integral":
                bounds = f"_{{{rest[1]}}}^{{{rest[2]}}}" if rest[1:] else ""
                return rf"\int{bounds} {held}\,\mathrm{{d}}{rest[0]}"
            case "at":
                return rf"\left[{body}\right]_{{{rest[0]} = {rest[1]}}}"
            case "limit":
                return rf"\lim_{{{rest[0]} \to {rest[1]}}}\,{held}"
        sign = r"\partial " if call.name == "partial" else r"\mathrm{d}"
        power = f"^{{{order}}}" if (order := order_of(call)) > 1 else ""
        if isinstance(first, Name):
            return rf"\frac{{{sign}{power}{body}}}{{{sign}{rest[0]}{power}}}"
        return rf"\frac{{{sign}{power}}}{{{sign}{rest[0]}{power}}}\left({body}\right)"

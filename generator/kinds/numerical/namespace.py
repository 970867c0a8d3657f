"""The names of one template, with their units and symbols, and the expressions that use them."""

import keyword
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice

from generator.customary import customary_unit
from generator.errors import ExpressionError
from generator.expressions.asked import asked_flags
from generator.expressions.dimensions import PURE, Signature, Sort, dimension_of, expect_dimension, without_angle
from generator.expressions.evaluate import Compiled, Values, compile_function, compile_node
from generator.expressions.functions import FUNCTIONS
from generator.expressions.latex import to_latex
from generator.expressions.parse import parse, parse_equation
from generator.expressions.tree import Call, Name, Node, Number, Operation, Quantity, Text, substitute, walk
from generator.expressions.wording import Wording, parse_wording
from generator.setting import UnitSystem
from generator.text.markup import check_maths
from generator.text.plain import to_plain
from grader.units import Dimension, Unit, describe_dimension, parse_unit

MAX_NODES = 3000
TEXT_FORMS = ("a", "A", "cap")

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")
_RESERVED = {*keyword.kwlist, *FUNCTIONS, "pi", "right", "end", "list"}


class Expression:
    """A tree, compiled when it is first called. Templates that have the same formula share one."""

    def __init__(self, node: Node) -> None:
        self.node = node
        self._functions: dict[str, Callable[[Values, float], float]] = {}
        parts = list(walk(node))
        self.terms = len(parts)
        self.calls = tuple(part.name for part in parts if isinstance(part, Call))
        self._names = tuple({*self.calls, *(part.name for part in parts if isinstance(part, Name))})

    def __call__(self, values: Values) -> float:
        value: float = self.compiled(values)
        return value

    @cached_property
    def compiled(self) -> Compiled:
        return compile_node(self.node)

    def function_of(self, variable: str) -> Callable[[Values, float], float]:
        """Compiled to take the value of `variable` as a second argument."""
        if variable not in self._functions:
            self._functions[variable] = compile_function(self.node, variable)
        return self._functions[variable]

    @property
    def names(self) -> set[str]:
        return set(self._names)


@lru_cache(maxsize=2048)
def _as_written(text: str) -> Expression:
    return Expression(parse(text))


@dataclass(frozen=True, slots=True)
class Equation:
    left: Expression
    right: Expression


class Namespace:
    """If the template `is_checked` already, its expressions and symbols are taken on trust."""

    def __init__(self, is_checked: bool = False) -> None:
        self.is_checked = is_checked
        self.sorts: dict[str, Sort | Signature] = {}
        self.units: dict[str, Unit] = {}
        self.symbols: dict[str, str] = {}
        self.options: dict[str, tuple[str, ...]] = {}
        """By choice step, the names of its options."""
        self.parts: tuple[str, ...] = ()
        """Those for which `asked.part` is defined."""
        self._us_units: dict[str, Unit] = {}
        self._shorthands: dict[str, Node] = {}
        self._labels: dict[str, str] = {}

    def claim(self, name: str) -> None:
        """Raises ExpressionError unless this is a valid name that is not yet taken."""
        if not _NAME.fullmatch(name) or name in _RESERVED:
            raise ExpressionError(f"{name} cannot be a name: use letters, digits and _, and no reserved word")
        if name in self.sorts or name in self._shorthands:
            raise ExpressionError(f"{name} is defined twice")

    def define(self, name: str, unit: Unit, us: str | None = None, symbol: str | None = None) -> None:
        """Records a name's unit, and any US unit or symbol, so that later expressions can use it."""
        self.sorts[name], self.units[name] = unit.dimension, unit
        if us is not None:
            self._us_units[name] = parse_unit(us)
            if self._us_units[name].dimension != unit.dimension:
                raise ExpressionError(f"{us} and {unit.symbol or 'a pure number'} are not of the same kind")
        if symbol is not None:
            self.check_maths(symbol)
            self.symbols[name] = symbol

    def check_maths(self, latex: str) -> None:
        """Raises ExpressionError unless this LaTeX can be typeset."""
        if not self.is_checked:
            check_maths(latex)

    def label(self, name: str) -> str:
        """A name as feedback writes it, in plain text."""
        if name not in self._labels:
            self._labels[name] = to_plain(f"${to_latex(Name(name), self.symbols)}$")
        return self._labels[name]

    def define_shorthand(self, name: str, text: str) -> None:
        """Records a `let` name, which is written out wherever it is used."""
        self.claim(name)
        self._shorthands[name] = self.expand(parse(text))

    def define_asked(self, parts: Iterable[str]) -> None:
        """Lets what is read from now on use `asked.part`, which holds until a problem drops that part."""
        if not any(name.startswith("asked.") for name in self.sorts):
            self.parts = tuple(parts)
            self._shorthands |= asked_flags(self.parts)

    def unit(self, name: str, system: UnitSystem) -> Unit:
        """The unit in which a name is shown in this system of units."""
        return self.units[name] if system == "si" else self._us_units.get(name) or customary_unit(self.units[name])

    def expand(self, node: Node) -> Node:
        """With the names under `let` written out."""
        if not self._shorthands:
            return node
        node = substitute(node, self._shorthands)
        if next(islice(walk(node), MAX_NODES, None), None):
            raise ExpressionError(f"written out in full, the expression has more than {MAX_NODES:,} terms")
        return node

    def expression(
        self, text: str, dimension: Dimension | None = None, also: Mapping[str, Sort | Signature] | None = None
    ) -> Expression:
        """Reads an expression and checks its names and dimensions. `also` has names that only it may use."""
        expression = Expression(self.expand(parse(text))) if self._shorthands else _as_written(text)
        if self.is_checked:
            return expression
        node, sorts = expression.node, {**self.sorts, **also} if also else self.sorts
        if dimension is None:
            dimension_of(node, sorts)
        else:
            expect_dimension(node, sorts, dimension)
        self._check_options(node)
        return expression

    def _check_options(self, node: Node) -> None:
        """A misspelt option would simply never hold."""
        for part in walk(node) if self.options else ():
            match part:
                case Operation("==" | "!=", (Name(name), Text(word)) | (Text(word), Name(name))):
                    if word not in (known := self.options.get(name, (word,))):
                        raise ExpressionError(f"{name} has no option {word}; its options are {', '.join(known)}")

    def condition(self, text: str | None) -> Expression | None:
        """Reads a `when` or a `where`, if there is one."""
        if text is not None and (options := self.options.get(text.strip())):
            raise ExpressionError(f'say which option is meant, as in {text.strip()} == "{options[0]}"')
        return None if text is None else self.expression(text)

    def equation(self, text: str, also: Mapping[str, Sort] | None = None) -> Equation:
        """Reads an equation, and checks that its two sides have one dimension."""
        left, right = map(self.expand, parse_equation(text))
        dimension_of(Operation("==", (left, right)), {**self.sorts, **(also or {})})
        return Equation(Expression(left), Expression(right))

    def wording(self, text: str) -> tuple[Wording, set[str]]:
        """The checked wording and the names that it uses."""
        wording, used = parse_wording(text), set()
        for slot in wording.slots():
            expression = self.expression(slot.expression)
            used |= expression.names
            if slot.form == "if":
                continue
            if dimension_of(expression.node, self.sorts) == "text":
                if slot.form not in ("", *TEXT_FORMS):
                    raise ExpressionError(f"text takes the forms {', '.join(TEXT_FORMS)}, not {slot.form}")
            elif slot.form:
                expect_dimension(expression.node, self.sorts, parse_unit(slot.form).dimension)
            else:
                self.display_unit(expression.node, "si")
        return wording, used

    def display_unit(self, node: Node, system: UnitSystem) -> Unit:
        """The unit to show an expression in: that of its terms, or else of a name of its kind."""
        if (unit := self.inherited_unit(node, system)) is not None:
            return unit
        sort = dimension_of(node, self.sorts)
        if not isinstance(sort, Dimension) or sort == PURE:
            return parse_unit("")
        for name in (*(part.name for part in walk(node) if isinstance(part, Name)), *self.units):
            if name in self.units and without_angle(self.units[name].dimension) == sort:
                return _as_difference(self.unit(name, system))
        raise ExpressionError(f"say which unit this is in, as it is {describe_dimension(sort)}")

    def inherited_unit(self, node: Node, system: UnitSystem) -> Unit | None:
        """The unit that passes unchanged from a term to the result, as in `L/2 - a` or `90 deg - theta`."""
        terms: tuple[Node, ...] = ()
        match node:
            case Name(name) | Call(name) if name in self.units:
                return self.unit(name, system)
            case Quantity(_, unit):
                return unit if system == "si" else customary_unit(unit)
            case Call("asin" | "acos" | "atan" | "atan2"):
                return parse_unit("deg")
            case Call(name, args) if name in FUNCTIONS and FUNCTIONS[name].rule == "keep":
                terms = args
            case Operation("+" | "-" | "neg", args) | Operation("if", (_, *args)):
                terms = tuple(args)
            case Operation("*" | "/", (term, Number())) | Operation("*", (Number(), term)):
                terms = (term,)
        units = (self.inherited_unit(term, system) for term in terms)
        unit_found = next((unit for unit in units if unit is not None), None)
        return (
            _as_difference(unit_found) if unit_found and isinstance(node, Operation) and node.op == "-" else unit_found
        )


def _as_difference(unit: Unit) -> Unit:
    return parse_unit("K" if unit.factor == 1 else "delta_degF") if unit.offset else unit

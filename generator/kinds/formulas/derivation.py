"""Reads a derivation: its names, its dimensions and what each line rests on. Proving it is another module's job."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from generator.errors import ExpressionError
from generator.expressions.dimensions import without_angle
from generator.expressions.parse import parse, parse_equation
from generator.expressions.tree import Call, Name, Node, Operation, names_in, walk
from generator.kinds.formulas.notation import RESERVED, Notation, has_calculus
from generator.kinds.formulas.schema import FormulaFile, StepSpec, SymbolSpec
from generator.templates.source import Place, Source
from generator.text.markup import check_maths
from grader.expression import Symbol
from grader.units import Dimension, describe_dimension, parse_unit

MAX_FORMS = 6
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,23}")
_ANY_VALUE = (0.3, 0.9)


@dataclass(frozen=True, eq=False)
class Line:
    """`head = form = form ...`. From here on the head means the last form."""

    place: Place
    step: int
    head: Node
    forms: tuple[Node, ...]
    text: str
    """The last form as it was written."""
    restates: bool
    """Whether the head had a meaning already, which the first form must then equal."""
    rests_on: frozenset[Line]
    """The earlier lines that it uses, directly or not."""

    @property
    def name(self) -> str:
        return _name_of(self.head)


@dataclass(frozen=True)
class Stage:
    """One step of the file, parsed."""

    spec: StepSpec
    place: Place
    lines: tuple[Line, ...]
    equations: tuple[tuple[Node, Node], ...]
    solutions: tuple[Line, ...]
    above: Node | None


class Derivation:
    def __init__(self, file: FormulaFile, source: Source) -> None:
        self.source, self.says = source, file.says
        self.notation = Notation(file.latex)
        self.ranges: dict[str, Symbol] = {}
        self.positive: set[str] = set()
        self._declare(file)
        self.givens = {name: self.ranges[name] for name in file.symbols}
        self._latest: dict[str, Line] = {}
        self._moments: list[Line] = []
        self._mentioned: set[str] = set()
        self.stages = tuple(self._read(spec, index) for index, spec in enumerate(file.derivation))
        results = [self._result(name) for name in file.ask]
        self.results = {line.name: line for line in sorted(results, key=self.lines.index)}
        """The last line for each asked name, in the order in which they are reached."""
        for name, latex in file.latex.items():
            with source.at("latex", name):
                self.notation.dimension(Name(name))
                check_maths(latex)

    @property
    def lines(self) -> list[Line]:
        return [line for stage in self.stages for line in (*stage.lines, *stage.solutions)]

    def is_closed(self, node: Node) -> bool:
        """Whether it is written in the given symbols alone, with nothing left to work out."""
        return not has_calculus(node) and names_in(node) - RESERVED <= set(self.givens)

    def _declare(self, file: FormulaFile) -> None:
        asked = {name: SymbolSpec.model_construct(unit=ask.unit) for name, ask in file.ask.items()}
        for key, specs in (("symbols", file.symbols), ("working", file.working), ("ask", asked)):
            for name, spec in specs.items():
                with self.source.at(key, name):
                    if key == "symbols" and not spec.range:
                        raise ExpressionError("write [least, greatest, unit], such as [1, 5, m]")
                    if name in self.ranges:
                        raise ExpressionError(f"{name} is declared twice")
                    unit = parse_unit(spec.unit)
                    low, high = map(unit.to_si, spec.range) if spec.range else _ANY_VALUE
                    self.ranges[_checked(name)] = Symbol(unit, low, high)
                    self.notation.sorts[name] = without_angle(unit.dimension)
                    self.notation.free.add(name)
                    if spec.range and low > 0:
                        self.positive.add(name)

    def _read(self, spec: StepSpec, index: int) -> Stage:
        place: Place = ("derivation", index)
        lines = []
        for number, text in enumerate(spec.states):
            lines.append(line := self._line(text, (*place, "is", number), index, None))
            self._record(line)
        equations = []
        for number, text in enumerate(spec.solve):
            with self.source.at(*place, "solve", number):
                equations.append(parse_equation(text))
                self._same_dimension(equations[-1])
        sides = [side for equation in equations for side in equation]
        solutions = [self._line(text, (*place, "gives", n), index, sides) for n, text in enumerate(spec.gives)]
        with self.source.at(*place):
            if len({line.name for line in solutions}) < len(solutions):
                raise ExpressionError("`gives` names one unknown twice")
            if any(line.name in names_in(other.forms[-1]) for line in solutions for other in solutions):
                raise ExpressionError("a line under `gives` must end in a form free of the unknowns that it solves for")
            above = None if spec.above is None else parse(spec.above)
            if above:
                self._same_dimension([above, solutions[0].head])
            if not spec.premise and any(not line.rests_on for line in (*lines, *solutions)):
                raise ExpressionError("this uses no earlier line, so say under `from` what it rests on")
        for line in solutions:
            self._record(line)
        return Stage(spec, place, tuple(lines), tuple(equations), tuple(solutions), above)

    def _line(self, text: str, place: Place, step: int, equations: list[Node] | None) -> Line:
        with self.source.at(*place):
            texts = [" ".join(piece.split()) for piece in text.split("=")]
            if not 2 <= len(texts) <= MAX_FORMS + 1:
                raise ExpressionError(f"write name = expression, with at most {MAX_FORMS} = signs")
            head, *forms = map(parse, texts)
            name = _name_of(head)
            restates = name in self._latest
            used = [*forms, *(equations or ()), *([head] if restates else [])]
            self._mentioned.update(*map(names_in, used))
            self._admit(head, forms, solved=equations is not None)
            return Line(place, step, head, tuple(forms), texts[-1], restates, self._support(used))

    def _admit(self, head: Node, forms: list[Node], solved: bool) -> None:
        """Checks that the head may be given this meaning, and notes its dimension."""
        name, notation = _name_of(head), self.notation
        if name == "area":
            if solved or not names_in(head) - {"area"} <= notation.free:
                raise ExpressionError("state a property of the section under `is`, as in area(y**2) = I")
            self._same_dimension([head, *forms])
            return
        if name in self.givens or name in notation.variables.values():
            raise ExpressionError(f"{name} is a given symbol or a variable, so it cannot be given a value")
        if solved and name not in notation.free:
            raise ExpressionError(f"{name} is not an unknown; declare it under `working`, and solve for it once")
        if not solved and name in notation.free and name in self._mentioned:
            raise ExpressionError(f"{name} has been used as an unknown, so find it with `solve`")
        if name not in notation.sorts:
            notation.sorts[_checked(name)] = self._same_dimension(forms)
        if isinstance(head, Call):
            if not (len(head.args) == 1 and isinstance(of := head.args[0], Name) and of.name in notation.free - {name}):
                raise ExpressionError(f"write {name}(x), where x is a symbol that has been given no value")
            if notation.variables.setdefault(name, of.name) != of.name:
                raise ExpressionError(f"{name} is a function of {notation.variables[name]}")
        self._same_dimension([Name(name), *forms])

    def _record(self, line: Line) -> None:
        if line.name == "area":
            self._moments.append(line)
        else:
            self._latest[line.name] = line
            self.notation.free.discard(line.name)

    def _same_dimension(self, nodes: Iterable[Node]) -> Dimension | None:
        found = [sort for node in nodes if isinstance(sort := self.notation.dimension(node), Dimension)]
        if other := next((sort for sort in found if sort != found[0]), None):
            raise ExpressionError(f"one side is {describe_dimension(found[0])} and another {describe_dimension(other)}")
        return found[0] if found else None

    def _support(self, nodes: Iterable[Node]) -> frozenset[Line]:
        """A line that held an unknown rests, once that is found, on the finding of it too."""
        support: set[Line] = set()
        pending = [name for node in nodes for name in names_in(node)]
        while pending:
            name = pending.pop()
            for line in self._moments if name == "area" else filter(None, [self._latest.get(name)]):
                if line not in support:
                    support.add(line)
                    pending += names_in(line.forms[-1])
        return frozenset(support.union(*(line.rests_on for line in support)))

    def _result(self, name: str) -> Line:
        if name not in self._latest:
            raise self.source.error(("ask", name), f"no line of the derivation gives {name}")
        line = self._latest[name]
        if not self.is_closed(line.forms[-1]) or any(_is_bracket(part) for part in walk(line.forms[-1])):
            cause = f"{name} is asked, so its last line must end in a form that a student can type in the given symbols"
            raise self.source.error(line.place, cause)
        return line


def _is_bracket(node: Node) -> bool:
    return isinstance(node, Call) and node.name == "mac"


def _name_of(head: Node) -> str:
    if isinstance(head, Name | Call):
        return head.name
    advice = "; an equation goes under `solve`" if isinstance(head, Operation) else ""
    raise ExpressionError(f"a line opens with one name, as in `M = ...` or `M(x) = ...`{advice}")


def _checked(name: str) -> str:
    if name in RESERVED or not _NAME.fullmatch(name):
        raise ExpressionError(f"{name[:40]} cannot be a name: use up to 24 letters, digits and _, and not a function's")
    return name

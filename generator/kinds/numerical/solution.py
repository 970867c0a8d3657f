"""The worked solution and the hints, made from the steps."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from generator.expressions.latex import quantity_latex, to_latex
from generator.expressions.prune import Pruner
from generator.expressions.tree import Call, Name, Node, Number, Operation, names_in
from generator.expressions.wording import Slot, parse_wording
from generator.kinds.numerical.arithmetic import Calculator
from generator.kinds.numerical.conversions import Conversions
from generator.kinds.numerical.graph import GraphStep, Way
from generator.kinds.numerical.scope import RESULT_FIGURES, InstanceScope
from generator.kinds.numerical.weights import Route, step_weights
from generator.solutions import Step
from grader.display import format_quantity
from grader.units import Unit


class Solution:
    def __init__(self, scope: InstanceScope, marks: Mapping[str, float]) -> None:
        """`marks` has the parts that are asked; steps that lead to none of them are left out."""
        self.scope, self.model, self.marks = scope, scope.model, marks
        self.calculator, self.says = Calculator(scope), self.model.spec.says
        self.route = Route(scope, marks)
        self.ways, self.prune = self.route.ways, self.route.prune
        self._conversions = Conversions(scope)
        self._figures: dict[str, int] = {}
        """By name that a shown line uses: the most figures that any such line takes of it."""

    def steps(self) -> tuple[Step, ...]:
        """The worked solution as it is shown, with each step's marks and figure."""
        shown = self.route.shown
        shares = {name: worth for part in step_weights(self.route, self.marks).values() for name, worth in part.items()}
        # Last first, so that each result is shown to as many figures as later lines take of it.
        places = {name: index for index, name in enumerate(self.illustrated())}
        steps = [replace(self._step(n), marks=shares.get(n, 0.0), figure=places.get(n)) for n in reversed(shown)]
        used = self._figures.keys() | self._tabulated(shown)
        givens = [name for name in self.model.givens if name in used - self.scope.plotted]
        data = self.says.listed([self.scope.text(f"{{{name}=}}") for name in givens])
        opening = [Step(self.says("given", data), self._conversions.of_givens(givens))] if givens else []
        return (*opening, *self._conversions.written_into(dict(zip(shown, reversed(steps), strict=True)), givens))

    def illustrated(self) -> list[str]:
        """The steps that are shown with a figure, in order."""
        return [name for name in self.route.shown if name in self.model.step_figures]

    def hints(self) -> tuple[str, ...]:
        """For each part the plan in words, then for each part its formulas."""
        plans, formulas = [], []
        for part, names in self.route.by_part().items():
            ways = {name: self.ways[name] for name in names if not self._spoils(name)}
            opening = self.says("plan", f"${self._latex(Name(part))}$", "")
            if ways:
                plans.append(opening + " ".join(f"{self.scope.text(w.say).rstrip('.:')}." for w in ways.values()))
            pruned = {name: self.prune(w.formula.node) for name, w in ways.items() if w.formula and not w.variable}
            if lines := [f"${self._latex(Name(n))} = {self._latex(f)}$" for n, f in pruned.items() if names_in(f)]:
                formulas.append(opening + self.says("use", self.says.in_turn(lines)))
        return (*plans, *formulas)

    def _spoils(self, name: str) -> bool:
        """Whether a step's words, or the choice among its cases, rest on an answer."""
        way = self.ways[name]
        tests = [w.when for w in self.model.graph.steps[name].ways if w.when]
        return bool(self.model.reveals(self.model.names.wording(way.say)[1].union(*(t.names for t in tests))))

    def _tabulated(self, shown: list[str]) -> set[str]:
        """The names in the tables, and whatever the quiet steps among them are worked from."""
        cells = (cell for name in shown for row in self._rows(name) for cell in row)
        slots = (slot for cell in cells for slot in parse_wording(cell).slots() if slot.form != "if")
        names = {name for s in slots for name in names_in(self.prune(self.model.names.expression(s.expression).node))}
        for name, way in reversed(self.ways.items()):
            if name in names and name not in shown:
                sides = (way.equation.left, way.equation.right) if way.equation else (way.formula,)
                names.update(*(names_in(self._pruner(way)(side.node)) - {way.variable} for side in sides if side))
        return names

    def _rows(self, name: str) -> list[list[str]]:
        table = self.model.graph.steps[name].spec.table
        return [table.head, *(row for row in table.rows if self.scope.text(row[0]))] if table else []

    def _latex(self, node: Node) -> str:
        return to_latex(self.scope.in_own_units(node), self.model.names.symbols)

    def _step(self, name: str) -> Step:
        step, way = self.model.graph.steps[name], self.ways[name]
        lines = [*(way.spec.show or step.spec.show)]
        for origin in way.origins:
            sides = [self._using(self._pruner(way)(side.node), way.variable) for side in (origin.left, origin.right)]
            lines.append(" = ".join(map(self._latex, sides)))
        lines.extend(self._working(step, way))
        return Step(self.scope.text(way.say), tuple(lines), self._table(name), name if name in self.marks else "")

    def _table(self, name: str) -> tuple[tuple[str, ...], ...]:
        """To as many figures as later lines take of any of its cells, so that its sums are the ones they use."""
        rows = self._rows(name)
        slots = (slot for row in rows for cell in row for slot in parse_wording(cell).slots())
        figures = max((self._figures.get(slot.expression, 0) for slot in slots), default=0)
        return tuple(tuple(self._cell(cell, figures) for cell in row) for row in rows)

    def _cell(self, wording: str, figures: int) -> str:
        names = self.model.names
        match parse_wording(wording).pieces:
            case ("", Slot(text, False, ""), "") if figures > RESULT_FIGURES:
                node = names.expression(text).node
                if not names_in(node).isdisjoint(self.model.graph.steps):
                    unit = names.display_unit(node, self.scope.system)
                    return format_quantity(unit.from_si(self.scope.number(text)), unit, figures)
        return self.scope.text(wording)

    def _using(self, node: Node, variable: str = "", figures: int = RESULT_FIGURES) -> Node:
        for name in names_in(node) - {variable}:
            self._figures[name] = max(figures, self._figures.get(name, 0))
        return node

    def _pruner(self, way: Way) -> Pruner:
        """A function's variable has no value, even where a given has the same name."""
        if not way.variable:
            return self.prune
        values = {name: value for name, value in self.scope.values.items() if name != way.variable}
        absent = {name for name in self.scope.model.names.sorts if name in self.prune.absent} - {way.variable}
        return Pruner(values, absent, self.prune.functions)

    def _working(self, step: GraphStep, way: Way) -> Iterator[str]:
        name = step.name
        if way.formula and way.variable:
            formula = self._using(self._pruner(way)(way.formula.node), way.variable)
            yield f"{self._latex(Call(name, (Name(way.variable),)))} = {self._latex(formula)}"
            if (numbers := self.calculator.with_numbers(formula, way.variable)) != formula:
                if name not in self.model.worked_asks:  # An asked formula is worked again, in the units of its answer.
                    self._conversions.note(name, formula, numbers)
                yield f"= {self._latex(numbers)}"
            return
        if not step.has_value or not (way.formula or way.equation):
            return
        value, unit = self.scope.values[name], self.model.names.unit(name, self.scope.system)
        symbol, figures = self._latex(Name(name)), self._figures.get(name, RESULT_FIGURES)
        if way.equation:
            sides = (self.prune(way.equation.left.node), self.prune(way.equation.right.node))
            equation = self._using(Operation("==", sides))
            numbers = self.calculator.with_numbers(equation, name)
            self._conversions.note(name, equation, numbers)
            yield from map(self._latex, dict.fromkeys((equation, numbers)))
            yield f"{symbol} = {_result(value, unit, figures)}"
        elif way.formula:
            links = self._chain(name, self.prune(way.formula.node), value, unit, figures)
            first, *rest = (link for link in links if link.replace(" ", "") != symbol.replace(" ", ""))
            yield f"{symbol} = {first}"
            yield from (f"= {link}" for link in rest)
        if value < 0 and name in self.model.asks and self.model.asks[name].spec.magnitude:
            yield rf"\left|{symbol}\right| = {_result(-value, unit, figures)}"

    def _chain(self, name: str, formula: Node, value: float, unit: Unit, figures: int) -> list[str]:
        """The formula, the numbers and the result, less any that repeats the one before."""
        worked = self.calculator.worked(formula, value, unit, figures)
        self._using(formula, figures=worked.figures)
        links = [self._latex(formula)] if names_in(formula) else []
        if isinstance(formula, Name) and formula.name in self.model.names.units:
            links.append(_result(value, self.model.names.unit(formula.name, self.scope.system), figures))
        elif not isinstance(formula, Number):
            self._conversions.note(name, formula, worked.numbers)
            links += [self._latex(worked.numbers), *([_result(value, worked.unit, figures)] if value else [])]
        return list(dict.fromkeys([*links, _result(value, unit, figures)]))


def _result(si: float, unit: Unit, figures: int) -> str:
    return quantity_latex(unit.from_si(si), unit, figures)

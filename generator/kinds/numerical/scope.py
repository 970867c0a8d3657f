"""One instance's values, as wording and figures ask for them."""

from collections.abc import Collection
from typing import Any

from generator.customary import as_customary, customary_unit
from generator.errors import ExpressionError
from generator.expressions.asked import asked_flags, names_printed
from generator.expressions.evaluate import NO_VALUE, Values, compile_node
from generator.expressions.latex import to_latex
from generator.expressions.parse import parse
from generator.expressions.tree import Name, Node, Quantity, map_args, names_in, substitute
from generator.expressions.wording import Slot, parse_wording
from generator.kinds.numerical.choices import ChoiceStep
from generator.kinds.numerical.draws import GIVEN_FIGURES, to_figures
from generator.kinds.numerical.model import Model
from generator.setting import UnitSystem
from grader.display import format_quantity
from grader.units import Unit, parse_unit

RESULT_FIGURES = 4


class InstanceScope:
    symbolic = False

    def __init__(self, model: Model, values: Values, system: UnitSystem, parts: Collection[str] | None = None) -> None:
        self._asked = asked_flags(model.names.parts, parts)
        self.model, self.names, self.values, self.system = model, model.names, values, system

    def number(self, expr: str, /, **extra: float) -> float:
        return float(self._evaluate(self._tree(expr), extra))

    def truth(self, expr: str) -> bool:
        return bool(self._evaluate(self._tree(expr), {}))

    def text(self, wording: str) -> str:
        return parse_wording(wording).render(self._fill, self.truth, self.model.spec.says.listed)

    def statement(self) -> str:
        """The statement, followed by the tables that it does not place itself."""
        written, tables = self.model.spec.statement, self.model.tables
        placed = {slot.expression for slot in parse_wording(written).slots()} if tables else set()
        return "\n\n".join(self.text(text) for text in (written, *(f"{{{n}}}" for n in tables if n not in placed)))

    def stated(self) -> set[str]:
        """The names whose values the statement shows."""
        return names_printed(self.model.spec.statement, self.truth, self.names.expand)

    @property
    def plotted(self) -> set[str]:
        """The values that only a graph shows. While there are any, numbered plots are drawn on a grid."""
        return self.model.question.plotted

    def label(self, expr: str) -> str:
        node = self._tree(expr)
        return self._shown(abs(self._evaluate(node, {})), self.names.display_unit(node, self.system), node)

    def quantity(self, si: float, unit: str) -> str:
        """An SI value as text, in this unit or in its US counterpart."""
        shown_in = self.unit(unit)
        return format_quantity(shown_in.from_si(si), shown_in, RESULT_FIGURES)

    def in_own_units(self, node: Node) -> Node:
        """A formula with any constant that it holds, such as `10 mm`, in this instance's units."""
        if self.system == "si":
            return node
        if isinstance(node, Quantity) and (unit := customary_unit(node.unit)).symbol != node.unit.symbol:
            return Quantity(to_figures(unit.from_si(node.unit.to_si(node.value)), RESULT_FIGURES), unit)
        return map_args(node, self.in_own_units)

    def _tree(self, expr: str) -> Node:
        node = parse(str(expr))
        return self.names.expand(substitute(node, self._asked) if self._asked else node)

    def unit(self, symbol: str) -> Unit:
        """The unit that stands for this one in the instance's system of units."""
        return parse_unit(symbol) if self.system == "si" else customary_unit(parse_unit(symbol))

    def _evaluate(self, node: Node, extra: Values) -> Any:
        try:
            return compile_node(node)({**self.values, **extra} if extra else self.values)
        except KeyError as error:
            raise ExpressionError(f"{error.args[0]} is not defined") from None
        except (*NO_VALUE, TypeError):
            raise ExpressionError(f"${to_latex(node)}$ has no value with these numbers") from None

    def _shown(self, si: float, unit: Unit, node: Node) -> str:
        """A given in full, and what is worked out to four figures unless it ends sooner."""
        value = unit.from_si(si)
        given = names_in(node).isdisjoint(self.model.graph.steps)
        exact = given and abs(float(f"{value:.{GIVEN_FIGURES}g}") - value) <= 1e-10 * abs(value)
        if exact and self.model.spec.american(self.system):
            return as_customary(value, unit, GIVEN_FIGURES, all(map(self._is_chosen, names_in(node))))
        return format_quantity(value, unit, GIVEN_FIGURES if exact else RESULT_FIGURES)

    def _is_chosen(self, name: str) -> bool:
        """Whether a value is a size that someone chose, and not a measurement or a table's entry."""
        draw = self.model.givens.get(name)
        return draw is not None and not (draw.column or draw.spec.figures or draw.spec.round)

    def _fill(self, slot: Slot) -> str:
        if table := self.model.tables.get(slot.expression):
            return f"\n\n{self.text(table.spec.caption)}\n\n{table.text(self.values)}\n\n"
        node = self._tree(slot.expression)
        value = self._evaluate(node, {})
        if isinstance(value, str):
            if isinstance(node, Name) and isinstance(step := self.model.graph.steps.get(node.name), ChoiceStep):
                value = self.text(step.labels(self.values)[value])
            return _inflect(value, slot.form)
        unit = self.unit(slot.form) if slot.form else self.names.display_unit(node, self.system)
        shown = self._shown(value, unit, node)
        if not slot.named:
            return shown
        written = parse(slot.expression)
        return f"${to_latex(written if isinstance(written, Name) else node, self.names.symbols)}$\u00a0=\u00a0{shown}"


def _inflect(word: str, form: str) -> str:
    if form in ("a", "A"):
        return f"{form}{'n' if word[:1].lower() in 'aeiou' and not word.startswith('uni') else ''} {word}"
    return word[:1].upper() + word[1:] if form == "cap" else word

"""A derivation's symbols, as wording and figures ask for them: drawn at nominal sizes, labelled with symbols."""

from collections.abc import Collection

from generator.errors import ExpressionError
from generator.expressions.asked import asked_flags
from generator.expressions.evaluate import NO_VALUE, compile_node
from generator.expressions.parse import parse
from generator.expressions.tree import Operation, substitute
from generator.expressions.wording import Slot, parse_wording
from generator.kinds.formulas.derivation import Derivation


class SymbolicScope:
    symbolic = True

    def __init__(self, derivation: Derivation, parts: Collection[str] | None = None) -> None:
        self._asked = asked_flags(derivation.results, parts)
        self._notation, self._says = derivation.notation, derivation.says
        self._nominal = {name: (symbol.low + symbol.high) / 2 for name, symbol in derivation.ranges.items()}

    def number(self, expr: str, /, **extra: float) -> float:
        try:
            return float(compile_node(substitute(parse(str(expr)), self._asked))(self._nominal | extra))
        except KeyError as error:
            raise ExpressionError(f"{error.args[0]} is not one of the symbols") from None
        except (*NO_VALUE, TypeError):
            raise ExpressionError(f"{expr} has no value in the middle of the symbols' ranges") from None

    def truth(self, expr: str, /) -> bool:
        return bool(self.number(expr))

    def text(self, wording: str, /) -> str:
        return parse_wording(wording).render(self._fill, self.truth, self._says.listed)

    def label(self, expr: str, /) -> str:
        node = parse(str(expr))
        size = node.args[0] if isinstance(node, Operation) and node.op == "neg" else node
        return f"${self._notation.latex(size)}$"

    def quantity(self, si: float, unit: str, /) -> str:
        """Nominal sizes mean nothing, so what is worked out from them goes unlabelled."""
        return ""

    def _fill(self, slot: Slot) -> str:
        if slot.named or slot.form:
            raise ExpressionError(f"a symbol has no value or unit to show; write {{{slot.expression}}}")
        return f"${self._notation.latex(parse(slot.expression))}$"

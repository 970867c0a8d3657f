"""Prints a tree as LaTeX, with its terms in the author's order."""

import re
from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache

from generator.expressions.tree import COMPARISONS, Call, Name, Node, Number, Operation, Quantity, Text, walk
from grader.display import halves_up
from grader.units import Unit

_GREEK_NAMES = (
    "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Sigma Phi Omega"
)
_GREEK = {name: f"\\{name}" for name in _GREEK_NAMES.split()} | {
    "epsilon": r"\varepsilon",
    "eps": r"\varepsilon",
    "lam": r"\lambda",
}
_NAMED = {
    "sin": r"\sin", "cos": r"\cos", "tan": r"\tan", "log": r"\ln", "log10": r"\log_{10}", "exp": r"\exp",
    "asin": r"\sin^{-1}", "acos": r"\cos^{-1}", "atan": r"\tan^{-1}", "min": r"\min", "max": r"\max",
}  # fmt: skip
_FENCES = {
    "abs": (r"\left|", r"\right|"),
    "mac": (r"\left\langle ", r"\right\rangle "),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
}
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "and": r"\text{ and }", "or": r"\text{ or }"}
_TRIGONOMETRIC = ("sin", "cos", "tan")


class _Binding(IntEnum):
    """How tightly a printed piece holds together. A looser piece inside a tighter one needs brackets."""

    RELATION = 0
    SUM = 1
    NEGATIVE = 2
    PRODUCT = 3
    POWER = 4
    ATOM = 5


@lru_cache(maxsize=4096)
def symbol_latex(name: str) -> str:
    """The LaTeX for a name, such as `sigma_max`, `P1`, `y_bar`, `dT` or `EIy_B`, as a textbook sets it."""
    head, *subscripts = [piece for piece in name.split("_") if piece] or ["x"]
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", head):
        head, subscripts = numbered[1], [numbered[2], *subscripts]
    body = _head(head)
    if "bar" in subscripts[:1] and len(head) == 1:
        body, subscripts = rf"\bar{{{body}}}", subscripts[1:]
    words = [_GREEK.get(s) or (rf"\text{{{s}}}" if re.search("[a-z]{3}", s) else s) for s in subscripts]
    return f"{body}_{{{','.join(words)}}}" if words else body


def _head(head: str) -> str:
    if head in _GREEK:
        return _GREEK[head]
    if head[0] == "d" and (head[1:] in _GREEK or len(head) == 2):
        return rf"\Delta {_head(head[1:])}"
    if head.startswith("EI") and len(head) > 2:
        return rf"EI\,{_head(head[2:])}"
    return rf"\text{{{head}}}" if re.search("[A-Za-z][a-z]{2}", head) else head


def number_latex(value: float, figures: int = 10) -> str:
    """Without trailing zeros, and with a power of ten where there would be many."""
    digits, _, power = f"{halves_up(value, figures) + 0.0:.{figures - 1}e}".partition("e")
    if value and not -3 <= int(power) < 6:
        digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
        return rf"{digits} \times 10^{{{int(power)}}}"
    return f"{float(f'{digits}e{power}'):.12g}"


def quantity_latex(value: float, unit: Unit, figures: int = 10) -> str:
    """The LaTeX for a number with its unit. `value` is already in `unit`."""
    number = number_latex(value, figures)
    if unit.pretty == "°":
        return rf"{number}\text{{°}}"
    if unit.pretty == "%":
        return rf"{number}\,\%"
    return rf"{number}\,\text{{{unit.pretty}}}" if unit.pretty else number


def to_latex(node: Node, symbols: Mapping[str, str] | None = None) -> str:
    """Prints an expression as LaTeX. `symbols` gives the LaTeX of names that `symbol_latex` should not decide."""
    return _Printer(symbols or {}).piece(node)[0]


def _bracket(latex: str) -> str:
    return rf"\left({latex}\right)"


class _Printer:
    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def held(self, node: Node, least: _Binding) -> str:
        latex, binding = self.piece(node)
        return latex if binding >= least else _bracket(latex)

    def piece(self, node: Node) -> tuple[str, _Binding]:
        match node:
            case Number(value):
                return self.numeral(number_latex(value), bare=True)
            case Quantity(value, unit):
                return self.numeral(quantity_latex(value, unit), bare=not unit.pretty)
            case Text(word):
                return rf"\text{{{re.sub(r'[^A-Za-z0-9 -]', '', word)}}}", _Binding.ATOM
            case Name(name):
                latex = self.symbols.get(name) or symbol_latex(name.replace(".", "_"))
                return latex, _Binding.PRODUCT if "^" in latex or r"\," in latex else _Binding.ATOM
            case Call(name, args):
                return self.call(name, args)
            case Operation(op, args):
                return self.operation(op, args)

    def numeral(self, latex: str, bare: bool) -> tuple[str, _Binding]:
        if latex.startswith("-"):
            return latex, _Binding.NEGATIVE
        return latex, _Binding.ATOM if bare and "times" not in latex else _Binding.PRODUCT

    def call(self, name: str, args: tuple[Node, ...], power: str = "") -> tuple[str, _Binding]:
        inner = r",\; ".join(self.piece(arg)[0] for arg in args)
        if name == "sqrt":
            return rf"\sqrt{{{inner}}}", _Binding.POWER
        if name in _FENCES:
            return inner.join(_FENCES[name]), _Binding.ATOM
        if name == "step":
            return inner.join(_FENCES["mac"]) + "^{0}", _Binding.POWER
        if name in _TRIGONOMETRIC and isinstance(args[0], Name | Quantity) and not inner.startswith("-"):
            return f"{_NAMED[name]}{power} {inner}", _Binding.PRODUCT
        if name in ("atan2", "mod", "sign"):
            label = rf"\operatorname{{{name}}}"
        else:
            label = _NAMED.get(name) or self.piece(Name(name))[0]
        return f"{label}{power}{_bracket(inner)}", _Binding.POWER

    def operation(self, op: str, args: tuple[Node, ...]) -> tuple[str, _Binding]:
        match op:
            case "+" | "-":
                right, binding = self.piece(args[1])
                if right.startswith("-") or binding <= _Binding.SUM:
                    right = _bracket(right)
                return f"{self.held(args[0], _Binding.SUM)} {op} {right}", _Binding.SUM
            case "neg":
                return f"-{self.held(args[0], _Binding.PRODUCT)}", _Binding.NEGATIVE
            case "*":
                return self.product(*args)
            case "/":
                top = args[0]
                if (positive := _without_minus(top)) is not None:
                    return "-" + self.piece(Operation("/", (positive, args[1])))[0], _Binding.NEGATIVE
                return rf"\frac{{{self.piece(top)[0]}}}{{{self.piece(args[1])[0]}}}", _Binding.PRODUCT
            case "**":
                return self.power(*args)
            case "if":
                test, then, otherwise = (self.piece(arg)[0] for arg in args)
                return rf"{then} \text{{ if }} {test} \text{{, else }} {otherwise}", _Binding.RELATION
            case "not":
                return rf"\text{{not }} {self.held(args[0], _Binding.SUM)}", _Binding.RELATION
        least = _Binding.SUM if op in COMPARISONS else _Binding.RELATION
        return f" {_RELATIONS.get(op, op)} ".join(self.held(arg, least) for arg in args), _Binding.RELATION

    def product(self, first: Node, second: Node) -> tuple[str, _Binding]:
        left = self.held(first, _Binding.NEGATIVE)
        right = self.held(second, _Binding.PRODUCT)
        last = first
        while isinstance(last, Operation) and last.op in ("*", "neg"):
            last = last.args[-1]
        has_numbers = any(isinstance(part, Quantity) for side in (last, second) for part in walk(side))
        bracketed = right.startswith(r"\left(") and left.endswith(r"\right)")
        if right[0].isdigit() or (has_numbers and not bracketed):
            joint = r" \times "
        elif right.startswith(r"\frac") and (left[-1].isdigit() or not isinstance(last, Name)):
            joint = r" \cdot "
        else:
            joint = r"\, " if isinstance(last, Call) or r"\text" in left[-12:] + right[:5] else " "
        return left + joint + right, _Binding.NEGATIVE if left.startswith("-") else _Binding.PRODUCT

    def power(self, base: Node, exponent: Node) -> tuple[str, _Binding]:
        match exponent:
            case Operation("/", (Number(top), Number(bottom))):
                raised = f"^{{{number_latex(top)}/{number_latex(bottom)}}}"
            case _:
                raised = f"^{{{self.piece(exponent)[0]}}}"
        if isinstance(base, Call) and base.name in _TRIGONOMETRIC and isinstance(exponent, Number):
            return self.call(base.name, base.args, raised)
        return self.held(base, _Binding.ATOM) + raised, _Binding.POWER


def _without_minus(node: Node) -> Node | None:
    """The product without its leading minus sign, if it has one."""
    match node:
        case Operation("neg", (inner,)):
            return inner
        case Operation("*", (first, second)) if (positive := _without_minus(first)) is not None:
            return Operation("*", (positive, second))
    return None

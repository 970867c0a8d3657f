"""Builds a formula's tree from its tokens."""

import math

from grader.formulas.tokens import Token
from grader.formulas.tree import TWO_ARGUMENTS, Call, Name, Node, Number, Power, Product, Sum, evaluate, is_constant
from grader.reasons import ReadingError, Reason

MAX_DEPTH = 40
MAX_EXPONENT = 50
MAX_FACTORS = 40

_PER_DEGREE = Product((Number(math.pi, "π"),), (Number(180.0, "180"),))


class Parser:
    """Reads one formula. Factors written side by side after a slash stay under it, as in wL^2/8EI.

    With `short_denominators` they leave it at the first space or bracket, as in pi/32(D^4 - d^4).
    """

    def __init__(self, tokens: list[Token], short_denominators: bool = False) -> None:
        self._tokens, self._short = tokens[::-1], short_denominators
        self._depth, self._in_bars = 0, False
        self.doubtful = False
        """Whether it met a form, such as W/A(1 + n), that writers use in both senses."""

    def parse(self) -> Node:
        """Reads all the tokens as one formula. Raises ReadingError if any are left over."""
        node = self._sum()
        if self._next.text == ",":
            raise ReadingError(Reason.SEVERAL_VALUES, "Give one formula.")
        if self._next.kind != "end":
            raise ReadingError(Reason.UNREADABLE, "Check the brackets and signs in the formula.")
        return node

    @property
    def _next(self) -> Token:
        return self._tokens[-1]

    def _take(self, *signs: str) -> str:
        return self._tokens.pop().text if self._next.kind == "sign" and self._next.text in signs else ""

    def _sum(self) -> Node:
        terms = [(-1 if self._take("+", "-") == "-" else 1, self._product())]
        while sign := self._take("+", "-"):
            terms.append((-1 if sign == "-" else 1, self._product()))
        return terms[0][1] if len(terms) == 1 and terms[0][0] > 0 else Sum(tuple(terms))

    def _product(self) -> Node:
        above: list[Node] = [self._signed_power()]
        below: list[Node] = []
        side = above
        while True:
            if operator := self._take("*", "/"):
                side = below if operator == "/" else above
            elif (dotted := bool(self._take("·"))) or self._factor_follows():
                if self._next.text[:1].isdigit() and not dotted:
                    raise ReadingError(Reason.AMBIGUOUS, "Put ^ before a power, as in L^2, or * before a factor.")
                if side is below and not self._stays_below(above, below, dotted or self._next.spaced):
                    side = above
            else:
                return above[0] if len(above) == 1 and not below else Product(tuple(above), tuple(below))
            side.append(self._signed_power())
            if len(above) + len(below) > MAX_FACTORS:
                raise ReadingError(Reason.TOO_LONG, f"A product may have at most {MAX_FACTORS} factors.")

    def _factor_follows(self) -> bool:
        kind, text = self._next[:2]
        return kind in ("number", "symbol", "function") or text == "(" or (text == "|" and not self._in_bars)

    def _stays_below(self, above: list[Node], below: list[Node], spaced: bool) -> bool:
        if isinstance(below[-1], Product):  # The writer of WL/(AE)(1 + n) has shown where it ends.
            return False
        only_numbers_below = all(map(is_constant, below))
        is_fraction = only_numbers_below and all(map(is_constant, above))
        is_function = self._next.kind == "function" and self._next.text != "sqrt"
        opens = is_function or self._next.kind == "sign"
        if spaced:
            return not (self._short or opens or is_fraction)
        self.doubtful |= is_function or (opens and not only_numbers_below)
        return not (self._short and (opens or (is_fraction and self._next.kind == "symbol")))

    def _signed_power(self) -> Node:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise ReadingError(Reason.TOO_LONG, "There are too many brackets inside one another.")
        sign, node = self._take("+", "-"), self._atom()
        if self._take("°"):
            node = Product((node, _PER_DEGREE), ())
        if self._take("^"):
            node = Power(node, self._exponent())
        self._depth -= 1
        return Sum(((-1, node),)) if sign == "-" else node

    def _exponent(self) -> Node:
        exponent = self._signed_power()
        if is_constant(exponent) and not abs(evaluate(exponent, {})) <= MAX_EXPONENT:
            raise ReadingError(Reason.OUT_OF_RANGE, f"A power must be a number no larger than {MAX_EXPONENT}.")
        return exponent

    def _atom(self) -> Node:
        if self._take("("):
            return self._enclosed(")")[0]
        if self._take("|"):
            return Call("abs", self._enclosed("|"))
        if self._next.kind in ("sign", "end"):
            raise ReadingError(Reason.UNREADABLE, "The formula is unfinished: a symbol or a number is missing.")
        token = self._tokens.pop()
        return token.number or (Name(token.text) if token.kind == "symbol" else self._call(token.text))

    def _enclosed(self, closing: str, count: int = 1) -> tuple[Node, ...]:
        outer, self._in_bars = self._in_bars, closing == "|"
        nodes = [self._sum()]
        while len(nodes) < count and self._take(","):
            nodes.append(self._sum())
        if len(nodes) < count or not self._take(closing):
            raise ReadingError(Reason.UNREADABLE, "Check the brackets: each one that opens must close.")
        self._in_bars = outer
        return tuple(nodes)

    def _call(self, function: str) -> Node:
        power = self._function_power() if self._take("^") else None
        if power and function in ("sin", "cos", "tan") and evaluate(power, {}) == -1:
            function, power = "a" + function, None
        if self._take("("):
            arguments = self._enclosed(")", 2 if function in TWO_ARGUMENTS else 1)
        elif function in TWO_ARGUMENTS:
            raise ReadingError(Reason.UNREADABLE, f"Write it like {function}(a, b).")
        else:
            # Without brackets, a root takes one factor and cos 2θ takes a number and one symbol.
            has_coefficient = self._next.kind == "number" and function not in ("sqrt", "cbrt")
            argument = self._signed_power()
            if has_coefficient and self._next.kind == "symbol" and isinstance(argument, Number):
                argument = Product((argument, self._signed_power()), ())
            arguments = (argument,)
        return Power(Call(function, arguments), power) if power else Call(function, arguments)

    def _function_power(self) -> Node:
        power = self._exponent()
        if not is_constant(power):
            raise ReadingError(Reason.UNREADABLE, "Write a power of a function like sin(x)^2.")
        return power

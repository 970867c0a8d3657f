"""Proves a derivation line by line. Only `check` imports this, and with it SymPy."""

import math
from itertools import pairwise

from generator.errors import ExpressionError
from generator.expressions.tree import Call, Name, Node
from generator.kinds.formulas.algebra import Expr, value_at, vanishes
from generator.kinds.formulas.derivation import Derivation, Line, Stage
from generator.kinds.formulas.meanings import Meanings
from generator.kinds.formulas.solving import prove_least_root, prove_solution
from generator.text.plain import to_plain


def prove(derivation: Derivation) -> None:
    """Checks a derivation line by line. Raises a TemplateError for the first line that does not follow."""
    _Proof(derivation).run()


class _Proof:
    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.source = derivation, derivation.source
        self.meanings = Meanings(derivation)
        self.points = self.meanings.points

    def run(self) -> None:
        for stage in self.derivation.stages:
            for line in stage.lines:
                with self.source.at(*line.place):
                    self._state(line, stage.spec.within)
            if stage.solutions:
                self._solve(stage)
        needed = {used for result in self.derivation.results.values() for used in (result, *result.rests_on)}
        for line in self.derivation.lines:
            partners = self.derivation.stages[line.step].solutions
            if line not in needed and not (line in partners and needed.intersection(partners)):
                raise self.source.error(line.place, "nothing that is asked rests on this line")
        for result in self.derivation.results.values():
            with self.source.at(*result.place):
                self._refuse_assertion(result)

    def _state(self, line: Line, within: float | None) -> None:
        meaning = self._prove_chain([line.head, *line.forms] if line.restates else list(line.forms), within)
        if isinstance(line.head, Call) and line.name == "area":
            self.meanings.moments[self.meanings(line.head.args[0])] = meaning
        else:
            self.meanings.of[line.name] = meaning

    def _solve(self, stage: Stage) -> None:
        with self.source.at(*stage.place, "gives"):
            residuals = [self.meanings(left) - self.meanings(right) for left, right in stage.equations]
            solution = {self.meanings.of[line.name]: self.meanings(line.forms[-1]) for line in stage.solutions}
            if any(value.has(*solution) for value in solution.values()):
                raise ExpressionError("an unknown is given in terms of itself")
            if stage.above is None:
                prove_solution(residuals, solution, self.points)
            else:
                prove_least_root(residuals[0], solution, self.meanings(stage.above), stage.spec.within, self.points)
            self.meanings.resolve(solution)
        for line in stage.solutions:
            with self.source.at(*line.place):
                self._prove_chain(list(line.forms), None)

    def _prove_chain(self, forms: list[Node], within: float | None) -> Expr:
        """Returns the meaning of the last form. Only the last link may be approximate."""
        meanings = list(map(self.meanings, forms))
        for link, (left, right) in enumerate(pairwise(meanings), 1):
            rough = within is not None and link == len(forms) - 1
            if not (self._close(left, right, within or 0) if rough else vanishes(left - right, self.points)):
                before, after = (to_plain(f"${self.derivation.notation.latex(forms[n])}$") for n in (link - 1, link))
                raise ExpressionError(f"{before} is not equal to {after}")
        return meanings[-1]

    def _close(self, left: Expr, right: Expr, within: float) -> bool:
        return all(math.isclose(value_at(left, at), value_at(right, at), rel_tol=within) for at in self.points)

    def _refuse_assertion(self, result: Line) -> None:
        """A result is asserted if a premise says it outright, or if it is only a multiple of its one premise."""
        values = [value_at(self.meanings(result.forms[-1]), point) for point in self.points]
        lines = [result, *result.rests_on]
        solved = {line for stage in self.derivation.stages for line in stage.solutions}
        for line in lines:
            if (premise := self._outright(line)) is None:
                continue
            stated = [value_at(self.meanings(premise), point) for point in self.points]
            alone = all(other is line or (other.rests_on and other not in solved) for other in lines)
            scale = values[0] / stated[0] if alone and stated[0] else 1
            if all(math.isclose(value, scale * said, rel_tol=1e-9) for value, said in zip(values, stated, strict=True)):
                raise ExpressionError(f"{result.name} is asserted, not derived: start from premises that lead to it")

    def _outright(self, line: Line) -> Node | None:
        """What the line declares its name to be, if that takes no working."""
        stage = self.derivation.stages[line.step]
        said = [] if line.restates or line.name == "area" else [line.forms[0]]
        if line in stage.solutions:
            sides = [pair for equation in stage.equations for pair in (equation, equation[::-1])]
            said = [other for side, other in sides if side == Name(line.name)]
        return next(filter(self.derivation.is_closed, said), None)

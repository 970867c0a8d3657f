"""Sets a derivation out as a worked solution with its marks."""

from collections.abc import Collection

from generator.expressions.tree import Call, Name
from generator.kinds.formulas.derivation import Derivation, Line, Stage
from generator.kinds.formulas.schema import PREMISES
from generator.kinds.formulas.scope import SymbolicScope
from generator.parts import share_marks
from generator.solutions import Step


class Scheme:
    def __init__(self, derivation: Derivation, scope: SymbolicScope) -> None:
        self._derivation, self._scope = derivation, scope
        self.marks = sum(stage.spec.marks for stage in derivation.stages)
        if not self.marks:
            raise derivation.source.error(("derivation",), "no step has any marks")

    def steps(self, parts: Collection[str], total: float) -> tuple[Step, ...]:
        """The steps that these parts need, with this total shared among them as the author's marks are."""
        stages = self._derivation.stages
        ends = {line.step: name for name, line in self._derivation.results.items() if name in parts}
        needed = self._needed(set(ends))
        weights = {step: stages[step].spec.marks for step in needed if stages[step].spec.marks} or {needed[-1]: 1.0}
        shares = dict(zip(weights, share_marks(total, list(weights.values())), strict=True))
        return tuple(
            Step(self.say(stages[step]), self._maths(stages[step]), part=ends.get(step, ""), marks=shares.get(step, 0))
            for step in needed
        )

    def say(self, stage: Stage) -> str:
        heading = PREMISES.get(stage.spec.premise or "") if self._derivation.says.is_english else ""
        words = self._scope.text(stage.spec.say)
        stop = "" if words.endswith((".", ":", "?")) else ":" if stage.lines or stage.solutions else "."
        return f"{heading}. {words}{stop}" if heading else words + stop

    def _needed(self, steps: set[int]) -> list[int]:
        """A step is shown whole, with all that any of its lines rests on. A remark goes with the step after it."""
        stages = self._derivation.stages
        for step, stage in reversed(list(enumerate(stages))):
            lines = (*stage.lines, *stage.solutions)
            if not lines and (step + 1 in steps or step + 1 == len(stages)):
                steps.add(step)
            if step in steps:
                steps |= {earlier.step for line in lines for earlier in line.rests_on}
        return sorted(steps)

    def _maths(self, stage: Stage) -> tuple[str, ...]:
        latex, rough = self._derivation.notation.latex, stage.spec.within is not None
        maths = [piece for line in stage.lines for piece in self._chain(line, "", rough and len(line.forms) > 1)]
        maths += [f"{latex(left)} = {latex(right)}" for left, right in stage.equations]
        maths += [piece for line in stage.solutions for piece in self._chain(line, r"\Rightarrow\; ", rough)]
        return tuple(maths)

    def _chain(self, line: Line, lead: str, rough: bool) -> list[str]:
        latex = self._derivation.notation.latex
        plain = isinstance(line.head, Call) and line.name in self._derivation.results
        head, *forms = map(latex, (Name(line.name) if plain else line.head, *line.forms))
        if len(forms) > 1 and forms[0].replace(" ", "") == head:  # GJ = G J says nothing.
            del forms[0]
        signs = ["="] * (len(forms) - 1) + [r"\approx" if rough else "="]
        first, *rest = (f"{sign} {form}" for sign, form in zip(signs, forms, strict=True))
        pieces = [f"{lead}{head} {first}", *rest]
        return [*pieces[:-2], " ".join(pieces[-2:])] if rough else pieces

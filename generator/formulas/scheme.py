"""Sets a derivation out as a worked solution, and shares its marks among parts and steps."""

from collections.abc import Iterable, Mapping
from itertools import groupby

from generator.expressions.tree import Call, Name
from generator.formulas.derivation import Derivation, Line, Stage
from generator.formulas.schema import PREMISES
from generator.formulas.scope import SymbolicScope
from generator.problem import Step, share_marks


class Scheme:
    def __init__(self, derivation: Derivation, scope: SymbolicScope) -> None:
        self._derivation, self._scope = derivation, scope
        self.part_marks: dict[str, float] = {}
        """A part is worth the steps that it is the first to need. Parts that end in one step share them equally."""
        for parts, steps in self._groups(derivation.results):
            total = sum(derivation.stages[step].spec.marks for step in steps)
            if not total:
                raise derivation.source.error(("ask", parts[0]), "the steps that lead to this part have no marks")
            self.part_marks.update(zip(parts, share_marks(total, [1.0] * len(parts)), strict=True))

    def steps(self, marks: Mapping[str, float]) -> tuple[Step, ...]:
        """The steps that these parts need, carrying these marks between them."""
        stages, found = self._derivation.stages, {}
        for parts, steps in self._groups(marks):
            marked = [step for step in steps if stages[step].spec.marks] or steps[-1:]
            weights = [stages[step].spec.marks or 1 for step in marked]
            shares = dict(zip(marked, share_marks(sum(marks[part] for part in parts), weights), strict=True))
            for step in steps:
                part = parts[-1] if step == self._derivation.results[parts[-1]].step else ""
                found[step] = Step(self.say(stages[step]), self._maths(stages[step]), (), part, shares.get(step, 0))
        return tuple(found[step] for step in sorted(found))

    def say(self, stage: Stage) -> str:
        premise = f"{PREMISES[stage.spec.premise]}. " if stage.spec.premise else ""
        words = self._scope.text(stage.spec.say)
        return premise + (words if words.endswith((".", ":", "?")) else f"{words}.")

    def _groups(self, parts: Iterable[str]) -> list[tuple[list[str], list[int]]]:
        """The parts that end in each step, with the steps that no earlier part needed."""
        stages, wanted = self._derivation.stages, set(parts)
        results = [line for name, line in self._derivation.results.items() if name in wanted]
        groups, taken = [], set[int]()
        for _, together in groupby(results, key=lambda line: line.step):
            lines = list(together)
            steps = self._closure({line.step for line in lines})
            for step in reversed(range(len(stages))):
                if step + 1 in steps and not stages[step].lines and not stages[step].solutions:
                    steps.add(step)  # A remark goes with the step after it.
            groups.append(([line.name for line in lines], sorted(steps - taken)))
            taken |= steps
        return groups

    def _closure(self, steps: set[int]) -> set[int]:
        """A step is shown whole, so all that any of its lines rests on is shown too."""
        for line in reversed(self._derivation.lines):
            if line.step in steps:
                steps |= {earlier.step for earlier in line.rests_on}
        return steps

    def _maths(self, stage: Stage) -> tuple[str, ...]:
        latex, rough = self._derivation.notation.latex, stage.spec.within is not None
        maths = [piece for line in stage.lines for piece in self._chain(line, "", rough and len(line.forms) > 1)]
        maths += [f"{latex(left)} = {latex(right)}" for left, right in stage.equations]
        maths += [piece for line in stage.solutions for piece in self._chain(line, r"\Rightarrow\; ", rough)]
        return tuple(maths)

    def _chain(self, line: Line, lead: str, rough: bool) -> list[str]:
        latex = self._derivation.notation.latex
        plain = isinstance(line.head, Call) and line.name in self._derivation.results
        signs = ["="] * (len(line.forms) - 1) + [r"\approx" if rough else "="]
        first, *rest = (f"{sign} {latex(form)}" for sign, form in zip(signs, line.forms, strict=True))
        pieces = [f"{lead}{latex(Name(line.name) if plain else line.head)} {first}", *rest]
        return [*pieces[:-2], " ".join(pieces[-2:])] if rough else pieces

"""Method marks: what the steps of a wrong answer earn, and how that is told."""

from collections.abc import Collection, Iterable, Mapping
from functools import cached_property

from generator.expressions.tree import Call, names_in, walk
from generator.kinds.numerical.following import Follower
from generator.kinds.numerical.weights import Route, step_weights
from grader.display import format_number
from grader.units import parse_unit

ACCURACY_SHARE = 0.2
"""Of the marks of a wrong answer's sound steps, this much is held back for the answer itself."""
_NOUNS = {
    parse_unit(unit).dimension: noun
    for unit, noun in {"m": "length", "m^2": "area", "m^4": "second moment", "N": "force", "rad": "angle"}.items()
}
"""Only where the dimension leaves no doubt: a stress may be a modulus, and a moment an energy."""


class Scheme:
    """The marking scheme of one problem, as it is printed."""

    def __init__(self, follower: Follower, marks: Mapping[str, float]) -> None:
        self.follower, self.marks, self.graph = follower, marks, follower.model.graph
        self._uses: dict[str, set[str]] = {}

    @cached_property
    def route(self) -> Route:
        return Route(self.follower.scope, [name for name in self.marks if name in self.graph.steps])

    @cached_property
    def weights(self) -> Mapping[str, Mapping[str, float]]:
        return step_weights(self.route, self.marks)

    def uses(self, name: str) -> set[str]:
        """The steps and givens that a step is worked from directly, in this instance."""
        if name not in self._uses:
            way = self.route.ways.get(name)
            called = (
                {part.name for node in way.nodes for part in walk(node) if isinstance(part, Call)} if way else set()
            )
            named = [names_in(formula) for formula in self.route.formulas(name)] if way else []
            self._uses[name] = called.union(*named) & self.graph.ancestors.get(name, set())
        return self._uses[name]

    def behind(self, names: Iterable[str], stops: Collection[str]) -> set[str]:
        """These steps and all that they are worked from, going back no further than the `stops`, which are left out."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting.extend(used for used in self.uses(name) if used not in stops)
        return found

    def all_but(self, part: str, wrong: Iterable[str]) -> set[str]:
        """The steps of a part that are left when these are wrong. A wrong given spoils the first step to use it."""
        lost = set()
        for name in wrong:
            first = next((step for step in self.route.ways if name == step or name in self.uses(step)), "")
            lost |= {first, self.route.holder(first)}
        return self.graph.with_ancestors({part}) - lost

    def award(self, part: str, sound: Collection[str]) -> tuple[float, str]:
        """The share of a wrong answer's marks that its sound steps earn, and a sentence that says which earned what."""
        weights = {name: worth for name, worth in self.weights[part].items() if worth}
        earned = {name: worth * self._share_earned(name, part, sound) for name, worth in weights.items()}
        if not (total := sum(earned.values())):
            return 0.0, ""
        told = (f"{self.describe(name)}, {_marks(earned[name])} of {_marks(weights[name])}" for name in weights)
        sentence = f"Method marks: {'; '.join(told)}; less {_marks(total * ACCURACY_SHARE)} for accuracy."
        return round(total * (1 - ACCURACY_SHARE) / self.marks[part], 6), sentence

    def describe(self, name: str, whose: str = "the") -> str:
        """A step as feedback names it, such as "the area A". Its own words are not used, as they may hold a result."""
        if not self.graph.steps[name].has_value:
            return "setting out"
        noun = _NOUNS.get(self.follower.model.names.units[name].dimension, "value")
        return f"{whose} {noun} {self.follower.labels([name])[0]}"

    def _share_earned(self, name: str, part: str, sound: Collection[str]) -> float:
        """Half of a step's marks are for the quiet steps under it, such as the areas of a section's pieces.

        A step that only sets out equations stands or falls with the step that follows it.
        """
        order, steps = list(self.weights[part]), self.graph.steps
        name = next((step for step in order[order.index(name) :] if steps[step].has_value), part)
        quiet = [step for step in self.behind([name], self.route.shown) - {name} if step in self.route.ways]
        quiet = [step for step in quiet if not steps[step].variable and self.route.holder(step) == name]
        if name in sound or not quiet:
            return float(name in sound)
        return sum(step in sound for step in quiet) / len(quiet) / 2


def _marks(marks: float) -> str:
    return format_number(round(marks, 2))

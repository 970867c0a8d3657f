"""What each step of a solution is worth. The printed scheme and method marks both use these weights."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Mapping
from math import log2

from generator.expressions.prune import Pruner
from generator.expressions.tree import Call, Name, Node, Operation, names_in, walk
from generator.kinds.numerical.scope import InstanceScope

_SLIGHT = 0.4
"""The effort of scaling or copying one value. A formula with one operation on two values takes 1."""
_REPEATED = 0.35
"""The share of its first effort that a formula takes when it is used again."""
_SETTING_UP = 1.0
"""Added for each equation that must be written down or solved before the formula is known."""


class Route:
    """The steps that one instance's solution takes to the parts that are asked."""

    def __init__(self, scope: InstanceScope, parts: Collection[str]) -> None:
        self.model, self.parts = scope.model, parts
        values, steps = scope.values, scope.model.graph.steps
        self.ways = {name: way for name, step in steps.items() if (way := step.way(values))}
        absent = {name for name in self.model.givens if values[name] == 0} | (steps.keys() - self.ways.keys())
        bodies = {name: (w.variable, w.formula.node) for name, w in self.ways.items() if w.variable and w.formula}
        self.prune = Pruner(values, absent, bodies)
        self.shown = self._shown()

    def by_part(self) -> dict[str, list[str]]:
        """Each part with the shown steps that it is the first to need."""
        left, found = list(self.shown), {}
        for part in (name for name in self.shown if name in self.parts):
            found[part] = [name for name in left if name == part or name in self.model.graph.ancestors[part]]
            left = [name for name in left if name not in found[part]]
        return found

    def holder(self, name: str) -> str:
        """The shown step under which a step is marked: itself, or for a quiet one the first to need it, if any."""
        ancestors = self.model.graph.ancestors
        return next((shown for shown in self.shown if shown == name or name in ancestors[shown]), "")

    def formulas(self, name: str) -> list[Node]:
        """A step's formula, or the two sides of its equation, without what is absent in this instance."""
        way = self.ways[name]
        sides = (way.equation.left, way.equation.right) if way.equation else (way.formula,)
        return [side.node if way.variable else self.prune(side.node) for side in sides if side]

    def _shown(self) -> list[str]:
        graph = self.model.graph
        names = [name for name in self.ways if name in self.parts or not graph.steps[name].spec.quiet]
        if set(self.parts) >= self.model.asks.keys():
            return names
        needed = set(self.parts).union(*(graph.ancestors[part] for part in self.parts))
        last = max((index for index, name in enumerate(names) if name in needed), default=-1)
        return [name for name in names[: last + 1] if name in needed or not graph.steps[name].has_value]


def step_efforts(route: Route) -> dict[str, dict[str, float]]:
    """By part, the effort of each of its steps. Their sum says how many marks a part deserves beside the others.

    Effort grows slowly with the length of a formula. A step that only scales one value, or that repeats a formula on
    other values, takes little. Quiet steps add to the step that uses them. A step with no value of its own counts with
    the next part, if it sets out an equation or a table.
    """
    by_part = route.by_part()
    owners = {name: part for part, names in by_part.items() for name in names}
    efforts: dict[str, dict[str, float]] = {part: {} for part in by_part}
    waiting: dict[str, float] = {}
    quiet: dict[str, float] = defaultdict(float)
    seen: set[Hashable] = set()
    for name, way in route.ways.items():
        step, holder = route.model.graph.steps[name], route.holder(name)
        equations = min(2, len(way.origins) or len(way.spec.show or step.spec.show)) + bool(way.equation)
        effort = _SETTING_UP * (equations + bool(step.spec.table))
        if not step.has_value and name not in by_part:
            waiting |= {name: effort} if effort and holder == name else {}
        elif holder in owners and (holder == name or not way.variable):
            formulas = route.formulas(name)
            shape = tuple(_shape(formula, route) for formula in formulas)
            effort += _of_formulas(formulas)
            effort = max(_SLIGHT, effort * _REPEATED) if shape in seen else effort
            seen.add(shape)
            if holder == name:
                efforts[owners[name]] |= waiting | {name: effort + log2(1 + quiet[name])}
                waiting = {}
            else:
                quiet[holder] += effort
    return efforts


def step_weights(route: Route, marks: Mapping[str, float]) -> dict[str, dict[str, float]]:
    """By part, the marks of each of its steps: the part's marks, shared by effort."""
    return {part: _share(marks[part], efforts) for part, efforts in step_efforts(route).items()}


def _of_formulas(formulas: list[Node]) -> float:
    parts = [part for formula in formulas for part in walk(formula)]
    values = sum(isinstance(part, Name) and part.name != "pi" for part in parts)
    harder = sum(isinstance(part, Call) and part.name != "abs" for part in parts)
    harder += sum(isinstance(part, Operation) and part.op == "**" for part in parts)
    return max(_SLIGHT, log2(max(1, values + harder)))


def _shape(node: Node, route: Route) -> Hashable:
    """The formula with each name replaced by its kind of quantity, and with signs left out."""
    if isinstance(node, Name):
        return route.model.names.sorts.get(node.name)
    if not isinstance(node, Operation | Call) or not names_in(node):
        return None
    inner = tuple(_shape(arg, route) for arg in node.args)
    kind = node.name if isinstance(node, Call) else node.op.replace("-", "+")
    return inner[0] if kind == "neg" else (kind, inner)


def _share(marks: float, efforts: Mapping[str, float]) -> dict[str, float]:
    """In half marks, or in quarters where halves are too few. A slight step among many may get none."""
    grains = (grain for grain in (0.5, 0.25) if marks / grain >= len(efforts) or grain == 0.25)
    grain = next((grain for grain in (*grains, 0.1) if round(marks / grain, 6) % 1 == 0), marks / 4)
    count = round(marks / grain)
    ideal = {name: count * effort / sum(efforts.values()) for name, effort in efforts.items()}
    counts = dict.fromkeys(efforts, int(count >= len(efforts)))
    counts[list(efforts)[-1]] = 1
    for _ in range(count - sum(counts.values())):
        counts[max(reversed(ideal), key=lambda name: ideal[name] - counts[name])] += 1
    return {name: round(each * grain, 6) for name, each in counts.items()}

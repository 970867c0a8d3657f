"""A numerical template while a composer writes it."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any
from zlib import crc32

from generator.expressions.latex import symbol_latex
from generator.kinds.composers.slips import HINTS, slips_in, taken
from generator.kinds.numerical.spec import FINGERPRINT
from generator.setting import UnitSystem
from generator.streams import Stream
from grader.units import parse_unit

Givens = Mapping[str, float]
Truth = Callable[[Givens], float]
"""A part's answer by a solver, which knows nothing of the steps."""

_NAME = re.compile(r"[A-Za-z]\w*")


class UnsuitableError(Exception):
    """What was picked would make a poor problem, so another is tried."""


def insist(condition: object) -> None:
    """Gives up this draft unless the condition holds, so that another is composed."""
    if not condition:
        raise UnsuitableError


def exceeds(size: float, limit: float) -> bool:
    """Whether `size` is beyond `limit` by more than rounding error, so that every machine settles a tie alike."""
    return size > limit * (1 + 1e-9)


def total(terms: Iterable[str]) -> str:
    """Adds up terms that each open with their sign."""
    return " ".join(terms).removeprefix("+ ") or "0"


def negated(terms: Iterable[str]) -> list[str]:
    """The terms with their opening signs reversed."""
    return [("-" if term[0] == "+" else "+") + term[1:] for term in terms]


def plus_first(terms: Iterable[str]) -> list[str]:
    """The terms, with those that open with + moved to the front."""
    return sorted(terms, key=lambda term: term[0] != "+")


class Draft:
    def __init__(self, level: int, units: UnitSystem, plan: Stream, stream: Stream) -> None:
        """`plan` repeats its draws over many tries, so that a kind of structure that is often put back is not rare."""
        self.level, self.units, self.plan, self.stream = level, units, plan, stream
        self.givens: dict[str, float] = {}
        self.truths: dict[str, Truth] = {}
        self.statement: list[str] = []
        self.valid: list[str] = []
        """What the steps take for granted. US units and pinned values change the numbers after they are written."""
        self.require: list[str] = []
        """What must still hold of a dealt problem once US units have changed the numbers."""
        self.figure: Any = None
        self.solution_figures: list[Any] = []
        self._draws: dict[str, Any] = {}
        self._measures: dict[str, dict[str, Any]] = {}
        self._steps: dict[str, dict[str, Any]] = {}
        self._asks: dict[str, dict[str, Any]] = {}
        self._parts: dict[str, str] = {}

    def given(self, name: str, value: float, unit: str, **keys: str) -> str:
        """Adds a given with this one value, and returns its name."""
        self._draws[name] = {"choose": [value], "unit": unit, **keys}
        self.givens[name] = parse_unit(unit).to_si(value)
        return name

    def measure(self, name: str, formula: str, unit: str) -> str:
        """A distance that is read off the figure, and so needs no step of its own."""
        self._measures[name] = {"is": formula, "unit": unit, "quiet": True}
        return name

    def ask(self, part: str, step: str, prompt: str, marks: float, truth: Truth, **keys: Any) -> None:
        """Comes before the step is written. The step keeps its symbol but takes the part's name, which never varies."""
        insist(not self.asks(step))
        self._parts[step], self.truths[part] = part, truth
        self._asks[part] = {"prompt": prompt, "marks": marks, **keys}

    def name(self, step: str) -> str:
        """What formulas call a step."""
        return self._parts.get(step, step)

    def asks(self, step: str) -> bool:
        """Whether a part asks for this step."""
        return step in self._parts

    def has(self, step: str) -> bool:
        """Whether this step has been written."""
        return self.name(step) in self._steps

    def step(self, step: str, say: str, formula: str | None, unit: str, origin: str = "", **keys: Any) -> str:
        """Writes a step of the working, and returns the name by which later formulas use it."""
        name = self.name(step)
        assert not self.has(step), step
        self._steps[name] = {"say": say, "unit": unit, "symbol": symbol_latex(step), **keys}
        if formula is not None:
            self._steps[name]["is"] = formula
        if origin:
            self._steps[name]["from"] = taken(origin)
        return name

    def unshown(self, step: str, formula: str | None, unit: str, **keys: Any) -> str:
        """Writes a step that later ones can use, but that the solution does not show."""
        return self.step(step, "", formula, unit, quiet=True, **keys)

    def also(self, name: str, *formulas: str) -> str:
        """Other right formulas for a step, in the steps before it. They matter only if it is asked."""
        if name in self._asks:
            self._steps[name].setdefault("also", []).extend(map(taken, formulas))
        return name

    def remark(self, say: str, **keys: Any) -> None:
        """Writes a step that is only words."""
        self._steps[f"remark_{len(self._steps)}"] = {"say": say, **keys}

    @property
    def marks(self) -> float:
        return float(sum(ask["marks"] for ask in self._asks.values()))

    @property
    def fingerprint(self) -> int:
        """Six digits, which is all that a given keeps."""
        return crc32(json.dumps([self._draws, self.figure, self._parts], sort_keys=True).encode()) % 1_000_000

    def template(self) -> dict[str, Any]:
        """Everything but the header."""
        steps = {n: step | {"is": taken(step["is"])} if "is" in step else step for n, step in self._steps.items()}
        return {
            "draw": {**self._draws, FINGERPRINT: {"choose": [self.fingerprint], "hidden": True}},
            "valid": list(dict.fromkeys(self.valid)),
            **({"require": self.require} if self.require else {}),
            "statement": " ".join(self.statement),
            "figure": self.figure,
            "steps": self._measures | steps,
            "solution_figures": self.solution_figures,
            "ask": {name: self._asks[name] for name in sorted(self._asks, key=list(steps).index)},
            "slips": self._slips(),
        }

    def _slips(self) -> dict[str, Any]:
        """Each slip that was written into a step on which some answer rests."""
        needed, changes = set(self._asks), dict[str, dict[str, str]]()
        for name, step in reversed(self._steps.items()):
            if name in needed:
                formula = step.get("is", "")
                needed.update(_NAME.findall(f"{taken(formula)} {step.get('solve', '')}"))
                for slip in slips_in(formula):
                    changes.setdefault(slip, {})[name] = taken(formula, slip)
        return {slip: {"instead": changes[slip], "hint": hint} for slip, hint in HINTS.items() if slip in changes}

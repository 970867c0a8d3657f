"""Keeps off a paper the draws in which an answer can be copied from the question, or from another answer."""

from functools import lru_cache
from math import isclose

from generator.kinds.numerical.problem import NumericalProblem
from generator.papers.picking.fitting import Pick
from generator.problem import Problem, Template
from generator.setting import Setting, UnitSystem
from generator.streams import Stream

_DRAWS = 8
_PROBES = 4
"""A coincidence in this many draws running is taken to be the template's design, as a wall's reaction is its load."""

Pairs = frozenset[tuple[str, str]]


def fair_draw(pick: Pick, stream: Stream) -> Problem:
    """The first draw with no chance coincidence or, of a few that all have some, the one with the fewest."""
    drawn: list[tuple[int, Problem]] = []
    for _ in range(_DRAWS):
        problem = pick.template.generate(stream.below(2**31), pick.setting)
        found = coincidences(problem)
        if found:
            found -= _by_design(pick.template, pick.setting.units)
        if not found:
            return problem
        drawn.append((len(found), problem))
    return min(drawn, key=lambda each: each[0])[1]


def coincidences(problem: Problem) -> Pairs:
    """Each part whose key is a given or another key, with the name of that one. Signs are disregarded.

    Values of one kind coincide within the key's tolerance. Those that differ by a length, such as a force and a moment,
    coincide if their figures are the same, as with a lever arm of 1 m.
    """
    if not isinstance(problem, NumericalProblem):
        return frozenset()
    names, keys = problem.model.names, problem.keys
    values = [(name, names.unit(name, problem.setting.units), given.si) for name, given in problem.told.items()]
    values += [(name, key.unit, key.si) for name, key in keys.items() if not key.is_zero]
    found = set()
    for part, key in keys.items():
        own = key.unit.dimension
        for name, unit, si in values:
            if name == part or key.is_zero:
                continue
            if unit.dimension == own:
                is_same = abs(abs(si) - abs(key.si)) <= key.band
            else:
                is_lever = unit.dimension in (own._replace(length=own.length + step) for step in (-1, 1))
                is_same = is_lever and isclose(abs(unit.from_si(si)), abs(key.unit.from_si(key.si)))
            if is_same:
                found.add((part, name))
    return frozenset(found)


@lru_cache(maxsize=1000)
def _by_design(template: Template, units: UnitSystem) -> Pairs:
    """The seeds are fixed, so that a copy's numbers do not rest on which copies were dealt before it."""
    probes = (template.generate(seed, Setting(units=units)) for seed in range(_PROBES))
    return frozenset.intersection(*map(coincidences, probes))

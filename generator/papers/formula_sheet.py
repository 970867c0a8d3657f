"""The standard formulas that a paper may supply for the topics that it sets."""

from collections.abc import Collection, Iterable
from fnmatch import fnmatchcase
from functools import cache

from generator.bank import BUNDLED
from generator.papers.blueprint_file import Several
from generator.setting import UnitSystem
from generator.templates.header import Strict
from generator.templates.source import Source


class Formula(Strict):
    name: str
    says: str
    """Rich text."""
    subtopics: Several[str] = ()
    """It is printed if a numerical problem is set on one of these. With none, it is always printed."""
    answers: Several[str] = ()
    """The derivations and theory questions that it would give away, as ids that may hold `*`."""
    units: UnitSystem | None = None

    def gives_away(self, template_id: str) -> bool:
        return any(fnmatchcase(template_id, pattern) for pattern in self.answers)


class _File(Strict):
    formulas: tuple[Formula, ...]


@cache
def standard_formulas() -> tuple[Formula, ...]:
    """Every formula of the bundled sheet."""
    return Source.from_path(BUNDLED / "blueprints" / "sheet" / "formulas.yaml").validate(_File).formulas


def formulas_for(subtopics: Collection[str], template_ids: Iterable[str], units: UnitSystem) -> list[Formula]:
    """Those that serve these subtopics, less any that would answer one of the paper's own questions."""
    names = list(template_ids)
    return [
        formula
        for formula in standard_formulas()
        if formula.units in (None, units)
        and (not formula.subtopics or any(name in subtopics for name in formula.subtopics))
        and not any(map(formula.gives_away, names))
    ]

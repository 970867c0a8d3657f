"""A concept file, loaded."""

from collections.abc import Iterator, Mapping
from typing import Any

from generator.errors import ProblemError
from generator.kinds.concepts.giveaways import giveaways
from generator.kinds.concepts.pool import OPTIONS, Form, Pool, Statement
from generator.kinds.concepts.problem import ConceptProblem
from generator.kinds.concepts.schema import ConceptFile
from generator.problem import Report, Template
from generator.setting import Setting, UnitSystem
from generator.streams import Stream
from generator.templates.source import Place, Source

FEW_VARIANTS = 20


class ConceptTemplate(Template):
    kind = "concept"

    def __init__(self, source: Source) -> None:
        self.file = source.validate(ConceptFile)
        super().__init__(source, self.file)
        self._by_wording: dict[str, Statement] = {}
        for place, statement in self._placed_statements():
            if statement.say in self._by_wording:
                raise source.error(place, "this statement appears twice")
            self._by_wording[statement.say] = statement
        self.pool = Pool(self._by_wording.values())
        if not self.pool.forms:
            cause = (
                f"no {OPTIONS} statements, right and wrong mixed, can be shown together; add some or use fewer groups"
            )
            raise source.error(("wrong",), cause)

    @property
    def marks(self) -> float:
        return round(sum(point.marks for point in self.file.answer), 4)

    def generate(
        self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None
    ) -> ConceptProblem:
        if values:
            raise ProblemError(f"{self.id} is a concept question, so it has no values to set")
        setting = setting or Setting()
        edition = self.in_units(setting.units)
        return ConceptProblem(
            edition, edition.file, seed, setting, *edition.pool.draw(Stream(self.id, seed, "options"))
        )

    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> ConceptProblem:
        """A statement is known by its wording: one since reworded or dropped keeps the truth that was stored."""
        try:
            seed, form = record["seed"], Form(record["form"])
            shown = [Statement(option["say"], option["holds"], option["why"]) for option in record["options"]]
            setting = setting or Setting.model_validate(record["setting"])
        except (KeyError, TypeError, ValueError):
            raise ProblemError(f"{self.id} is a concept question, but the stored problem is not one") from None
        edition = self._that_dealt(record)
        options = tuple(edition._by_wording.get(old.say, old) for old in shown)
        return ConceptProblem(edition, edition.file, seed, setting, form, options)

    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        """Every possible set of options is examined, so `seeds` plays no part."""
        report = Report(self.id, variants=self.pool.variants)
        report.faults += [str(self.source.error(("right",), cause)) for cause in giveaways(self.pool)]
        report.warnings += [str(self.source.error(place, cause)) for place, cause in self._weaknesses()]
        return report

    def _placed_statements(self) -> Iterator[tuple[Place, Statement]]:
        for key, entries in (("right", self.file.right), ("wrong", self.file.wrong)):
            for index, entry in enumerate(entries):
                yield (key, index), Statement(entry.say, key == "right", entry.why or "", frozenset(entry.group))

    def _weaknesses(self) -> Iterator[tuple[Place, str]]:
        if self.pool.variants < FEW_VARIANTS:
            yield ("right",), f"there are only {self.pool.variants} different questions; add statements"
        shown = {option for form in self.pool.forms for options in self.pool.sets(form) for option in options}
        for place, statement in self._placed_statements():
            if statement not in shown:
                yield place, "its groups keep this statement from ever being shown"
            for group in sorted(statement.groups):
                if sum(group in other.groups for other in self.pool.statements) == 1:
                    yield (*place, "group"), f"no other statement is in the group {group[:40]!r}"

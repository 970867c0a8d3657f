"""The numerical kind of template."""

from collections.abc import Mapping
from typing import Any

from generator.errors import ProblemError
from generator.kinds.numerical.dealing import Dealer
from generator.kinds.numerical.draws import RowDraw
from generator.kinds.numerical.graph import NoSolutionError
from generator.kinds.numerical.model import Model
from generator.kinds.numerical.problem import NumericalProblem
from generator.kinds.numerical.spec import FINGERPRINT, NumericalSpec
from generator.kinds.numerical.tables.table import Row
from generator.problem import Report, Template
from generator.setting import Setting, UnitSystem
from generator.streams import Stream
from generator.templates.source import Source
from grader.units import parse_unit


class NumericalTemplate(Template):
    kind = "numerical"

    def __init__(self, source: Source) -> None:
        spec = source.validate(NumericalSpec)
        super().__init__(source, spec)
        self.model = Model(spec, source)
        self.is_one_off = FINGERPRINT in spec.draw
        self._dealers: dict[UnitSystem, Dealer] = {}

    @property
    def marks(self) -> float:
        return sum(ask.marks for ask in self.model.spec.ask.values())

    def dealer(self, system: UnitSystem) -> Dealer:
        """What draws this template's instances in one system of units. It is made once."""
        if system not in self._dealers:
            self._dealers[system] = Dealer(self.model, system)
        return self._dealers[system]

    def generate(
        self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None
    ) -> NumericalProblem:
        setting = setting or _DEFAULT
        edition = self.in_units(setting.units)
        dealer = edition.dealer(setting.units)
        deal = dealer.deal_pinned(seed, values) if values else dealer.deal(seed)
        return NumericalProblem(edition, edition.model, seed, setting, deal)

    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> NumericalProblem:
        if (edition := self._that_dealt(record)) is not self:
            return edition.restore(record, setting)
        stored = _DEFAULT if record["setting"] == {} else Setting.model_validate(record["setting"])
        # The numbers were shown in one system of units, whatever the new setting says.
        setting = setting.model_copy(update={"units": stored.units}) if setting else stored
        drawn = self._stored_values(record, setting.units)
        try:
            solved = self.model.graph.solve(drawn)
        except NoSolutionError as error:
            raise ProblemError(f"{self.id} has no solution with the numbers that were set: {error}") from None
        shown = record.get("options"), record.get("choices")
        return NumericalProblem(self, self.model, record["seed"], setting, (drawn, solved), *shown)

    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        from generator.kinds.numerical.check import check_numerical

        return check_numerical(self, self.model, self.dealer, seeds, units)

    def _stored_values(self, record: Mapping[str, Any], system: UnitSystem) -> dict[str, Any]:
        if "values" not in record:
            raise ProblemError(f"{self.id} was not a numerical problem when it was set")
        drawn = dict(record["values"])
        for name, table in self.model.tables.items():
            if not table.was_printed(drawn):
                raise ProblemError(f"{self.id} now needs a table {name} that is not the one the student was given")
        for draw in self.model.draws:
            if isinstance(draw, RowDraw):
                known = draw.rows[0].keys() <= drawn.keys()
                if not known and (row := self._stand_in(draw, drawn)):
                    drawn, known = {**row, **drawn}, True
            elif draw.name in drawn:
                symbol = record["units"].get(draw.name)
                known = symbol in (None, draw.unit.symbol) or parse_unit(symbol).dimension == draw.unit.dimension
            elif known := bool(draw.spec.formula) or (draw.spec.hidden and not self._needs(draw.name)):
                draw.draw(drawn, Stream(), system)
            if not known:
                raise ProblemError(f"{self.id} now needs {draw.name}, which the student was not given")
        return drawn

    def _stand_in(self, draw: RowDraw, drawn: Mapping[str, Any]) -> Row | None:
        """For a table that only supplies givens, the row that fits those which the student was given."""
        columns = {g.column: drawn[name] for name, g in self.model.givens.items() if g.column and name in drawn}
        fixed = {column: value for column, value in columns.items() if column in draw.rows[0]}
        return draw.fitting(fixed) if fixed and not any(map(self._needs, draw.rows[0])) else None

    def _needs(self, name: str) -> bool:
        return any(name in names for names in self.model.graph.ancestors.values())


_DEFAULT = Setting()

"""A numerical template's file, checked and compiled."""

from collections.abc import Iterator
from functools import cached_property

from generator.errors import ExpressionError
from generator.expressions.parse import parse
from generator.expressions.tree import names_in
from generator.figures import Drawing
from generator.kinds.numerical.asks import Ask
from generator.kinds.numerical.choices import OptionStep
from generator.kinds.numerical.draws import NumberDraw, RowDraw
from generator.kinds.numerical.graph import Graph, GraphStep
from generator.kinds.numerical.namespace import Expression, Namespace
from generator.kinds.numerical.other_asks import WorkedAsk, WrittenAsk, worked_ask
from generator.kinds.numerical.question import Question
from generator.kinds.numerical.slips import Slip, slips_of_units
from generator.kinds.numerical.spec import AskSpec, NumericalSpec, SlipSpec, StepSpec
from generator.kinds.numerical.tables.printed import PrintedTable
from generator.kinds.numerical.tables.steps import InterpolationStep, LookUpStep, PickStep
from generator.setting import UnitSystem
from generator.templates.source import Source


class Model:
    """Of a source that was checked before, only what every use needs is built at once."""

    def __init__(self, spec: NumericalSpec, source: Source) -> None:
        self.spec, self.source, self.names = spec, source, Namespace(source.is_checked)
        for name, text in spec.let.items():
            with source.at("let", name):
                self.names.define_shorthand(name, text)
        self.tables: dict[str, PrintedTable] = {}
        for name, table in spec.tables.items():
            with source.at("tables", name):
                self.names.claim(name)
                self.tables[name] = PrintedTable(name, table, self.names, source, spec.says)
        self.draws: list[NumberDraw | RowDraw] = []
        for name, draw in spec.draw.items():
            with source.at("draw", name):
                self.names.claim(name)
                if draw.table is None:
                    self.draws.append(NumberDraw(name, draw, self.names))
                else:
                    self.draws.append(RowDraw(name, draw, self.names, source, self.tables))
        self.givens = {d.name: d for d in self.draws if isinstance(d, NumberDraw) and not d.spec.hidden}
        self.graph = Graph(spec.steps, self.names, source, self._step)
        for name, text in spec.let.items():
            with source.at("let", name):
                self.names.expression(text)
        self.asks: dict[str, Ask] = {}
        """The parts that are numbers."""
        self.worked_asks: dict[str, WorkedAsk] = {}
        """The choices and the formulas."""
        self.written_asks: dict[str, WrittenAsk] = {}
        for name, ask in spec.ask.items():
            with source.at("ask", name):
                self._add_ask(name, ask)
        self._slips_in: dict[UnitSystem, tuple[Slip, ...]] = {}
        if not source.is_checked:
            _ = self.valid, self.require, self.slips
        # Only now, so that no draw, step or slip can rest on which parts are asked.
        if "asked." in f"{spec.statement}{spec.figure}":
            self.names.define_asked(spec.ask)
        if not source.is_checked:
            _ = self.figure, self.solution_figures, self.step_figures
            self._check_solution_wording()
            _ = self.question

    @cached_property
    def valid(self) -> dict[str, Expression]:
        return dict(self._conditions("valid", self.spec.valid))

    @cached_property
    def require(self) -> dict[str, Expression]:
        return dict(self._conditions("require", self.spec.require))

    @cached_property
    def slips(self) -> list[Slip]:
        """Those that the author wrote."""
        slips = []
        for name, slip in self.spec.slips.items():
            with self.source.at("slips", name):
                slips.append(Slip(name, slip, self.names, self.graph))
                self._check_picked_columns(slip)
        return slips

    def slips_in(self, system: UnitSystem) -> tuple[Slip, ...]:
        """The author's slips, and those that this system of units invites."""
        if system not in self._slips_in:
            self._slips_in[system] = (*self.slips, *slips_of_units(self.names, self.graph, system))
        return self._slips_in[system]

    @cached_property
    def figure(self) -> Drawing | None:
        return None if self.spec.figure is None else Drawing(self.spec.figure, self.source, ("figure",))

    @cached_property
    def solution_figures(self) -> list[Drawing]:
        figures = enumerate(self.spec.solution_figures)
        return [Drawing(figure, self.source, ("solution_figures", index)) for index, figure in figures]

    @cached_property
    def step_figures(self) -> dict[str, Drawing]:
        drawn = {name: step for name, step in self.spec.steps.items() if step.figure is not None}
        figures = {name: Drawing(step.figure, self.source, ("steps", name, "figure")) for name, step in drawn.items()}
        if quiet := next((name for name, step in drawn.items() if step.quiet), None):
            raise self.source.error(("steps", quiet, "figure"), "a quiet step is not shown, so it cannot have a figure")
        return figures

    @cached_property
    def question(self) -> Question:
        numbers = {draw.name: draw for draw in self.draws if isinstance(draw, NumberDraw)}
        return Question(self.spec, self.source, self.names, self.graph, numbers, self.figure)

    def reveals(self, names: set[str]) -> set[str]:
        """Those of the names that are asked for or to be read from a graph, or that follow from something that is."""
        return self.question.resting_on(names, {*self.spec.ask, *self.question.plotted})

    def unseen(self, names: set[str]) -> set[str]:
        """The givens that these rest on, and that a student is not told."""
        return self.question.unseen(names)

    def _step(self, name: str, spec: StepSpec) -> GraphStep:
        if spec.pick:
            return PickStep(name, spec, self.names, self.source, self.tables)
        spec.refuse_beside("a step without pick", "where", "least", "most")
        if spec.interpolate or spec.look_up:
            kind = InterpolationStep if spec.interpolate else LookUpStep
            return kind(name, spec, self.names, self.source, self.tables)
        spec.refuse_beside("a step without interpolate or look_up", "at")
        return (OptionStep if spec.options else GraphStep)(name, spec, self.names, self.source)

    def _add_ask(self, name: str, spec: AskSpec) -> None:
        if spec.written is not None:
            self.written_asks[name] = WrittenAsk(name, spec, self.names, self.graph)
        elif worked := worked_ask(name, spec, self.names, self.graph):
            self.worked_asks[name] = worked
        else:
            self.asks[name] = Ask(name, spec, self.names, self.graph)

    def _check_picked_columns(self, slip: SlipSpec) -> None:
        """A picked row's columns have values only once it is picked."""
        order = list(self.graph.steps)
        for index, step in enumerate(self.graph.steps.values()):
            for target, text in slip.instead.items() if step.columns else ():
                if target in step.columns:
                    raise ExpressionError(f"a slip cannot change {target}; change a step that uses it")
                early = names_in(self.names.expand(parse(text))).intersection(step.columns)
                if early and target not in order[index:]:
                    raise ExpressionError(f"{min(early)} is not known yet at {target}")

    def _conditions(self, key: str, texts: list[str]) -> Iterator[tuple[str, Expression]]:
        for index, text in enumerate(texts):
            with self.source.at(key, index):
                yield text, self.names.expression(text)

    def _wording(self, text: str, *place: str | int) -> set[str]:
        with self.source.at(*place):
            return self.names.wording(text)[1]

    def _check_solution_wording(self) -> None:
        for name, step in self.graph.steps.items():
            for way in step.ways:
                self._wording(way.say, "steps", name, "say")
            for option, given in step.spec.options.items():
                if self._wording(given.label, "steps", name, "options", option) & self.names.options.keys():
                    raise self.source.error(("steps", name, "options", option), "a label cannot hold a choice")
            if table := step.spec.table:
                for index, row in enumerate((table.head, *table.rows)):
                    if len(row) != len(table.head):
                        raise self.source.error(
                            ("steps", name, "table", "rows", index - 1), "a cell a column is needed"
                        )
                    for cell in row:
                        self._wording(cell, "steps", name, "table")

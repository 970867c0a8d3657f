"""A numerical template's file, checked and compiled."""

from collections.abc import Iterator

from generator.expressions.parse import parse
from generator.expressions.tree import names_in
from generator.expressions.wording import parse_wording
from generator.figures import Drawing
from generator.kinds.numerical.asks import Ask
from generator.kinds.numerical.choices import OptionStep
from generator.kinds.numerical.draws import NumberDraw, RowDraw
from generator.kinds.numerical.graph import Graph, GraphStep
from generator.kinds.numerical.namespace import Expression, Namespace
from generator.kinds.numerical.other_asks import WorkedAsk, WrittenAsk, worked_ask
from generator.kinds.numerical.slips import Slip
from generator.kinds.numerical.spec import AskSpec, NumericalSpec, StepSpec
from generator.templates.source import Place, Source


class Model:
    def __init__(self, spec: NumericalSpec, source: Source) -> None:
        self.spec, self.source, self.names = spec, source, Namespace()
        for name, text in spec.let.items():
            with source.at("let", name):
                self.names.define_shorthand(name, text)
        self.draws: list[NumberDraw | RowDraw] = []
        for name, draw in spec.draw.items():
            with source.at("draw", name):
                self.names.claim(name)
                self.draws.append((NumberDraw if draw.table is None else RowDraw)(name, draw, self.names))
        self.givens = {d.name: d for d in self.draws if isinstance(d, NumberDraw) and not d.spec.hidden}
        self.graph = Graph(spec.steps, self.names, source, self._step)
        for name, text in spec.let.items():
            with source.at("let", name):
                self.names.expression(text)
        self.valid = dict(self._conditions("valid", spec.valid))
        self.require = dict(self._conditions("require", spec.require))
        self.asks: dict[str, Ask] = {}
        """The parts that are numbers."""
        self.worked_asks: dict[str, WorkedAsk] = {}
        """The choices and the formulas."""
        self.written_asks: dict[str, WrittenAsk] = {}
        for name, ask in spec.ask.items():
            with source.at("ask", name):
                self._add_ask(name, ask)
        self.slips: list[Slip] = []
        for name, slip in spec.slips.items():
            with source.at("slips", name):
                self.slips.append(Slip(name, slip, self.names, self.graph))
        self.figure = None if spec.figure is None else Drawing(spec.figure, source, ("figure",))
        self.solution_figures = [
            Drawing(figure, source, ("solution_figures", index)) for index, figure in enumerate(spec.solution_figures)
        ]
        self._check_solution_wording()
        self._check_question()

    def reveals(self, names: set[str]) -> set[str]:
        """Those of the names that are asked for, or that follow from something asked for."""
        return {name for name in names if not self.graph.with_ancestors({name}).isdisjoint(self.spec.ask)}

    def unseen(self, names: set[str]) -> set[str]:
        """The givens that these rest on, and that a student is not told."""
        return self.graph.with_ancestors(names) - self.graph.steps.keys() - self._shown

    def _step(self, name: str, spec: StepSpec) -> GraphStep:
        return (OptionStep if spec.options else GraphStep)(name, spec, self.names, self.source)

    def _add_ask(self, name: str, spec: AskSpec) -> None:
        if spec.written is not None:
            self.written_asks[name] = WrittenAsk(name, spec, self.names, self.graph)
        elif worked := worked_ask(name, spec, self.names, self.graph):
            self.worked_asks[name] = worked
        else:
            self.asks[name] = Ask(name, spec, self.names, self.graph)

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

    def _check_question(self) -> None:
        """Nothing that a student sees holds an answer, and everything that an answer needs is seen."""
        seen: list[tuple[Place, set[str]]] = [(("statement",), self._wording(self.spec.statement, "statement"))]
        for name, ask in self.spec.ask.items():
            options = self.spec.steps[name].options.values() if name in self.spec.steps else ()
            bounds = (f"{{{bound} | {self.graph.steps[name].argument.symbol}}}" for bound in ask.between or ())
            texts = (ask.prompt, ask.convention or "", *bounds, *(option.label for option in options))
            seen.extend((("ask", name), self._wording(text, "ask", name)) for text in texts)
        glimpsed: list[tuple[Place, set[str]]] = [
            (("slips", slip.name, "hint"), self._wording(slip.spec.hint, "slips", slip.name, "hint"))
            for slip in self.slips
        ]
        if self.figure:
            seen.extend(self._labelled_names(self.figure))
            # A length drawn to scale can be measured, so the geometry must not hold an answer either.
            glimpsed.extend(self._drawn_names(self.figure))
        for place, used in (*seen, *glimpsed):
            if leaked := self.reveals(used):
                raise self.source.error(place, f"{min(leaked)} would give an answer away")
        shown = set().union(*(used for _, used in seen))
        shown |= {name for name, draw in self.givens.items() if draw.spec.formula and self._follows(draw, shown)}
        self._shown = shown
        for name in (*self.asks, *self.worked_asks):
            if unseen := self.unseen({name}):
                cause = f"this needs {min(unseen)}, which neither the statement nor the figure mentions"
                raise self.source.error(("ask", name), cause)

    def _follows(self, draw: NumberDraw, shown: set[str]) -> bool:
        """Whether a derived given is an exact consequence of shown ones, like a span that is the sum of its parts."""
        used: set[str] = getattr(draw.amounts[0], "names", set()) & self.names.sorts.keys()
        return bool(used) and used <= shown and not (draw.spec.round or draw.spec.figures or draw.column)

    def _drawn_names(self, figure: Drawing) -> Iterator[tuple[Place, set[str]]]:
        for place, text in figure.expressions():
            with self.source.at(*place):
                yield place, names_in(self.names.expand(parse(text))) - set(figure.variables)

    def _labelled_names(self, figure: Drawing) -> Iterator[tuple[Place, set[str]]]:
        for place, text in figure.wordings():
            with self.source.at(*place):
                slots = parse_wording(text).slots()
                yield place, {name for slot in slots for name in names_in(self.names.expand(parse(slot.expression)))}

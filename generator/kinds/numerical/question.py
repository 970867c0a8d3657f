"""What a template's question shows, so that it holds no answer and lacks nothing that an answer needs."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from generator.expressions.parse import parse
from generator.expressions.tree import names_in
from generator.expressions.wording import parse_wording
from generator.figures import Drawing
from generator.figures.part import Part
from generator.kinds.numerical.draws import NumberDraw
from generator.kinds.numerical.graph import Graph
from generator.kinds.numerical.namespace import Namespace
from generator.kinds.numerical.spec import NumericalSpec
from generator.templates.source import Place, Source


class Mention(NamedTuple):
    """The names in one piece of wording."""

    place: Place
    used: set[str]
    printed: set[str]
    """Those whose values it shows. The rest only decide between wordings."""


class Question:
    """Raises TemplateError if the question gives an answer away or leaves out a given."""

    def __init__(
        self,
        spec: NumericalSpec,
        source: Source,
        names: Namespace,
        graph: Graph,
        draws: Mapping[str, NumberDraw],
        figure: Drawing | None,
    ) -> None:
        self._spec, self._source, self._names, self._graph, self._draws = spec, source, names, graph, draws
        seen = [self._mention(place, text) for place, text in self._wordings()]
        labels = [self._mention(place, text, checked=False) for place, text in (figure.wordings() if figure else ())]
        hints = [self._mention(("slips", name, "hint"), slip.hint) for name, slip in spec.slips.items()]
        # A length drawn to scale can be measured, so the geometry must not hold an answer either.
        geometry = list(self._geometry(figure)) if figure else []
        for place, used, _ in (*seen, *labels, *hints, *geometry):
            if leaked := self.resting_on(used, set(spec.ask)):
                raise source.error(place, f"{min(leaked)} would give an answer away")
            if place != ("statement",) and (tables := used & spec.tables.keys()):
                raise source.error(place, f"the table {min(tables)} can be placed only in the statement")
        described = [label for label in labels if label.place[-1] == "alt"]
        printed = self._implied(*(each.printed for each in (*seen, *labels) if each not in described))
        scales = [place for place, part in figure.parts(Part) if part.is_numbered] if figure else []
        on_graphs = (each.used for each in geometry if any(each.place[: len(place)] == place for place in scales))
        drawn = graph.with_ancestors(set().union(*on_graphs)) & names.units.keys() - graph.steps.keys()
        self.plotted = self._implied(drawn, printed) - printed if drawn - printed else set()
        """The drawn values that only a graph shows, and any that are derived from them."""
        self.told = self._implied(printed, *(each.printed for each in described)) - self.plotted
        """The drawn values that the student is given in words or labels."""
        self.spoken = [each for each in (*described, *hints) if self.resting_on(each.printed, self.plotted)]
        """Descriptions and hints that print what should be read from a graph."""
        self._shown = self._implied(self.plotted, set(spec.tables), *(each.used for each in (*seen, *labels)))
        for name in spec.ask:
            if name in graph.steps and (unseen := self.unseen({name})):
                cause = f"this needs {min(unseen)}, which neither the statement nor the figure mentions"
                raise source.error(("ask", name), cause)

    def resting_on(self, names: set[str], sources: set[str]) -> set[str]:
        """Those of the names that are among the sources, or that follow from one."""
        return {name for name in names if not self._graph.with_ancestors({name}).isdisjoint(sources)}

    def unseen(self, names: set[str]) -> set[str]:
        """The givens that these rest on, and that a student has no way to know."""
        return self._graph.with_ancestors(names) - self._graph.steps.keys() - self._shown

    def _wordings(self) -> Iterator[tuple[Place, str]]:
        spec = self._spec
        yield ("statement",), spec.statement
        yield from ((("tables", name, "caption"), table.caption) for name, table in spec.tables.items())
        for name, ask in spec.ask.items():
            options = spec.steps[name].options.values() if name in spec.steps else ()
            bounds = (f"{{{bound} | {self._graph.steps[name].argument.symbol}}}" for bound in ask.between or ())
            for text in (ask.prompt, ask.convention or "", *bounds, *(option.label for option in options)):
                yield ("ask", name), text

    def _mention(self, place: Place, text: str, checked: bool = True) -> Mention:
        """A figure checks its own wording when it is drawn."""
        with self._source.at(*place):
            slots = (self._names.wording(text)[0] if checked else parse_wording(text)).slots()
            found = [(slot.form, names_in(self._names.expand(parse(slot.expression)))) for slot in slots]
        printed = set().union(*(used for form, used in found if form != "if"))
        return Mention(place, printed.union(*(used for _, used in found)), printed)

    def _geometry(self, figure: Drawing) -> Iterator[Mention]:
        for place, text in figure.expressions():
            with self._source.at(*place):
                yield Mention(place, names_in(self._names.expand(parse(text))) - figure.variables, set())

    def _implied(self, *groups: set[str]) -> set[str]:
        """These names, with what a student can look up or work out exactly from them."""
        known: set[str] = set().union(*groups)
        tabled: set[str] = set()
        for name, draw in self._spec.draw.items():
            if isinstance(draw.table, str) and draw.table in self._spec.tables:
                columns = [column for column in self._names.sorts if column.startswith(f"{name}.")]
                tabled.update(columns if columns[0] in known else ())
        known |= tabled
        return known | {
            name for name, draw in self._draws.items() if draw.column in tabled or self._follows(draw, known)
        }

    def _follows(self, draw: NumberDraw, known: set[str]) -> bool:
        """Whether a derived given is an exact consequence of known ones, like a span that is the sum of its parts."""
        used: set[str] = getattr(draw.amounts[0], "names", set()) & self._names.sorts.keys()
        inexact = draw.spec.round or draw.spec.figures or draw.column
        return bool(draw.spec.formula and used) and used <= known and not inexact

"""A formula file, loaded."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cached_property

from generator.errors import ExpressionError
from generator.expressions.asked import names_printed
from generator.expressions.parse import parse
from generator.expressions.tree import Name, names_in
from generator.expressions.wording import parse_wording
from generator.figures import Drawing, Figure
from generator.kinds.formulas.derivation import Derivation
from generator.kinds.formulas.notation import RESERVED
from generator.kinds.formulas.schema import FormulaFile
from generator.kinds.formulas.scheme import Scheme
from generator.kinds.formulas.scope import SymbolicScope
from generator.templates.source import Place, Source
from generator.text.markup import runs


class FormulaModel:
    """All that a derivation's problems share: its steps, marking scheme and figures."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.file = file = source.validate(FormulaFile)
        self.derivation = Derivation(file, source)
        self.scope = SymbolicScope(self.derivation)
        self.scheme = Scheme(self.derivation, self.scope)
        self._drawing = None if file.figure is None else Drawing(file.figure, source, ("figure",))
        self._solution_drawings = [
            Drawing(spec, source, ("solution_figures", index)) for index, spec in enumerate(file.solution_figures)
        ]
        self._check_wording()

    @cached_property
    def figure(self) -> Figure | None:
        return self._drawing.draw(self.scope) if self._drawing else None

    def figure_for(self, parts: Collection[str] | None) -> Figure | None:
        """The figure of a problem that asks only these parts."""
        return self._drawing.draw(SymbolicScope(self.derivation, parts)) if self._drawing and parts else self.figure

    def unstated(self, parts: Collection[str] | None) -> set[str]:
        """The symbols that the statement leaves out when only these parts are asked."""
        if parts is None:
            return set()
        statement, trimmed = self.file.statement, SymbolicScope(self.derivation, parts)
        return names_printed(statement, self.scope.truth) - names_printed(statement, trimmed.truth)

    @cached_property
    def solution_figures(self) -> tuple[Figure, ...]:
        return tuple(drawing.draw(self.scope) for drawing in self._solution_drawings)

    def gives_away(self, text: str) -> bool:
        """Whether some maths in the text is a key, or ends `= key`. A key that is one symbol cannot be hidden."""
        keys = [line.forms[-1] for line in self.derivation.results.values()]
        secrets = {_bare(self.derivation.notation.latex(key)) for key in keys if not isinstance(key, Name)}
        return any(_bare(run.text).rpartition("=")[2] in secrets for run in runs(text) if run.is_maths)

    def _check_wording(self) -> None:
        file = self.file
        mentioned: set[str] = set()
        for place, wording in self._question_wordings():
            with self.source.at(*place):
                names = self._names_in(wording)
                if self.gives_away(self.scope.text(wording)):
                    raise ExpressionError("this shows a result that is asked")
            mentioned |= names if place == ("statement",) else set()
        if missing := [name for name in file.symbols if name not in mentioned]:
            raise self.source.error(("statement",), f"say what every symbol means; {{{missing[0]}}} is not mentioned")
        for index, step in enumerate(file.derivation):
            with self.source.at("derivation", index, "say"):
                self._names_in(step.say)
                self.scope.text(step.say)

    def _question_wordings(self) -> Iterator[tuple[Place, str]]:
        yield ("statement",), self.file.statement
        yield ("method",), self.file.method
        for name, ask in self.file.ask.items():
            yield ("ask", name), f"{ask.prompt} {ask.convention or ''}"
        yield from self._drawing.wordings() if self._drawing else ()

    def _names_in(self, wording: str) -> set[str]:
        slots = [slot for slot in parse_wording(wording).slots() if slot.form != "if"]
        names = {name for slot in slots for name in names_in(parse(slot.expression))} - RESERVED
        for name in sorted(names):
            self.derivation.notation.dimension(Name(name))
        for slot in slots:
            self.derivation.notation.check_form(parse(slot.expression))
        return names


def _bare(latex: str) -> str:
    return re.sub(r"\\left|\\right|\\,|[\s{}]", "", latex)

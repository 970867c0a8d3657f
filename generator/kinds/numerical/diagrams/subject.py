"""The beam whose diagrams are asked for: finding it in a problem, and naming its key points."""

import re
from collections.abc import Sequence
from itertools import chain, count

from generator.errors import ProblemError
from generator.expressions.parse import parse
from generator.expressions.tree import names_in
from generator.figures.lone_beam import LoneBeam
from generator.figures.spec import Shown
from generator.kinds.numerical.scope import InstanceScope
from generator.parts import DIAGRAM_PARTS

_LETTERS = "ABCDEFGHJKNQSTUXYZ"
_NOT_PROSE = re.compile(r"\$[^$]*\$|\{[^}]*\}|\bA (?=[a-z{])")
_POINT_LETTER = re.compile(r"[A-Z](?![a-z])")


def only_beam(scope: InstanceScope) -> LoneBeam:
    """The one beam in a problem's figure. Raises ProblemError unless there is just one, with its loads all given."""
    figure = scope.model.figure
    beams = list(figure.beams(scope)) if figure else []
    if len(beams) != 1:
        raise no_diagrams(scope, f"its figure has {'more than one' if beams else 'no'} beam")
    beam = beams[0]
    specs = [loading.spec for loading in beam.stations.loads]
    sizes = [size for spec in specs for size in spec.varying or (spec.point, spec.couple, spec.udl) if size]
    places = [beam.part.length, *(at for _, at in beam.stations.located)]
    if not sizes or not all(_told(scope, each) for each in (*sizes, *places)):
        raise no_diagrams(scope, "the student is not given its beam's loads and lengths")
    if not scope.model.asks.keys().isdisjoint(DIAGRAM_PARTS):
        raise no_diagrams(scope, f"it has a part of its own named {' or '.join(DIAGRAM_PARTS)}")
    return beam


def _told(scope: InstanceScope, size: Shown) -> bool:
    """A bare number other than zero only stands in, so that the figure can be drawn."""
    if size.value.bare is not None:
        return size.value.bare == 0
    return not scope.model.unseen(names_in(scope.names.expand(parse(size.value))))


def no_diagrams(scope: InstanceScope, cause: str) -> ProblemError:
    """The error to raise when diagrams are asked of a problem that cannot have them."""
    return ProblemError(f"{scope.model.spec.id} has no diagrams to draw: {cause}")


def solved_beams(scope: InstanceScope) -> list[LoneBeam]:
    """The beams that are drawn in the worked solution's figures."""
    return [beam for figure in scope.model.solution_figures for beam in figure.beams(scope)]


def letter_key_points(scope: InstanceScope, beam: LoneBeam, places: Sequence[float]) -> dict[str, float]:
    """Letters the key points that the figure leaves unnamed: as the solution does, or else with unused letters."""
    spec, named = scope.model.spec, beam.stations
    solved = [each.stations for each in solved_beams(scope) if each.stations.length == named.length]
    wording = " ".join([spec.statement, *(ask.prompt for ask in spec.ask.values()), *named.names])
    taken = set(_POINT_LETTER.findall(_NOT_PROSE.sub(" ", wording))).union(*(each.names for each in solved))
    spare = chain((each for each in _LETTERS if each not in taken), (f"K{n}" for n in count(1)))
    lettered: dict[str, float] = {}
    for x in (x for x in places if not named.name_at(x)):
        known = (name for each in solved if (name := each.name_at(x)) and name.isalpha())
        lettered[next((name for name in known if name not in {*named.names, *lettered}), None) or next(spare)] = x
    return lettered

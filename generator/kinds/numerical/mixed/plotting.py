"""Follow-through from a student's formulas for shear and moment to the diagrams that plot them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isclose

from generator.expressions.wording import join_words
from generator.kinds.numerical.diagrams.parts import MOMENT, SHEAR, Diagrams
from generator.kinds.numerical.diagrams.workings import expected
from generator.kinds.numerical.mixed.formula import FormulaPart
from generator.kinds.numerical.mixed.formula_key import polynomial
from generator.mechanics.piecewise import Piece, Piecewise
from grader.diagrams.key import Working
from grader.diagrams.marking import mark_diagram
from grader.policy import Policy
from grader.stretch import POINTS, TypedFormula
from grader.verdict import Verdict


def plotted_verdicts(
    diagrams: Diagrams, parts: Sequence[FormulaPart], typed: Mapping[str, str], policy: Policy
) -> dict[str, Verdict]:
    """Each diagram that some wrong formula bears on, marked as a plot of the student's own formulas."""
    verdicts = {}
    curves = {SHEAR: diagrams.forces.shear, MOMENT: diagrams.forces.moment}
    wrong = [(part, formula) for part in parts if (formula := part.followable(typed[part.name], policy))]
    for name, key in diagrams.keys.items():
        pieces = list(curves[name].pieces)
        labels: dict[str, None] = {}
        for part, formula in wrong:
            for index, piece in enumerate(curves[name].pieces):
                if part.stretch.unit.dimension == key.axes.unit.dimension and (own := _own(piece, part, formula)):
                    pieces[index], labels[part.scope.names.label(part.name)] = own, None
        if labels:
            carried = f"your formula{'s' * (len(labels) > 1)} for {join_words(list(labels))}"
            workings = [Working(expected(Piecewise(pieces)), (carried,))]
            verdicts[name] = mark_diagram(key, typed[name], policy, workings.copy)
    return verdicts


def _own(piece: Piece, part: FormulaPart, formula: TypedFormula) -> Piece | None:
    """The student's piece, if the part's key is this piece of the diagram in either sign convention."""
    span, values = piece.end - piece.start, part.scope.values
    offsets = [span * (index + 0.5) / POINTS for index in range(POINTS)]
    places = [piece.start + offset for offset in offsets]
    if places[0] < part.stretch.start or places[-1] > part.stretch.end:
        return None
    noise = 1e-7 * max(map(abs, part.right))
    for sign in (1, -1):
        if all(isclose(sign * values[part.name](values, x), piece(x), abs_tol=noise) for x in places):
            coefficients = polynomial(offsets, [sign * formula.at(x) for x in places])
            return replace(piece, coefficients=tuple(coefficients)) if coefficients else None
    return None

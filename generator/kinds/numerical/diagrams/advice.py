"""The rules by which a diagram is drawn, in the words that feedback and the worked solution use."""

from generator.kinds.numerical.diagrams.workings import Quantity
from generator.mechanics.piecewise import Piecewise
from grader.diagrams.key import Advice

TITLES = {"shear": "shear force", "moment": "bending moment"}
CONVENTIONS = {
    "shear": "positive when the net force to the left of the section is upward",
    "moment": "sagging positive",
}
METHODS = {
    "shear": "Work along the beam from the left. The shear force jumps by each point load and reaction, upward "
    "positive, and falls by the load that is spread over each stretch.",
    "moment": "The bending moment changes by the area under the shear force diagram. It turns where the shear force "
    "is zero, and jumps only at a couple or a built-in end.",
}
_SHAPES = {
    "shear": (
        "where no load is spread along the beam the shear is level",
        "under a uniform load the shear is a sloping line, which falls if the load acts downward",
        "under a varying load the shear is a curve, steepest where the load is heaviest",
    ),
    "moment": (
        "where there is no shear the moment is level",
        "where the shear is constant the moment is a sloping line, which rises if the shear is positive",
        "under a distributed load the moment is a curve, which arches if the load acts downward",
    ),
}
_CHANGES = {
    "shear": "the shear changes along a stretch by the load that is spread over it",
    "moment": "the moment changes along a stretch by the area under the shear force diagram",
}
_CAUSES = {"shear": "point force", "moment": "couple"}
_GRADIENTS = {"shear": "load", "moment": "shear"}


def advice_on(quantity: Quantity, curve: Piecewise) -> list[Advice]:
    """For each stretch of a true diagram, what to tell a student who draws it wrongly."""
    cause, gradient, found = _CAUSES[quantity], _GRADIENTS[quantity], []
    for piece in curve.pieces:
        if curve.jumps_at(piece.start):
            start = f"the {quantity} jumps there by the {cause} that acts, be it a load or a reaction"
        else:
            start = f"no {cause} acts there, so the {quantity} {'does not jump' if piece.start else 'starts from zero'}"
        end = _CHANGES[quantity]
        if piece is curve.pieces[-1] and not curve.jumps_at(piece.end):
            end = f"no {cause} acts at this end, so the {quantity} comes back to zero"
        peak = f"the {quantity} turns only where the {gradient} passes through zero"
        found.append(Advice(start, _SHAPES[quantity][min(2, piece.degree)], end, peak))
    return found

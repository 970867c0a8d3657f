"""A beam's diagrams as they should be drawn: truly, and as they follow from a student's own answers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product, zip_longest
from math import isclose
from typing import Literal

from generator.kinds.numerical.following import OwnValue
from generator.mechanics.beam_solver import BeamSolution, InternalForces, Reaction
from generator.mechanics.piecewise import NOISE, Piece, Piecewise
from grader.diagrams.key import Expected, Working
from grader.diagrams.reading import CURVES, Shape, Stretch

Quantity = Literal["shear", "moment"]
MAX_REACTION_MIXES = 16
_WILD = 10
"""A shear diagram that is this many times too large or too small was not worked from the loads."""


def expected(curve: Piecewise) -> list[Expected]:
    """For each stretch of a curve, the end values, shapes and peaks that a drawing of it should have."""
    return [
        Expected(curve.right(p.start), curve.left(p.end), _shapes(p), tuple(map(p, p.turning_points())))
        for p in curve.pieces
    ]


def from_reactions(
    true: InternalForces, quantity: Quantity, forces: Sequence[OwnValue], moments: Sequence[OwnValue]
) -> Iterator[Working]:
    """The diagrams that follow from a student's own reactions.

    Wrong reactions do not balance, so the diagram differs with the end that it is worked from.
    """
    choices = [
        [*_matching(size, own), OwnValue(size, size, ())]
        for reaction in true.reactions
        for size, own in ((reaction.up, forces), (reaction.clockwise, moments))
    ]
    for mix in islice(product(*choices), MAX_REACTION_MIXES):
        if all(each.own == each.true for each in mix):
            continue
        reactions = [Reaction(up.own, turn.own) for up, turn in zip(mix[::2], mix[1::2], strict=True)]
        carried = _named(mix)
        curve = getattr(InternalForces(true.beam, reactions), quantity)
        yield Working(expected(curve), carried)
        # What is out of balance acts at every section when it is worked from the left, and at none from the right.
        excess = [(up.own - up.true, turn.own - turn.true) for up, turn in zip(mix[::2], mix[1::2], strict=True)]
        force = sum(up for up, _ in excess)
        moment = sum(turn - up * at.at for (up, turn), at in zip(excess, true.beam.supports, strict=True))
        constant, slope = (force, 0.0) if quantity == "shear" else (moment, force)
        pieces = (_plus(piece, -constant - slope * piece.start, -slope) for piece in curve.pieces)
        yield Working(expected(Piecewise(pieces, abs(curve.greatest().value))), carried)


def restating(true: Sequence[Expected], own: Sequence[OwnValue]) -> Iterator[Working]:
    """The diagrams that have a student's own earlier answer copied on to them, so that it is not wrong twice."""
    for each in own:

        def value(size: float, each: OwnValue = each) -> float:
            return next((match.own for match in _matching(size, [each])), size)

        changed = [Expected(value(s.start), value(s.end), s.shapes, tuple(map(value, s.peaks))) for s in true]
        if changed != list(true):
            yield Working(changed, _named([each]), restates=True)


def from_shear(true: InternalForces, drawn: Sequence[Stretch], carried: tuple[str, ...]) -> Iterator[Working]:
    """The moments as areas under the student's own shear diagram, from either end.

    A stretch of the wrong kind would make the work easier than the question's, so it is not followed.
    """
    greatest = max(abs(value or 0.0) for each in drawn for value in (each.start, each.end))
    if not greatest / _WILD <= abs(true.shear.greatest().value) <= greatest * _WILD:
        return
    pieces, error = [], 0.0
    for shear, moment, own in zip(true.shear.pieces, true.moment.pieces, drawn, strict=True):
        span, at_start, at_end = shear.end - shear.start, 0.0, 0.0
        if own.start is not None and own.end is not None and (own.start or own.end) and _degree(own) == shear.degree:
            at_start, at_end = own.start - shear(shear.start), own.end - shear(shear.end)
        pieces.append(_plus(moment, error, at_start, (at_end - at_start) / (2 * span)))
        error += (at_start + at_end) / 2 * span
    for shift in (0.0, -error):
        curve = Piecewise((_plus(piece, shift) for piece in pieces), abs(true.moment.greatest().value))
        yield Working(expected(curve), carried)


def key_forces(solution: BeamSolution) -> InternalForces:
    """The beam's internal forces, cut only where something acts: a change of section is no key point."""
    return InternalForces(replace(solution.beam, steps=()), solution.reactions)


def _shapes(piece: Piece) -> tuple[Shape, ...]:
    if piece.degree < 2:
        return (Shape.LINE if piece.degree else Shape.LEVEL,)
    square, cube = (*piece.coefficients[2:], 0.0)[:2]
    bends = sorted((square, square + 3 * cube * (piece.end - piece.start)), key=abs, reverse=True)
    return tuple({Shape.BOWL if bend > 0 else Shape.ARCH: 0 for bend in bends if abs(bend) > NOISE * abs(bends[0])})


def _degree(stretch: Stretch) -> int | None:
    return None if stretch.shape is None else 2 if stretch.shape in CURVES else int(stretch.start != stretch.end)


def _plus(piece: Piece, *added: float) -> Piece:
    return replace(piece, coefficients=tuple(map(sum, zip_longest(piece.coefficients, added, fillvalue=0.0))))


def _matching(size: float, own: Sequence[OwnValue]) -> list[OwnValue]:
    """A step is taken for a reaction or an ordinate by its true size, whatever its name and sign convention."""
    alike = (each for each in own if isclose(abs(each.true), abs(size), rel_tol=1e-6))
    return list(dict.fromkeys(OwnValue(size, size * each.own / each.true, each.carried) for each in alike))


def _named(values: Sequence[OwnValue]) -> tuple[str, ...]:
    return tuple({f"your answer for {label}": 0 for each in values for label in each.carried})

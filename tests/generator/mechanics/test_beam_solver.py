from itertools import pairwise
from math import pi, sqrt

import pytest
from pytest import approx

from benchmarks.beams import sympy_solution
from generator.mechanics.beam_solver import BeamSolution, InternalForces, Reaction
from generator.mechanics.beams import Beam, Couple, DistributedLoad, PointLoad, Rigidity, Support
from generator.mechanics.linear import MechanismError, StructureError
from generator.streams import Stream

SIMPLE = [Support(0, "pin"), Support(6)]
UNIFORM = [DistributedLoad.uniform(0, 6, 8)]


def random_beam(seed, stepped=False):
    stream = Stream("beam", seed)
    length = stream.between(6, 14)
    places = sorted(stream.sample(range(length + 1), stream.between(2, 4)))
    supports = [Support(x, "fixed" if x in (0, length) and stream.chance(0.6) else "pin") for x in places]
    if stream.chance(0.2):
        supports = [Support(stream.choice([0, length]), "fixed")]
    start, end = sorted(stream.sample(range(length + 1), 2))
    loads = [
        PointLoad(stream.between(0, length), stream.between(-9, 30)),
        Couple(stream.between(1, length - 1), stream.between(-20, 20)),
        DistributedLoad(start, end, stream.between(0, 9), stream.between(1, 9)),
    ]
    steps = [Rigidity(*sorted(stream.sample(range(length + 1), 2)), 5000)] if stepped else []
    return Beam(length, supports, loads, 2000, steps)


def test_propped_cantilever_matches_the_textbook():
    solved = BeamSolution(Beam(6, [Support(0, "fixed"), Support(6)], UNIFORM))
    assert [(r.up, r.clockwise) for r in solved.reactions] == [approx((30, -36)), approx((18, 0))]
    assert solved.moment.maximum() == approx((3.75, 9 * 8 * 36 / 128))
    assert solved.moment.greatest() == approx((0, -36))
    assert solved.contraflexure == approx((1.5,))
    assert solved.deflection.greatest().x == approx(6 * (15 - sqrt(33)) / 16)


def test_triangular_load_peaks_at_the_span_over_root_three():
    solved = BeamSolution(Beam(6, SIMPLE, [DistributedLoad(0, 6, 0, 9)]))
    assert solved.moment.maximum() == approx((6 / sqrt(3), 36 / sqrt(3)))
    assert [f.pieces[0].degree for f in (solved.shear, solved.moment, solved.deflection)] == [2, 3, 5]
    assert solved.contraflexure == ()


def test_jumps_have_two_values_and_nothing_lies_beyond_the_ends():
    solved = BeamSolution(Beam(6, SIMPLE, [Couple(2, 12)]))
    assert (solved.moment.left(2), solved.moment.right(2)) == approx((-4, 8))
    assert solved.contraflexure == (2,) and solved.moment.jumps_at(2)
    assert (solved.shear.left(0), solved.shear(0), solved.shear(6), solved.shear.right(6)) == approx((0, -2, -2, 0))
    with pytest.raises(StructureError, match="not on the beam"):
        solved.shear(7)


def test_pure_bending_has_exactly_no_shear():
    solved = BeamSolution(Beam(6, SIMPLE, [PointLoad(0.7, 10 / 3), PointLoad(5.3, 10 / 3)]))
    assert solved.shear(3) == 0 and [piece.degree for piece in solved.moment.pieces] == [1, 0, 1]
    assert solved.shear.sign_changes() == (0.7,) and solved.moment.maximum().x == 0.7


def test_touching_zero_is_not_contraflexure():
    solved = BeamSolution(Beam(8, [Support(2, "pin"), Support(6)], [DistributedLoad.uniform(0, 8, 3.3)]))
    assert solved.moment(4) == 0 and solved.contraflexure == ()


def test_inclined_load_is_held_by_the_pin():
    solved = BeamSolution(Beam(6, SIMPLE, [PointLoad.inclined(3, 10, -pi / 6)]))
    assert (solved.reactions[0].right, solved.reactions[1].right) == approx((-5 * sqrt(3), 0))
    assert (solved.axial(1), solved.axial(4), solved.reactions[0].up) == approx((5 * sqrt(3), 0, 2.5))


def test_hinge_and_settlement():
    gerber = BeamSolution(Beam(6, [Support(0, "fixed"), Support(6)], UNIFORM, hinges=[2]))
    assert gerber.reactions[1].up == approx(16) and gerber.slope.jumps_at(2)
    sunk = BeamSolution(Beam(6, [Support(0, "fixed"), Support(6, "fixed", 0.01)], EI=3600))
    assert sunk.moment(0) == approx(-6 * 3600 * 0.01 / 36)


def test_a_wrong_reaction_carries_into_the_diagrams():
    drawn = InternalForces(Beam(6, SIMPLE, UNIFORM), [Reaction(20), Reaction(28)])
    assert (drawn.shear(0), drawn.moment(3), drawn.moment(6)) == approx((20, 24, -24))


@pytest.mark.parametrize(
    "beam",
    [
        Beam(6, []),
        Beam(6, [Support(3, "pin")], UNIFORM),
        Beam(6, [Support(0), Support(6)], [PointLoad(3, 1, 1)]),
        Beam(6, [Support(0, "fixed"), Support(2)], UNIFORM, hinges=[4]),
    ],
)
def test_mechanisms_are_refused(beam):
    with pytest.raises(MechanismError, match="mechanism"):
        BeamSolution(beam)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"length": 0}, "length"),
        ({"loads": [PointLoad(7, 1)]}, "not on the beam"),
        ({"loads": [PointLoad(1, float("nan"))]}, "finite"),
        ({"loads": [DistributedLoad(4, 2, 1, 1)]}, "ends before"),
        ({"supports": [Support(1), Support(1)]}, "two supports"),
        ({"steps": [Rigidity(0, 3, 2), Rigidity(2, 4, 3)]}, "two values of EI"),
        ({"EI": 0}, "EI"),
        ({"loads": UNIFORM * 201}, "at most"),
    ],
)
def test_bad_beams_name_their_fault(changes, cause):
    with pytest.raises(StructureError, match=cause):
        Beam(**{"length": 6, "supports": SIMPLE} | changes)


@pytest.mark.parametrize("seed", range(60))
def test_no_sample_beats_an_extreme_or_hides_a_crossing(seed):
    solved = BeamSolution(random_beam(seed, stepped=True))
    for diagram in (solved.shear, solved.moment, solved.slope, solved.deflection):
        samples = [(x, diagram(x)) for x in (solved.beam.length * i / 97 for i in range(98))]
        slack, changes = 1e-8 * abs(diagram.greatest().value), diagram.sign_changes()
        assert all(diagram.minimum().value - slack <= y <= diagram.maximum().value + slack for _, y in samples)
        assert all(any(a <= x <= b for x in changes) for (a, p), (b, q) in pairwise(samples) if p * q < 0)


@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_sympy(seed):
    beam = random_beam(seed)
    ours, theirs = BeamSolution(beam), sympy_solution(beam)
    assert [r.up for r in ours.reactions] == approx([r.up for r in theirs.reactions])
    assert [r.clockwise for r in ours.reactions] == approx([r.clockwise for r in theirs.reactions])
    for name in ("shear", "moment", "slope", "deflection"):
        for x in (0.3, 2.5, beam.length - 0.4):
            assert getattr(ours, name)(x) == approx(theirs.at(name, x), abs=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_stepped_beams_agree_with_pynite(seed):
    model = pytest.importorskip("Pynite").FEModel3D()
    beam = random_beam(seed, stepped=True)
    ours, (point, couple, spread), (step,) = BeamSolution(beam), beam.loads, beam.steps
    model.add_material("unit", 1, 1, 0.3, 0)
    for x in range(beam.length + 1):
        model.add_node(f"N{x}", x, 0, 0)
        kind = next((s.kind for s in beam.supports if s.at == x), None)
        model.def_support(f"N{x}", True, kind is not None, True, True, True, kind == "fixed")
    for x in range(beam.length):
        model.add_section(f"S{x}", 1, 1, step.EI if step.start <= x < step.end else beam.EI, 1)
        model.add_member(f"M{x}", f"N{x}", f"N{x + 1}", "unit", f"S{x}")
        if spread.start <= x < spread.end:
            rate = (spread.w_end - spread.w_start) / (spread.end - spread.start)
            w = spread.w_start + rate * (x - spread.start)
            model.add_member_dist_load(f"M{x}", "FY", -w, -w - rate)
    model.add_node_load(f"N{point.at}", "FY", -point.down)
    model.add_node_load(f"N{couple.at}", "MZ", -couple.clockwise)
    model.analyze_linear()
    for x in range(beam.length + 1):
        assert ours.deflection(x) == approx(-model.nodes[f"N{x}"].DY["Combo 1"], abs=1e-9)
    for support, reaction in zip(beam.supports, ours.reactions, strict=True):
        assert reaction.up == approx(model.nodes[f"N{support.at}"].RxnFY["Combo 1"], abs=1e-7)

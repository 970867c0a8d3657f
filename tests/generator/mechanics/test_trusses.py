import pytest
from pytest import approx

from generator.mechanics.linear import MechanismError, StructureError
from generator.mechanics.trusses import Member, Truss, solve_truss
from generator.streams import Stream

JOINTS = {"A": (0, 0), "B": (8, 0), "C": (4, 3), "D": (4, 0)}
SUPPORTS = {"A": "pin", "B": "roller"}


def members(names):
    return [Member(*name, 1000) for name in names.split()]


def test_king_post_truss():
    solved = solve_truss(Truss(JOINTS, members("AC CB AD DB CD"), SUPPORTS, {"C": (0, -12)}))
    assert solved.forces == approx((-10, -10, 8, 8, 0)) and solved.forces[4] == 0
    assert solved.reactions == {"A": approx((0, 6)), "B": approx((0, 6))}
    assert solved.displacements["C"][1] == approx(-(2 * 100 * 5 + 64 * 8) / 12 / 1000)


def test_mechanisms_and_unknown_joints_are_refused():
    with pytest.raises(MechanismError):
        solve_truss(Truss(JOINTS, members("AC CB AD DB AB"), SUPPORTS))
    with pytest.raises(StructureError, match="no joint E"):
        Truss(JOINTS, members("AE"), SUPPORTS)


@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_pynite(seed):
    model = pytest.importorskip("Pynite").FEModel3D()
    stream, names = Stream("truss", seed), "ABCDEFG"
    joints = {name: (2 * i + stream.below(2), i % 2 * stream.between(2, 4)) for i, name in enumerate(names)}
    pairs = [(names[i], names[i + step]) for step in (1, 2) for i in range(7 - step)] + [("A", "D")] * (seed % 2)
    loads = {name: (stream.between(-9, 9), stream.between(-20, -1)) for name in "BCG"}
    truss = Truss(joints, [Member(*p, stream.between(1, 9) * 1e4) for p in pairs], {"A": "pin", "G": "roller"}, loads)
    model.add_material("unit", 1, 1, 0.3, 0)
    for name, (x, y) in joints.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, name == "A", name in "AG", True, True, True, True)
        for direction, force in zip(("FX", "FY"), loads.get(name, (0, 0)), strict=True):
            model.add_node_load(name, direction, force)
    for i, member in enumerate(truss.members):
        model.add_section(f"S{i}", member.EA, 1, 1, 1)
        model.add_member(f"M{i}", member.start, member.end, "unit", f"S{i}")
        model.def_releases(f"M{i}", Rzi=True, Rzj=True)
    model.analyze_linear()
    ours = solve_truss(truss)
    assert ours.forces == approx([-model.members[f"M{i}"].axial(0) for i in range(len(pairs))], abs=1e-7)
    for name, node in model.nodes.items():
        assert ours.displacements[name] == approx((node.DX["Combo 1"], node.DY["Combo 1"]), abs=1e-10)
    assert ours.reactions["G"][1] == approx(model.nodes["G"].RxnFY["Combo 1"])

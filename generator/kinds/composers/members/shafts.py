"""Composes shafts in torsion: stepped and held at one end (level 1), held at both (2), or two joined by gears (3).

Torques and rotations are positive when their vectors point to the right: anticlockwise, seen from the right.
"""

from typing import Any, NamedTuple

from generator.expressions.wording import join_words
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist
from generator.kinds.composers.members.lengths import (
    LETTERS,
    Length,
    Load,
    bar,
    constants,
    insist_distinct,
    pick_lengths,
    require_distinct,
    stations,
)
from generator.kinds.composers.members.shaft_working import Train, write_working
from generator.mechanics.assemblies import Spring, solve_assembly

_GEAR_SPACING = 104
"""Pixels between the axes of geared shafts."""


class _Solved(NamedTuple):
    torques: list[float]
    rotations: list[float]
    """Of the right-hand end of each length."""


def shafts(draft: Draft) -> None:
    """Writes a problem on shafts in torsion, of the structure that the draft's level calls for."""
    train = _pick(draft)
    stressed, turned = _ask(draft, train)
    _describe(draft, train)
    draft.figure = _figure(draft, train)
    write_working(draft, train, stressed, turned)


def _pick(draft: Draft) -> Train:
    plan, stream = draft.plan, draft.stream
    first, second = plan.choice(((1, 1), (1, 2), (2, 1))) if draft.level == 3 else (plan.choice((2, 3, 3)), 0)
    held = draft.level == 2 or (draft.level == 3 and plan.chance(0.4))
    names = [LETTERS[i : i + 2] for i in range(first + second + bool(second)) if i != first]
    lengths = pick_lengths(draft, names, "G", (35, 40, 45, 50, 55, 60, 70), 0.3)
    loaded = [
        each for i, each in enumerate(lengths) if not (second and i == first - 1) and not (held and each is lengths[-1])
    ]
    # With a wall at each end and no step, the gear is the only place left for a torque.
    for each in loaded or lengths[:1]:
        each.load = Load(draft.given(f"T_{each.name[1]}", 50 * stream.between(4, 30), "N*m"), stream.choice((1, -1)))
    train = Train(lengths[:first], lengths[first:], held)
    if second:
        radii = stream.sample((60, 75, 90, 100, 120, 150), 2)
        insist(0.45 < radii[0] / radii[1] < 2.2)
        for name, radius in zip(train.radii, radii, strict=True):
            draft.given(name, radius, "mm")
    return train


def _solve(train: Train, givens: Givens) -> _Solved:
    springs = []
    for i, each in enumerate(train.lengths):
        # Meshing gears share one movement: the second turns the other way, by the ratio of the radii.
        start = -givens[train.radii[0]] / givens[train.radii[1]] if i == len(train.first) else 1
        springs.append(
            Spring(givens[each.modulus] * each.polar_moment(givens) / givens[each.length], {i: -start, i + 1: 1})
        )
    loads = [0.0, *(each.load.sense * givens[each.load.name] if each.load else 0.0 for each in train.lengths)]
    rotations = solve_assembly(springs, loads, {0: 0, len(springs): 0} if train.held else {0: 0})
    return _Solved([spring.force(rotations) for spring in springs], rotations[1:])


def _ask(draft: Draft, train: Train) -> tuple[Length, Length]:
    """Returns the length whose stress is asked, and the one at whose right-hand end the rotation is."""
    givens, lengths = draft.givens, train.lengths

    def stress(i: int, values: Givens) -> float:
        return (
            abs(_solve(train, values).torques[i]) * values[lengths[i].diameter] / (2 * lengths[i].polar_moment(values))
        )

    torques, rotations = _solve(train, givens)
    stresses = [stress(i, givens) for i in range(len(lengths))]
    insist(exceeds(max(stresses), 20e6) and exceeds(0.12, max(map(abs, rotations))))
    insist(all(exceeds(0.35 * float(each.metal["strength"]), s) for each, s in zip(lengths, stresses, strict=True)))
    twisted, stressed = draft.stream.sample(range(len(lengths)), 2)
    insist(twisted < len(train.first))
    turned = draft.stream.below(len(lengths) - 1) if train.held else len(lengths) - 1
    insist_distinct(torques[twisted], torques, [givens[each.load.name] for each in lengths if each.load])
    insist_distinct(stresses[stressed], stresses)
    insist_distinct(rotations[turned], rotations)
    one, other, joint = lengths[twisted].name, lengths[stressed].name, lengths[turned].name[1]
    prompt, marks = f"the size of the torque in {one}", (2, 5, 4)[draft.level - 1]
    draft.ask(
        "T", f"T_{one}", prompt, marks, lambda values: abs(_solve(train, values).torques[twisted]), magnitude=True
    )
    prompt = f"the greatest shear stress in {other}"
    draft.ask("tau", f"tau_{other}", prompt, 2, lambda values: stress(stressed, values), magnitude=True)
    prompt, marks = f"the rotation of {joint}, seen from the right", 4 if draft.level == 3 else 3
    draft.ask(
        "phi", f"phi_{joint}", prompt, marks, lambda v: _solve(train, v).rotations[turned], positive="anticlockwise"
    )
    require_distinct(draft, "T", [each.load.name for each in lengths if each.load])
    return lengths[stressed], lengths[turned]


def _letters(shaft: list[Length]) -> str:
    return shaft[0].name[0] + "".join(each.name[1] for each in shaft)


def _describe(draft: Draft, train: Train) -> None:
    far = f"{'fixed' if train.held else 'free to turn'} at {train.lengths[-1].name[1]}"
    opening = f"The shaft {_letters(train.first)} is fixed at A and {far}."
    if train.second:
        (r_1, r_2), first, second = train.radii, _letters(train.first), _letters(train.second)
        opening = (
            f"The shaft {first} is fixed at A. Its gear {first[-1]}, of pitch radius {{{r_1}}}, meshes with the gear "
            f"{second[0]}, of pitch radius {{{r_2}}}, on the parallel shaft {second}, which is {far}. Bearings "
            "keep both shafts straight."
        )
    torques = [
        f"{{{each.load.name}}} {'anticlockwise' if each.load.sense > 0 else 'clockwise'} at {each.name[1]}"
        for each in train.lengths
        if each.load
    ]
    draft.statement += [
        opening,
        *(f"{each.name} is {each.describe('bar')}, {{{each.length}}} long." for each in train.lengths),
        f"Seen from the right, the applied {'torques are' if len(torques) > 1 else 'torque is'} {join_words(torques)}.",
        constants(train.lengths),
    ]


def _figure(draft: Draft, train: Train) -> dict[str, Any]:
    first = bar(train.first, "torque")
    if not train.second:
        return {"bar": first | {"walls": "both" if train.held else "start"}, "size": [420, 100]}
    x, radii = stations(train.first)[-1], [draft.givens[name] for name in train.radii]
    upper = round(_GEAR_SPACING * radii[0] / sum(radii))
    second = bar(train.second, "torque") | {"at": [x, 0, 0, -_GEAR_SPACING], "walls": "end" if train.held else "none"}
    gears = [
        {"rect": {"from": [x, 0, -5, top], "to": [x, 0, 5, bottom], "fill": "dark"}}
        for top, bottom in ((upper, -upper), (-upper, upper - 2 * _GEAR_SPACING))
    ]
    slim = {"thickness": 20}
    return {"draw": [*gears, {"bar": first | slim | {"walls": "start"}}, {"bar": second | slim}], "size": [420, 100]}

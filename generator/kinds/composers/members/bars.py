"""Composes bars in line: held at one end (level 1), or between walls (level 2), with any loads, heat and gap."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.expressions.wording import join_words
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist
from generator.kinds.composers.members.lengths import (
    LETTERS,
    Length,
    Load,
    add_redundant,
    balance_cuts,
    bar,
    change_temperature,
    constants,
    free_bodies,
    insist_distinct,
    pick_lengths,
    require_distinct,
)
from generator.kinds.composers.members.rigid_bars import rigid_bar_on_rods
from generator.kinds.composers.slips import slip
from generator.mechanics.assemblies import Spring, solve_assembly

_CUTS = (
    "Cut each length and keep the piece on the right. Draw its axial force $N$ as a tension, and take rightward "
    "as positive"
)


class _Solved(NamedTuple):
    forces: list[float]
    movements: list[float]


class _Asked(NamedTuple):
    stressed: Length
    moved: int
    """The number of the joint."""


def axial_assembly(draft: Draft) -> None:
    """Writes a problem on members under axial load, of the structure that the draft's level calls for."""
    if draft.level == 3:
        rigid_bar_on_rods(draft)
        return
    between_walls = draft.level == 2
    count = draft.plan.choice((2, 3, 3) if between_walls else (2, 3, 3, 4))
    lengths = pick_lengths(draft, [LETTERS[i : i + 2] for i in range(count)], "E", (30, 35, 40, 45, 50, 60), 0.25)
    heated, gap = draft.plan.chance(0.5 if between_walls else 0.3), between_walls and draft.plan.chance(0.4)
    for each in lengths[:-1] if between_walls else lengths:
        if not (between_walls and heated and draft.plan.chance(0.4)):
            size = draft.given(f"P_{each.name[1]}", 5 * draft.stream.between(4, 12 * draft.level), "kN")
            each.load = Load(size, draft.stream.choice((1, -1)))
    warming = change_temperature(draft, lengths) if heated else ""
    if gap:
        draft.given("gap", 0.05 * draft.stream.between(2, 12), "mm", symbol="c")
    asked = _ask(draft, lengths)
    _describe(draft, lengths, warming)
    (_write_between_walls if between_walls else _write_free_ended)(draft, lengths, asked)


def _solve(lengths: Sequence[Length], givens: Givens, between_walls: bool) -> _Solved:
    springs = [
        Spring(
            each.area(givens) * givens[each.modulus] / givens[each.length], {i: -1, i + 1: 1}, each.free_stretch(givens)
        )
        for i, each in enumerate(lengths)
    ]
    loads = [0.0, *(each.load.sense * givens[each.load.name] if each.load else 0.0 for each in lengths)]
    movements = solve_assembly(springs, loads, {0: 0})
    if between_walls and ("gap" not in givens or movements[-1] > givens["gap"]):
        movements = solve_assembly(springs, loads, {0: 0, len(lengths): givens.get("gap", 0)})
    return _Solved([spring.force(movements) for spring in springs], movements)


def _ask(draft: Draft, lengths: Sequence[Length]) -> _Asked:
    givens, between_walls = draft.givens, draft.level == 2

    def solve(values: Givens) -> _Solved:
        return _solve(lengths, values, between_walls)

    forces, movements = solve(givens)
    stresses = [force / each.area(givens) for force, each in zip(forces, lengths, strict=True)]
    insist(exceeds(max(map(abs, stresses)), 25e6))
    insist(all(exceeds(0.6 * float(e.metal["strength"]), abs(s)) for e, s in zip(lengths, stresses, strict=True)))
    if "gap" in givens:
        insist(exceeds(_solve(lengths, givens, False).movements[-1], 1.25 * givens["gap"]))
    pulled, stressed = draft.stream.sample(range(len(lengths)), 2)
    moved = draft.stream.between(1, len(lengths) - 1) if between_walls else len(lengths)
    insist_distinct(forces[pulled], forces, [givens[each.load.name] for each in lengths if each.load])
    insist_distinct(stresses[stressed], stresses)
    stretches = [each.free_stretch(givens) for each in lengths]
    insist_distinct(movements[moved], [*movements, *stretches, 1e-4], [givens["gap"]] if "gap" in givens else [])

    def stress(values: Givens) -> float:
        return solve(values).forces[stressed] / lengths[stressed].area(values)

    one, other, joint = lengths[pulled].name, lengths[stressed].name, LETTERS[moved]
    marks = 5 if between_walls else 2
    draft.ask(
        "N", f"N_{one}", f"the axial force in {one}", marks, lambda v: solve(v).forces[pulled], positive="tension"
    )
    draft.ask("sigma", f"sigma_{other}", f"the normal stress in {other}", 2, stress, positive="tension")
    draft.ask("u", f"u_{joint}", f"the movement of {joint}", 3, lambda v: solve(v).movements[moved], positive="right")
    require_distinct(draft, "N", [each.load.name for each in lengths if each.load])
    return _Asked(lengths[stressed], moved)


def _describe(draft: Draft, lengths: Sequence[Length], warming: str) -> None:
    whole, gap = LETTERS[: len(lengths) + 1], "gap" in draft.givens
    held = f"is fixed at A and free at {whole[-1]}" if draft.level == 1 else "is fixed to rigid walls at both ends"
    if gap:
        held = f"is fixed to a rigid wall at A, and its end {whole[-1]} is {{gap}} short of another"
    parts = [f"{each.name} is {each.describe('rod')}, {{{each.length}}} long." for each in lengths]
    actions = [
        f"an axial force of {{{each.load.name}}} acts "
        f"to the {'right' if each.load.sense > 0 else 'left'} at {each.name[1]}"
        for each in lengths
        if each.load
    ]
    actions += [f"the temperature of the whole bar {warming}"] if warming else []
    draft.statement += [f"The bar {whole} {held}.", *parts, f"It is free of stress until {join_words(actions)}."]
    draft.statement += [constants(lengths), "Nothing buckles."]
    drawn = bar(lengths, "force") | {"walls": "start" if draft.level == 1 else "both"}
    draft.figure = {"bar": drawn | ({"gap": "gap"} if gap else {}), "size": [420, 100]}


def _write_areas(draft: Draft, lengths: Sequence[Length]) -> None:
    for each in lengths:
        draft.step(
            f"A_{each.name}",
            f"The area of the section of {each.name}",
            each.section(2, slip("4", "diameter-as-radius", "1")),
            "mm^2",
        )


def _thermal_term(each: Length) -> str:
    """The term that a change of temperature adds to a change in length."""
    return slip(f" + {each.growth}", "heat-left-out", "") if each.alpha else ""


def _write_stress_and_movement(draft: Draft, lengths: Sequence[Length], asked: _Asked) -> None:
    name = asked.stressed.name
    say = f"The stress in {name} is its force over its area"
    draft.step(f"sigma_{name}", say, f"{draft.name(f'N_{name}')} / A_{name}", "MPa")
    stretches = []
    for i, each in enumerate(lengths):
        force = draft.name(f"N_{each.name}")
        formula = f"{force} * {each.length} / (A_{each.name} * {each.modulus}){_thermal_term(each)}"
        if i < asked.moved:
            say = f"Hooke's law gives the change in length of {each.name}" + ", and its thermal change adds" * bool(
                each.alpha
            )
            stretches.append(draft.step(f"delta_{each.name}", say, formula, "mm"))
        else:
            stretches.append(draft.unshown(f"delta_{each.name}", formula, "mm"))
    joint = LETTERS[asked.moved]
    say = f"A is fixed, so {joint} moves by the change in length of all that lies between them"
    movement = draft.step(f"u_{joint}", say, " + ".join(stretches[: asked.moved]), "mm")
    if beyond := stretches[asked.moved :]:
        draft.also(movement, f"{'gap ' * ('gap' in draft.givens)}- {' - '.join(beyond)}")


def _write_free_ended(draft: Draft, lengths: Sequence[Length], asked: _Asked) -> None:
    draft.remark(_CUTS, figure=free_bodies(lengths, "force"))
    balance_cuts(draft, lengths, "N", "kN")
    _write_areas(draft, lengths)
    _write_stress_and_movement(draft, lengths, asked)


def _write_between_walls(draft: Draft, lengths: Sequence[Length], asked: _Asked) -> None:
    end, gap = LETTERS[len(lengths)], "gap" in draft.givens
    say = f"Statics cannot find the force $R$ from the wall at {end}, so treat it as an unknown load. {_CUTS}"
    draft.remark(say, figure=free_bodies(lengths, "force", "R"))
    _write_areas(draft, lengths)
    for each in lengths:
        say = f"The flexibility of {each.name} is its stretch under a unit force"
        draft.step(f"f_{each.name}", say, f"{each.length} / (A_{each.name} * {each.modulus})", "mm/kN")
    if any(each.load for each in lengths):
        draft.remark("First leave $R$ out, and write $N_0$ for the forces that the loads alone would cause")
    released = balance_cuts(draft, lengths, "N_0", "kN")
    elastic = [f"{force} * f_{name}" for name, force in sorted(released.items())]
    thermal = "".join(map(_thermal_term, lengths))
    formula = " + ".join(elastic) + thermal if elastic else " + ".join(each.growth for each in lengths)
    draft.step("u_0", f"Without the wall, {end} would move by the sum of the changes in length", formula, "mm")
    flexibility = f"({' + '.join(f'f_{each.name}' for each in lengths)})"
    if gap:
        draft.valid.append("u_0 > gap")
        say = f"That is more than the gap $c$, so the gap closes, and $R$ holds the movement of {end} to $c$"
        formula = f"({slip('gap ', 'gap-left-out', '')}- u_0) / {flexibility}"
    else:
        say, formula = f"$R$ acts through every length, and must bring {end} back to the wall", f"-u_0 / {flexibility}"
    draft.step("R", say, formula, "kN", f"u_0 + R * {flexibility} = {'gap' if gap else '0'}")
    add_redundant(draft, lengths, "N", "kN", released, "R")
    _write_stress_and_movement(draft, lengths, asked)

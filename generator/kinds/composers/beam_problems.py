"""Composes the statics of a determinate beam: its reactions, and its shear force and bending moment."""

from generator.kinds.composers.beam_layout import LETTERS, Form, Layout, LoadKind, pick_layout
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist
from generator.kinds.composers.equilibrium import ask_reaction, write_reactions, write_wall_moment
from generator.kinds.composers.internal_forces import Diagrams, shear_step
from generator.kinds.composers.slips import slip
from generator.mechanics.piecewise import Piecewise

Menu = dict[int, tuple[tuple[Form, ...], tuple[tuple[LoadKind, ...], ...]]]
"""By level: the forms of beam, and for each load the kinds that it may be."""

_REACTIONS: Menu = {
    1: (("simple", "overhang", "overhangs"), (("point",), ("uniform",), ("point", "point", "uniform"))),
    2: (("simple", "overhang", "overhangs"), (("inclined",), ("uniform", "triangular"), ("couple", "point"))),
    3: (("hinged",), (("point",), ("uniform",), ("triangular", "couple"))),
}
BENDING: Menu = {
    1: (("simple", "simple", "cantilever"), (("point",), ("point", "uniform"), ("point", "uniform"))),
    2: (("simple", "overhang"), (("uniform",), ("point",), ("point", "uniform", "couple"))),
    3: (("overhang", "overhang", "overhangs"), (("uniform",), ("point",), ("triangular", "couple"))),
}


def insist_sizeable(answer: float, diagram: Piecewise) -> None:
    """Puts the draft back if an answer is tiny beside its diagram's peak, and so would mostly test rounding."""
    insist(exceeds(abs(answer), 0.15 * abs(diagram.greatest().value)))


def order_from(draft: Draft, menu: Menu) -> Layout:
    """Picks a beam whose form and loads are among those that the menu offers at the draft's level."""
    forms, loads = menu[draft.level]
    return pick_layout(draft, draft.plan.choice(forms), [draft.plan.choice(kinds) for kinds in loads])


def reactions(draft: Draft) -> None:
    """Composes a problem that asks for a determinate beam's reactions."""
    layout = order_from(draft, _REACTIONS)
    first, second = sorted(layout.supports, key=lambda at: at == layout.fixed)
    ask_reaction(layout, "R_1", first, 3)
    ask_reaction(layout, "R_2", second, 2)
    found = write_reactions(layout)
    if layout.fixed is not None:
        ask_moment(layout, "M_wall", layout.fixed, 3)
        write_wall_moment(layout, found)
    for force in (force for force in layout.forces if force.towards):
        pin = next(at for at, kind in layout.supports.items() if kind == "pin")

        def thrust(givens: Givens) -> float:
            return sum(reaction.right for reaction in layout.solve(givens).reactions)

        draft.ask("H", f"H_{LETTERS[pin]}", f"the horizontal reaction at {LETTERS[pin]}", 1, thrust, positive="right")
        formula = f"{'-' * (force.towards == 'right')}{force.name} * {slip('cos', 'sine-for-cosine', 'sin')}(alpha)"
        say = "Resolve horizontally: only the pin can push along the beam"
        draft.step(f"H_{LETTERS[pin]}", say, formula, "kN", show=r"\sum F_x = 0")
    layout.describe()
    draft.figure = layout.figure()
    if layout.fixed is None:
        draft.solution_figures = [layout.figure(reactions="values") | {"caption": "The reactions as found"}]


def shear_and_moment(draft: Draft) -> None:
    """Composes a problem on the shear force and bending moment in a determinate beam."""
    layout = order_from(draft, BENDING)
    for number, at in enumerate(list(layout.supports)[: draft.level], 1):
        ask_reaction(layout, f"R_{number}", at, 3 - number)
    if draft.level < 3:
        _ask_shear(layout)
    diagrams = Diagrams(layout, write_reactions(layout))
    if draft.level == 1:
        peak = layout.solved.moment.greatest().value
        points = [i for i in range(1, layout.last) if exceeds(0.95, abs(layout.solved.moment(layout.x[i]) / peak))]
        insist(points)
        ask_moment(layout, "M", draft.stream.choice(points), 2)
        ask_greatest_moment(layout, 2)
        diagrams.greatest_at_a_point("M_max")
    else:
        prompt = "the distance from A to the section of greatest sagging moment"
        draft.ask("x_0", "x_0", prompt, 2, lambda givens: layout.solve(givens).moment.maximum().x)
        ask_sagging(layout, 2)
        diagrams.greatest_sagging("M_sag")
    if draft.level == 3:
        ask_hogging(layout, 1)
        diagrams.greatest_hogging("M_hog")
        which = "the" if len(layout.solved.contraflexure) == 1 else "the nearest"
        prompt = f"the distance from A to {which} point of contraflexure"
        draft.ask("x_c", "x_c", prompt, 2, lambda givens: min(layout.solve(givens).contraflexure, default=0))
        diagrams.first_contraflexure("x_c")
    layout.describe()
    draft.figure, draft.solution_figures = layout.figure(), [layout.figure(diagrams=["shear", "moment"])]


def ask_moment(layout: Layout, part: str, at: int, marks: float) -> None:
    """Adds a part that asks for the bending moment at a lettered point, sagging positive."""
    moment = layout.solved.moment
    insist_sizeable(moment(layout.x[at]), moment)

    def truth(givens: Givens) -> float:
        return layout.solve(givens).moment(layout.positions(givens)[at])

    prompt = f"the bending moment in the beam at {LETTERS[at]}"
    layout.draft.ask(part, f"M_{LETTERS[at]}", prompt, marks, truth, positive="sagging")


def ask_greatest_moment(layout: Layout, marks: float) -> None:
    """Adds a part that asks for the size of the greatest bending moment, of either sign."""

    def truth(givens: Givens) -> float:
        return abs(layout.solve(givens).moment.greatest().value)

    layout.draft.ask("M_max", "M_max", "the size of the greatest bending moment", marks, truth, magnitude=True)


def ask_sagging(layout: Layout, marks: float) -> None:
    """Adds a part that asks for the greatest sagging moment, or puts the draft back if that is tiny."""

    def truth(givens: Givens) -> float:
        return layout.solve(givens).moment.maximum().value

    insist_sizeable(truth(layout.draft.givens), layout.solved.moment)
    layout.draft.ask("M_sag", "M_sag", "the size of the greatest sagging moment", marks, truth, magnitude=True)


def ask_hogging(layout: Layout, marks: float) -> None:
    """Adds a part that asks for the greatest hogging moment, or puts the draft back if that is tiny."""

    def truth(givens: Givens) -> float:
        return -layout.solve(givens).moment.minimum().value

    insist_sizeable(truth(layout.draft.givens), layout.solved.moment)
    layout.draft.ask("M_hog", "M_hog", "the size of the greatest hogging moment", marks, truth, magnitude=True)


def _ask_shear(layout: Layout) -> None:
    """Beside an inner point, where the answer is not just a reaction or a load."""
    draft, shear = layout.draft, layout.solved.shear
    at, right = draft.stream.between(1, layout.last - 1), draft.stream.chance(0.5)

    def truth(givens: Givens) -> float:
        diagram, x = layout.solve(givens).shear, layout.positions(givens)[at]
        return diagram.right(x) if right else diagram.left(x)

    size = abs(truth(draft.givens))
    plain = [reaction.up for reaction in layout.solved.reactions] + [draft.givens[f.name] for f in layout.forces]
    insist_sizeable(size, shear)
    insist(all(exceeds(abs(size / other - 1), 0.03) for other in plain))
    where = f"just to the {'right' if right else 'left'} of" if shear.jumps_at(layout.x[at]) else "at"
    convention = "positive when the net force to the left of the section is upward"
    step = shear_step(layout, at if right else at - 1, right)
    draft.ask("V", step, f"the shear force {where} {LETTERS[at]}", 2, truth, convention=convention)

"""Composes a design check: from a beam's loads to its greatest moment, its section and its greatest stress."""

from collections.abc import Callable

from generator.kinds.composers.beam_layout import Layout
from generator.kinds.composers.beam_problems import (
    BENDING,
    Menu,
    ask_greatest_moment,
    ask_hogging,
    ask_sagging,
    order_from,
)
from generator.kinds.composers.built_up import ask_centroid, ask_second_moment, write_centroid, write_second_moment
from generator.kinds.composers.draft import Draft, Givens, UnsuitableError, exceeds, insist
from generator.kinds.composers.equilibrium import ask_reaction, write_reactions
from generator.kinds.composers.internal_forces import Diagrams
from generator.kinds.composers.shapes import Plating, Shape, SimpleShape, pick_plates
from generator.kinds.composers.slips import slip

_MENU: Menu = {
    1: (BENDING[1][0], (("point",), ("point", "uniform"))),
    2: (("simple",), (("uniform",), ("point",))),
    3: (("overhang", "overhang", "overhangs"), (("uniform",), ("point",), ("point", "uniform"))),
}
_TIMBER, _STEEL = (7e6, 16e6), (90e6, 180e6)
"""The range of a well-used section's greatest working stress."""
_SECTION_TRIES = 12

Sized = tuple[Shape, dict[str, str]]
"""A section, and by title the moments whose stresses are drawn beside it."""


def design_chain(draft: Draft) -> None:
    """Composes a problem that leads from a beam's reactions, through its greatest moment, to its stresses."""
    layout = order_from(draft, _MENU)
    ask_reaction(layout, "R_1", min(layout.supports), 2)
    diagrams = Diagrams(layout, write_reactions(layout))
    shape, moments = {1: _plain_section, 2: _factor_of_safety, 3: _tension_and_compression}[draft.level](diagrams)
    draft.figure = {"panels": [layout.figure(), shape.figure() | {"caption": "Section"}], "layout": "column"}
    stresses = [{"is": f"{moment} * (y_bar - y) / I_xx", "title": title} for title, moment in moments.items()]
    section = shape.figure(dimensioned=False, axes="neutral", stress=stresses)
    caption = {"caption": "Bending stress, tension positive"}
    draft.solution_figures = [layout.figure(diagrams=["shear", "moment"]), section | caption]


def _stresses(layout: Layout, shape: Shape, givens: Givens) -> list[float]:
    """At the top and the bottom, under the two extreme moments."""
    moment, section = layout.solve(givens).moment, shape.solve(givens)
    extremes = moment.maximum().value, moment.minimum().value
    return [M * (section.centroid[1] - y) / section.I_xx for M in extremes for y in section.extent]


def _greatest_stress(layout: Layout, shape: Shape, givens: Givens) -> float:
    return max(map(abs, _stresses(layout, shape, givens)))


def _sized(layout: Layout, pick: Callable[[], Shape], working: tuple[float, float]) -> Shape:
    for _ in range(_SECTION_TRIES):
        try:
            shape = pick()
        except UnsuitableError:
            continue
        stress = _greatest_stress(layout, shape, layout.draft.givens)
        if exceeds(stress, working[0]) and exceeds(working[1], stress):
            return shape
    raise UnsuitableError


def _ask_stress(layout: Layout, shape: Shape) -> None:
    prompt = "the size of the greatest bending stress"
    layout.draft.ask("sigma", "sigma_max", prompt, 2, lambda g: _greatest_stress(layout, shape, g), magnitude=True)


def _plain_section(diagrams: Diagrams) -> Sized:
    layout, draft = diagrams.layout, diagrams.layout.draft
    ask_greatest_moment(layout, 3)
    moment, timber = diagrams.greatest_at_a_point("M_max"), draft.plan.chance(0.4)
    shape = _sized(layout, lambda: _pick_rectangle(draft, timber), _TIMBER if timber else _STEEL)
    ask_second_moment(draft, shape, 2)
    _ask_stress(layout, shape)
    formula = slip("b * h**3 / 12", "axes-swapped", "h * b**3 / 12")
    say = "The second moment of area of the rectangle"
    if not timber:
        hollow = slip("(b - 2 * t) * (h - 2 * t)**3", "axes-swapped", "(h - 2 * t) * (b - 2 * t)**3")
        formula += f" {slip('-', 'hole-added', '+')} {hollow} / 12"
        say = "The second moment of area of the outer rectangle, less that of the hollow"
    draft.step("I_xx", say, formula, "mm^4")
    say = "The extreme fibres are half the depth from the neutral axis"
    draft.step("y_bar", say, f"h{slip(' / 2', 'whole-depth', '')}", "mm", symbol=r"y_{\text{max}}")
    size = f"abs({moment})" if layout.fixed is not None else moment
    draft.step("sigma_max", "The bending formula gives the greatest stress", f"{size} * y_bar / I_xx", "MPa")
    layout.describe("glued timber beam" if timber else "steel beam")
    draft.statement.append(f"Its section is {shape.words}")
    return shape, {"Greatest\nmoment": moment}


def _pick_rectangle(draft: Draft, solid: bool) -> Shape:
    stream = draft.stream
    b, h = (
        (25 * stream.between(5, 10), 50 * stream.between(6, 16))
        if solid
        else (50 * stream.between(2, 5), 50 * stream.between(3, 10))
    )
    insist(1.4 < h / b <= (3.5 if solid else 2))
    body = SimpleShape("rectangle", "rectangle", draft.given("b", b, "mm"), draft.given("h", h, "mm"), "b / 2", "0")
    if solid:
        return Shape([body], "a rectangle {b=} wide and {h=} deep.", "h", stock={"shape": "rectangle"})
    # A more slender wall would buckle before it yielded.
    draft.given("t", stream.choice([t for t in (6, 8, 10, 12, 16) if 15 <= h / t <= 42]), "mm")
    draft.valid.append("0 < 2 * t < min(b, h)")
    hollow = SimpleShape("hollow", "rectangle", "(b - 2 * t)", "(h - 2 * t)", "b / 2", "t", cut=True)
    words = "a hollow rectangle {b=} wide and {h=} deep outside, with walls {t=} thick."
    return Shape([body, hollow], words, "h", stock={"shape": "box", "wall": "t"})


def _built_up(layout: Layout, platings: tuple[Plating, ...]) -> Shape:
    """Picks a section and writes its properties, down to the distance `y_top` of its top fibre."""
    draft = layout.draft
    plating = draft.plan.choice(platings)
    shape = _sized(layout, lambda: pick_plates(draft, plating), _STEEL)
    ask_centroid(draft, shape, 2)
    ask_second_moment(draft, shape, 2)
    write_centroid(draft, shape, "y")
    write_second_moment(draft, shape, "x")
    formula = slip(f"{shape.depth} - y_bar", "half-depth", f"({shape.depth}) / 2")
    draft.step(
        "y_top", r"The bottom fibre is $\bar{y}$ below the neutral axis; the top fibre is above it by", formula, "mm"
    )
    layout.describe("steel beam")
    draft.statement.append(f"Its section is {shape.words}")
    return shape


def _bottom(shape: Shape) -> str:
    return slip("y_bar", "half-depth", f"(({shape.depth}) / 2)")


def _factor_of_safety(diagrams: Diagrams) -> Sized:
    layout, draft = diagrams.layout, diagrams.layout.draft
    ask_greatest_moment(layout, 3)
    moment = diagrams.greatest_sagging("M_max")
    shape = _built_up(layout, ("unequal I", "unequal I", "plated I", "tee"))
    _ask_stress(layout, shape)
    say = "The stress is greatest in the fibre further from the neutral axis"
    fibre = draft.step("y_max", say, f"max({_bottom(shape)}, y_top)", "mm")
    stress = draft.step("sigma_max", "The bending formula gives that stress", f"{moment} * {fibre} / I_xx", "MPa")
    strength = draft.given("sigma_Y", draft.stream.choice((250, 275, 355)), "MPa")
    prompt = "the factor of safety against first yield in bending"
    draft.ask("n", "n", prompt, 1, lambda givens: givens[strength] / _greatest_stress(layout, shape, givens))
    draft.step("n", "The factor of safety is the yield stress over the greatest stress", f"{strength} / {stress}", "")
    draft.statement.append("The steel yields at {sigma_Y=}.")
    return shape, {"Greatest\nmoment": moment}


def _tension_and_compression(diagrams: Diagrams) -> Sized:
    layout, draft = diagrams.layout, diagrams.layout.draft
    ask_sagging(layout, 3)
    ask_hogging(layout, 1)
    sagging, hogging = diagrams.greatest_sagging("M_sag"), diagrams.greatest_hogging("M_hog")
    shape = _built_up(layout, ("tee", "inverted tee", "unequal I"))
    stresses = _stresses(layout, shape, draft.givens)
    low, high = stresses[:2], stresses[2:]
    # The point of the problem is that the smaller moment can give one of the greater stresses.
    insist(exceeds(max(low), max(high)) != exceeds(-min(low), -min(high)))
    for part, word, sign, fibres in (
        ("sigma_t", "tensile", 1, ("bottom", "top")),
        ("sigma_c", "compressive", -1, ("top", "bottom")),
    ):

        def truth(givens: Givens, sign: int = sign) -> float:
            return max(sign * stress for stress in _stresses(layout, shape, givens))

        draft.ask(part, part, f"the size of the greatest {word} stress in the beam", 2, truth, magnitude=True)
        candidates = [
            draft.step(
                f"{part}_{sense[:3]}",
                f"Under the greatest {sense} moment, the {word} stress is greatest at the {fibre}",
                f"{moment} * {'y_top' if fibre == 'top' else _bottom(shape)} / I_xx",
                "MPa",
            )
            for sense, moment, fibre in zip(("sagging", "hogging"), (sagging, f"abs({hogging})"), fibres, strict=True)
        ]
        formula = slip(f"max({', '.join(candidates)})", "sagging-only", candidates[0])
        draft.step(part, f"The greatest {word} stress is the greater of the two", formula, "MPa")
    return shape, {"Greatest\nsagging": sagging, "Greatest\nhogging": hogging}

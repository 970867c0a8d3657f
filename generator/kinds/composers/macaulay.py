"""Composes the slope and deflection of a determinate beam, by Macaulay's method."""

from bisect import bisect
from collections.abc import Mapping
from math import factorial

from generator.expressions.latex import symbol_latex
from generator.kinds.composers.beam_layout import LETTERS, Layout
from generator.kinds.composers.beam_problems import Menu, insist_sizeable, order_from
from generator.kinds.composers.draft import Draft, Givens, UnsuitableError, exceeds, insist, total
from generator.kinds.composers.equilibrium import ask_reaction, write_reactions, write_wall_moment
from generator.kinds.composers.slips import slip
from generator.mechanics.piecewise import Extreme

_MENU: Menu = {
    1: (("simple", "simple", "cantilever"), (("point",), ("point",))),
    2: (("simple", "simple", "overhang", "cantilever"), (("point",), ("uniform",))),
    3: (("overhang", "overhang", "simple"), (("point",), ("uniform",), ("couple",))),
}
_ROLLED_BEAMS = (8.7, 14, 23, 29, 40, 55, 65, 85, 100, 120, 160, 190, 240, 290, 370, 460, 550, 760, 990, 1300, 1700)
"""Second moments of area, in 10⁶ mm⁴, like those of rolled steel beams."""
_WORKING_STRESS = 165e6

Term = tuple[str, str, int, int]
"""A term of the moment: its sign, its load, the point where it starts and its power."""


def macaulay(draft: Draft) -> None:
    """Composes a problem that asks for a beam's reaction, its slope at one point and its deflection at one."""
    layout = order_from(draft, _MENU)
    _pick_section(layout)
    ask_reaction(layout, "R_1", min(layout.supports), 1)
    turning = draft.stream.choice([at for at in (0, layout.last, *layout.supports) if at != layout.fixed])
    free = [at for at in range(layout.last + 1) if at not in layout.supports]
    moving = draft.stream.choice([at for at in free if at in (0, layout.last)] or free)
    _ask_movement(layout, "theta", turning)
    _ask_movement(layout, "y", moving)
    _write_integrals(layout, _terms(layout, write_reactions(layout)))
    draft.step("EI", "The flexural rigidity of the beam", "E * I", "kN*m^2")
    constants = _write_constants_and_slope(layout, turning)

    def deflection(x: str, integral: str) -> str:
        line = [f"+ {constant}{factor}" for constant, factor in zip(constants, (f" * {x}", ""), strict=False)]
        return f"({total([*line, f'- {integral}'])}) / EI"

    formula = deflection(layout.distance(0, moving), _integral_at(layout, "F", moving))
    draft.step(
        f"y_{LETTERS[moving]}", f"The deflection equation gives the deflection at {LETTERS[moving]}", formula, "mm"
    )
    if draft.level == 3:
        place = _write_level_point(layout)
        peak = draft.step("F_max", "The second integral there", f"F({place})", "kN*m^3", symbol=r"F(x_{\text{max}})")
        draft.step("y_max", "The greatest deflection between the supports", deflection(place, peak), "mm")
    layout.describe("steel beam")
    draft.statement.append("Take {E=} and {I=}, and use Macaulay's method.")
    draft.figure = layout.figure()
    draft.solution_figures = [layout.figure(EI="E * I", diagrams=["moment", "deflection"])]


def _pick_section(layout: Layout) -> None:
    """The lightest beam that is strong enough, and as stiff as a floor needs."""
    draft, solved = layout.draft, layout.solved
    modulus = draft.givens[draft.given("E", draft.stream.choice((200, 205, 210)), "GPa")]
    allowed = layout.x[-1] / (draft.stream.choice((250, 360, 500)) / (1 if layout.fixed is None else 2))
    for size in _ROLLED_BEAMS:
        second_moment = size * 1e-6
        depth = (100 * second_moment) ** 0.25
        strong = abs(solved.moment.greatest().value) * depth / 2 / second_moment < _WORKING_STRESS
        if strong and exceeds(allowed, abs(solved.deflection.greatest().value) / (modulus * second_moment)):
            draft.given("I", round(size * 1e6), "mm^4")
            return
    raise UnsuitableError


def _ask_movement(layout: Layout, part: str, at: int) -> None:
    diagram, sense = ("slope", "clockwise") if part == "theta" else ("deflection", "down")

    def truth(givens: Givens) -> float:
        return float(getattr(layout.solve(givens), diagram)(layout.positions(givens)[at]) / givens["E"] / givens["I"])

    curve = getattr(layout.solved, diagram)
    insist_sizeable(curve(layout.x[at]), curve)
    layout.draft.ask(part, f"{part}_{LETTERS[at]}", f"the {diagram} at {LETTERS[at]}", 3, truth, positive=sense)


def _terms(layout: Layout, reactions: Mapping[int, str]) -> list[Term]:
    terms: list[Term] = [("+", write_wall_moment(layout, reactions), 0, 0)] if layout.fixed == 0 else []
    terms += [("+", name, at, 1) for at, name in reactions.items()]
    terms += [("-", force.name, force.at, 1) for force in layout.forces]
    terms += [("+-"[sense < 0], slip("M_0", "couple-sense", "(-M_0)"), at, 0) for at, sense in layout.couples.items()]
    for spread in layout.spreads:
        terms.append(("-", spread.name, spread.start, 2))
        terms.append(("+", slip(spread.name, "load-not-stopped", f"0 * {spread.name}"), spread.end, 2))
    return sorted((term for term in terms if term[2] < layout.last), key=lambda term: term[2])


def _write_integrals(layout: Layout, terms: list[Term]) -> None:
    def integral(times: int) -> str:
        written = []
        for sign, load, at, power in terms:
            n, inside = power + times, f"(x - {layout.distance(0, at)})"
            bracket = f"mac{inside}" if at else "x"
            factor = (f" * step{inside}" if at else "") if n == 0 else f" * {bracket}" + f"**{n}" * (n > 1)
            divisor = str(factorial(n)) if times < 2 else slip(str(factorial(n)), "integral-divisor", str(n))
            written.append(f"{sign} {load}{factor}" + f" / {divisor}" * (n > 1))
        return total(written)

    say = (
        "Measure $x$ from A and the deflection $y$ downward. One expression gives the sagging moment everywhere, "
        "if a bracket counts as zero while its content is negative"
    )
    if any(spread.end < layout.last for spread in layout.spreads):
        say += ". The uniform load is run on to the end, and cancelled by an upward one from where it stops"
    say += ". The curvature is $M/EI$, and for small slopes it is $-d^2y/dx^2$"
    draft, of, show = layout.draft, {"x": "m"}, r"EI\,\frac{d^2y}{dx^2} = -M(x)"
    draft.step("M", say, integral(0), "kN*m", of=of, show=show, figure=layout.cut(layout.last - 1))
    say = "Integrate, keeping each bracket whole, and write $G$ for the integral of $M$"
    draft.step("G", say, integral(1), "kN*m^2", of=of, show=r"EI\,\frac{dy}{dx} = C_1 - G(x)")
    draft.step(
        "F",
        "Integrate again, and write $F$ for the integral of $G$",
        integral(2),
        "kN*m^3",
        of=of,
        show=r"EI\,y = C_1 x + C_2 - F(x)",
    )


def _integral_at(layout: Layout, function: str, at: int) -> str:
    if not at:
        return "0"
    x, letter = layout.distance(0, at), LETTERS[at]
    which, unit = ("first", "kN*m^2") if function == "G" else ("second", "kN*m^3")
    say, symbol = f"The {which} integral at {letter}, where $x$ = {{{x}}}", f"{function}({symbol_latex(x)})"
    if layout.draft.has(f"{function}_{letter}"):
        return f"{function}_{letter}"
    return layout.draft.step(f"{function}_{letter}", say, f"{function}({x})", unit, symbol=symbol)


def _write_constants_and_slope(layout: Layout, turning: int) -> list[str]:
    """Returns the constants that are not zero, in order."""
    draft, first = layout.draft, min(layout.supports)
    if layout.fixed == 0:
        draft.remark("At the wall $x = 0$, and both the slope and the deflection are zero.", show="C_1 = C_2 = 0")
    elif first == 0:
        draft.remark("At the support A, $x = 0$ and $y = 0$.", show="C_2 = 0")
    constant = "0" if layout.fixed == 0 else _write_first_constant(layout)
    integral, letter = _integral_at(layout, "G", turning), LETTERS[turning]
    say = f"The slope at {letter}. With $y$ downward, a clockwise slope counts as positive"
    slope = draft.step(f"theta_{letter}", say, f"({constant} - {integral}) / EI", "rad")
    if layout.fixed == 0:
        return []
    # The student's slope shows which constant they found, so a wrong one is followed through to the deflections.
    own = draft.unshown("C_own", f"EI * {slope} + {integral}", "kN*m^2", symbol="C_{1}")
    if not first:
        return [own]
    near = _integral_at(layout, "F", first)
    formula = slip(f"{near} - {own} * {layout.distance(0, first)}", "constant-left-out", "0")
    return [own, draft.step("C_2", f"The deflection is zero at {LETTERS[first]}", formula, "kN*m^3")]


def _write_first_constant(layout: Layout) -> str:
    first, second = min(layout.supports), max(layout.supports)
    if layout.fixed:
        say = f"The slope is zero at the wall {LETTERS[first]}, so $C_1$ equals the first integral there"
        formula = f"G({layout.distance(0, first)})"
    else:
        say = f"The deflection is zero at {LETTERS[first]} and {LETTERS[second]}: subtract one equation from the other"
        say = say if first else f"The deflection is zero at the support {LETTERS[second]}"
        near, far = (_integral_at(layout, "F", at) for at in (first, second))
        formula = f"({far} - {near}) / {layout.distance(first, second)}"
    return layout.draft.step("C_1", say, formula if first else slip(formula, "constant-left-out", "0"), "kN*m^2")


def _write_level_point(layout: Layout) -> str:
    """Asks for the lowest point between the supports, which must be the only level one, and writes where it is."""
    draft = layout.draft

    def lowest(givens: Givens) -> Extreme:
        solved = layout.solve(givens)
        first, second = (support.at for support in solved.beam.supports)
        inside = [point for point in solved.deflection.key_points if first <= point.x <= second]
        x, y = max(inside, key=lambda point: point.value)
        return Extreme(x, y / givens["E"] / givens["I"])

    first, second = layout.supports
    x, solved = lowest(draft.givens).x, layout.solved
    insist_sizeable(solved.deflection(x), solved.deflection)
    insist(sum(layout.x[first] < level < layout.x[second] for level in solved.slope.sign_changes()) == 1)
    insist(exceeds(min(abs(x - point) for point in layout.x), 0.2))
    prompt = "the distance from A to the point of greatest deflection between the supports"
    draft.ask("x_max", "x_max", prompt, 3, lambda givens: lowest(givens).x)
    draft.ask(
        "y_max",
        "y_max",
        "the greatest deflection between the supports",
        2,
        lambda givens: lowest(givens).value,
        positive="down",
    )
    i = bisect(layout.x, x) - 1
    say = (
        "The beam is level at its lowest point, so $G(x) = C_1$ there. "
        f"Try each length with its own brackets: the root lies between {LETTERS[i]} and {LETTERS[i + 1]}"
    )
    draft.valid.append(f"{layout.distance(0, i)} < x_max < {layout.distance(0, i + 1)} and y_max > 0")
    bounds = [layout.distance(0, first), layout.distance(0, second)]
    return draft.step("x_max", say, None, "m", solve="G(x_max) = C_own", between=bounds)

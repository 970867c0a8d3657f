"""Writes the working: resultants at the wall, the stress from each, and then the state of stress at the point."""

from collections.abc import Sequence
from math import hypot, prod, sqrt
from typing import NamedTuple

from generator.kinds.composers.combined.bracket import Bracket, Stresses, Way, pick_bracket
from generator.kinds.composers.combined.drawing import Resultant, question_figure, root_figure
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist, plus_first, total
from generator.kinds.composers.slips import slip

_YIELD_STRESSES = (250, 275, 300, 355, 420)
_MPA = 1e6


class _Term(NamedTuple):
    sign: int
    factors: tuple[str, ...]


class _Sum(NamedTuple):
    """A resultant, turned so that it is positive."""

    formula: str
    way: Way


def combined_loading(draft: Draft) -> None:
    """Composes the stresses at the root of a bracket: in one plane at level 1, and with torsion above that."""
    bracket = pick_bracket(draft)
    tangent = bracket.axis.cross(bracket.side)
    # In one plane H has no shear stress, so that is asked at K, on the neutral axis.
    marks = {"H": bracket.side} | ({"K": Way(tangent.axis)} if draft.level == 1 else {})
    sheared = list(marks)[-1]
    across = bracket.axis.cross(marks[sheared])
    sums = {
        "N": _resultant(draft, _force_terms(bracket, bracket.axis), bracket.axis),
        "V": _resultant(draft, _force_terms(bracket, across), across),
        "T": _resultant(draft, _moment_terms(bracket, bracket.axis), bracket.axis),
        "M": _resultant(draft, _moment_terms(bracket, tangent), tangent),
    }
    found = {name: each for name, each in sums.items() if each}
    insist("M" in found and ("T" in found or draft.level == 1))
    _insist_on_fair_stresses(draft, bracket, marks[sheared])
    places = " and ".join(f"{name} is on the {side.words} side" for name, side in marks.items())
    draft.statement += [bracket.words, f"On the outer surface at A, the point {places}."]
    draft.figure = question_figure(bracket, draft.givens, marks)
    _ask(draft, bracket, tangent, sheared, marks[sheared])
    _write_resultants(draft, bracket, found, marks)
    _write_normal_stress(draft, bracket, found, tangent)
    _write_shear_stress(draft, bracket, found, sheared, across)
    if draft.level > 1:
        _write_circle(draft)


def _force_terms(bracket: Bracket, way: Way) -> list[_Term]:
    forces = (load for load in bracket.loads if not load.couple and load.way.axis == way.axis)
    return [_Term(load.way.sign * way.sign, (load.name,)) for load in forces]


def _moment_terms(bracket: Bracket, way: Way) -> list[_Term]:
    """Each leg between the wall and a force is an arm for it, about the axis that is square to both."""
    terms = []
    for load in bracket.loads:
        if load.couple:
            terms += [_Term(load.way.sign * way.sign, (load.name,))] * (load.way.axis == way.axis)
            continue
        for leg in bracket.legs[: load.point]:
            if len({leg.way.axis, load.way.axis, way.axis}) == 3:
                terms.append(_Term(leg.way.cross(load.way).sign * way.sign, (load.name, leg.length)))
    return terms


def _resultant(draft: Draft, terms: Sequence[_Term], way: Way) -> _Sum | None:
    if not terms:
        return None
    sizes = [term.sign * prod(draft.givens[name] for name in term.factors) for term in terms]
    insist(exceeds(abs(sum(sizes)), 0.3 * sum(map(abs, sizes))))
    sign = 1 if sum(sizes) > 0 else -1
    formula = total(plus_first(f"{'+' if term.sign == sign else '-'} {' * '.join(term.factors)}" for term in terms))
    return _Sum(formula, way.times(sign))


def _insist_on_fair_stresses(draft: Draft, bracket: Bracket, sheared: Way) -> None:
    normal = abs(bracket.solve(draft.givens, bracket.side).normal)
    shear = bracket.solve(draft.givens, sheared).shear
    insist(exceeds(normal, 20 * _MPA) and (draft.level == 1 or exceeds(shear, 0.2 * normal)))
    # The worst point of the section, which may not be H, must stay well below yield too.
    first, second = (bracket.solve(draft.givens, side) for side in (bracket.side, bracket.axis.cross(bracket.side)))
    opposite = abs(bracket.solve(draft.givens, bracket.side.times(-1)).normal)
    worst = hypot(max(normal, opposite), second.normal, sqrt(3) * max(first.shear, second.shear))
    insist(exceeds(180 * _MPA, worst))


def _ask(draft: Draft, bracket: Bracket, tangent: Way, point: str, sheared: Way) -> None:
    def at_h(givens: Givens) -> Stresses:
        return bracket.solve(givens, bracket.side)

    def radius(givens: Givens) -> float:
        return hypot(at_h(givens).normal / 2, at_h(givens).shear)

    def safety(givens: Givens) -> float:
        return givens["sigma_Y"] / hypot(at_h(givens).normal / 2, sqrt(3) * radius(givens))

    if draft.level > 1:
        draft.ask("T", "T", "the torque at A", 1, lambda givens: at_h(givens).torque, magnitude=True)
    prompt = f"the bending moment at A about the ${tangent.axis}$ axis"
    draft.ask("M", "M", prompt, 2, lambda givens: at_h(givens).moment, magnitude=True)
    prompt = "the normal stress on the cross-section at H"
    draft.ask("sigma", "sigma", prompt, 2, lambda givens: at_h(givens).normal, positive="tension")
    prompt = f"the shear stress on the cross-section at {point}"
    prompt += ", including any that is due to a shear force" * (draft.level > 1)
    draft.ask("tau", "tau", prompt, 2, lambda givens: bracket.solve(givens, sheared).shear, magnitude=True)
    if draft.level == 2:
        draft.ask("tau_max", "tau_max", "the greatest shear stress on any plane through H", 2, radius, magnitude=True)
    if draft.level == 3:
        draft.given("sigma_Y", draft.stream.choice(_YIELD_STRESSES), "MPa")
        draft.statement.append("The yield stress is {sigma_Y}.")
        prompt = "the algebraically greatest principal stress at H"
        draft.ask("sigma_1", "sigma_1", prompt, 2, lambda g: at_h(g).normal / 2 + radius(g), positive="tension")
        prompt = "the algebraically least principal stress at H"
        draft.ask("sigma_2", "sigma_2", prompt, 1, lambda g: at_h(g).normal / 2 - radius(g), positive="tension")
        draft.ask("n", "n", "the factor of safety against yield at H, by the von Mises criterion", 2, safety)


def _write_resultants(draft: Draft, bracket: Bracket, found: dict[str, _Sum], marks: dict[str, Way]) -> None:
    shown = [Resultant(name, each.way, name in "TM") for name, each in found.items()]
    lengths = ", ".join(f"${leg.length}$" for leg in bracket.legs)
    draft.remark(
        f"Cut the bar at A, and move the loads to the centre of the cut. Each force brings its moment with it, and its "
        f"arms are among the bar's lengths ({lengths}, from A outward). These are the resultants that stress "
        f"{' or '.join(marks)}; any others give nothing there",
        figure=root_figure(bracket, shown, marks),
    )
    says = {
        "N": "The normal force, along {}",
        "V": "The shear force along {}",
        "T": "The torque is the moment about the bar's axis. By the right-hand rule it points along {}",
        "M": "The bending moment, whose vector points along {}",
    }
    for name, (formula, way) in found.items():
        draft.step(name, says[name].format(way.words), formula, "N*m" if name in "TM" else "kN")
        draft.valid.append(f"{formula} > 0")


def _write_normal_stress(draft: Draft, bracket: Bracket, found: dict[str, _Sum], tangent: Way) -> None:
    second = "pi * (D**4 - d**4) / 64" if bracket.hollow else "pi * D**4 / 64"
    draft.step("I", "The second moment of the section about a diameter", second, "mm^4")
    stretches = found["M"].way != tangent
    draft.step("sigma_M", "H is furthest from the neutral axis, so the flexure formula gives", "M * (D / 2) / I", "MPa")
    say, formula = (
        f"The moment {'stretches' if stretches else 'compresses'} the side H",
        "-" * (not stretches) + "sigma_M",
    )
    formula = slip(formula, "bending-side", "-" * stretches + "sigma_M")
    if normal := found.get("N"):
        area = "pi * (D**2 - d**2) / 4" if bracket.hollow else "pi * D**2 / 4"
        draft.step("A", "The area of the section", area, "mm^2")
        pulls = normal.way == bracket.axis
        say += f", and the normal force {'stretches' if pulls else 'compresses'} the whole section"
        formula += f" {'+' if pulls else '-'} N / A"
    draft.step("sigma", say, formula, "MPa")


def _write_shear_stress(draft: Draft, bracket: Bracket, found: dict[str, _Sum], point: str, across: Way) -> None:
    shear, torque = found.get("V"), found.get("T")
    if shear:
        first, width = ("(D**3 - d**3) / 12", "(D - d)") if bracket.hollow else ("D**3 / 12", "D")
        draft.step(
            "Q", f"{point} is on the neutral axis for $V$. The first moment of half the section is", first, "mm^3"
        )
        average = "4 * V / (pi * (D**2 - d**2))" if bracket.hollow else "4 * V / (pi * D**2)"
        formula = f"V * Q / (I * {width})"
        say = "The shear formula divides by the width of metal along that axis"
        draft.step(
            "tau_V" if torque else "tau", say, formula if torque else slip(formula, "mean-shear", average), "MPa"
        )
    if not torque:
        return
    formula = f"T * (D / 2) / {slip('(2 * I)', 'bending-moment-of-area', 'I')}"
    say = "The torsion formula gives the stress all round the surface, with $J = 2I$"
    draft.step("tau_T" if shear else "tau", say, formula, "MPa")
    if shear:
        twists = across.times(torque.way.sign)
        adds = twists == shear.way
        say = f"At H the torque shears along {twists.words} and $V$ along {shear.way.words}, so they "
        formula = f"tau_T {slip('+' if adds else '-', 'shear-sense', '-' if adds else '+')} tau_V"
        draft.step("tau", say + ("add" if adds else "oppose"), formula, "MPa")
        draft.valid.append("tau > 0")


def _write_circle(draft: Draft) -> None:
    say = r"Nothing else acts at H. Mohr's circle is centred on $\sigma/2$; its radius is the greatest shear stress"
    circle = {"mohr": {"sx": "sigma", "sy": 0, "txy": "tau", "values": False}}
    formula = f"sqrt({slip('(sigma / 2)', 'half-normal-stress', 'sigma')}**2 + tau**2)"
    draft.step("tau_max", say, formula, "MPa", figure=circle)
    if draft.level == 3:
        draft.step(
            "sigma_1", "The principal stresses lie one radius to each side of the centre", "sigma / 2 + tau_max", "MPa"
        )
        draft.also(draft.step("sigma_2", "The least is", "sigma / 2 - tau_max", "MPa"), "sigma - sigma_1")
        say = "The von Mises stress is the simple tension with the same distortion energy"
        draft.step("sigma_e", say, "sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)", "MPa")
        name = draft.step("n", "H yields when that reaches the yield stress", "sigma_Y / sigma_e", "")
        draft.also(name, "sigma_Y / sqrt(sigma**2 + 3 * tau**2)")

"""Composes a continuous beam, solved by the three-moment equation. Moments are positive when they sag."""

from itertools import pairwise
from typing import Any

from generator.expressions.latex import symbol_latex
from generator.expressions.wording import join_words
from generator.kinds.composers.beam_layout import LETTERS, Layout, second_moment_words
from generator.kinds.composers.beam_problems import ask_moment
from generator.kinds.composers.draft import Draft, insist, negated, plus_first, total
from generator.kinds.composers.equilibrium import ask_reaction, hogging, load_terms, moment_terms
from generator.kinds.composers.slips import slip
from generator.mechanics.beams import SupportKind


def continuous_beam(draft: Draft) -> None:
    """Composes a problem that asks for the support moments and reactions of a continuous beam."""
    layout = _pick(draft)
    supports = list(layout.supports)
    unknown = [at for at in supports if at == layout.fixed or at in supports[1:-1]]
    for number, at in enumerate(unknown, 1):
        ask_moment(layout, f"M_{number}", at, 4 if number == 1 else 2)
    for number, at in enumerate(supports, 1):
        ask_reaction(layout, f"R_{number}", at, 1)
    draft.remark(
        "Neighbouring spans 1 and 2 have one slope where they meet. With sagging positive, that gives the three-moment "
        r"equation for the moments at their left, middle and right supports. A span's load term is $T = 6A\bar{x}/L$, "
        r"where $A$ is the area of its free moment diagram and $\bar{x}$ runs from the outer support to its centroid. "
        "It is $wL^3/4$ for a uniform load, and $Pa(L^2 - a^2)/L$ for a point load at $a$ from the outer support."
        + " Multiply through by $I$, so that only the ratios of the second moments remain."
        * bool(layout.stiffness),
        show=r"M_l \frac{L_1}{I_1} + 2 M_m \left(\frac{L_1}{I_1} + \frac{L_2}{I_2}\right) + M_r \frac{L_2}{I_2}"
        r" = -\frac{T_1}{I_1} - \frac{T_2}{I_2}"
        if layout.stiffness
        else r"M_l L_1 + 2 M_m \left(L_1 + L_2\right) + M_r L_2 = -T_1 - T_2",
    )
    moments = _write_end_moments(layout, unknown)
    moments |= _write_solution(layout, {at: _write_equation(layout, at, moments, unknown) for at in unknown})
    _write_reactions(layout, moments)
    layout.describe("continuous beam")
    sizes = [f"{second_moment_words(k)} in {LETTERS[a]}{LETTERS[b]}" for (a, b), k in layout.stiffness.items()]
    section = (
        f"It is of one material, with a second moment of area of {join_words(sizes)}" if sizes else "$EI$ is uniform"
    )
    draft.statement.append(f"{section}, and the supports do not settle. Use the three-moment equation.")
    draft.figure, draft.solution_figures = layout.figure(), [layout.figure(diagrams=["shear", "moment"])]


def _pick(draft: Draft) -> Layout:
    stream, plan = draft.stream, draft.plan
    loadings = [plan.choice(("uniform", "point", "both")) for _ in range(3 if draft.level == 2 else 2)]
    insist(loadings.count("uniform") or len(loadings) == 2)
    overhang = draft.level == 3 and plan.chance(0.6)
    lengths: list[float] = []
    points = [0]
    for loading in loadings:
        lengths += [stream.between(3, 7)] if loading == "uniform" else [stream.between(3, 7) / 2 for _ in range(2)]
        points.append(len(lengths))
    if overhang:
        lengths.append(stream.choice((1, 1.5, 2)))
    if draft.level == 3 and plan.chance(0.4):
        lengths, points = lengths[::-1], [len(lengths) - at for at in points]
    supports: dict[int, SupportKind] = dict.fromkeys(points, "roller")
    supports[points[0]] = "fixed" if draft.level == 3 else "pin"
    layout = Layout(draft, lengths, supports)
    spans = [(min(span), max(span)) for span in pairwise(points)]
    for (start, end), loading in zip(spans, loadings, strict=True):
        if loading != "uniform":
            layout.add_force(start + 1)
        if loading != "point":
            layout.add_spread(start, end)
    if overhang:
        layout.add_force(0 if layout.fixed else layout.last)
    if draft.level == 3 and not overhang:
        layout.stiffness = dict(zip(sorted(spans), stream.shuffled((1, stream.choice((1.5, 2, 3)))), strict=True))
    layout.insist_on_bearing()
    return layout


def _write_end_moments(layout: Layout, unknown: list[int]) -> dict[int, str]:
    """Those over the outer supports that are known and not zero."""
    found = {}
    for at, end in ((min(layout.supports), 0), (max(layout.supports), layout.last)):
        if at != end:
            say = f"The overhang fixes the moment at {LETTERS[at]}"
            found[at] = layout.draft.step(
                f"M_{LETTERS[at]}", say, hogging(total(moment_terms(layout, at, end))), "kN*m"
            )
    if simple := [LETTERS[at] for at in layout.supports if at not in unknown and at not in found]:
        say = f"There is no moment at the simply supported end{'s' * (len(simple) > 1)}."
        layout.draft.remark(say, show=" = ".join([*(f"M_{letter}" for letter in simple), "0"]))
    return found


def _neighbours(layout: Layout, at: int) -> list[int]:
    return [a if b == at else b for a, b in pairwise(layout.supports) if at in (a, b)]


def _reduced(layout: Layout, formula: str, one: int, other: int) -> str:
    """Divided by the span's second moment, as a multiple of I."""
    ratio = layout.stiffness.get((min(one, other), max(one, other)), 1)
    return formula if ratio == 1 else formula + slip(f" / {ratio:g}", "stiffness-ignored", "")


def _write_equation(layout: Layout, at: int, known: dict[int, str], unknown: list[int]) -> tuple[str, str]:
    """Returns the coefficient of this support's moment, and the right-hand side."""
    draft, letter, right, lengths, left = layout.draft, LETTERS[at], [], [], []
    for outer in _neighbours(layout, at):
        span, (start, end) = layout.distance(at, outer), sorted((at, outer))
        terms = [f"+ {spread.name} * {span}**3 / 4" for spread in layout.spreads if spread.start == start]
        for force in (force for force in layout.forces if start < force.at < end):
            a, b = layout.distance(outer, force.at), layout.distance(at, force.at)
            a = slip(a, "near-end-distance", b) if draft.givens[a] != draft.givens[b] else a
            terms.append(f"+ {force.name} * {a} * ({span}**2 - {a}**2) / {span}")
        say = f"The load term of the span {LETTERS[start]}{LETTERS[end]}, measured from {LETTERS[outer]}"
        term, reverse = f"T_{LETTERS[outer]}{letter}", f"T_{letter}{LETTERS[outer]}"
        if end - start == 1:
            say = f"The load term of the span {LETTERS[start]}{LETTERS[end]}, which is the same from either end"
            term = min(term, reverse)
        if not draft.has(term):
            draft.step(term, say, total(terms), "kN*m^2")
        right.append(f"- {_reduced(layout, term, at, outer)}")
        lengths.append(_reduced(layout, span, at, outer))
        if outer in known:
            right.append(f"- {known[outer]} * {lengths[-1]}")
        elif outer in unknown:
            left.append(f"{draft.name(f'M_{LETTERS[outer]}')} * {lengths[-1]}")
    say = f"In the equation centred on {letter}, the coefficient of $M_{letter}$"
    if at == layout.fixed:
        say = f"The wall acts as a further span of no length. {say}"
    own = draft.step(f"k_{letter}", say, f"{slip('2 * ', 'three-moment-factor', '')}({' + '.join(lengths)})", "m")
    equation = " + ".join([f"{own} * {draft.name(f'M_{letter}')}", *left]) + f" = N_{letter}"
    say = f"Write the equation centred on {letter}, with all that is known gathered on the right"
    return own, draft.step(f"N_{letter}", say, total(right), "kN*m^2", equation)


def _write_solution(layout: Layout, equations: dict[int, tuple[str, str]]) -> dict[int, str]:
    draft = layout.draft
    (first, (k_1, n_1)), *rest = equations.items()
    if not rest:
        return {first: draft.step(f"M_{LETTERS[first]}", "Solve the equation", f"{n_1} / {k_1}", "kN*m")}
    ((second, (k_2, n_2)),) = rest
    shared = f"({_reduced(layout, layout.distance(first, second), first, second)})"
    formula = f"({n_1} * {k_2} - {n_2} * {shared}) / ({k_1} * {k_2} - {shared}**2)"
    one = draft.step(
        f"M_{LETTERS[first]}", f"Eliminate $M_{LETTERS[second]}$ between the two equations", formula, "kN*m"
    )
    say = f"Put $M_{LETTERS[first]}$ back into the equation centred on {LETTERS[second]}"
    other = draft.step(f"M_{LETTERS[second]}", say, f"({n_2} - {one} * {shared}) / {k_2}", "kN*m")
    return {first: one, second: draft.also(other, f"({n_1} - {one} * {k_1}) / {shared}")}


def _span_free_body(layout: Layout, start: int, end: int, moments: dict[int, str]) -> dict[str, Any]:
    """One span cut from its supports, with the names that the steps give to its end forces and moments."""
    loads: list[dict[str, Any]] = [{"udl": spread.name} for spread in layout.spreads if spread.start == start]
    loads += [{"point": f.name, "at": layout.distance(start, f.at)} for f in layout.forces if start < f.at < end]
    for at, side, clockwise in ((start, "_right", 1), (end, "_left", -1)):
        x, force = layout.distance(start, at), f"R_{LETTERS[at]}" + side * (0 < at < layout.last)
        loads.append({"point": [-1, f"${symbol_latex(force)}$"], "at": x})
        if at in moments:
            loads.append({"couple": [clockwise, f"$M_{LETTERS[at]}$"], "at": x})
    points = {LETTERS[at]: layout.distance(start, at) for at in (start, end)}
    return {"beam": {"length": layout.distance(start, end), "loads": loads, "points": points}, "size": [280, 100]}


def _write_reactions(layout: Layout, moments: dict[int, str]) -> None:
    draft, found = layout.draft, dict[int, str]()
    spans = [_span_free_body(layout, start, end, moments) for start, end in pairwise(layout.supports)]
    draft.remark(
        "Each span is now a free body, under its loads and the moments at its ends, which are drawn sagging.",
        figure={"panels": spans, "layout": "column"},
    )
    for at in layout.supports:
        shares, neighbours = [], _neighbours(layout, at)
        overhang = [] if len(neighbours) == 2 else load_terms(layout, at, 0 if neighbours[0] > at else layout.last)
        alone = len(neighbours) == 1 and not overhang
        for outer in neighbours:
            terms = plus_first(negated(moment_terms(layout, outer, at)))
            ends = [f"{sign} {moments[point]}" for sign, point in (("+", outer), ("-", at)) if point in moments]
            insist(terms)
            formula = f"({total(terms)} {slip(' '.join(ends), 'free-reactions', '')}) / {layout.distance(at, outer)}"
            span = "".join(LETTERS[point] for point in sorted((at, outer)))
            say = f"The upward force on the span {span} at {LETTERS[at]}, by moments about {LETTERS[outer]}"
            step = f"R_{LETTERS[at]}" + ("" if alone else "_right" if outer > at else "_left")
            shares.append(f"+ {draft.step(step, say, formula, 'kN')}")
        if not alone:
            say = f"The support {LETTERS[at]} carries the beam on both sides of it"
            draft.step(f"R_{LETTERS[at]}", say, total(shares + overhang), "kN")
        name = draft.name(f"R_{LETTERS[at]}")
        if found:
            draft.also(name, *_from_earlier_reactions(layout, at, found, moments, shares[-1]))
        found[at] = name


def _from_earlier_reactions(
    layout: Layout, at: int, found: dict[int, str], moments: dict[int, str], last_share: str
) -> list[str]:
    """A reaction from those to its left: by resolving, and by moments about the next support."""
    spent = [f"- {name}" for name in found.values()]
    if at == max(layout.supports):
        return [total([*load_terms(layout, 0, layout.last), *spent])]
    following = _neighbours(layout, at)[-1]
    known = moment_terms(layout, following, 0, found) + ([f"+ {moments[0]}"] if 0 in moments else [])
    wanted = [f"+ {moments[following]}"] if following in moments else []
    by_moments = f"({total(wanted + negated(known))}) / {layout.distance(at, following)}"
    return [total([*load_terms(layout, 0, at), *spent, last_share]), by_moments]

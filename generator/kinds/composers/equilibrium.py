"""Forces and moments on part of a beam, as formulas, and the reactions of a determinate beam from them."""

from collections.abc import Mapping

from generator.kinds.composers.beam_layout import LETTERS, Force, Layout, Spread
from generator.kinds.composers.draft import Givens, negated, plus_first, total
from generator.kinds.composers.slips import slip, taken


def _downward(force: Force, *arm: str) -> str:
    """The sine comes last, where nothing can be misread as part of its angle."""
    sine = [f"{slip('sin', 'sine-for-cosine', 'cos')}(alpha)"] if force.towards else []
    return " * ".join([force.name, *arm, *sine])


def _unit_length(layout: Layout) -> str:
    return "(1 m)" if layout.draft.units == "si" else "(1 ft)"


def resultant(layout: Layout, spread: Spread, start: int, end: int) -> str:
    """The formula for the total of a uniform or triangular load between two points, with its slips."""
    length = layout.distance(start, end)
    if spread.shape == "uniform":
        return f"{spread.name} * {slip(length, 'intensity-as-force', _unit_length(layout))}"
    return f"{spread.name} * {length}{slip(' / 2', 'triangle-area', '')}"


def _covered(layout: Layout, one: int, other: int) -> list[tuple[Spread, int, int]]:
    clipped = [(s, max(s.start, min(one, other)), min(s.end, max(one, other))) for s in layout.spreads]
    return [(spread, start, end) for spread, start, end in clipped if start < end]


def load_terms(layout: Layout, one: int, other: int) -> list[str]:
    """The downward loads from one point to another, both included."""
    terms = [(f.at, f"+ {_downward(f)}") for f in layout.forces if min(one, other) <= f.at <= max(one, other)]
    terms += [(start, f"+ {resultant(layout, s, start, end)}") for s, start, end in _covered(layout, one, other)]
    return [term for _, term in sorted(terms)]


def moment_terms(layout: Layout, about: int, far: int, reactions: Mapping[int, str] | None = None) -> list[str]:
    """The sagging moment at a point due to what lies between it and another. A couple at the point is left out."""
    reach = range(far, about) if far < about else range(about + 1, far + 1)
    terms = [f"+ {name} * {layout.distance(at, about)}" for at, name in (reactions or {}).items() if at in reach]
    terms += [f"- {_downward(f, layout.distance(f.at, about))}" for f in layout.forces if f.at in reach]
    for spread, start, end in _covered(layout, about, far):
        length, gap = layout.distance(start, end), layout.distance(about, start if far > about else end)
        if spread.shape == "uniform" and gap == "0":
            squared = slip(f"{length}**2", "intensity-as-force", f"{_unit_length(layout)} * {length}")
            terms.append(f"- {spread.name} * {squared}{slip(' / 2', 'resultant-at-end', '')}")
            continue
        if spread.shape == "uniform":
            arm = f"{length}{slip(' / 2', 'resultant-at-end', '')}"
        elif (spread.shape == "rising") == (far > about):
            arm = f"{slip('2 * ', 'triangle-centroid', '')}{length} / 3"
        else:
            arm = f"{slip('', 'triangle-centroid', '2 * ')}{length} / 3"
        terms.append(f"- {resultant(layout, spread, start, end)} * ({arm if gap == '0' else f'{gap} + {arm}'})")
    return terms + [
        couple_term(sense if far < about else -sense) for at, sense in layout.couples.items() if at in reach
    ]


def _beyond(layout: Layout, point: int) -> str:
    """The distance of a section at x beyond a point."""
    return f"(x - {layout.distance(0, point)})" if point else "x"


def moment_formula(layout: Layout, reactions: Mapping[int, str], i: int) -> str:
    """The sagging moment at x in the length that follows a point, from the forces to its left."""
    terms = [f"+ {name} * {_beyond(layout, at)}" for at, name in reactions.items() if at <= i]
    terms += [f"- {force.name} * {_beyond(layout, force.at)}" for force in layout.forces if force.at <= i]
    for spread in (spread for spread in layout.spreads if spread.start <= i):
        w, s, length = spread.name, _beyond(layout, spread.start), layout.distance(spread.start, spread.end)
        if spread.end <= i:
            centroid = {"uniform": f"{length} / 2", "rising": f"2 * {length} / 3", "falling": f"{length} / 3"}
            terms.append(f"- {resultant(layout, spread, spread.start, spread.end)} * ({s} - {centroid[spread.shape]})")
            continue
        if spread.shape != "rising":
            terms.append(f"- {w} * {s}**2{slip(' / 2', 'resultant-at-end', '')}")
        if spread.shape != "uniform":
            terms.append(f"{'-' if spread.shape == 'rising' else '+'} {w} * {s}**3 / (6 * {length})")
    terms += [couple_term(sense) for at, sense in layout.couples.items() if at <= i]
    return total(terms)


def reach_of_zero_shear(layout: Layout, i: int, start: str, end: str) -> str:
    """How far into a loaded length the shear force vanishes, given its values at the two ends."""
    spread, length = layout.spread_after(i), layout.distance(i, i + 1)
    assert spread
    return {
        "uniform": f"{start} / {spread.name}",
        "rising": f"sqrt(2 * {start} * {length} / {spread.name})",
        "falling": f"{length} - sqrt(-2 * {end} * {length} / {spread.name})",
    }[spread.shape]


def couple_term(sense: int) -> str:
    """The applied couple as a signed term of a sum of moments, with the slip of reversing it."""
    return f"{'+' if sense > 0 else '-'} {slip('M_0', 'couple-sense', '(-M_0)')}"


def ask_reaction(layout: Layout, part: str, at: int, marks: float) -> None:
    """Adds a part that asks for the vertical reaction at a support, upward positive."""

    def truth(givens: Givens) -> float:
        return layout.solve(givens).reactions[list(layout.supports).index(at)].up

    layout.draft.ask(part, f"R_{LETTERS[at]}", f"the vertical reaction at {LETTERS[at]}", marks, truth, positive="up")


def write_reactions(layout: Layout) -> dict[int, str]:
    """The steps for the vertical reactions. Returns their names by point."""
    draft, found = layout.draft, {}
    *others, rest = sorted(layout.supports, key=lambda at: at == layout.fixed)
    for at in others:
        found[at] = _by_moments(layout, at, layout.hinge or rest)
    loads = load_terms(layout, 0, layout.last)
    found[rest] = draft.step(
        f"R_{LETTERS[rest]}",
        "Resolve vertically: the reactions carry the whole load" if others else "The wall carries the whole load",
        total([*loads, *(f"- {name}" for name in found.values())]),
        "kN",
        show=r"\sum F_y = 0",
        figure=None if others else layout.free_body(),
    )
    return dict(sorted(found.items()))


def _by_moments(layout: Layout, at: int, pivot: int) -> str:
    near_end, far_end = (0, layout.last) if at < pivot else (layout.last, 0)
    terms = negated(moment_terms(layout, pivot, near_end))
    say = f"Take moments about {LETTERS[pivot]}"
    if layout.hinge:
        part = "".join(LETTERS[point] for point in sorted((pivot, near_end)))
        say = f"The hinge carries no moment, so take moments about {LETTERS[pivot]} for the part {part} alone"
    else:
        beyond = moment_terms(layout, pivot, far_end)
        terms += [f"{term[:2]}{slip('', 'overhang-sense', '-')}{term[2:]}" for term in beyond]
    if _covered(layout, near_end, pivot if layout.hinge else far_end):
        say += ", with each distributed load replaced by its resultant at its centroid"
    formula = f"({total(plus_first(terms))}) / {layout.distance(at, pivot)}"
    if not layout.hinge:
        formula = slip(formula, "other-reaction", taken(f"{total(load_terms(layout, 0, layout.last))} - {formula}"))
    show = rf"\sum M_{LETTERS[pivot]} = 0"
    return layout.draft.step(f"R_{LETTERS[at]}", say, formula, "kN", show=show, figure=layout.free_body())


def write_wall_moment(layout: Layout, reactions: Mapping[int, str]) -> str:
    """Writes the step for the bending moment at the fixed end, and returns its name."""
    assert layout.fixed is not None
    moment = total(moment_terms(layout, layout.fixed, layout.last - layout.fixed, reactions))
    say = f"Take moments about {LETTERS[layout.fixed]} for the bending moment in the beam at the wall"
    name = layout.draft.step(f"M_{LETTERS[layout.fixed]}", say, hogging(moment), "kN*m")
    if layout.hinge:
        # Moments about the hinge or the roller give it too, from the wall's own reaction.
        roller = next(at for at in reactions if at != layout.fixed)
        overhang = moment_terms(layout, roller, layout.last - layout.fixed)
        for pivot, beyond in ((layout.hinge, []), (roller, overhang)):
            layout.draft.also(name, total(beyond + negated(moment_terms(layout, pivot, layout.fixed, reactions))))
    return name


def hogging(formula: str) -> str:
    """Marks a formula for a hogging moment with the slip of giving it the wrong sign."""
    return slip(formula, "hogging-sign", f"-({taken(formula)})")

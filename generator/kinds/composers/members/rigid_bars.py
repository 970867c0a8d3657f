"""Composes a pivoted rigid bar that is held by two or three rods, one of which may be heated."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from generator.kinds.composers.draft import Draft, Givens, exceeds, insist, plus_first, total
from generator.kinds.composers.members.lengths import (
    LETTERS,
    Length,
    change_temperature,
    constants,
    insist_distinct,
    pick_lengths,
    require_distinct,
)
from generator.kinds.composers.slips import slip
from generator.mechanics.assemblies import Spring, solve_assembly


class _Rod(NamedTuple):
    member: Length
    station: int
    above: bool


class _Solved(NamedTuple):
    forces: list[float]
    turn: float
    """Clockwise."""


@dataclass(frozen=True)
class _RigidBar:
    """Its stations are numbered from the left."""

    spans: list[str]
    pivot: int
    loaded: int
    rods: list[_Rod]

    def arm(self, station: int, givens: Givens) -> float:
        """The distance to the right of the pivot."""
        return sum(givens[span] for span in self.spans[:station]) - sum(givens[s] for s in self.spans[: self.pivot])

    def sense(self, rod: _Rod) -> str:
        """Plus if a clockwise turn stretches the rod."""
        return "+" if rod.above == (rod.station > self.pivot) else "-"

    def solve(self, givens: Givens) -> _Solved:
        springs = [
            Spring(
                member.area(givens) * givens[member.modulus] / givens[member.length],
                {0: self.arm(station, givens) * (1 if above else -1)},
                member.free_stretch(givens),
            )
            for member, station, above in self.rods
        ]
        turn = solve_assembly(springs, [givens["P"] * self.arm(self.loaded, givens)], {})
        return _Solved([spring.force(turn) for spring in springs], turn[0])

    def place(self, station: int) -> str:
        return " + ".join(self.spans[:station]) or "0"


def rigid_bar_on_rods(draft: Draft) -> None:
    """Writes a problem with one unknown turn, to which compatibility ties every rod's force."""
    count = draft.plan.choice((2, 2, 3))
    pivot = draft.plan.choice((0, 0, 1))
    loaded = draft.plan.choice(range(pivot + 1, count + 2))
    places = [i for i in range(count + 2) if i not in (pivot, loaded)]
    members = pick_lengths(draft, [LETTERS[i] for i in places], "E", (16, 20, 22, 25, 28, 32), 0)
    spans = [draft.given(f"s_{LETTERS[i : i + 2]}", 100 * draft.stream.between(5, 10), "mm") for i in range(count + 1)]
    rods = [_Rod(member, i, draft.plan.chance(0.7)) for member, i in zip(members, places, strict=True)]
    rigid = _RigidBar(spans, pivot, loaded, rods)
    draft.given("P", 5 * draft.stream.between(4, 20), "kN")
    warming = ""
    if draft.plan.chance(0.45):
        heated = draft.stream.choice(members)
        warming = f", and the temperature of the rod at {heated.name} alone {change_temperature(draft, [heated])}"
    pulled, stressed = _ask(draft, rigid)
    draft.statement += [
        f"The light rigid bar {LETTERS[: count + 2]} turns on a pin at {LETTERS[pivot]}, and is held level by vertical "
        "rods that are pinned at both ends.",
        *(
            f"{'Above' if above else 'Below'} {member.name} is {member.describe('rod')}, {{{member.length}}} long."
            for member, _, above in rods
        ),
        f"They are free of stress until a load of {{P}} is hung at {LETTERS[loaded]}{warming}.",
        constants(members),
        "Nothing buckles.",
    ]
    draft.figure = _figure(rigid)
    _write_turn(draft, rigid)
    _write_answers(draft, rigid, pulled, stressed)


def _ask(draft: Draft, rigid: _RigidBar) -> tuple[_Rod, _Rod]:
    givens, members = draft.givens, [rod.member for rod in rigid.rods]
    forces, turn = rigid.solve(givens)
    stresses = [force / member.area(givens) for force, member in zip(forces, members, strict=True)]
    insist(exceeds(max(map(abs, stresses)), 25e6) and exceeds(abs(turn), 1e-4))
    for member, stress in zip(members, stresses, strict=True):
        slenderness = 4 * givens[member.length] / givens[member.diameter]
        # A rod in compression keeps to about half of Euler's stress.
        buckling = 5 * givens[member.modulus] / slenderness**2
        insist(exceeds(0.6 * float(member.metal["strength"]), abs(stress)) and exceeds(buckling, -stress))
    i, j = draft.stream.sample(range(len(members)), 2)
    insist_distinct(forces[i], forces, [givens["P"]])
    insist_distinct(stresses[j], stresses)

    def stress_in_rod(values: Givens) -> float:
        return rigid.solve(values).forces[j] / members[j].area(values)

    def drop(values: Givens) -> float:
        return rigid.solve(values).turn * rigid.arm(rigid.loaded, values)

    one, other, point = members[i].name, members[j].name, LETTERS[rigid.loaded]
    prompt = f"the axial force in the rod at {one}"
    draft.ask("N", f"N_{one}", prompt, 6, lambda values: rigid.solve(values).forces[i], positive="tension")
    draft.ask(
        "sigma", f"sigma_{other}", f"the normal stress in the rod at {other}", 2, stress_in_rod, positive="tension"
    )
    draft.ask("u", f"u_{point}", f"the vertical movement of {point}", 2, drop, positive="down")
    require_distinct(draft, "N", ["P"])
    return rigid.rods[i], rigid.rods[j]


def _beam(rigid: _RigidBar) -> dict[str, Any]:
    return {
        "length": rigid.place(len(rigid.spans)),
        "supports": {"pin": rigid.place(rigid.pivot)},
        "loads": [{"point": "P", "at": rigid.place(rigid.loaded)}],
        "points": {LETTERS[i]: rigid.place(i) for i in range(len(rigid.spans) + 1)},
    }


def _figure(rigid: _RigidBar) -> dict[str, Any]:
    rods = [
        {
            "bar": {
                "at": [rigid.place(station), 0],
                "direction": "up" if above else "down",
                "segments": {"length": [member.length, None], "diameter": [member.diameter, None]},
                "walls": "end",
                "thickness": 8,
            }
        }
        for member, station, above in rigid.rods
    ]
    return {"draw": [*rods, {"beam": _beam(rigid)}], "size": [380, 240]}


def _free_body(rigid: _RigidBar) -> dict[str, Any]:
    pulls = [
        {
            "force": {
                "at": [rigid.place(i), 0],
                "value": [1, f"$N_{member.name}$"],
                "angle": "90 deg" if up else "-90 deg",
            }
        }
        for member, i, up in rigid.rods
    ]
    return {
        "alt": "The bar on its pin, with the load and the pull of each rod.",
        "draw": [{"beam": _beam(rigid) | {"dimensions": "none"}}, *pulls],
    }


def _write_turn(draft: Draft, rigid: _RigidBar) -> None:
    pin = LETTERS[rigid.pivot]
    say = f"Cut the rods and draw each force $N$ as a tension. Moments about {pin} give one equation, which is too few"
    draft.remark(say, figure=_free_body(rigid))
    for i in sorted((rigid.loaded, *(rod.station for rod in rigid.rods))):
        between = rigid.spans[min(i, rigid.pivot) : max(i, rigid.pivot)]
        draft.step(f"a_{LETTERS[i]}", f"The distance of {LETTERS[i]} from the pin", " + ".join(between), "mm")
    load_arm = f"a_{LETTERS[rigid.loaded]}"
    turning, resisting, moments = [f"+ P * {load_arm}"], [], []
    for rod in rigid.rods:
        member, name = rod.member, rod.member.name
        draft.step(f"A_{name}", f"The area of the rod at {name}", member.section(2, "4"), "mm^2")
        say = "Its stiffness is the force that stretches it by one unit"
        draft.step(f"k_{name}", say, f"A_{name} * {member.modulus} / {member.length}", "kN/mm")
        resisting.append(f"k_{name} * " + slip(f"a_{name}**2", "equal-stretches", f"a_{name} * {load_arm}"))
        moments.append(f"{rigid.sense(rod)} {draft.name(f'N_{name}')} * a_{name}")
        if member.alpha:
            draft.step("delta_T", "If it were free, its temperature would change its length by", member.growth, "mm")
            turning.append(f"{rigid.sense(rod)} k_{name} * a_{name} * delta_T")
    say = (
        r"Let the bar turn clockwise by a small angle $\theta$. It stays straight, so a rod at a distance $a$ changes "
        r"length by $a\theta$, and its force is $k$ times the elastic part of that. Put these forces into the moments "
        f"about {pin}"
    )
    balance = f"{total(plus_first(moments))} = P * {load_arm}"
    draft.step("theta", say, f"({total(turning)}) / ({' + '.join(resisting)})", "rad", balance)


def _write_answers(draft: Draft, rigid: _RigidBar, pulled: _Rod, stressed: _Rod) -> None:
    for rod in (pulled, *(other for other in rigid.rods if other is not pulled)):
        name, stretched = rod.member.name, rigid.sense(rod) == "+"
        arm = slip(f"a_{name}", "equal-stretches", f"a_{LETTERS[rigid.loaded]}")
        stretch = f"{'' if stretched else '-'}{arm} * theta"
        say = f"A clockwise turn {'lengthens' if stretched else 'shortens'} the rod at {name}"
        if rod.member.alpha:
            stretch += slip(" - delta_T", "thermal-as-elastic", "")
            say += "; its thermal change needs no force, so take that off"
        draft.step(f"N_{name}", say, f"k_{name} * ({stretch})", "kN")
    # A student who has the first force finds the turn from it, or the last force from the moments.
    first, name, point = pulled.member.name, stressed.member.name, LETTERS[rigid.loaded]
    turn = f"({rigid.sense(pulled).strip('+')}(N / k_{first}{' + delta_T' * bool(pulled.member.alpha)}) / a_{first})"
    stress = draft.step(f"sigma_{name}", "The stress is the force over the area", f"N_{name} / A_{name}", "MPa")
    stretch = f"{rigid.sense(stressed).strip('+')}a_{name} * {turn}{' - delta_T' * bool(stressed.member.alpha)}"
    others = [
        f"{rigid.sense(r)} {draft.name(f'N_{r.member.name}')} * a_{r.member.name}"
        for r in rigid.rods
        if r is not stressed
    ]
    by_moments = f"{rigid.sense(stressed).strip('+')}(P * a_{point} - ({total(others)})) / (a_{name} * A_{name})"
    draft.also(stress, f"k_{name} * ({stretch}) / A_{name}", by_moments)
    drop = draft.step(
        f"u_{point}", f"{point} drops by its distance from the pin times the turn", f"a_{point} * theta", "mm"
    )
    draft.also(drop, f"a_{point} * {turn}")

"""The worked solution of a composed shaft: torques by cuts, any redundant torque by compatibility, then the twists."""

from collections.abc import Mapping
from dataclasses import dataclass

from generator.kinds.composers.draft import Draft
from generator.kinds.composers.members.lengths import Length, add_redundant, balance_cuts, free_bodies
from generator.kinds.composers.slips import slip

_CUTS = (
    "Cut each length and keep the piece on the right. Take applied torques and rotations as positive anticlockwise, "
    "seen from the right, and draw the torque $T$ on each cut to oppose a positive load"
)


@dataclass(frozen=True)
class Train:
    """A shaft that is fixed at its left-hand end, and perhaps a second that is geared to its right-hand end."""

    first: list[Length]
    second: list[Length]
    held: bool
    """Whether the last end is fixed too."""

    @property
    def lengths(self) -> list[Length]:
        return self.first + self.second

    @property
    def gears(self) -> tuple[str, str]:
        return self.first[-1].name[1], self.second[0].name[0]

    @property
    def radii(self) -> tuple[str, str]:
        return f"r_{self.gears[0]}", f"r_{self.gears[1]}"


def write_working(draft: Draft, train: Train, stressed: Length, turned: Length) -> None:
    """Writes the steps to the asked torque, the stress in `stressed` and the rotation of the end of `turned`."""
    _draw_free_bodies(draft, train)
    if train.second:
        r_1, r_2 = train.radii
        say = (
            "The teeth share one force and travel one distance, so torque goes with radius and rotation goes against "
            "it, and both change sign across the mesh. The gear ratio is"
        )
        draft.step("n", say, slip(f"{r_1} / {r_2}", "gear-ratio-inverted", f"{r_2} / {r_1}"), "")
    for each in train.lengths:
        formula = each.section(4, slip("32", "bending-moment-of-area", "64"))
        draft.step(f"J_{each.name}", f"The polar second moment of area of {each.name}", formula, "mm^4")
    if train.held:
        _write_redundant(draft, train)
    else:
        _write_cuts(draft, train, "T")
    name = stressed.name
    say = rf"By the torsion formula $\tau = Tr/J$, the stress in {name} is greatest at its outer radius"
    draft.step(f"tau_{name}", say, f"{draft.name(f'T_{name}')} * {stressed.diameter} / (2 * J_{name})", "MPa")
    _write_rotation(draft, train, turned)


def _draw_free_bodies(draft: Draft, train: Train) -> None:
    say, unknown = _CUTS, "R" * train.held
    if train.held:
        end = train.lengths[-1].name[1]
        say = f"Statics cannot find the torque $R$ from the wall at {end}, so treat it as an unknown load. {_CUTS}"
    draft.remark(say, figure=free_bodies(train.second or train.first, "torque", unknown))
    if train.second:
        say = f"Do the same for the first shaft, on which the teeth of gear {train.gears[0]} put a torque $Q$"
        draft.remark(say, figure=free_bodies(train.first, "torque", "Q"))


def _write_cuts(draft: Draft, train: Train, symbol: str) -> Mapping[str, str]:
    found, mesh = balance_cuts(draft, train.second, symbol, "N*m"), ""
    if found:
        step, say = symbol.replace("T", "Q"), f"The mesh passes the torque in {train.second[0].name} to the first shaft"
        mesh = draft.step(step, say, f"-n * {found[train.second[0].name]}", "N*m")
    return found | balance_cuts(draft, train.first, symbol, "N*m", mesh)


def _write_redundant(draft: Draft, train: Train) -> None:
    for each in train.lengths:
        say = f"The flexibility of {each.name} is its twist under a unit torque"
        draft.step(f"f_{each.name}", say, f"{each.length} / ({each.modulus} * J_{each.name})", "rad/(kN*m)")
    draft.remark("First leave $R$ out, and write $T_0$ for the torques that the loads alone would cause")
    released, end = _write_cuts(draft, train, "T_0"), train.lengths[-1].name[1]
    near, far = (
        " + ".join(f"{released[each.name]} * f_{each.name}" for each in shaft if each.name in released)
        for shaft in (train.first, train.second)
    )
    first, second = (" + ".join(f"f_{each.name}" for each in shaft) for shaft in (train.first, train.second))
    say = (
        f"Without the wall, {end} would turn by the sum of the twists"
        + ", the first shaft's through the gears" * bool(second)
    )
    draft.step("phi_0", say, f"{far} - n * ({near})" if second else near, "rad")
    flexibility = f"({second} + n**2 * ({first}))" if second else f"({first})"
    say = f"$R$ acts through every length, and must turn {end} back to zero"
    if second:
        say += ". The gears scale both its torque and the twist that this causes, so $n$ comes in twice"
    draft.step("R", say, f"-phi_0 / {flexibility}", "N*m", f"phi_0 + R * {flexibility} = 0")
    add_redundant(draft, train.first, "T", "N*m", released, "(-n * R)" if second else "R")
    if second:
        name, last = train.second[0].name, train.first[-1]
        applied = f" {'-+'[last.load.sense < 0]} {last.load.name}" if last.load else ""
        say = f"$Q$ is the torque in {last.name}" + " less the load on its gear" * bool(applied)
        draft.step("Q", say, draft.name(f"T_{last.name}") + applied, "N*m")
        draft.step(f"T_{name}", f"The mesh passes it to {name}", "-Q / n", "N*m")
        for before, each in zip(train.second, train.second[1:], strict=False):
            assert before.load
            formula = f"T_{before.name} {'-+'[before.load.sense < 0]} {before.load.name}"
            draft.step(
                f"T_{each.name}", f"The load at {each.name[0]} makes the difference in {each.name}", formula, "N*m"
            )


def _write_rotation(draft: Draft, train: Train, turned: Length) -> None:
    count, twists = train.lengths.index(turned) + 1, []
    for i, each in enumerate(train.lengths):
        name = each.name
        formula = f"{draft.name(f'T_{name}')} * {each.length} / ({each.modulus} * J_{name})"
        if i < count:
            twists.append(draft.step(f"theta_{name}", f"The twist of {name} is $TL/(GJ)$, in radians", formula, "rad"))
        else:
            twists.append(draft.unshown(f"theta_{name}", formula, "rad"))
    near, far, joint = (
        " + ".join(twists[: min(count, len(train.first))]),
        twists[len(train.first) : count],
        turned.name[1],
    )
    say, formula = f"A is fixed, so {joint} turns by the sum of the twists between them", near
    if far:
        say = f"Gear {train.gears[1]} turns $n$ times as far as {train.gears[0]}, the other way, "
        say += "and the twists beyond it add"
        formula = f"{' + '.join(far)} {slip('-', 'gears-same-way', '+')} n * ({near})"
    rotation = draft.step(f"phi_{joint}", say, formula, "deg")
    if train.held and not train.second:
        draft.also(rotation, f"- {' - '.join(twists[count:])}")

"""Determinate plane trusses: how one is picked, described, drawn and handed to the solver."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any

from generator.expressions.wording import join_words
from generator.kinds.composers.beam_layout import LETTERS
from generator.kinds.composers.draft import Draft, Givens, insist
from generator.mechanics.trusses import Member, Truss, TrussSolution, TrussSupport, solve_truss

Place = tuple[Fraction, Fraction]
"""In panel lengths `a` and depths `h`."""
Bar = tuple[Place, Place]
Known = dict[str, tuple[str, int, int]]
"""Outside forces by name: the joint, and the direction as steps to the right and upward."""

_FORMS = {
    1: (("warren", 2), ("parallel", 2), ("pitched", 2), ("wall", 2)),
    2: (("warren", 3), ("parallel", 3), ("parallel", 3), ("wall", 3)),
    3: (("warren", 3), ("parallel", 4), ("pitched", 4), ("pitched", 4)),
}


def multiple(size: Fraction, name: str) -> str:
    """The formula for a fraction of a named length, such as `3 * a / 2`."""
    if not size:
        return "0"
    times = {1: "", -1: "-"}.get(size.numerator, f"{size.numerator} * ")
    return f"{times}{name}" + f" / {size.denominator}" * (size.denominator > 1)


@dataclass
class Frame:
    joints: dict[str, Place]
    members: list[str]
    pin: str
    roller: str
    on_wall: bool
    loads: Known = field(default_factory=dict)

    def solve(self, givens: Givens) -> TrussSolution:
        """Has the solver work out this truss for these givens, apart from the written steps."""
        joints = {name: (x * givens["a"], y * givens["h"]) for name, (x, y) in self.joints.items()}
        loads = dict.fromkeys(joints, (0.0, 0.0))
        for name, (joint, right, up) in self.loads.items():
            loads[joint] = loads[joint][0] + right * givens[name], loads[joint][1] + up * givens[name]
        supports: dict[str, TrussSupport] = {self.pin: "pin", self.roller: "wall-roller" if self.on_wall else "roller"}
        return solve_truss(Truss(joints, [Member(name[0], name[1]) for name in self.members], supports, loads))

    def describe(self) -> str:
        """The statement's wording for the truss, its supports and its loads."""
        panels = ("two", "three", "four")[int(max(x for x, _ in self.joints.values())) - 2]
        loads = [
            f"{{{name}=}} {'downward' if up else 'to the right' if right > 0 else 'to the left'} at {joint}"
            for name, (joint, right, up) in self.loads.items()
        ]
        wall = " that runs in a vertical guide, and so can push or pull" * self.on_wall
        return (
            f"The pin-jointed truss shown has {panels} panels, each {{a=}} long, and "
            f"an overall depth {{h=}}. It is pinned at {self.pin} and has a roller at {self.roller}{wall}. It carries "
            f"{join_words(loads)}. Ignore its own weight."
        )

    def figure(self) -> dict[str, Any]:
        side = "left" if self.on_wall else "below"
        supports = {self.pin: {"kind": "pin", "side": side}, self.roller: {"kind": "roller", "side": side}}
        return {"truss": self._under(self.loads) | {"members": self.members, "supports": supports, "dimensions": True}}

    def free_body(self, outside: Known, forces: Mapping[str, str]) -> dict[str, Any]:
        """The solution's figure: the truss under its loads and reactions, with each member's force."""
        members = [{"joins": member, "label": f"{{{forces[member]}}}"} for member in self.members]
        caption = "Loads, reactions and member forces, tension positive"
        return {"truss": self._under(outside) | {"members": members}, "size": [520, 260], "caption": caption}

    def _under(self, forces: Known) -> dict[str, Any]:
        angles = {(0, -1): "-90 deg", (0, 1): "90 deg", (1, 0): "0 deg", (-1, 0): "180 deg"}
        return {
            "joints": {name: [multiple(x, "a"), multiple(y, "h")] for name, (x, y) in self.joints.items()},
            "loads": [
                {"at": at, "value": name, "angle": angles[right, up]} for name, (at, right, up) in forces.items()
            ],
        }


def pick_frame(draft: Draft) -> Frame:
    """Picks a truss for the draft's level, and writes its sizes and loads as givens."""
    stream = draft.stream
    form, panels = draft.plan.choice(_FORMS[draft.level])
    a, h = stream.choice((2, 2.5, 3, 4, 5)), stream.choice((1.5, 2, 2.5, 3, 4))
    slope = h / a * (2 if form == "warren" else 0.5 if (form, panels) == ("pitched", 4) else 1)
    # At 45° a sine taken for a cosine would pass unseen.
    insist(0.45 < slope < {"pitched": 1, "warren": 1.8}.get(form, 1.4) and abs(slope - 1) > 0.1)
    draft.given("a", a, "m")
    draft.given("h", h, "m")
    bars = _bars(draft, form, panels)
    if form == "wall" and stream.chance(0.5):
        bars = [((p[0], 1 - p[1]), (q[0], 1 - q[1])) for p, q in bars]
    names = dict(zip(sorted({place for bar in bars for place in bar}), LETTERS, strict=False))
    if form == "wall":
        pin, roller = stream.shuffled("AB")
    else:
        overhung = draft.level == 3 and form != "pitched" and draft.plan.chance(0.4)
        ends = [names[Fraction(x), Fraction(0)] for x in (0, panels - overhung)]
        pin, roller = ends[::-1] if stream.chance(0.3) else ends
    members = sorted("".join(sorted((names[p], names[q]))) for p, q in bars)
    frame = Frame({name: place for place, name in names.items()}, members, pin, roller, form == "wall")
    _load(draft, frame)
    return frame


def _bars(draft: Draft, form: str, panels: int) -> list[Bar]:
    lower = [(Fraction(x), Fraction(0)) for x in range(panels + 1)]
    if form == "warren":
        upper = [(x + Fraction(1, 2), Fraction(1)) for x, _ in lower[:-1]]
        return [*pairwise(lower), *pairwise(upper), *pairwise(sorted(lower + upper))]
    posts = lower[1:-1]
    if form == "wall":
        posts = lower[:-1]
    elif (form, panels) == ("parallel", 2):
        posts = draft.stream.choice((lower, lower[:-1], lower[1:]))
    heights = [Fraction(1, 2) if (form, panels) == ("pitched", 4) and x != 2 else Fraction(1) for x, _ in posts]
    upper = [(x, height) for (x, _), height in zip(posts, heights, strict=True)]
    diagonals = [
        (posts[i], upper[i + 1]) if draft.stream.chance(0.5) else (upper[i], posts[i + 1])
        for i in range(len(posts) - 1)
    ]
    ends = [(lower[end], upper[end]) for end in (0, -1) if lower[end] not in posts]
    return [*pairwise(lower), *pairwise(upper), *zip(posts, upper, strict=True), *diagonals, *ends]


def _load(draft: Draft, frame: Frame) -> None:
    stream, places = draft.stream, frame.joints
    held = {places[frame.pin][0], places[frame.roller][0]}
    free = [joint for joint, (x, _) in places.items() if x not in held]
    loaded = sorted(stream.sample(free, 2 if len(places) < 8 else 3))
    last = max(places)
    insist(places[last][0] in held or last in loaded)
    for joint in loaded:
        frame.loads[draft.given(f"P_{joint}", 5 * stream.between(2, 12), "kN")] = joint, 0, -1
    if draft.level == 3:
        upper = [joint for joint, (_, y) in places.items() if y]
        joint, right = stream.choice(((upper[0], 1), (upper[-1], -1)))
        frame.loads[draft.given(f"Q_{joint}", 5 * stream.between(2, 6), "kN")] = joint, right, 0

"""Composes the forces in a determinate truss, by the method of joints. Every member is taken to be in tension."""

from dataclasses import dataclass, field
from fractions import Fraction

from generator.expressions.wording import join_words
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist, negated, plus_first, total
from generator.kinds.composers.frames import Frame, Known, multiple, pick_frame
from generator.kinds.composers.slips import slip

X, Y = 0, 1
_WAYS = ("horizontally", "vertically")


def method_of_joints(draft: Draft) -> None:
    """Composes a problem that asks for the forces in a truss's members, and works them out joint by joint."""
    frame = pick_frame(draft)
    _ask(draft, frame)
    outside = frame.loads | _write_reactions(draft, frame)
    angles = _write_angles(draft, frame)
    draft.remark(
        "Take every member to be in tension, pulling on its joints, so that a negative force is a compression."
    )
    backward = _Joints(draft, frame, outside, angles, backward=True).solve()
    forces = _Joints(draft, frame, outside, angles).solve()
    for member, name in forces.items():
        draft.also(name, backward[member])
    draft.statement += [frame.describe(), "Use the method of joints."]
    draft.figure = frame.figure()
    draft.solution_figures = [frame.free_body(outside, forces)]


def _ask(draft: Draft, frame: Frame) -> None:
    solved, axis = frame.solve(draft.givens), X if frame.on_wall else Y
    lifts = [solved.reactions[joint][Y] for joint in (frame.pin, frame.roller)]
    insist(frame.on_wall or exceeds(min(lifts), 0.1 * sum(lifts)))
    insist(solved.forces.count(0) <= len(frame.members) // 4)

    def reaction(givens: Givens) -> float:
        return frame.solve(givens).reactions[frame.roller][axis]

    step, prompt = f"{'HR'[axis]}_{frame.roller}", f"the reaction at the roller {frame.roller}"
    draft.ask("R", step, prompt, 2, reaction, positive="right" if frame.on_wall else "up")
    # No answer is a copy of a load, of the reaction or of another answer.
    sizes = [abs(reaction(draft.givens)), *(draft.givens[name] for name in frame.loads)]
    chosen = []
    for i in draft.stream.shuffled(range(len(frame.members))):
        size = abs(solved.forces[i])
        distinct = all(exceeds(abs(size / other - 1), 0.04) for other in sizes)
        if distinct and exceeds(size, 0.08 * max(map(abs, solved.forces))):
            sizes.append(size)
            chosen.append(i)
    count = 3 if draft.level < 3 else 4
    insist(len(chosen) >= count)
    order = _order(frame)
    for number, i in enumerate(sorted(chosen[:count], key=lambda i: order.index(frame.members[i])), 1):

        def force(givens: Givens, i: int = i) -> float:
            return frame.solve(givens).forces[i]

        member = frame.members[i]
        draft.ask(f"F_{number}", f"F_{member}", f"the force in the member {member}", 2, force, positive="tension")


def _write_reactions(draft: Draft, frame: Frame) -> Known:
    """The roller's by moments about the pin, and then the pin's by resolving."""
    (x_0, y_0), (x_1, y_1) = frame.joints[frame.pin], frame.joints[frame.roller]
    axis = X if frame.on_wall else Y
    lever = y_0 - y_1 if frame.on_wall else x_1 - x_0
    terms = []
    for name, (joint, right, up) in frame.loads.items():
        x, y = frame.joints[joint]
        turning = (up * (x - x_0) - right * (y - y_0)) * (-1 if lever > 0 else 1)
        load = slip(name, "side-load-moment", f"0 * {name}") if right else name
        terms.append(f"{'+-'[turning < 0]} {load} * {_bracketed(abs(turning), 'h' if right else 'a')}")
    formula = f"({total(plus_first(terms))}) / ({multiple(abs(lever), 'ha'[axis])})"
    say = f"Take moments about the pin {frame.pin} for the whole truss, with reactions positive upward and to the right"
    name = draft.step(f"{'HR'[axis]}_{frame.roller}", say, formula, "kN", show=rf"\sum M_{frame.pin} = 0")
    found: Known = {name: (frame.roller, 1 - axis, axis)}
    for way in (Y, X):
        forces = [(name, (right, up)[way]) for name, (_, right, up) in (frame.loads | found).items()]
        if terms := [f"{'+-'[sense > 0]} {name}" for name, sense in forces if sense]:
            say = f"Resolve {_WAYS[way]} for the whole truss"
            found[draft.step(f"{'HR'[way]}_{frame.pin}", say, total(plus_first(terms)), "kN")] = frame.pin, 1 - way, way
    return found


def _bracketed(size: Fraction, name: str) -> str:
    return name if size == 1 else f"({multiple(size, name)})"


def _write_angles(draft: Draft, frame: Frame) -> dict[Fraction, str]:
    """Returns their steps by slope."""
    angles = {}
    slopes = {member: _slope(frame, member) for member in frame.members}
    distinct = sorted({slope for slope in slopes.values() if slope})
    for number, slope in enumerate(distinct, 1):
        members = join_words([member for member in frame.members if slopes[member] == slope])
        rise, run = multiple(Fraction(slope.numerator), "h"), multiple(Fraction(slope.denominator), "a")
        formula = slip(f"atan({rise} / ({run}))", "member-angle", f"atan({run} / ({rise}))")
        step = f"theta_{number}" if len(distinct) > 1 else "theta"
        angles[slope] = draft.step(step, f"The angle of {members} to the horizontal", formula, "deg")
    return angles


@dataclass
class _Joints:
    draft: Draft
    frame: Frame
    outside: Known
    angles: dict[Fraction, str]
    backward: bool = False
    """From the other end, unshown, so that a wrong reaction is followed through that way too."""
    found: dict[str, str] = field(default_factory=dict)
    """By member, the step that holds its force."""
    unloaded: set[str] = field(default_factory=set)
    """The members that nothing can balance. Later joints leave them out."""

    def solve(self) -> dict[str, str]:
        while len(self.found) < len(self.frame.members):
            self._solve_next()
        return self.found

    def _step(self, step: str, say: str, formula: str, origin: str = "") -> str:
        if self.backward:
            return self.draft.unshown(f"{step}_back", formula, "kN")
        return self.draft.step(step, say, formula, "kN", origin)

    def _solve_next(self) -> None:
        joint, members = _next_joint(self.frame, list(self.found), self.backward)
        first, *rest = members
        if rest and _slope(self.frame, rest[0]):
            self._solve_together(joint, first, rest[0])
            return
        idle = {way for member in rest for way in (X, Y) if self._component(member, joint, way)}
        way = next(way for way in (Y, X) if way not in idle and self._component(first, joint, way))
        self._resolve(joint, first, way)
        for member in rest:
            self._resolve(joint, member, 1 - way)

    def _component(self, member: str, joint: str, way: int) -> tuple[str, str] | None:
        """The sign and the factor of a member's pull on a joint."""
        reach, slope = _heading(self.frame, member, joint)[way], _slope(self.frame, member)
        return ("+-"[reach < 0], f"{('cos', 'sin')[way]}({self.angles[slope]})" if slope else "") if reach else None

    def _term(self, member: str, joint: str, way: int) -> list[str]:
        component, name = self._component(member, joint, way), self.found.get(member, self.draft.name(f"F_{member}"))
        return [f"{component[0]} {name}" + f" * {component[1]}" * bool(component[1])] if component else []

    def _known(self, joint: str, way: int) -> list[str]:
        forces = [(name, (right, up)[way]) for name, (at, right, up) in self.outside.items() if at == joint]
        terms = [f"{'+-'[sense < 0]} {name}" for name, sense in forces if sense]
        members = [member for member in self.found if joint in member and member not in self.unloaded]
        return terms + [term for member in members for term in self._term(member, joint, way)]

    def _resolve(self, joint: str, member: str, way: int) -> None:
        known, component = self._known(joint, way), self._component(member, joint, way)
        assert component
        formula = total(plus_first(negated(known) if component[0] == "+" else known))
        if not known:
            self.unloaded.add(member)
        elif factor := component[1]:
            cancels = all(term.endswith(factor) for term in known)
            force = formula.replace(f" * {factor}", "") if cancels else f"({formula}) / {factor}"
            formula = slip(force, "component-for-force", formula)
        say = f"At joint {joint}, resolve {_WAYS[way]}" + ("" if known else f": nothing else can balance {member}")
        origin = f"{total(plus_first(known + self._term(member, joint, way)))} = 0" if known else ""
        self.found[member] = self._step(f"F_{member}", say, formula, origin)

    def _solve_together(self, joint: str, first: str, second: str) -> None:
        """Two sloping members: resolving at right angles to the second leaves the first alone."""
        sums = []
        for way in (X, Y):
            say = (
                f"At joint {joint} both unknown members slope. Add up the known forces' rightward components",
                "Add up their upward components too",
            )[way]
            known = total(plus_first(self._known(joint, way)))
            sums.append(self._step(f"{'XY'[way]}_{joint}", say, known))
        (x_1, y_1), (x_2, y_2) = (_heading(self.frame, member, joint) for member in (first, second))
        one, other = (self.angles[_slope(self.frame, member)] for member in (first, second))
        between = f"2 * {one}" if one == other else f"{other} {'-' if x_1 * y_1 == x_2 * y_2 else '+'} {one}"
        across = [
            f"{'+-'[x_1 * x_2 * y_2 < 0]} {sums[Y]} * cos({other})",
            f"{'+-'[x_1 > 0]} {sums[X]} * sin({other})",
        ]
        formula = f"({total(plus_first(across))}) / sin({between})"
        say = f"Resolve at right angles to {second}, which leaves {first} as the only unknown"
        self.found[first] = self._step(f"F_{first}", say, formula)
        self._resolve(joint, second, X)


def _heading(frame: Frame, member: str, joint: str) -> tuple[int, int]:
    """The way that a member runs from a joint: 1, 0 or -1 to the right, and upward."""
    (x_0, y_0), (x_1, y_1) = frame.joints[joint], frame.joints[member.replace(joint, "")]
    return (x_1 > x_0) - (x_1 < x_0), (y_1 > y_0) - (y_1 < y_0)


def _slope(frame: Frame, member: str) -> Fraction:
    """In depths per panel; zero for a member that is level or upright."""
    (x_0, y_0), (x_1, y_1) = (frame.joints[joint] for joint in member)
    return abs((y_1 - y_0) / (x_1 - x_0)) if x_1 != x_0 else Fraction(0)


def _next_joint(frame: Frame, found: list[str], backward: bool = False) -> tuple[str, list[str]]:
    """A joint with one or two unknown members, and those members in the order in which they are found."""
    ready = []
    for joint in sorted(frame.joints, reverse=frame.on_wall != backward):
        unknown = [member for member in frame.members if joint in member and member not in found]
        if 1 <= len(unknown) <= 2:
            ready.append((joint, sorted(unknown, key=lambda member: not _slope(frame, member))))
    insist(ready)
    # Two sloping unknowns are the harder case, so they wait while any other joint will do.
    return min(ready, key=lambda choice: any(_slope(frame, member) for member in choice[1][1:]))


def _order(frame: Frame) -> list[str]:
    found: list[str] = []
    while len(found) < len(frame.members):
        found += _next_joint(frame, found)[1]
    return found

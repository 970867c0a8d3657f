"""The shear force and bending moment along a determinate beam, worked length by length."""

from bisect import bisect
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from generator.composers.beam_layout import LETTERS, Layout
from generator.composers.draft import exceeds, insist, total
from generator.composers.equilibrium import couple_term, hogging, moment_terms, resultant
from generator.composers.slips import slip


def beyond(layout: Layout, point: int) -> str:
    """The distance of a section at x beyond a point."""
    return f"(x - {layout.distance(0, point)})" if point else "x"


def shear_step(layout: Layout, length: int, at_start: bool) -> str:
    """The step that holds the shear force at one end of the length that follows a point."""
    if not layout.spread_after(length):
        return f"V_{LETTERS[length]}{LETTERS[length + 1]}"
    point = length if at_start else length + 1
    jumps = point in layout.supports or any(force.at == point for force in layout.forces)
    return f"V_{LETTERS[point]}" + (("_right" if at_start else "_left") if jumps and 0 < point < layout.last else "")


@dataclass
class Diagrams:
    """Each property writes its steps when it is first used."""

    layout: Layout
    reactions: Mapping[int, str]

    @cached_property
    def shears(self) -> list[tuple[str, str]]:
        """By length, the shear force at its start and at its end."""
        layout, draft = self.layout, self.layout.draft
        draft.remark("Work along the beam from the left. The shear force is the upward force to the left of a section.")
        ends: list[tuple[str, str]] = []
        for i in range(layout.last):
            here, following, spread = LETTERS[i], LETTERS[i + 1], layout.spread_after(i)
            before = [f"+ {ends[-1][1]}"] if ends else []
            jump = [f"+ {name}" for at, name in self.reactions.items() if at == i]
            jump += [f"- {force.name}" for force in layout.forces if force.at == i]
            step = shear_step(layout, i, True)
            if ends and ends[-1][1] == draft.name(step):
                start = ends[-1][1]
            else:
                say = f"Just right of {here}" if spread else f"From {here} to {following} the shear force is constant"
                if spread and before and not jump:
                    say = f"No force acts at {here}, so the shear force does not jump there"
                start = draft.step(step, say, total(before + jump), "kN")
            end = start
            if spread:
                curve = "in a straight line" if spread.shape == "uniform" else "along a parabola"
                say = f"From {here} to {following} it falls {curve}, by the load on that length"
                formula = f"{start} - {resultant(layout, spread, i, i + 1)}"
                end = draft.step(shear_step(layout, i, False), say, formula, "kN")
            ends.append((start, end))
        return ends

    @cached_property
    def moments(self) -> dict[str, float]:
        """The moment at each lettered point where it need not be zero: its step, and its value as composed."""
        layout, draft, found = self.layout, self.layout.draft, {}
        for i, letter in enumerate(LETTERS[: layout.last + 1]):
            if i in (0, layout.last) and i != layout.fixed:
                continue
            on_right = i >= max(layout.supports) and i < layout.last
            terms = moment_terms(layout, i, layout.last if on_right else 0, self.reactions)
            formula = total(terms)
            if draft.asks(f"M_{letter}") and (on_right or i <= min(layout.supports)):
                formula = hogging(formula)
            side = "right" if on_right else "left"
            where = f"just {side} of {letter}" if i in layout.couples else f"at {letter}"
            step = f"M_{letter}_{side}" if i in layout.couples else f"M_{letter}"
            name = draft.step(step, f"The bending moment {where}, from the forces to its {side}", formula, "kN*m")
            moment, x = layout.solved.moment, layout.x[i]
            found[name] = moment.right(x) if on_right else moment.left(x)
            if sense := layout.couples.get(i):
                formula = f"{name} {couple_term(-sense if on_right else sense)}"
                step = f"M_{letter}_{'left' if on_right else 'right'}"
                name = draft.step(step, f"The couple at {letter} makes the moment jump", formula, "kN*m")
                found[name] = moment.left(x) if on_right else moment.right(x)
        return found

    def _guard_peaks(self, peak: int | None) -> None:
        """The shear force passes through zero under a distributed load in this length alone."""
        layout = self.layout
        for i, (start, end) in enumerate(self.shears):
            if layout.spread_after(i):
                crosses = layout.solved.shear.right(layout.x[i]) > 0 > layout.solved.shear.left(layout.x[i + 1])
                insist(crosses == (i == peak))
                layout.draft.valid.append(f"{'' if crosses else 'not '}({start} > 0 and {end} < 0)")

    def _length_at(self, x: float) -> int:
        """The length that holds a section, which must be well clear of the lettered points."""
        insist(exceeds(min(abs(x - point) for point in self.layout.x), 0.15))
        return bisect(self.layout.x, x) - 1

    def greatest_at_a_point(self, step: str) -> str:
        """For a beam that only sags, or only hogs, and has no peak under a distributed load."""
        self._guard_peaks(None)
        names = list(self.moments)
        if self.layout.fixed is None:
            say = "The shear force changes sign only at a point load, so the greatest moment is at one of these points"
            formula = f"max({', '.join(names)})" if len(names) > 1 else names[0]
        else:
            say, formula = "The hogging moment grows all the way to the wall", names[-1 if self.layout.fixed else 0]
        return self.layout.draft.step(step, say, formula, "kN*m")

    def greatest_sagging(self, step: str) -> str:
        """For a beam whose moment peaks under a distributed load. It writes the step `x_0` too."""
        layout, draft = self.layout, self.layout.draft
        i = self._length_at(layout.solved.moment.maximum().x)
        self._guard_peaks(i)
        moments, spread, shear, length = (
            self.moments,
            layout.spread_after(i),
            self.shears[i][0],
            layout.distance(i, i + 1),
        )
        assert spread
        reach = {
            "uniform": f"{shear} / {spread.name}",
            "rising": f"sqrt(2 * {shear} * {length} / {spread.name})",
            "falling": f"{length} - sqrt(-2 * {self.shears[i][1]} * {length} / {spread.name})",
        }[spread.shape]
        start = slip(f"{layout.distance(0, i)} + ", "distance-from-point", "") if i else ""
        say = f"The moment peaks where the shear force passes through zero, between {LETTERS[i]} and {LETTERS[i + 1]}"
        if spread.shape != "uniform":
            light = LETTERS[i + (spread.shape == "falling")]
            say += f". The load within a distance $s$ of {light} is $ws^2/(2L)$, and must equal the shear force there"
        place = draft.step("x_0", say, start + reach, "m")
        peak = draft.step(step, "The greatest sagging moment is there", f"{self._moment_along(i)}({place})", "kN*m")
        draft.valid += [f"{peak} >= {name}" for name in moments]
        return peak

    def greatest_hogging(self, step: str) -> str:
        names = [name for name, value in self.moments.items() if value < 0]
        formula = f"min({', '.join(names)})" if len(names) > 1 else names[0]
        say = "Downward loads make no trough between the lettered points, so the greatest hogging moment is at one"
        least = self.layout.draft.step(step, say, formula, "kN*m")
        self.layout.draft.valid += [f"{least} < 0", *(f"{least} <= {name}" for name in self.moments)]
        return least

    def first_contraflexure(self, step: str) -> str:
        """It follows `greatest_sagging`."""
        layout, draft = self.layout, self.layout.draft
        i = min(map(self._length_at, layout.solved.contraflexure))
        draft.valid += [f"{name} {'>' if value > 0 else '<='} 0" for name, value in self.moments.items()]
        bounds = [layout.distance(0, i), layout.distance(0, i + 1)]
        say = f"The moment changes sign between {LETTERS[i]} and {LETTERS[i + 1]}: take the root in that length"
        equation = f"{self._moment_along(i)}({draft.name(step)}) = 0"
        return draft.step(step, say, None, "m", solve=equation, between=bounds)

    def _moment_along(self, i: int) -> str:
        layout, step = self.layout, f"M_{LETTERS[i]}{LETTERS[i + 1]}"
        if layout.draft.has(step):
            return step
        terms = [f"+ {name} * {beyond(layout, at)}" for at, name in self.reactions.items() if at <= i]
        terms += [f"- {force.name} * {beyond(layout, force.at)}" for force in layout.forces if force.at <= i]
        for spread in (spread for spread in layout.spreads if spread.start <= i):
            w, s, length = spread.name, beyond(layout, spread.start), layout.distance(spread.start, spread.end)
            if spread.end <= i:
                centroid = {"uniform": f"{length} / 2", "rising": f"2 * {length} / 3", "falling": f"{length} / 3"}
                terms.append(
                    f"- {resultant(layout, spread, spread.start, spread.end)} * ({s} - {centroid[spread.shape]})"
                )
                continue
            if spread.shape != "rising":
                terms.append(f"- {w} * {s}**2{slip(' / 2', 'resultant-at-end', '')}")
            if spread.shape != "uniform":
                terms.append(f"{'-' if spread.shape == 'rising' else '+'} {w} * {s}**3 / (6 * {length})")
        terms += [couple_term(sense) for at, sense in layout.couples.items() if at <= i]
        say = f"The moment at a section between {LETTERS[i]} and {LETTERS[i + 1]}, a distance $x$ from A"
        return layout.draft.step(step, say, total(terms), "kN*m", of={"x": "m"})

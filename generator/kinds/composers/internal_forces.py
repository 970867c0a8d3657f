"""The shear force and bending moment along a determinate beam, worked length by length."""

from bisect import bisect
from collections.abc import Mapping
from functools import cached_property

from generator.kinds.composers.beam_layout import LETTERS, Layout
from generator.kinds.composers.beam_routes import Routes
from generator.kinds.composers.draft import exceeds, insist, total
from generator.kinds.composers.equilibrium import (
    couple_term,
    hogging,
    moment_formula,
    moment_terms,
    reach_of_zero_shear,
    resultant,
)
from generator.kinds.composers.slips import slip

_PEAK_MARGIN = 1.02
"""A peak stands two tolerances above every lettered point, or the moment there would pass for it."""


def shear_step(layout: Layout, length: int, at_start: bool) -> str:
    """The step that holds the shear force at one end of the length that follows a point."""
    if not layout.spread_after(length):
        return f"V_{LETTERS[length]}{LETTERS[length + 1]}"
    point = length if at_start else length + 1
    jumps = point in layout.supports or any(force.at == point for force in layout.forces)
    return f"V_{LETTERS[point]}" + (("_right" if at_start else "_left") if jumps and 0 < point < layout.last else "")


class Diagrams:
    """Each property writes its steps when it is first used."""

    def __init__(self, layout: Layout, reactions: Mapping[int, str]) -> None:
        self.layout, self.reactions, self._routes = layout, reactions, Routes(layout, reactions)
        self._other_side: dict[str, str] = {}
        """By the step of a lettered point's moment, the same from the other side of the point."""
        self._carried_on: list[str] = []
        """What a student's error in an asked moment adds to those built on it by the area of the shear diagram."""

    @cached_property
    def shears(self) -> list[tuple[str, str]]:
        """By length, the shear force at its start and at its end."""
        layout, draft = self.layout, self.layout.draft
        draft.remark(
            "Work along the beam from A. At any cut, the shear force $V$ balances the net upward force on the piece to "
            "the left, and the bending moment $M$ balances that piece's moment about the cut.",
            # At the higher levels, the cut is drawn where the moment is written in x.
            figure=layout.cut(1) if draft.level == 1 else None,
        )
        ends: list[tuple[str, str]] = []
        for i in range(layout.last):
            here, following, spread = LETTERS[i], LETTERS[i + 1], layout.spread_after(i)
            before, jump = ends[-1][1] if ends else "0", self._jump(i)
            start, step = before, shear_step(layout, i, True)
            if jump:
                cause = "rises by the reaction" if i in self.reactions else "drops by the load"
                say = f"The shear force {cause} at {here}{self._level_from(i)}"
                start = self._shear(step, say, total([f"+ {before}"] * bool(ends) + jump))
            elif draft.asks(step) and not draft.has(step):
                say = f"No point force acts at {here}, so the shear force does not jump there"
                start = self._shear(step, say + f" and is the same all along {here}{following}" * (not spread), before)
            end = start
            if spread:
                curve = "in a straight line" if spread.shape == "uniform" else "along a parabola"
                say = f"From {here} to {following} it falls {curve}, by the load on that length"
                if start == "0":
                    say = f"It is zero at the free end A, and falls {curve} by the load on AB"
                say += "" if self._jump(i + 1) else self._level_from(i + 1)
                formula = f"{start} - {resultant(layout, spread, i, i + 1)}"
                end = self._shear(shear_step(layout, i, False), say, formula)
            ends.append((start, end))
        return ends

    def _jump(self, point: int) -> list[str]:
        reactions = [f"+ {name}" for at, name in self.reactions.items() if at == point]
        return reactions + [f"- {force.name}" for force in self.layout.forces if force.at == point]

    def _level_from(self, point: int) -> str:
        """Words for how far the shear force goes on unchanged."""
        layout, end = self.layout, point
        while end < layout.last and not layout.spread_after(end) and (end == point or not self._jump(end)):
            end += 1
        return f", and then stays constant up to {LETTERS[end]}" if end > point else ""

    def _shear(self, step: str, say: str, formula: str) -> str:
        draft = self.layout.draft
        return draft.also(draft.step(step, say, formula, "kN"), self._routes.shear_from_right(formula))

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
            moment, x, place = layout.solved.moment, layout.x[i], layout.distance(0, i)
            self._other_side[name] = self._routes.moment_from_other_side(name, place, on_right)
            if draft.asks(step):
                draft.also(name, self._routes.moment_from_other_side(formula, place, on_right))
                self._carried_on.append(f"{name} - ({formula})")
            found[name] = moment.right(x) if on_right else moment.left(x)
            if sense := layout.couples.get(i):
                formula = f"{name} {couple_term(-sense if on_right else sense)}"
                step = f"M_{letter}_{'left' if on_right else 'right'}"
                jump = "clockwise, so the moment jumps up" if sense > 0 else "anticlockwise, so the moment drops"
                say = f"The couple at {letter} is {jump} from left to right"
                name = draft.step(step, say, formula, "kN*m")
                found[name] = moment.left(x) if on_right else moment.right(x)
                self._other_side[name] = self._routes.moment_from_other_side(name, place, on_right)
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
            say = "The shear force changes sign only where it jumps, so the moment is greatest at a lettered point"
            formula = _extreme("max", names)
        else:
            say, formula = "The hogging moment grows all the way to the wall", names[-1 if self.layout.fixed else 0]
        draft, peak = self.layout.draft, max(names, key=lambda name: round(abs(self.moments[name]), 3))
        routes = [self._other_side[peak], *(f"{peak} + {error}" for error in self._carried_on)]
        if self.layout.fixed is None and len(names) > 1:
            routes.append(_extreme("max", [self._other_side[name] for name in names]))
        return draft.also(draft.step(step, say, formula, "kN*m"), *routes)

    @cached_property
    def _own_peak(self) -> str:
        return self._routes.peak("x_0_left", self.shears)

    def greatest_sagging(self, step: str) -> str:
        """For a beam whose moment peaks under a distributed load. It writes the step `x_0` too."""
        layout, draft = self.layout, self.layout.draft
        i = self._length_at(layout.solved.moment.maximum().x)
        self._guard_peaks(i)
        moments, spread = self.moments, layout.spread_after(i)
        assert spread
        reach = reach_of_zero_shear(layout, i, *self.shears[i])
        start = slip(f"{layout.distance(0, i)} + ", "distance-from-point", "") if i else ""
        say = f"The moment peaks where the shear force passes through zero, between {LETTERS[i]} and {LETTERS[i + 1]}"
        if spread.shape != "uniform":
            light = LETTERS[i + (spread.shape == "falling")]
            say += f". The load within a distance $s$ of {light} is $ws^2/(2L)$, and must equal the shear force there"
        routes = self._routes
        from_right = [(routes.shear_from_right(one), routes.shear_from_right(other)) for one, other in self.shears]
        places, anywhere = [self._own_peak, routes.peak("x_0_right", from_right)], routes.moment
        place = draft.also(draft.step("x_0", say, start + reach, "m"), *places)
        along, say = self._moment_along(i), "Put $x = x_0$ in this to find the greatest sagging moment"
        peak = draft.step(step, say, f"{along}({place})", "kN*m")
        own = place if draft.asks("x_0") else self._own_peak
        draft.also(peak, f"{anywhere}({own})", routes.moment_from_other_side(f"{anywhere}({own})", own))
        if spread.shape == "uniform":
            # By the area of the triangle of shear force.
            x = layout.distance(0, i)
            draft.also(peak, f"{along}({x}) + {self.shears[i][0]} * ({place} - {x}) / 2")
        draft.valid += [f"{peak} >= {name}" for name in moments]
        draft.require += [f"{peak} > {_PEAK_MARGIN} * {name}" for name in moments]
        return peak

    def greatest_hogging(self, step: str) -> str:
        """Writes the step that finds the greatest hogging moment among those at the lettered points."""
        names = [name for name, value in self.moments.items() if value < 0]
        say = "Between lettered points the moment diagram is straight or arched, so the beam hogs most at one of them"
        least = self.layout.draft.step(step, say, _extreme("min", names), "kN*m")
        self.layout.draft.also(least, _extreme("min", [self._other_side[name] for name in names]))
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
        before_peak = min(layout.solved.contraflexure) < layout.solved.moment.maximum().x
        routes = self._routes.contraflexure(self._own_peak, (min if before_peak else max)(layout.supports))
        return draft.also(draft.step(step, say, None, "m", solve=equation, between=bounds), *routes)

    def _moment_along(self, i: int) -> str:
        layout, step = self.layout, f"M_{LETTERS[i]}{LETTERS[i + 1]}"
        if layout.draft.has(step):
            return step
        say = (
            f"Cut between {LETTERS[i]} and {LETTERS[i + 1]}, at $x$ from A, and take moments of the forces to the left"
        )
        formula = moment_formula(layout, self.reactions, i)
        return layout.draft.step(step, say, formula, "kN*m", of={"x": "m"}, figure=layout.cut(i))


def _extreme(function: str, formulas: list[str]) -> str:
    return f"{function}({', '.join(formulas)})" if len(formulas) > 1 else formulas[0]

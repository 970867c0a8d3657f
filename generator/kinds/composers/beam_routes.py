"""Other ways along a determinate beam. They are never shown, but a student's errors are followed down them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.kinds.composers.beam_layout import Layout
from generator.kinds.composers.draft import negated, total
from generator.kinds.composers.equilibrium import load_terms, moment_formula, moment_terms, reach_of_zero_shear


@dataclass
class Routes:
    """Wrong reactions leave the beam out of balance, and by just that much its two ends disagree about a section."""

    layout: Layout
    reactions: Mapping[int, str]

    def __post_init__(self) -> None:
        layout, draft = self.layout, self.layout.draft
        forces = [*(f"+ {name}" for name in self.reactions.values()), *negated(load_terms(layout, 0, layout.last))]
        self.shear_gap = draft.unshown("V_gap", total(forces), "kN")
        # A wall's moment comes from the loads alone, so the two ends agree there.
        level = layout.last if layout.fixed is None else layout.fixed
        at_end = moment_terms(layout, layout.last, 0, self.reactions) if layout.fixed is None else []
        gap = total([*at_end, f"+ {self.shear_gap} * (x - {layout.distance(0, level)})"])
        self.moment_gap = draft.unshown("M_gap", gap, "kN*m", of={"x": "m"})

    def shear_from_right(self, from_left: str) -> str:
        """The formula for a shear force as worked from the right, given the one from the left."""
        return f"({from_left} - {self.shear_gap})"

    def moment_from_other_side(self, moment: str, x: str, taken_on_right: bool = False) -> str:
        """The formula for the moment at `x` as worked from the other side of the cut."""
        return f"{moment} {'+' if taken_on_right else '-'} {self.moment_gap}({x})"

    @cached_property
    def moment(self) -> str:
        """A function: the moment anywhere, from the left."""
        layout = self.layout
        *inner, last = (moment_formula(layout, self.reactions, i) for i in range(layout.last))
        branches = [f"{formula} if x <= {layout.distance(0, i)}" for i, formula in enumerate(inner, 1)]
        return layout.draft.unshown("M_anywhere", " else ".join([*branches, last]), "kN*m", of={"x": "m"})

    def peak(self, step: str, shears: Sequence[tuple[str, str]]) -> str:
        """Where the shear force changes sign between the supports, in whichever length that comes to be."""
        layout, branches = self.layout, []
        first, last = layout.supports
        for i in range(first, last):
            (start, end), x = shears[i], layout.distance(0, i)
            branches.append(f"{x} if {start} <= 0")
            if layout.spread_after(i):
                branches.append(f"{x} + {reach_of_zero_shear(layout, i, start, end)} if {end} < 0")
        return layout.draft.unshown(step, " else ".join([*branches, layout.distance(0, last)]), "m")

    def contraflexure(self, peak: str, support: int) -> list[str]:
        """Between the peak and a support, by the moment from the left and from the right."""
        draft, end = self.layout.draft, self.layout.distance(0, support)
        moment = f"{self.moment}({{x}})"
        return [
            # Absent where there is no root, since a step that fails would take a slip's whole working with it.
            draft.unshown(
                step,
                None,
                "m",
                when=f"{side.format(x=end)} < 0 and {side.format(x=peak)} > 0",
                solve=f"{side.format(x=step)} = 0",
                between=[peak, end],
            )
            for step, side in (("x_c_left", moment), ("x_c_right", self.moment_from_other_side(moment, "{x}")))
        ]

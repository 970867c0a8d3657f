"""Known errors, written into a formula at the place where they happen, so that each reaches every step it touches."""

import re

HINTS = {
    "intensity-as-force": "A distributed load is a force per unit length: multiply it by the length that it covers.",
    "resultant-at-end": "The resultant of a uniform load acts at the middle of the length that it covers.",
    "triangle-area": "The resultant of a triangular load is half its greatest intensity times its length.",
    "triangle-centroid": "A triangular load acts one third of its length from its heavier end.",
    "couple-sense": "Check the sense of the applied couple against that of the other moments.",
    "sine-for-cosine": "The angle is measured from the beam, so the sine gives the component across it.",
    "other-reaction": "Moments about one support give the reaction at the other.",
    "overhang-sense": "A load beyond the support turns the beam the opposite way to a load within the span.",
    "hogging-sign": "Sagging is positive here. Upward forces beside a section make it sag; downward ones make it hog.",
    "distance-from-point": "The distance is measured from the left end of the beam, not from the start of the load.",
    "load-not-stopped": "A Macaulay term runs to the end of the beam. Cancel it with an upward load where it stops.",
    "constant-left-out": "The constants of integration vanish only at a fixed end at $x = 0$. Use the supports.",
    "integral-divisor": "Each integration raises the power by one and divides by the new power.",
    "three-moment-factor": "The middle term of the three-moment equation has a factor of two.",
    "near-end-distance": "In a span's load term, the distance is measured from the outer support of the pair of spans.",
    "stiffness-ignored": "The spans differ in stiffness: divide each length and load term by the span's own $I$.",
    "free-reactions": "The support moments change the reactions: each span is not simply supported on its own.",
    "no-transfer": "Each part's own second moment is about its own centroid. Add $Ad^2$ to move it to the section's.",
    "own-moment-left-out": "The parallel-axis theorem adds $Ad^2$ to the part's own second moment; keep both.",
    "third-for-twelfth": "About its own centroid a rectangle has $bh^3/12$; $bh^3/3$ is about its edge.",
    "mean-of-centroids": "The centroid is the mean of the parts' centroids weighted by their areas.",
    "hole-added": "A cut-out has a negative area and a negative second moment.",
    "apex-centroid": "A triangle's centroid is one third of its height from its base.",
    "product-sign": "A part's product of inertia is positive if its two offsets from the centroid have the same sign.",
    "single-angle": r"The formula gives $2\theta$: halve it.",
    "axes-swapped": "The size that is cubed is the one in the plane of bending: the depth.",
    "whole-depth": "The extreme fibre is measured from the neutral axis, not from the other face.",
    "half-depth": "The neutral axis passes through the centroid, which is not at half the depth of this section.",
    "sagging-only": "Check the section of greatest hogging too: there the top is in tension and the bottom compressed.",
    "member-angle": "Check which component of a sloping member takes the sine and which the cosine.",
    "component-for-force": "Resolving gives one component of a sloping member's force; the force itself is larger.",
    "nearest-load": "What a length carries balances all the loads on one side of a cut, not only the nearest.",
    "bore-left-in": "One member is a tube. Take its bore out of its section.",
    "diameter-as-radius": r"The area of a circle is $\pi r^2$. Check whether you put in the radius or the diameter.",
    "heat-left-out": r"A length changes by $\alpha L\,\Delta T$ as well as by $NL/(AE)$.",
    "gap-left-out": "The wall stops only the part of the movement that is left once the gap has closed.",
    "equal-stretches": "The bar turns, so each rod's change in length is in proportion to its distance from the pin.",
    "thermal-as-elastic": "Only the elastic part of a rod's change in length causes force. Take the thermal part off.",
    "bending-moment-of-area": "A divisor of 64 gives $I$, for bending. Torsion uses $J$, which is twice as great.",
    "gear-ratio-inverted": "The teeth share one force, so the larger gear has the larger torque and turns the less.",
    "gears-same-way": "Gears that mesh on their outsides turn in opposite senses.",
    "bending-side": "Picture the bar bending under its loads: the side that lengthens is in tension.",
    "mean-shear": "Shear stress is not even across a section. At the neutral axis it is above the average.",
    "shear-sense": "Draw the shear stresses from the torque and the shear force at the point, to see if they add.",
    "half-normal-stress": "The level side of the triangle in Mohr's circle is half the normal stress.",
    "side-load-moment": "A horizontal load has a moment about the support too, unless it is level with it.",
}

_CHOICE = re.compile(r"«([^«»|]*)\|([a-z-]+)\|([^«»|]*)»")


def slip(right: str, name: str, wrong: str) -> str:
    """A piece of a formula that reads `wrong` for a student who makes this slip. Pieces may be nested."""
    assert name in HINTS, name
    return right if right == wrong else f"«{right}|{name}|{wrong}»"


def slips_in(formula: str) -> set[str]:
    """The names of the slips that `slip` has written into a formula."""
    return set(re.findall(r"\|([a-z-]+)\|", formula))


def taken(formula: str, name: str = "") -> str:
    """The formula with this slip made; by default, with none."""
    while "«" in formula:
        formula = _CHOICE.sub(lambda choice: choice[3] if choice[2] == name else choice[1], formula)
    return formula

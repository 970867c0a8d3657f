"""The uniform lengths that bars and shafts are made of: picking them, describing them and drawing them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import pi
from typing import Any

from generator.expressions.wording import join_words
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist, negated
from generator.kinds.composers.slips import slip
from generator.kinds.numerical.tables.bundled import bundled_table
from generator.kinds.numerical.tables.table import Row

LETTERS = "ABCDEF"
_METALS = ("mild steel", "structural steel", "aluminium alloy", "brass", "bronze")
_FILLS = {"steel": "light", "aluminium": "white", "copper": "mid"}


@dataclass(frozen=True)
class Load:
    name: str
    sense: int
    """1 if its vector points to the right, else -1."""

    @property
    def term(self) -> str:
        return f"{'+-'[self.sense < 0]} {self.name}"


@dataclass
class Length:
    """A uniform round member. Its fields hold the names of givens."""

    name: str
    metal: Row
    modulus: str
    length: str
    diameter: str
    bore: str = ""
    alpha: str = ""
    """Empty unless its temperature changes."""
    load: Load | None = None
    """At its right-hand end."""

    def area(self, givens: Givens) -> float:
        return pi * (givens[self.diameter] ** 2 - givens.get(self.bore, 0) ** 2) / 4

    def polar_moment(self, givens: Givens) -> float:
        return pi * (givens[self.diameter] ** 4 - givens.get(self.bore, 0) ** 4) / 32

    def free_stretch(self, givens: Givens) -> float:
        """How much the change of temperature would lengthen it, if nothing held it."""
        return givens[self.alpha] * givens["dT"] * givens[self.length] if self.alpha else 0.0

    @property
    def growth(self) -> str:
        """The formula for its free thermal change in length."""
        return f"{self.alpha} * dT * {self.length}"

    def section(self, power: int, divisor: str) -> str:
        """The formula for its area (power 2) or its polar second moment (power 4)."""
        outside = f"{self.diameter}**{power}"
        ring = slip(f"({outside} - {self.bore}**{power})", "bore-left-in", outside) if self.bore else outside
        return f"pi * {ring} / {divisor}"

    def describe(self, noun: str) -> str:
        """As in "a brass tube of outside diameter ... and inside diameter ..."."""
        metal = str(self.metal["name"])
        if self.bore:
            article = "an" if metal[0] in "aeiou" else "a"
            return f"{article} {metal} tube of outside diameter {{{self.diameter}}} and inside diameter {{{self.bore}}}"
        return f"a solid {metal} {noun} of diameter {{{self.diameter}}}"


def pick_lengths(
    draft: Draft, names: Sequence[str], modulus: str, diameters: Sequence[int], tubes: float
) -> list[Length]:
    """Members of one metal or two, each a tube with the chance `tubes`. `modulus` is E or G."""
    rows = [row for row in bundled_table("metals").rows if row["name"] in _METALS]
    pair = draft.stream.sample(rows, 2)
    insist(pair[0]["family"] != pair[1]["family"])
    mixed = draft.plan.chance(0.6)
    lengths = []
    for i, (name, size) in enumerate(zip(names, draft.stream.sample(diameters, len(names)), strict=True)):
        metal = pair[i % 2 if mixed else 0]
        stiffness = draft.given(f"{modulus}_{name}" if mixed else modulus, round(float(metal[modulus]) / 1e9), "GPa")
        length = draft.given(f"L_{name}", 100 * draft.stream.between(5, 10), "mm")
        member = Length(name, metal, stiffness, length, draft.given(f"D_{name}", size, "mm"))
        if draft.plan.chance(tubes):
            member.bore = draft.given(f"d_{name}", 5 * round(size * draft.stream.between(55, 72) / 500), "mm")
            draft.valid.append(f"{member.bore} < {member.diameter}")
        lengths.append(member)
    return lengths


def change_temperature(draft: Draft, heated: Sequence[Length]) -> str:
    """Heats or cools these members, and returns the words for it: "rises by ..."."""
    change = 5 * draft.stream.between(3, 10) * draft.stream.choice((1, 1, -1))
    draft.given("dT", change, "K")
    for member in heated:
        member.alpha = draft.given(member.modulus.replace("E", "alpha", 1), float(member.metal["alpha"]), "1/K")
    return "{if dT > 0}rises{else}falls{end} by {abs(dT)}"


def constants(lengths: Sequence[Length]) -> str:
    """The sentence that gives the materials' properties."""
    names = dict.fromkeys([*(each.modulus for each in lengths), *(each.alpha for each in lengths if each.alpha)])
    return f"Take {join_words([f'{{{name}=}}' for name in names])}."


def insist_distinct(answer: float, peers: Sequence[float], givens: Sequence[float] = ()) -> None:
    """Puts back an answer that is tiny beside others of its kind, or that is a given over again."""
    insist(exceeds(abs(answer), 0.15 * max(map(abs, peers))))
    insist(all(exceeds(abs(abs(answer / given) - 1), 0.04) for given in givens))


def require_distinct(draft: Draft, force_part: str, loads: Sequence[str]) -> None:
    """Puts back a zero answer, or a force that equals a load, which loads rounded to US sizes can give."""
    draft.require += [f"{part} != 0" for part in draft.truths]
    draft.require += [f"abs(abs({force_part}) - {load}) > 0.02 * {load}" for load in loads]


def stations(lengths: Sequence[Length]) -> list[str]:
    """Formulas for the distances of the ends and joints from the left-hand end."""
    return ["0", *accumulate((each.length for each in lengths), lambda so_far, more: f"{so_far} + {more}")]


def bar(lengths: Sequence[Length], action: str) -> dict[str, Any]:
    """The figure's `bar` for lengths in line. `action` is force or torque."""
    segments = [
        {"length": each.length, "diameter": [each.diameter, None], "fill": _FILLS[str(each.metal["family"])]}
        | ({"bore": [each.bore, None]} if each.bore else {})
        for each in lengths
    ]
    loads = [
        {"at": at, action: each.load.term.removeprefix("+ ")}
        for each, at in zip(lengths, stations(lengths)[1:], strict=True)
        if each.load
    ]
    names = [lengths[0].name[0], *(each.name[1] for each in lengths)]
    return {"segments": segments, "loads": loads, "names": names, "thickness": 36}


def free_bodies(lengths: Sequence[Length], action: str, at_end: str = "") -> dict[str, Any]:
    """A panel of the pieces to the right of a cut in each length. `at_end` names an unknown on the last joint."""
    drawn, places = bar(lengths, action), stations(lengths)
    if at_end:
        if shared := lengths[-1].load:
            drawn["loads"].pop()
            at_end += f" {shared.term}"
        drawn["loads"].append({"at": places[-1], action: [1, f"${at_end}$"]})
    symbol = "N" if action == "force" else "T"
    cuts = [
        {"at": f"{at} + 0.4 * {each.length}", action: f"${symbol}_{{{each.name}}}$"}
        for each, at in zip(lengths, places, strict=False)
    ]
    return {"bar": drawn | {"cuts": cuts[::-1], "thickness": 26}, "size": [400, 100]}


def balance_cuts(draft: Draft, lengths: Sequence[Length], symbol: str, unit: str, carried: str = "") -> dict[str, str]:
    """Writes the force or torque at each cut, from the right, and returns the steps by length.

    `carried` is a step that acts on the right-hand end as well. A length that carries nothing gets no step.
    """
    found = {}
    for each in reversed(lengths):
        beyond = [f"+ {carried}"] if carried else []
        if terms := [*beyond, *([each.load.term] if each.load else [])]:
            formula = " ".join(terms).removeprefix("+ ")
            if each.load and beyond:
                formula = slip(formula, "nearest-load", each.load.term.removeprefix("+ "))
            say = f"Balance the piece to the right of the cut in {each.name}"
            carried = found[each.name] = draft.step(f"{symbol}_{each.name}", say, formula, unit)
    return found


def add_redundant(
    draft: Draft, lengths: Sequence[Length], symbol: str, unit: str, released: Mapping[str, str], share: str
) -> None:
    """Writes the force or torque in each length, given the `released` ones and the `share` of the redundant in them.

    The one that is asked comes first and the rest follow from it by statics, so that an error in it is carried.
    """
    first = next((i for i, each in enumerate(lengths) if draft.asks(f"{symbol}_{each.name}")), len(lengths) - 1)
    name = lengths[first].name
    formula = f"{released[name]} + {share}" if name in released else share
    say = f"Add the effect of $R$ to that of the loads in {name}" if name in released else f"Only $R$ acts on {name}"
    draft.step(f"{symbol}_{name}", say, formula, unit)
    for i in (*range(first - 1, -1, -1), *range(first + 1, len(lengths))):
        known, left = lengths[i + 1 if i < first else i - 1], lengths[i if i < first else i - 1]
        formula, joint = draft.name(f"{symbol}_{known.name}"), left.name[1]
        say = f"No load acts at {joint}, so {lengths[i].name} carries the same"
        if left.load:
            formula += " " + (left.load.term if i < first else negated([left.load.term])[0])
            say = f"The free bodies for {lengths[i].name} and {known.name} differ by the load at {joint}"
        draft.step(f"{symbol}_{lengths[i].name}", say, formula, unit)

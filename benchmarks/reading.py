"""Reading and marking a typed quantity, against Pint parsing and converting the same text."""

import random
import time
from collections.abc import Callable

import pint

from benchmarks.report import Row
from grader.policy import Policy
from grader.quantity import mark_quantity
from grader.tolerance import Key
from grader.units import parse_unit

ANSWERS = 1500
ROUNDS = 5
# The part's unit, and spellings that Pint can read too.
_PARTS = {
    "MPa": ("MPa", "N/mm^2", "kN/m^2", "GPa", "psi"),
    "kN*m": ("kN*m", "N*mm", "kN m", "lbf*ft"),
    "mm": ("mm", "m", "cm", "inch"),
    "mm^4": ("mm^4", "cm^4", "m^4"),
    "kN": ("kN", "N", "newtons", "kip"),
    "deg": ("deg", "rad"),
}


def run() -> list[Row]:
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    targets = {symbol: registry.Unit(symbol) for symbol in _PARTS}
    policy, draw = Policy(), random.Random(1)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        answers = [_answer(draw) for _ in range(ANSWERS)]
        ours.append(_seconds_each(answers, lambda key, text: mark_quantity(key, text, policy)))
        theirs.append(_seconds_each(answers, lambda key, text: registry.Quantity(text).to(targets[key.unit.symbol])))
    return [Row("Read and mark a typed quantity", "Pint: parse and convert", min(ours), min(theirs), 15)]


def _answer(draw: random.Random) -> tuple[Key, str]:
    """A key and a text that is new each time. One in three is wrong, and so is also diagnosed."""
    symbol = draw.choice(list(_PARTS))
    spelling, number = draw.choice(_PARTS[symbol]), draw.uniform(1, 1000)
    factor = parse_unit(spelling.replace(" ", "*").replace("inch", "in").replace("newtons", "N")).factor
    key = Key(number * factor * draw.choice((1, 1, 1.4)), parse_unit(symbol))
    written = (f"{number:.3f}", f"{number:.4f}", f"{number:.5f}", f"{number:.6e}", f"{number / 100:.6f}*10^2")
    return key, f"{draw.choice(written)} {spelling}"


def _seconds_each(answers: list[tuple[Key, str]], work: Callable[[Key, str], object]) -> float:
    start = time.process_time()
    for key, text in answers:
        work(key, text)
    return (time.process_time() - start) / len(answers)

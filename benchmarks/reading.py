"""Reading and marking a typed quantity, against Pint parsing and converting the same text."""

import random
import time
from collections.abc import Callable

import pint

from benchmarks.report import Row, scaled
from grader.policy import Policy
from grader.quantity import mark_quantity
from grader.reading import read_value
from grader.tolerance import Key
from grader.units import parse_unit

ANSWERS = 1000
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


def run(size: float) -> list[Row]:
    count = scaled(ANSWERS, size)
    return [
        _compare("Read and mark a typed quantity", ("{x:.4f}", "{x:.6e}", "{x:.5f}*10^2"), count),
        _compare("Read and mark a fraction or a power", ("{x:.4f}/3", "({x:.4f}/7)*2^3"), count),
    ]


def _compare(work: str, styles: tuple[str, ...], count: int) -> Row:
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    units = {symbol: registry.Unit(symbol) for symbol in _PARTS}
    policy, draw = Policy(), random.Random(1)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        answers = [_answer(draw, draw.choice(styles)) for _ in range(count)]
        ours.append(_seconds_each(answers, lambda key, text: mark_quantity(key, text, policy)))
        theirs.append(_seconds_each(answers, lambda key, text: registry.Quantity(text).to(units[key.unit.symbol])))
    return Row(work, "Pint: parse and convert", min(ours), min(theirs), target=15)


def _answer(draw: random.Random, style: str) -> tuple[Key, str]:
    """A key and a text that is new each time. One in three is wrong, and so is also diagnosed."""
    symbol = draw.choice(list(_PARTS))
    text = f"{style.format(x=draw.uniform(1, 1000))} {draw.choice(_PARTS[symbol])}"
    unit = parse_unit(symbol)
    return Key(read_value(text, unit) * draw.choice((1, 1, 1.4)), unit), text


def _seconds_each(answers: list[tuple[Key, str]], work: Callable[[Key, str], object]) -> float:
    start = time.process_time()
    for key, text in answers:
        work(key, text)
    return (time.process_time() - start) / len(answers)

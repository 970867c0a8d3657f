import random

from grader.reading import read_quantity
from grader.reasons import ReadingError
from grader.shortcut import read_plainly
from tests.grader.invariants import UNITS

NUMERALS = [*"0123", *["10"] * 3, "0.0", "010", "10.0", "103", "1030", "2.10", "2.100", "1.234", "1e3", "9" * 12]
NUMERALS += ["45", "0.000001", "314.159"]
POWERS = [*[""] * 12, "^0", "^2", "^3", "^-3", "^12", "^-14", "^99", "^-99", "^2.5", "^2^2"]
OPERATORS = ["*", "/", "*", "/", "x", "×", " * ", " / ", " x ", "/ ", " ", "", "-"]
ENDINGS = [" MPa", "kN*m", " mm", "°", " %", " degC", " pi rad", " ft 3 in", "/K", " e3 mm", " mm up", " in 2", "x"]


def product(luck, depth=0):
    terms = [
        f"({product(luck, depth + 1)})" if luck.random() < 0.25 - depth / 5 else luck.choice(NUMERALS)
        for _ in range(luck.choice([1, 2, 2, 3, 5]))
    ]
    written = [term + luck.choice(POWERS) for term in terms]
    return written[0] + "".join(luck.choice(OPERATORS) + term for term in written[1:])


def reading(text, unit):
    try:
        return read_quantity(text, unit)
    except ReadingError as error:
        return str(error)


def test_the_shortcut_reads_what_the_grammar_reads(count=8000):
    luck, taken = random.Random(1), 0
    for _ in range(count):
        text, unit = luck.choice(["", "", "-"]) + product(luck) + luck.choice(ENDINGS), luck.choice(UNITS)
        if read_plainly(text):
            taken += 1
            # A leading space sends it to the grammar.
            assert reading(text, unit) == reading(" " + text, unit), text
    assert taken > count / 10

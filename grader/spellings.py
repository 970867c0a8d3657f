"""Everything that one typed word can mean as a unit."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from grader.units import SYMBOLS, TABLE, Unit, parse_unit


class Meaning(NamedTuple):
    doubt: float
    """How far this is from taking the word as it is spelled."""
    units: tuple[Unit, ...]
    """Two for a word such as kNm. A power belongs to the last."""


_MENDED, _RUN_TOGETHER, _OTHER_KIND, _PLURAL = 2.0, 1.2, 5.0, 1.1
_FORCE, _LENGTH, _MASS, _ENERGY, _TIME, _ANGLE = (parse_unit(u).dimension for u in ("N", "m", "kg", "J", "s", "rad"))
_PAIRS = {(_FORCE, _LENGTH), (_MASS, _LENGTH), (_ENERGY, _LENGTH), (_LENGTH, _TIME), (_ANGLE, _TIME)}
_PAIRS |= {(_MASS, _TIME), (_FORCE, _TIME)}


def _index() -> tuple[dict[str, list[Unit]], dict[str, list[Unit]], dict[str, list[Unit]]]:
    exact = defaultdict(list, {symbol: [unit] for symbol, unit in SYMBOLS.items()})
    any_case: defaultdict[str, list[Unit]] = defaultdict(list)
    names: defaultdict[str, list[Unit]] = defaultdict(list)
    for symbol, row in TABLE["units"].items():
        for prefix in ("", *row.get("prefixes", "").split()):
            unit, about = SYMBOLS[prefix + symbol], TABLE["prefixes"].get(prefix, {"name": ""})
            for letters in (prefix, *about.get("also", ())):
                for spelling in (symbol, *row.get("also", ())):
                    exact[letters + spelling].append(unit)
                    any_case[(letters + spelling).lower()].append(unit)
            for name in row.get("names", ()):
                for word in {about["name"] + name, prefix.lower() + name}:
                    names[word].append(unit)
                    names[word + "s"].append(unit)
            if prefix:
                names[about["name"] + symbol.lower()].append(unit)
    return dict(exact), dict(any_case), dict(names)


_EXACT, _ANY_CASE, NAMES = _index()
_OTHERWISE = {symbol: SYMBOLS[row["or"]] for symbol, row in TABLE["units"].items() if "or" in row}


def meanings(word: str) -> list[Meaning]:
    """What a word can mean as a unit, the likeliest first; empty if the word is no unit."""
    found = list(_whole(word))
    # Capitals are deliberate, so MN is never m·N. A word with none, such as nm, may just be lazy.
    if word not in _EXACT or word.islower():
        found += _run_together(word)
    if len(word) > 2 and word.endswith("s") and not word.endswith("ss"):
        found += [Meaning(doubt + _PLURAL, units) for doubt, units in meanings(word[:-1])]
    return sorted(found, key=lambda meaning: meaning.doubt)


def _whole(word: str) -> Iterator[Meaning]:
    found = [(0.0, unit) for unit in _EXACT.get(word, ())]
    if not found or word.islower():
        found += [(1.0, unit) for unit in NAMES.get(word.lower(), ())]
        found += [(_MENDED, unit) for unit in _ANY_CASE.get(word.lower(), ())]
    for doubt, unit in found:
        yield Meaning(doubt, (unit,))
        if unit.symbol in _OTHERWISE:
            yield Meaning(doubt + _OTHER_KIND, (_OTHERWISE[unit.symbol],))


def _run_together(word: str) -> Iterator[Meaning]:
    for cut in range(1, len(word)):
        left, right = word[:cut], word[cut:]
        if left in ("k", "K"):  # Here it is kilo, not kip.
            continue
        for first_doubt, (first,) in _whole(left):
            for second_doubt, (second,) in _whole(right):
                pair = first.dimension, second.dimension
                if pair in _PAIRS or (pair == (_LENGTH, _FORCE) and cut > 1):
                    yield Meaning(_RUN_TOGETHER + (first_doubt + second_doubt) / 4, (first, second))

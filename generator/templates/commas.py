"""Finds commas that were meant as part of a number. YAML takes `[1,5, 2,5]` for four numbers, and says nothing."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from generator.templates.source import LOADER

_NUMBER_WITH_COMMA = re.compile(r"(?<![\w.])\d+(?:,\d+)+(?:\.\d+)?")
_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")
_POINTED_THOUSAND = re.compile(r"[1-9]\d{0,2}\.000")


class Slip(NamedTuple):
    line: int
    cause: str
    is_certain: bool


def comma_in(line: str) -> str | None:
    """Names the first comma on this line that stands inside a number, and gives the cure."""
    found = _NUMBER_WITH_COMMA.search(line)
    return _cure(found[0]) if found else None


def slips_in_lists(text: str) -> Iterator[Slip]:
    """The lists of a valid YAML text in which a number has fallen in two, or may have."""
    open_lists: list[tuple[str, list[Any]]] = []
    last_word = ""
    for event in yaml.parse(text.removeprefix("\ufeff"), LOADER):
        if isinstance(event, yaml.CollectionStartEvent):
            open_lists.append((last_word, []))
        elif isinstance(event, yaml.CollectionEndEvent):
            key, items = open_lists.pop()
            if isinstance(event, yaml.SequenceEndEvent) and (slip := _slip(key, items)):
                yield slip
        elif isinstance(event, yaml.ScalarEvent) and open_lists:
            open_lists[-1][1].append(event)
        last_word = getattr(event, "value", "")


def _slip(key: str, items: list[Any]) -> Slip | None:
    pairs = list(pairwise(items))
    tight = [(first, second) for first, second in pairs if _one_number(first, second)]
    if not tight:
        odd = next(
            (each for each in items if key in ("choose", "range") and _POINTED_THOUSAND.fullmatch(each.value)), None
        )
        if odd is None:
            return None
        cause = f"{odd.value} is read as {odd.value[:-4]}; if you meant thousands, write {odd.value.replace('.', '')}"
        return Slip(odd.start_mark.line + 1, cause, False)
    first, second = tight[0]
    number = first.value
    for before, after in tight:
        if before is first or before is second:
            number, second = f"{number},{after.value}", after
    # `[1,2,3]` is a list written without spaces, but `[1,5, 2,5]` and `[10,000]` are not.
    spaced = any(after.start_mark.index > before.end_mark.index + 1 for before, after in pairs)
    is_certain = spaced or any(re.match(r"0\d", after.value) for _, after in tight)
    if not is_certain and (key != "choose" or len(items) % 2):
        return None
    shown = number if spaced else f"{first.value},{tight[0][1].value}"
    cause = f"{_cure(shown)}. If they are separate values, put a space after the comma"
    return Slip(first.start_mark.line + 1, cause, is_certain)


def _one_number(first: Any, second: Any) -> bool:
    touching = second.start_mark.index == first.end_mark.index + 1 and not (first.style or second.style)
    return bool(touching and re.search(r"(?<![\w.])\d+$", first.value) and second.value[:1].isdigit())


def _cure(written: str) -> str:
    digits = _NUMBER_WITH_COMMA.search(written)
    number = digits[0] if digits else written
    whole, decimal = number.replace(",", ""), number.replace(",", ".")
    if not _IN_THOUSANDS.fullmatch(number):
        cure = (
            f"write a decimal with a point, as {decimal}" if number.count(",") == 1 else "write decimals with a point"
        )
    elif number.endswith("000") or decimal.count(".") > 1:
        cure = f"write thousands with no comma, as {whole}"
    else:
        cure = f"write {whole} for thousands, or {decimal} for a decimal"
    return f"the comma in {number} splits the number; {cure}"

"""Marks the letters of chosen options."""

import re
from collections.abc import Iterable
from string import ascii_uppercase

from grader.normalise import normalise
from grader.reasons import ReadingError, Reason
from grader.verdict import Preview, Verdict

MAX_LENGTH = 100
_FILLER = re.compile(r"\b(?:AND|OPTIONS?|ANS(?:WERS?)?(?: IS| ARE)?)\b|[ ,;:&+.()=]")


def letters(indexes: Iterable[int]) -> str:
    """Options' places, from 0, as their letters in order: "A, C"."""
    return ", ".join(ascii_uppercase[index] for index in sorted(indexes))


def read_choice(typed: str, count: int, multiple: bool) -> frozenset[int]:
    """The places, from 0, of the options whose letters were typed. Raises ReadingError, which is a ValueError."""
    offered = ascii_uppercase[:count]
    words = _FILLER.sub(" ", normalise(typed, MAX_LENGTH).upper()).split()
    # Letters may be run together in order, as in ACD; "bad" is a word, not three options.
    if not words or any(not set(word) <= set(offered) or list(word) != sorted(set(word)) for word in words):
        which = "the letters of your options, like A, C" if multiple else "the letter of one option"
        raise ReadingError(Reason.UNKNOWN_OPTION, f"Give {which}. They run from A to {offered[-1]}.")
    chosen = frozenset(offered.index(letter) for word in words for letter in word)
    if len(chosen) > 1 and not multiple:
        raise ReadingError(Reason.SEVERAL_VALUES, "Choose one option only.")
    return chosen


def preview_choice(typed: str, count: int, multiple: bool) -> Preview:
    """How typed letters would be read, or why they cannot be."""
    try:
        return Preview(True, letters(read_choice(typed, count, multiple)))
    except ReadingError as error:
        return error.preview()


def mark_choice(right: frozenset[int], count: int, typed: str, multiple: bool) -> Verdict:
    """Marks typed letters against the places of the right options.

    With several to choose, credit is the share of right options chosen less the share of wrong ones chosen.
    So choosing everything, or at random, earns nothing on balance.
    """
    try:
        chosen = read_choice(typed, count, multiple)
    except ReadingError as error:
        return error.verdict()
    if chosen == right or (not multiple and chosen <= right):
        return Reason.CORRECT.verdict("Correct.", letters(chosen), 1.0)
    credit = len(chosen & right) / len(right) - len(chosen - right) / max(1, count - len(right))
    if multiple and credit > 0:
        return Reason.PARTLY_RIGHT.verdict("That is partly right.", letters(chosen), credit)
    return Reason.WRONG_CHOICE.verdict("That is not the right choice.", letters(chosen))

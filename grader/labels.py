"""Reads what stands before the number of an answer: a label, a chain of working, and words of sense."""

import re
from typing import NamedTuple

from grader.arithmetic import NUMBER_START
from grader.reasons import ReadingError, Reason
from grader.senses import REMARK, Sense, senses_in_prose, take_letter, take_senses

SECOND_ANSWER = re.compile(r"\b(?:or|and|but|not)\b|; ?\S|, (?:-?\d|\w+ ?=)", re.IGNORECASE)
ASIDE = re.compile(
    r"[~∴∠]|\b(?:approx(?:imately|\.)?|appx|about|around|roughly|nearly|ans(?:wer)?|say|max(?:imum)?|minimum"
    r"|ca|circa|etwa|env(?:iron)?|aprox|sol(?:ution|n)?|result"
    r"|dia(?:meter)?|radius|length|magnitude|deflection|stress|shear|load|moment|torque|active"
    r"|hoop|longitudinal|circumferential|radial|axial|bending|principal|normal|major|minor|safe|in nature"
    r"|top|bottom|inner|outer|fib(?:re|er)s?|steel|copper|brass|alumini?um|timber|away|rounded(?: up| off)?"
    r"|only|each|run|long(?! ?ton)|thick|deep|wide|(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? figs?))(?![a-z])\.?",
    re.IGNORECASE,
)
"""Words that say nothing of the value, before or after it."""

_LABEL_END = re.compile(r"=>|[<>]=|(?<!!)=|[≈≅≃≥≤⇒]|(?<!\d):(?:-(?= ))?|:(?= |-)(?:-(?= ))?|\bis\b")
_RAISED_DEGREE = re.compile(r"([*xX·] ?10\^0)|(?<=[\d ])\^(?:[o0]|\([o0]\))(?![\d.,])")
_BRACKETED = re.compile(r"(-?) ?\(((?:[^()]|\([^()]*\))*)\)\.?")
_PLAIN_WORDS = re.compile(r"[ (),]*(?:(?:in|of|by|at) +)*|[øØ⌀φΦ] ?|\(?[a-h]\) ?")


class Opening(NamedTuple):
    """An answer without its label."""

    text: str
    """From the number on."""
    senses: tuple[Sense, ...]
    has_doubtful_dash: bool
    """True if a dash was taken from before the number that may be a minus or mere punctuation, as in "Ans-5 kN"."""


def from_the_number(text: str, magnitude: bool) -> Opening:
    """Drops the label and any words before the number of normalised text, and gives the senses among them."""
    senses: list[Sense] = []
    doubtful = False
    if _LABEL_END.search(text):
        start = _end_of_label(text)
        doubtful = start > 0 and text[start - 1 : start + 1] == ":-"
        text, senses = text[start + doubtful :].strip(), senses_in_prose(text[:start])
    if "^" in text:
        text = _RAISED_DEGREE.sub(lambda match: match[1] or "°", text)
    if (bracketed := _BRACKETED.fullmatch(text)) and not (bracketed[1] and "-" in bracketed[2][:2]):
        text = bracketed[1] + bracketed[2].strip()
    if magnitude:
        text = re.sub(r"^(?:±|\+/?-) ?", "", text)
    number = NUMBER_START.search(text)
    if not number:
        raise ReadingError(Reason.UNREADABLE, "No number was found. Give a number and then its unit, like 12.5 kN.")
    if number.start():
        words, text = text[: number.start()], text[number.start() :]
        if text[0] == "-" and re.search(r"[^\W\d][.)]? ?$", words):
            # A dash belongs to whichever side it touches. If it touches both or neither, nothing tells.
            touches_words, touches_number = not words.endswith(" "), not text.startswith("- ")
            doubtful = touches_words == touches_number
            if touches_words or doubtful:
                text = text[1:].lstrip()
        senses += _senses_before(words)
    return Opening(text, tuple(senses), doubtful)


def _senses_before(words: str) -> list[Sense]:
    # A leading (c) letters the part, as the question does.
    words, letter = take_letter(words.removeprefix("(c)"), may_stand_alone=False)
    words, leading = take_senses(words)
    if not _PLAIN_WORDS.fullmatch(ASIDE.sub(" ", words)):
        raise ReadingError(Reason.UNREADABLE, "Start with one number, or put = between a label and the number.")
    return letter + leading


def _end_of_label(text: str) -> int:
    """In a chain such as `P/A = 20000/314 = 63.7 MPa` the last link is the answer."""
    start = 0
    for end in _LABEL_END.finditer(text):
        link = text[start : end.start()].strip()
        if NUMBER_START.match(link):
            if REMARK.search(link):  # 19 kNm at x = 2 m
                break
            if SECOND_ANSWER.search(link + "=") or end[0] in ("<=", ">=", "≤", "≥"):
                raise ReadingError(Reason.SEVERAL_VALUES, "Give one value: no range or list.")
        start = end.end()
    return start

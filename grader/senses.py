"""Words and arrows that give an answer its sign, and the words of place that must not be taken for them."""

import re
from typing import NamedTuple

from grader.reasons import ReadingError, Reason


class Sense(NamedTuple):
    name: str
    """One of the conventions that a part can have, the opposite of one, or a plain sign."""
    binding: bool = True
    """False for a word that may be mere description, as in "2 m left of B"."""


_WORDS = {
    "tension": r"tension|tensile|tens|pull|tie|elongat(?:ion|e[sd])|extension|longer|larger|expansion|rise|gain"
    r"|(?:extend|expand|lengthen)(?:s|ed|ing)|stretch(?:e[sd]|ing)?|increas(?:e[sd]?|ing)|grow(?:s|th)",
    "compression": r"compress(?:ion|ive|ed)|compr?|push|thrust|strut|shorter|smaller|contraction|drop|fall|loss"
    r"|(?:shorten|contract)(?:s|ed|ing)|shrink(?:s|age|ing)|decreas(?:e[sd]?|ing)|reduc(?:tion|e[sd])",
    "sagging": r"sag(?:ging)?|\((?-i:S)\)",
    "hogging": r"hog(?:ging)?|\((?-i:H)\)",
    "winding": r"(?:wind(?:s|ing)?|wound)(?:[ -]?up)?|tighten(?:s|ing)",
    "unwinding": r"un-?(?:wind(?:s|ing)?|wound)|loosen(?:s|ing)",
    "up": r"(?<!rounded )up(?:[ -]?wards?)?|↑",
    "down": r"down(?:[ -]?wards?)?|↓",
    "left": r"left(?:[ -]?wards?)?|←|<-+",
    "right": r"right(?:[ -]?wards?)?|→|-+>",
    "anticlockwise": r"(?:anti|counter)[ -]?clock[ -]?wise|[ac]\.?c\.?w|↺",
    "clockwise": r"clock[ -]?wise|c\.?w|↻",
    "positive": r"positive|plus|\+ ?ve|\(\+\)",
    "negative": r"negative|minus|- ?ve|\(-\)",
}
_OPPOSITES = {"tension": "compression", "sagging": "hogging", "up": "down", "left": "right"}
_OPPOSITES |= {"clockwise": "anticlockwise", "winding": "unwinding", "positive": "negative"}
_OPPOSITES |= {second: first for first, second in _OPPOSITES.items()}
_USUALLY_POSITIVE = ("tension", "sagging")
_SPOKEN = {"up": "upward", "down": "downward", "left": "leftward", "right": "rightward", "winding": "winding up"}

_SENSE = re.compile(
    r"(?:(?<![^\W\d])|(?![^\W\d]))(?:(?:in the|(?:to|towards?)(?: the)?|acting|under|vertically|horizontally) )*(?:"
    + "|".join(f"(?P<{name}>{words})" for name, words in _WORDS.items())
    + r")(?:(?![^\W\d])|(?<![^\W\d]))"
    + r"(?: (?:direction|sense|stress|strain|force|moment|in (?:length|diameter|volume)))?",
    re.IGNORECASE,
)
_PLACE = re.compile(r"(?:to the )?(?:(?P<left>left) of|(?P<right>right) of|(?P<up>above)|(?P<down>below))", re.I)
_SIDE = re.compile(r"(?:in the )?(?:left|right)(?: \w+)?", re.IGNORECASE)
_LETTER = re.compile(r"\( ?([TCtc]) ?\)|(?:(?<=[ ,])|^)([TCc])$")
# The words of place, each with what must follow it to open a remark: "under compression" is none.
_PLACES = dict.fromkeys(("from", "at", "above", "below", "with", r"w\.?r\.?t", "along", "on", "near", "through"), "")
_PLACES |= {
    "(?:just )?(?:to the )?(?:left|right) of": "",
    "about": r" (?=\w)",
    "to": r" (?:the )?(?:horizontal|vertical|\+?[xyz])",
    "under": r" (?=the |(?-i:[A-Z])\b)",
    "in (?:bar|rod|wire|cord|cable|member)": r"(?:(?<=member)| (?=(?-i:[A-Z])))",
}
REMARK = re.compile(
    r"(?:^|(?<=[ (,°]))(?:@|(?:"
    + "|".join(word + following for word, following in _PLACES.items())
    + r"|in (?:the (?!\S*(?:wise|ward))|(?-i:[A-Z]{2})\b(?<!LB|FT)))\b)",
    re.IGNORECASE,
)
"""Finds where words of place begin, as in "2 m from A"."""
_PLACING = rf"(?:@|\b(?i:of|{'|'.join(_PLACES)}))"
_BEFORE_A_POINT = re.compile(rf"{_PLACING}(?: [a-z.-]+)* $")
_BEFORE_A_BRACKETED_POINT = re.compile(rf"{_PLACING} $")
_DESCRIPTION = re.compile(
    r"\b(?:shorter|smaller|longer|larger|reduced|shortened|extended) (?!by\b)(?=[a-z])|\b(?:in|the) (?:strut|tie)\b"
    r"|\b(?:due to|after|caused by) [^(,]*|(?:\w|\bat )\([HS]\)",
    re.IGNORECASE,
)


def state_convention(positive: str) -> str:
    """A sign convention as a prompt words it, such as "upward positive"."""
    return f"{_SPOKEN.get(positive, positive)} positive"


def take_senses(text: str) -> tuple[str, list[Sense]]:
    """The text without its sense words, and those words."""
    senses = [Sense(str(match.lastgroup)) for match in _SENSE.finditer(text)]
    return (_SENSE.sub(" ", text) if senses else text), senses


def take_letter(text: str, may_stand_alone: bool) -> tuple[str, list[Sense]]:
    """Takes the T or C of a truss member. Alone after a number, the letter may be a tonne; in "at C", a point."""
    match = _LETTER.search(text)
    if not match or (match[2] and match.start() == 0 and not may_stand_alone):
        return text, []
    if (_BEFORE_A_POINT if match[2] else _BEFORE_A_BRACKETED_POINT).search(text[: match.start()]):
        return text, []
    name = "tension" if (match[1] or match[2]).upper() == "T" else "compression"
    return text[: match.start()] + text[match.end() :], [Sense(name)]


def senses_in_prose(text: str) -> list[Sense]:
    """Those of a label or a remark, where "the left support" is no direction and "the shorter bar" no sign."""
    if (place := _PLACE.match(text)) is not None:
        return [Sense(str(place.lastgroup), binding=False)]
    found = (match for match in _SENSE.finditer(_DESCRIPTION.sub(" ", text)) if not _SIDE.fullmatch(match[0]))
    return [Sense(str(match.lastgroup), binding=False) for match in found]


def is_negative(minus: bool, senses: tuple[Sense, ...], positive: str | None) -> bool:
    """Settles the sign from a typed minus and the sense words, under the part's convention."""
    signs = set()
    for name, binding in senses:
        if name in ("positive", positive) or (positive is None and name in _USUALLY_POSITIVE):
            sign = 1
        elif _OPPOSITES[name] in ("positive", positive):
            sign = -1
        elif not binding or (positive is None and minus and _OPPOSITES[name] in _USUALLY_POSITIVE):
            continue
        else:
            raise ReadingError(Reason.SENSE_UNSUITED, _how_to_give_the_sense(positive))
        # "Extension = −2 mm" names the quantity; it does not contradict the sign.
        if binding or sign < 0:
            signs.add(sign)
    if 1 in signs and (minus or -1 in signs):
        raise ReadingError(Reason.SENSE_CONFLICT, "The sign and the words disagree. Give a sign or one word, not both.")
    return minus or -1 in signs


def _how_to_give_the_sense(positive: str | None) -> str:
    if positive is None:
        return "This part takes no word for a direction or sense. Leave it out, and use a minus sign if you need one."
    return (
        f"That word does not suit this part. Say {positive} or {_OPPOSITES[positive]}, or use a sign: {positive} is +."
    )

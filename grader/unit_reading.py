"""Reads a unit as a student types it, choosing among its meanings by the kind of quantity that is asked for."""

import re

from grader.further_units import further_meanings
from grader.reasons import ReadingError, Reason
from grader.spellings import NAMES, meanings
from grader.units import DIMENSIONLESS, MAX_POWER, Dimension, FurtherUnit, Unit, multiply_units, parse_unit

MAX_WORDS = 6

_WORD = r"[^\W\d]+"
_CYRILLIC = {"Па": "Pa", "Дж": "J", "Вт": "W", "град": "deg", "рад": "rad", "мин": "min", "см": "cm", "мк": "μ"}
_CYRILLIC |= {"кгс": "kgf", "Н": "N", "Г": "G", "к": "k", "м": "m", "г": "g", "с": "s", "т": "t"}
_CYRILLIC_SYMBOL = re.compile("|".join(_CYRILLIC))
_TON = re.compile(r"(?<!metric)(?<!metric[ -])(?<!short[ -])(?<!long[ -])(?<!us[ -])\btons?\b", re.IGNORECASE)
_US_UNIT = re.compile(r"\b(?:lb[fm]?|kip|[pkM]si|[pk][slc]f|ft|in|slug|shortton)\b")
_RPM, _PER_SECOND = parse_unit("rpm"), parse_unit("1/s")
_TIDYING = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\b([rpk])\. ?([ps])\. ?([msi])\b", r"\1\2\3"),
        (r"\bh\. ?p\b", "hp"),
        (r"(?<=[a-z])\.(?= ?\^|[2-4]\b)", ""),  # The stop of an abbreviation, as in in.^4
        (r"^#|(?<=ft.|in.)#", "lb"),
        (r"(?:° ?|\bdeg(?:ree)?s?[. ]*|\bo)([cfk])(?:elsius|elcius|entigrade|ahrenheit|elvin)?(?![a-z])", r"°\1"),
        (r"\b([cf]) ?(?:°|deg(?:ree)?s?\b)", r"°\1"),
        (r"\b(kg|lb|kip)s?[ ._-]?\(?(?:f|wt|force)\b(?:(?<=\(f)\))?", lambda m: m[1] + "f" * (len(m[1]) == 2)),
        (r"(?-i:\b([kKMG]) (?=(?:Nm*|[Pp]a|psi|J|W)\b)|(μ) )", r"\1\2"),
        (r"\b(?:r|u|umdr\.?|tr|tours?|giri|obr|ot|об)(?= ?/ ?(?:min|s))", "rev"),
        (r"\bupm\b", "rpm"),
    )
]
_POWER_WORDS = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (rf"({_WORD})(?<!\bper)[ .]*(?:squared?|sq)\b(?![. ]*{_WORD})", r"\1^2"),
        (rf"({_WORD}) cubed?\b", r"\1^3"),
        (r" to the (?:fourth|4th)(?: power)?\b", "^4"),
        (r" (?:(?:raised )?to (?:the )?)?power (?:of )?(?=\d)", "^"),
        (rf"\b(?:square|sq)[. -]*({_WORD})", r"\1^2"),
        (rf"\b(?:cubic|cu)[. -]*({_WORD})", r"\1^3"),
        (rf"√\(?({_WORD})\)?", r"\1^0.5"),
    )
]
_SPLIT_NAME = re.compile(rf"\b({_WORD})[ -](?=({_WORD}))")
_POWER = r"(?: ?\^ ?(?P<raised>[-+]? ?\d+(?:\.\d+)?|\( ?[-+]?\d+(?:\.\d+)? ?\))|(?P<bare>-?\d| [2-4]$)(?![\d.,]\d|\d))?"
_TOKEN = re.compile(
    rf"(?P<over>/|(?i:per|by)\b)|(?P<open>\()|(?P<times>[*·]|[xX]\b)|[ .,-]|1(?= ?\)? ?/)"
    rf"|(?:(?P<word>°[CFKcfk](?![a-z])|[°%‰'\"](?! ?\d)|{_WORD})|(?P<close>\))){_POWER}"
)


def read_unit(text: str, wanted: Dimension | None, further: tuple[FurtherUnit, ...] = ()) -> Unit:
    """Reads a typed unit: its likeliest meaning with the `wanted` dimension, or else the likeliest of all."""
    best: dict[Dimension, tuple[float, list[tuple[Unit, float]]]] = {DIMENSIONLESS: (0.0, [])}
    for word, own_power, outer_power in _words(_tidy(text)):
        options = further_meanings(word, further) + meanings(word)
        if not options:
            raise ReadingError(Reason.UNKNOWN_UNIT, f"“{word[:20]}” is not a unit that is known here.")
        earlier, best = best, {}
        for dimension_so_far, (doubt_so_far, terms_so_far) in earlier.items():
            for doubt, units in options:
                terms = [*((unit, outer_power) for unit in units[:-1]), (units[-1], own_power * outer_power)]
                dimension = dimension_so_far
                for unit, power in terms:
                    dimension = dimension.times(unit.dimension, power)
                if dimension not in best or doubt_so_far + doubt < best[dimension][0]:
                    best[dimension] = doubt_so_far + doubt, terms_so_far + terms
    _, terms = best[wanted] if wanted in best else min(best.values(), key=lambda reading: reading[0])
    return multiply_units(text, terms)


def as_the_part_means(unit: Unit, asked: Unit) -> Unit:
    """Settles the units that depend on the part's own: a ton among US units, and 1/s for a speed of rotation."""
    if unit.dimension == _PER_SECOND.dimension and asked.dimension == _RPM.dimension:
        if unit.pretty == "1/min":
            return _RPM
        # Beside rpm, 1/s may count turns or radians, and is sent back.
        return asked if unit.factor == 1 and asked.symbol in ("rad/s", "rev/s", "rps", "Hz") else unit
    if "ton" in unit.symbol.lower() and _US_UNIT.search(asked.symbol):
        short = read_unit(_TON.sub("shortton", unit.symbol), asked.dimension, asked.further)
        return short if short.dimension == asked.dimension else unit
    return unit


def _tidy(text: str) -> str:
    if not text.isascii():
        text = _CYRILLIC_SYMBOL.sub(lambda symbol: _CYRILLIC[symbol[0]], text)
    for pattern, replacement in _TIDYING:
        text = pattern.sub(replacement, text)
    text = _SPLIT_NAME.sub(_join_name, text)
    for pattern, power in _POWER_WORDS:
        text = pattern.sub(power, text)
    return text


def _join_name(pair: re.Match[str]) -> str:
    """Closes up names such as "kilo newton", but not symbols that chance to spell one, such as "m in" or "kg s"."""
    return pair[1] if len(pair[1]) > 1 and pair[2] != "s" and (pair[1] + pair[2]).lower() in NAMES else pair[0]


def _words(text: str) -> list[tuple[str, float, float]]:
    """Each word with its own power, and the power that it gets from slashes and brackets."""
    words: list[tuple[str, float, float]] = []
    groups: list[tuple[int, float]] = []
    side, unfinished, at = 1.0, False, 0
    while at < len(text):
        token = _TOKEN.match(text, at)
        if not token or (token["close"] and not groups) or (unfinished and (token["over"] or token["close"])):
            raise _unreadable(text[at:])
        at = token.end()
        power = float((token["raised"] or token["bare"] or "1").strip("()").replace(" ", ""))
        if token["over"] or token["times"]:
            # All that follows a slash is under it, as in kg/m·s.
            side, unfinished = (-1.0 if token["over"] else side), True
        elif token["open"]:
            groups.append((len(words), side))
            side, unfinished = 1.0, False
        elif token["close"]:
            first, side = groups.pop()
            words[first:] = [(word, own, outer * side * power) for word, own, outer in words[first:]]
        elif token["word"]:
            words.append((token["word"], power, side))
            unfinished = False
    if groups or unfinished:
        raise _unreadable("")
    if len(words) > MAX_WORDS:
        raise ReadingError(Reason.UNREADABLE, "Give just the number and its unit.")
    powers = [abs(outer) * max(1, abs(own)) for _, own, outer in words]
    if not all(own * outer for _, own, outer in words) or max(powers, default=0) > MAX_POWER or sum(powers) > 14:
        raise ReadingError(Reason.OUT_OF_RANGE, "Check the powers in the unit.")
    return words


def _unreadable(rest: str) -> ReadingError:
    if re.match(r"[-+±&;] ?\d|\d", rest):
        return ReadingError(Reason.SEVERAL_VALUES, "Give one value and then its unit: no sum, range or list.")
    return ReadingError(Reason.UNREADABLE, "The unit cannot be read. Write it like kN*m, N/mm^2 or rad/s.")

"""How well a student does who knows no mechanics and goes by the look of the options."""

import re
from collections.abc import Callable
from functools import lru_cache
from statistics import fmean

from generator.kinds.concepts.pool import OPTIONS, Form, Options, Pool
from generator.text.plain import to_plain

CHANCE = 1 / OPTIONS
GIVEN_AWAY = 2 / 3
"""A pool is at fault when one blind rule finds the answer more often than this."""

_ABSOLUTES = "always never only all every any no none must cannot whatever entirely exactly alone"
_HEDGES = "may can might usually often about roughly nearly almost generally typically some"
_REASONS = "because since so therefore hence"

Cue = Callable[[str, Options], float]
"""Scores the text of one option among those shown."""


@lru_cache(maxsize=256)
def _length(text: str) -> int:
    return len(to_plain(text))


@lru_cache(maxsize=256)
def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W\d_]{2,}", re.sub(r"\$[^$]*\$", " ", text).lower()))


def _shared_words(text: str, options: Options) -> float:
    return sum(len(word) > 3 for other in options if other.say != text for word in _words(text) & _words(other.say))


def _uses(words: str) -> Cue:
    return lambda text, _: not _words(words).isdisjoint(_words(text))


CUES: dict[str, Cue] = {
    "length": lambda text, _: _length(text),
    "absolute words (always, never, only)": _uses(_ABSOLUTES),
    "cautious words (may, usually, about)": _uses(_HEDGES),
    "reasons (because, since, so)": _uses(_REASONS),
    "formulas": lambda text, _: "$" in text,
    "words shared with the other options": _shared_words,
}


def blind_success(pool: Pool, form: Form, cue: Cue, *, most: bool) -> float:
    """How often the option with the most (or least) of a cue is the answer, in a form that has one answer."""

    def success(options: Options) -> float:
        scores = [cue(option.say, options) for option in options]
        best = max(scores) if most else min(scores)
        picked = [option for option, score in zip(options, scores, strict=True) if score == best]
        return fmean(option.holds == (form is Form.ONE_TRUE) for option in picked)

    return fmean(map(success, pool.sets(form)))


def giveaways(pool: Pool) -> list[str]:
    """Each cue that tells this pool's true statements from its false ones, in words for the author."""
    forms = [form for form in pool.forms if form is not Form.ALL_TRUE]
    found = []
    for name, cue in CUES.items() if forms else ():
        for marks_true in (True, False):
            rate = fmean(blind_success(pool, form, cue, most=marks_true == (form is Form.ONE_TRUE)) for form in forms)
            if rate > GIVEN_AWAY:
                found.append(
                    f"the {'right' if marks_true else 'wrong'} statements stand out by their {name}: going by that "
                    f"alone finds the answer {rate:.0%} of the time, where chance gives {CHANCE:.0%}"
                )
    return found

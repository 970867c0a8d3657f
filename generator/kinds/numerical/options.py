"""A numerical part set as multiple choice."""

from collections.abc import Iterable
from math import remainder

from generator.kinds.numerical.draws import to_figures
from generator.streams import Stream
from grader.tolerance import Key

OPTIONS = 4
_APART = 0.08
"""Options differ by this share of the larger, and by three tolerances."""


def deal_options(key: Key, slips: Iterable[float], stream: Stream) -> list[float]:
    """The key among what the slips lead to, in SI and in random order. Other wrong values fill any gap."""
    options = [_shown(key, key.si)]
    for candidate in (*stream.shuffled(list(slips)), *_fillers(key, stream)):
        value = _shown(key, candidate)
        if len(options) < OPTIONS and all(_apart(key, value, option) for option in options):
            options.append(value)
    return stream.shuffled(options)


def _shown(key: Key, si: float) -> float:
    """To three figures, or as many more as a tight tolerance needs."""
    value = key.unit.from_si(si)
    if key.tolerance.exact:
        return key.unit.to_si(round(value))
    figures = next((n for n in range(3, 7) if key.accepts(key.unit.to_si(to_figures(key.unit.from_si(key.si), n)))), 7)
    return key.unit.to_si(to_figures(value, figures))


def _apart(key: Key, first: float, second: float) -> bool:
    gap = abs(remainder(first - second, key.period) if key.period else first - second)
    return gap > max(3 * key.band, _APART * max(abs(first), abs(second)))


def _fillers(key: Key, stream: Stream) -> Iterable[float]:
    """A ladder with the key on a random rung, so that the middle value is no better a guess than the others."""
    rung = stream.below(OPTIONS)
    near = stream.shuffled([offset for offset in range(-rung, OPTIONS - rung) if offset])
    offsets = [*near, *(sign * far for far in range(1, 40) for sign in (1, -1))]
    if key.si and not key.period and not key.tolerance.exact:
        ratio = stream.choice((1.25, 4 / 3, 1.5, 2.0))
        return [key.si * ratio**offset for offset in offsets]
    spacing = key.period / 6 if key.period else key.scale or key.unit.factor
    values = [key.si + max(spacing, 4 * key.band) * offset for offset in offsets]
    return [value for value in values if value > 0 or not (key.magnitude or key.tolerance.exact)]

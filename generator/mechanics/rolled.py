"""The cross-sections of rolled steel shapes, built from the dimensions that their standards give.

Each stands on y = 0 with its web upright. Flanges may taper; `slope` is that of their inner faces.
"""

from cmath import phase, rect
from collections.abc import Iterator, Sequence
from math import tan

from generator.mechanics.outlines import polygon
from generator.mechanics.sections import Section

_CHORDS = 8
"""A fillet is drawn with this many straight pieces."""

Corner = tuple[complex, float]
"""A point, and the radius to which it is rounded."""


def i_shape(d: float, b: float, t_w: float, t_f: float, root: float, toe: float = 0.0, slope: float = 0.0) -> Section:
    """A rolled I-section, centred on x = 0. `t_f` is the flange's thickness halfway along its overhang."""
    right = _flanges(d, t_w / 2, b / 2, t_f, root, toe, slope)
    return _rounded([*right, *((-point.conjugate(), radius) for point, radius in reversed(right))])


def channel(d: float, b: float, t_w: float, t_f: float, root: float, toe: float = 0.0, slope: float = 0.0) -> Section:
    """A rolled channel, with the back of its web on x = 0. `t_f` is as for `i_shape`."""
    return _rounded([(0j, 0.0), *_flanges(d, t_w, b, t_f, root, toe, slope), (d * 1j, 0.0)])


def angle(d: float, b: float, t: float, root: float, toe: float = 0.0) -> Section:
    """A rolled angle, with its heel at the origin, the leg `d` upright and the leg `b` level."""
    points = (0j, b + 0j, complex(b, t), complex(t, t), complex(t, d), d * 1j)
    return _rounded(list(zip(points, (0.0, 0.0, toe, root, toe, 0.0), strict=True)))


def _flanges(d: float, web: float, tip: float, t_f: float, root: float, toe: float, slope: float) -> list[Corner]:
    """The right-hand side of the outline, going up."""
    taper = slope * (tip - web) / 2
    lower = [(tip + 0j, 0.0), (complex(tip, t_f - taper), toe), (complex(web, t_f + taper), root)]
    return [*lower, *((point.conjugate() + d * 1j, radius) for point, radius in reversed(lower))]


def _rounded(corners: Sequence[Corner]) -> Section:
    count = len(corners)
    arcs = (_fillet(corners[i - 1][0], *corners[i], corners[(i + 1) % count][0]) for i in range(count))
    return Section([polygon([(point.real, point.imag) for arc in arcs for point in arc])])


def _fillet(before: complex, corner: complex, radius: float, after: complex) -> Iterator[complex]:
    if not radius:
        yield corner
        return
    heading = rect(1, phase(corner - before))
    turn = phase((after - corner) / heading)
    start = corner - heading * radius * tan(abs(turn) / 2)
    centre = start + heading * radius * (1j if turn > 0 else -1j)
    # The inner points stand just off the arc, so that the chords enclose the same area as it does.
    bulge = 1 + (turn / _CHORDS) ** 2 / 12 * _CHORDS / (_CHORDS - 1)
    for index in range(_CHORDS + 1):
        yield centre + (start - centre) * rect(bulge if 0 < index < _CHORDS else 1, turn * index / _CHORDS)

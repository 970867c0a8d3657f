"""What every part of a figure has in common."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from generator.figures.canvas import Canvas
from generator.figures.geometry import Spot
from generator.figures.spec import Conditional
from generator.figures.values import Values

Steps = Iterator[Sequence[Spot | complex]]
"""A part yields the model points that must fit on the page, and then draws at the scale found.

To draw beside everything else, it yields again: it is resumed once the labels and dimensions have their places.
"""


class Part(Conditional):
    describes_itself: ClassVar[bool] = False

    @property
    def is_numbered(self) -> bool:
        """Whether values can be read from it, as from a plot with scales."""
        return False

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        """Yields the points that the panel must fit, and then draws the part at the scale that was chosen."""
        raise NotImplementedError

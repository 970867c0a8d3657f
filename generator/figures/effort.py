"""Bounds the work of drawing one figure, whatever its author asks for."""

from generator.errors import ExpressionError

LIMIT = 1_000_000
"""In tests of one line against a label or another line. A busy textbook figure takes a few per cent of it."""
EVALUATION = 40


class Effort:
    def __init__(self) -> None:
        self.spent = 0

    def spend(self, amount: int) -> None:
        """Counts work done on a figure, and raises ExpressionError once it passes the limit."""
        self.spent += amount
        if self.spent > LIMIT:
            raise ExpressionError("the figure is too intricate to draw; use fewer parts, repeats or samples")

"""A force, torque or stress plotted in straight pieces under the member that carries it."""

from __future__ import annotations

from pydantic import Field

from generator.figures.canvas import Canvas, Path
from generator.figures.geometry import edges, hatching
from generator.figures.part import Part, Steps
from generator.figures.spec import Conditional, Expr, OneOrFew, Shown, Wording
from generator.figures.values import Values

HEIGHT = 64
HEADROOM = 30


class Stretch(Conditional):
    end: Expr = Field(alias="to")
    value: Shown
    end_value: Shown | None = None


class Diagram(Part):
    describes_itself = True
    start: Expr | None = Field(None, alias="from")
    pieces: OneOrFew[Stretch] = Field(min_length=1, max_length=12)
    title: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        pieces = values.present(self.pieces)
        stops = [values.number(self.start), *(values.number(piece.end) for piece in pieces)]
        if stops != sorted(stops):
            raise ValueError("the pieces must run from left to right")
        yield stops
        yield []
        ends = [(values.number(piece.value), values.number(piece.end_value or piece.value)) for piece in pieces]
        heights = [0.0, *(height for pair in ends for height in pair)]
        scale = HEIGHT / (max(heights) - min(heights) or 1)
        top = canvas.extent().bottom
        base = top - HEADROOM - max(heights) * scale
        feet = [complex(canvas.px(complex(stop)).real, base) for stop in stops]
        canvas.guides += (((complex(foot.real, top - 4), foot), "guide") for foot in feet)
        said = []
        for piece, pair, left, right in zip(pieces, ends, feet, feet[1:], strict=False):
            first, last = left + pair[0] * scale * 1j, right + pair[1] * scale * 1j
            ring = [left, first, last, right]
            canvas.add(Path(hatching(edges(ring), 1j, 5), "hair"))
            canvas.shape(ring)
            marks = [(piece.value, (first + last) / 2)]
            if piece.end_value:
                marks = [(piece.value, first), (piece.end_value, last)]
            labels = [_signed(values, shown) for shown, _ in marks]
            for label, (_, at) in zip(labels, marks, strict=True):
                canvas.label(label, (at, -1j if at.imag < base else 1j), small=True)
            said.append(" changing to ".join(filter(None, labels)))
        title = values.text(self.title)
        canvas.label(title, (feet[0] - 6, -1))
        listed = ", then ".join(filter(None, said))
        canvas.say(f"a diagram{title and f' titled {title}'} is plotted below{listed and f': {listed}'}")


def _signed(values: Values, shown: Shown) -> str:
    label = values.label(shown)
    negative = shown.label is None and not values.scope.symbolic and values.number(shown) < 0
    return f"−{label}" if label and negative else label

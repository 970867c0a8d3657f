"""A weight that slides down a hanging bar on to a collar."""

from __future__ import annotations

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import rectangle
from generator.figures.part import Part, Steps
from generator.figures.spec import Shown, Wording
from generator.figures.values import Values

TOP = 180j
FALL = 48j


class Drop(Part):
    """Not to scale, since a real fall is too small beside the bar to be seen."""

    describes_itself = True
    length: Shown
    weight: Shown
    height: Shown | None = None
    note: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        base = FALL if values.number(self.height) else 0j
        length, weight, height = map(values.label, (self.length, self.weight, self.height))
        symbols.wall(canvas, TOP, 1j, 34)
        canvas.shape(rectangle(-4 + 0j, 4 + TOP), "light")
        canvas.shape(rectangle(-30 - 7j, 30 + 0j), "dark")
        for side in (-1, 1):
            canvas.shape(rectangle(6 * side + base, 26 * side + base + 24j), "mid")
        canvas.label(weight, (26 + base + 12j, 1))
        canvas.label(values.text(self.note), (4 + TOP * 0.75, 1))
        canvas.dimension([-30 + 0j, -34 + TOP], [length], -1)
        canvas.dimension([30 + 0j, 26 + base], [height if base else ""], 1)
        canvas.say(", ".join(filter(None, (f"a bar {length} long hangs from a ceiling", values.text(self.note)))))
        canvas.say(f"a weight {weight} {f'is {height} above' if base else 'just touches'} a collar at its foot")

"""A rod inside a tube, cut lengthwise."""

from __future__ import annotations

from typing import Literal

from generator.figures.canvas import Canvas
from generator.figures.parts.axial import Member
from generator.figures.spec import Expr, Shown, Steps, Wording
from generator.figures.values import Values


class Sleeve(Member):
    length: Shown = Shown.model_construct(value=Expr("1"))
    rod: Shown
    tube: Shown
    bore: Shown | None = None
    rod_note: Wording = Wording("Rod")
    tube_note: Wording = Wording("Tube")
    ends: Literal["plates", "nuts", "none"] = "plates"

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        length = values.size(self.length)
        yield self.span(values, canvas, length)
        frame = self.frame(values, canvas)
        end, outer = length * frame.scale, 38.0
        bore = max(8, min(outer - 6, outer * values.size(self.bore or self.rod) / values.size(self.tube)))
        loose = self.bore is not None and values.size(self.bore) > values.size(self.rod) * (1 + 1e-9)
        rod = max(4, min(bore - 4, outer * values.size(self.rod) / values.size(self.tube))) if loose else bore
        stub = 34 if self.ends == "nuts" else 0
        plate = {"plates": 11, "nuts": 6, "none": 0}[self.ends]
        for way in (1, -1):
            canvas.shape(frame.rect(0, end, bore * way, outer * way), "hatch")
        canvas.shape(frame.rect(-stub, end + stub, -rod, rod), "light")
        for x, way in ((0, -1), (end, 1)):
            if plate:
                canvas.shape(frame.rect(x, x + plate * way, -outer - 7, outer + 7), "mid")
            if stub:
                for half in (rod + 9, (rod + 9) / 2):
                    canvas.shape(frame.rect(x + plate * way, x + 22 * way, -half, half), "white")
        reach = stub or plate
        rod_facts = [values.text(self.rod_note), values.diameter(self.rod)]
        outside, inside = values.diameter(self.tube), values.diameter(self.bore)
        tube_facts = [values.text(self.tube_note), outside and f"{outside} outside", inside and f"{inside} inside"]
        for facts, point in ((rod_facts, frame.at(end * 0.22)), (tube_facts, frame.at(end * 0.72, (outer + bore) / 2))):
            canvas.label("\n".join(filter(None, facts)), (point, frame.side), leader=True)
        canvas.dimension([frame.at(x, -outer - 7) for x in (0, end)], [values.label(self.length)], -frame.side)
        between = {"plates": " between rigid end plates", "nuts": ", held by nuts and washers", "none": ""}[self.ends]
        canvas.say(f"a lengthwise section of a rod inside a tube{between}")
        for facts in (rod_facts, tube_facts, [(long := values.label(self.length)) and f"both are {long} long"]):
            if any(facts):
                canvas.say(", ".join(filter(None, facts)))
        self.draw_end_forces(values, canvas, [(frame.at(-reach), -frame.axis), (frame.at(end + reach), frame.axis)])

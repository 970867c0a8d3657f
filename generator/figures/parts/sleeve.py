"""A rod inside a tube, cut lengthwise."""

from __future__ import annotations

from typing import Literal

from generator.figures.canvas import Canvas
from generator.figures.part import Steps
from generator.figures.parts.axial import Member
from generator.figures.spec import Expr, Shown, Wording
from generator.figures.values import Values


class Sleeve(Member):
    length: Shown = Shown.model_construct(value=Expr("1"))
    rod: Shown
    rod_bore: Shown | None = None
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
        hollow = abs(values.number(self.rod_bore))
        canvas.shape(frame.rect(-stub, end + stub, -rod, rod), "mid" if hollow else "light")
        if hollow:
            hole = min(rod - 3, rod * hollow / values.size(self.rod))
            canvas.shape(frame.rect(-stub, end + stub, -hole, hole), "white")
        for x, way in ((0, -1), (end, 1)):
            if plate:
                canvas.shape(frame.rect(x, x + plate * way, -outer - 7, outer + 7), "mid")
            if stub:
                for half in (rod + 9, (rod + 9) / 2):
                    canvas.shape(frame.rect(x + plate * way, x + 22 * way, -half, half), "white")
        reach = stub or plate
        rod_sizes = _tube_sizes(values, self.rod, self.rod_bore) if hollow else [values.diameter(self.rod)]
        rod_facts = [values.text(self.rod_note), *rod_sizes]
        tube_facts = [values.text(self.tube_note), *_tube_sizes(values, self.tube, self.bore)]
        in_rod = frame.at(end * 0.22, (rod + hole) / 2 if hollow else 0)
        in_tube = frame.at(end * 0.72, (outer + bore) / 2)
        for facts, point in ((rod_facts, in_rod), (tube_facts, in_tube)):
            canvas.label("\n".join(filter(None, facts)), (point, frame.side), leader=True)
        canvas.dimension([frame.at(x, -outer - 7) for x in (0, end)], [values.label(self.length)], -frame.side)
        between = {"plates": " between rigid end plates", "nuts": ", held by nuts and washers", "none": ""}[self.ends]
        canvas.say(f"a lengthwise section of a {'tube' if hollow else 'rod'} inside a tube{between}")
        for facts in (rod_facts, tube_facts, [(long := values.label(self.length)) and f"both are {long} long"]):
            if any(facts):
                canvas.say(", ".join(filter(None, facts)))
        self.draw_end_forces(values, canvas, [(frame.at(-reach), -frame.axis), (frame.at(end + reach), frame.axis)])


def _tube_sizes(values: Values, diameter: Shown, bore: Shown | None) -> list[str]:
    outside, inside = values.diameter(diameter), values.diameter(bore)
    return [outside and f"{outside} outside", inside and f"{inside} inside"]

"""The section of a twisted shaft, with its shear stress drawn along a radius."""

from __future__ import annotations

from itertools import pairwise

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, arc, spaced
from generator.figures.part import Part, Steps
from generator.figures.spec import Conditional, Expr, Few, Fill, OneOrFew, Shown, Wording
from generator.figures.values import Values

RADIUS = 80
TALLEST = 104


class Layer(Conditional):
    diameter: Expr
    stress: Shown
    fill: Fill = "light"


class Mark(Conditional):
    radius: Expr
    label: Wording


class Twisted(Part):
    describes_itself = True
    layers: OneOrFew[Layer] = Field(min_length=1, max_length=4)
    bore: Expr | None = None
    marks: Few[Mark] = ()

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        layers = values.present(self.layers)
        radii = [abs(values.number(self.bore)) / 2, *(values.size(layer.diameter) / 2 for layer in layers)]
        if not layers or any(inner >= outer for inner, outer in pairwise(radii)):
            raise ValueError("each layer's diameter must exceed the bore and the layer before")
        scale = RADIUS / radii[-1]
        canvas.scales = {"x": scale, "y": scale}
        yield [radii[-1] * corner for corner in (-1 - 1j, 1 + 1j)]
        centre, spans = canvas.px(0j), list(pairwise(radius * scale for radius in radii))
        stresses = [abs(values.number(layer.stress)) for layer in layers]
        slopes = [TALLEST * s / (max(stresses) or 1) / outer for s, (_, outer) in zip(stresses, spans, strict=True)]
        for layer, (inner, outer) in zip(layers, spans, strict=True):
            canvas.shape(arc(centre, outer), layer.fill, holes=[arc(centre, inner)] if inner else [])
        symbols.centre_lines(canvas, centre, RADIUS)
        canvas.say("the section of a shaft, in which the shear stress grows in proportion to the radius")
        for layer, (inner, outer), slope in zip(layers, spans, slopes, strict=True):
            rising = 1 + slope * 1j
            # Only a bore has room for the line back to the centre: a core has arrows of its own.
            canvas.line([centre, centre + inner * rising], "dashed" if 0 < inner == spans[0][0] else "none")
            ring = [centre + inner, centre + outer, centre + outer * rising, centre + inner * rising]
            canvas.shape(ring, "white", "thin")
            for radius in spaced(inner, outer, max(1, round((outer - inner) / 11))):
                if radius * slope > 8:
                    canvas.arrow(centre + radius, centre + radius * rising, "thin")
            way = DIRECTIONS["right" if outer == spans[-1][1] else "above-left"]
            self._name(canvas, values.label(layer.stress), centre + outer * rising, way)
        for mark in values.present(self.marks):
            radius = min(RADIUS, abs(values.number(mark.radius)) * scale)
            slope = next((s for s, (_, outer) in zip(slopes, spans, strict=True) if radius <= outer), slopes[-1])
            self._name(canvas, values.text(mark.label), centre + radius * (1 + slope * 1j), DIRECTIONS["above-left"])

    def _name(self, canvas: Canvas, label: str, tip: complex, way: complex) -> None:
        if label:
            canvas.label(label, (tip, way), leader=way != DIRECTIONS["right"])
            canvas.say(f"it marks {label}")

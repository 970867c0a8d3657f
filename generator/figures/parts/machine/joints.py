"""Plates that are lapped, spliced or pinned together. The drawings are in pixels, and not to scale."""

from __future__ import annotations

from math import copysign, pi
from typing import Literal

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import arc, rectangle, unit
from generator.figures.part import Part, Steps
from generator.figures.parts.machine.fasteners import Fastener, counted, draw_fastener, draw_fastener_end
from generator.figures.spec import Expr, Shown
from generator.figures.values import Values

_PITCH, _TAIL, _PLATE, _GAP = 34.0, 80.0, 14.0, 3.0


class _Joint(Part):
    describes_itself = True
    thickness: Shown | None = None
    width: Shown | None = None
    pull: Shown | None = None

    def draw_pull(self, values: Values, canvas: Canvas, left: complex, right: complex) -> None:
        if amount := values.number(self.pull):
            for at, way in ((left, -1), (right, 1)):
                symbols.force(canvas, at, way * copysign(1, amount), values.label(self.pull), amount < 0, 38)

    def beside_plate(self, values: Values, other: Shown | None, plate: float) -> float:
        """Pixels for another thickness, in proportion to the plate's as far as it stays legible."""
        if not (other and self.thickness):
            return 0.7 * plate
        return plate * min(1.4, max(0.45, values.size(other) / values.size(self.thickness)))

    def say_sizes(self, values: Values, canvas: Canvas, sizes: dict[str, Shown | None]) -> None:
        for name, size in ({"the plate's thickness": self.thickness, "its width": self.width} | sizes).items():
            if label := values.label(size):
                canvas.say(f"{name} is {label}")
        if amount := values.number(self.pull):
            canvas.say(f"it is {'pulled' if amount > 0 else 'pushed'} by {values.label(self.pull) or 'a force'}")


def _measure_across(canvas: Canvas, at: complex, size: float, label: str) -> None:
    """Dimensions a plate where it lies, about the point `at` on its middle line."""
    canvas.dimension([at - size / 2 * 1j, at + size / 2 * 1j], [label], 1, direct=True)


class Lap(_Joint):
    """Two plates that overlap, or that butt together under one or two covers."""

    covers: Expr = Expr("0")
    cover: Shown | None = None
    fastener: Fastener | Literal["glue"] = "bolt"
    rows: Expr = Expr("1")
    across: Expr = Expr("1")
    diameter: Shown | None = None
    pitch: Shown | None = None
    overlap: Shown | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        covers = values.number(self.covers)
        if covers not in (0, 1, 2):
            raise ValueError("`covers` must be 0, 1 or 2")
        rows, across = counted(values, self.rows, "rows", 4), counted(values, self.across, "across", 4)
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        grip = 76.0 if self.fastener == "glue" else _PITCH * rows + 8
        reach = grip + _GAP if covers else grip / 2
        stations = [reach - 4 - _PITCH * (row + 0.5) for row in range(rows)]
        stations += [-x for x in stations if covers]
        self._draw_edge(values, canvas, int(covers), reach, stations)
        self._draw_plan(values, canvas, bool(covers), reach, stations, across)
        joint = ("a lap joint", "a butt joint with one cover", "a butt joint with two covers")[int(covers)]
        held = "glued" if self.fastener == "glue" else f"with {rows} by {across} {self.fastener}s through each plate"
        canvas.say(f"{joint}, {held}, seen on edge and from above")
        sizes = {"a cover's thickness": self.cover if covers else None, "the diameter": self.diameter}
        self.say_sizes(values, canvas, sizes | {"the pitch": self.pitch, "each overlap": self.overlap})

    def _draw_edge(self, values: Values, canvas: Canvas, covers: int, reach: float, stations: list[float]) -> None:
        end, half = reach + _TAIL, _PLATE / 2
        level, inner = (0.0, -_GAP) if covers else (half, reach)
        for side in (1, -1):
            canvas.shape(rectangle(side * complex(-end, level - half), side * complex(inner, level + half)), "light")
        cover = self.beside_plate(values, self.cover, _PLATE)
        for side in (1, -1)[:covers]:
            canvas.shape(rectangle(complex(-reach, side * half), complex(reach, side * (half + cover))), "mid")
        top, bottom = (half + cover, -half - cover * (covers - 1)) if covers else (_PLATE, -_PLATE)
        if self.fastener != "glue":
            for x in stations:
                draw_fastener(canvas, self.fastener, complex(x, top), complex(x, bottom), 10)
        elif covers:
            faces = [(side, y * half * 1j) for side in (1, -1) for y in (1, -1)[:covers]]
            canvas.lines([(side * _GAP + y, side * reach + y) for side, y in faces], "thick")
        else:
            canvas.line([complex(-reach), complex(reach)], "thick")
        _measure_across(canvas, complex(26 - end, level), _PLATE, values.label(self.thickness))
        if covers and (label := values.label(self.cover)):
            canvas.label(f"{label} thick", (complex(reach - 3, half + cover / 2), unit(1 + 1j)), leader=True)
        self.draw_pull(values, canvas, complex(-end, level), complex(end, -level))

    def _draw_plan(
        self, values: Values, canvas: Canvas, butted: bool, reach: float, stations: list[float], across: int
    ) -> None:
        wide = max(56.0, (38.0 if self.pitch else 30.0) * across)
        end, middle = reach + _TAIL, -(wide / 2 + 66) * 1j
        half = wide / 2 * 1j
        canvas.shape(rectangle(middle - end - half, middle + end + half), "light")
        if butted:
            canvas.shape(rectangle(middle - reach - half, middle + reach + half), "mid")
        else:
            canvas.line([middle + reach - half, middle + reach + half])
        hidden = (-_GAP, _GAP) if butted else (-reach,)
        canvas.lines([(middle + x - half, middle + x + half) for x in hidden], "dashed")
        lines = [middle + half - wide * (index + 0.5) / across * 1j for index in range(across)]
        if self.fastener != "glue":
            for at in (line + x for line in lines for x in stations):
                draw_fastener_end(canvas, at, 6)
            canvas.label(values.diameter(self.diameter), (lines[-1] + stations[0], unit(0.5 - 1j)), leader=True)
        if across > 1 and (pitch := values.label(self.pitch)):
            canvas.guides += (((line + stations[0], line + reach + 18), "hair") for line in lines[:2])
            canvas.dimension([line + reach + 14 for line in lines[:2]], [pitch], 1, direct=True)
        _measure_across(canvas, middle - end + 12, wide, values.label(self.width))
        start = middle - half - reach
        canvas.dimension([start, start + (reach - _GAP if butted else 2 * reach)], [values.label(self.overlap)], -1j)
        self.draw_pull(values, canvas, middle - end, middle + end)


class Clevis(_Joint):
    """A flat link pinned between the two cheeks of a fork."""

    pin: Shown | None = None
    cheek: Shown | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        eye, link, left, right = 30.0, 18.0, -120.0, 130.0
        share = values.size(self.pin) / values.size(self.width) if self.pin and self.width else 0.4
        pin, cheek = 2 * eye * min(0.7, max(0.2, share)), self.beside_plate(values, self.cheek, link)
        jaw = link / 2 + 1.5
        outer = jaw + cheek
        upper = [complex(left, 10), -76 + 10j, complex(-62, outer), complex(eye + 6, outer), complex(eye + 6, jaw)]
        upper.append(complex(-46, jaw))
        canvas.shape(upper + [p.conjugate() for p in reversed(upper)], "mid")
        canvas.shape(rectangle(complex(-eye, -link / 2), complex(right, link / 2)), "light")
        draw_fastener(canvas, "pin", outer * 1j, -outer * 1j, pin)
        _measure_across(canvas, complex(right - 26), link, values.label(self.thickness))
        if label := values.label(self.cheek):
            canvas.label(f"Each {label} thick", (complex(-40, jaw + cheek / 2), unit(-0.6 + 1j)), leader=True)
        self.draw_pull(values, canvas, complex(left), complex(right))
        face = -106j
        canvas.shape(rectangle(face - eye * 1j, face + complex(right, eye)), "light")
        neck = [complex(-62, eye + 6), -76 + 10j, complex(left, 10)]
        neck += [p.conjugate() for p in reversed(neck)]
        canvas.shape([face + p for p in arc(0, eye + 6, -pi / 2, pi / 2) + neck], "mid")
        draw_fastener_end(canvas, face, pin / 2)
        canvas.label(values.diameter(self.pin), (face - pin * 0.3j, unit(0.3 - 1j)), leader=True)
        _measure_across(canvas, face + 62, 2 * eye, values.label(self.width))
        self.draw_pull(values, canvas, face + left, face + right)
        canvas.say("a flat link pinned between the two cheeks of a fork, seen on edge and face on")
        self.say_sizes(values, canvas, {"each cheek's thickness": self.cheek, "the pin's diameter": self.pin})

"""The `space` part: rods, wheels and their loads, drawn in three dimensions."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from math import copysign

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import Spot, dot, unit
from generator.figures.part import Part, Steps
from generator.figures.parts.space import solids
from generator.figures.parts.space.scene import Scene
from generator.figures.parts.space.spec import Arrow, Mark, Measure, Mounted, Plate, Rod, Triple, Wheel
from generator.figures.parts.space.view import AXES, Vector
from generator.figures.spec import MAX_ITEMS, Few, Name, OneOrFew, Pixels
from generator.figures.values import Values

Locate = Callable[[Triple], Vector]
"""Gives a point's place in pixels."""


class Space(Part):
    describes_itself = True
    points: dict[Name, Triple] = Field({}, max_length=MAX_ITEMS)
    rods: OneOrFew[Rod] = ()
    thickness: Pixels = 18
    walls: OneOrFew[Mounted] = ()
    bearings: OneOrFew[Mounted] = ()
    wheels: OneOrFew[Wheel] = ()
    plates: OneOrFew[Plate] = ()
    forces: OneOrFew[Arrow] = ()
    moments: OneOrFew[Arrow] = ()
    marks: OneOrFew[Mark] = ()
    dimensions: OneOrFew[Measure] = ()
    names: Few[Name] = ()
    axes: bool = True

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        named: dict[str, Vector] = {}
        for name, point in self.points.items():
            named[name] = point.point(values, named)
            values.points[name] = Spot(named[name].seen)
        corners = [point for rod in values.present(self.rods) for point in rod.through]
        corners += (point for plate in values.present(self.plates) for point in plate.through)
        extent = [point.point(values, named).seen for point in corners] + [at.seen for at in named.values()]
        for wheel in values.present(self.wheels):
            extent += (wheel.at.point(values, named).seen + way * values.size(wheel.radius) for way in (1j, -1j))
        yield extent
        scale, origin = canvas.scales["x"], canvas.px(0j)
        # A step along x and y that is seen as `origin`, so that a point in pixels is seen in its place.
        across = origin.real / AXES["x"].seen.real
        shift = Vector(across, (origin.imag - across * AXES["x"].seen.imag) / AXES["y"].seen.imag, 0)

        def locate(point: Triple) -> Vector:
            return point.point(values, named) * scale + shift

        canvas.say("a view in three dimensions, with x to the right, y upward and z towards the reader")
        scene = self._build(values, canvas, locate)
        scene.paint(canvas)
        self._draw_loads(values, canvas, locate)
        self._draw_marks(values, canvas, locate, scene)
        for measure in values.present(self.dimensions):
            _draw_dimension(values, canvas, locate, measure)
        yield []
        if self.axes:
            box = canvas.extent()
            corner = complex(box.left - 46, box.bottom + 26)
            for name, axis in AXES.items():
                symbols.axis(canvas, corner, corner + axis.seen * 30, f"${name}$")

    def _build(self, values: Values, canvas: Canvas, locate: Locate) -> Scene:
        scene, rods = Scene(), values.present(self.rods)
        largest = max((values.number(rod.diameter) for rod in rods), default=0)
        for rod in rods:
            diameter, points = values.number(rod.diameter), list(map(locate, rod.through))
            radius = max(2.5, self.thickness / 2 * (diameter / largest if diameter else 1))
            bore = min(radius - 1.5, radius * values.number(rod.bore) / diameter) if diameter else 0
            scene.add_rod(points, radius, bore, rod.fill)
            size = values.diameter(rod.diameter)
            if bore and (inside := values.diameter(rod.bore)):
                size = f"{size} outside\n{inside} inside"
            words = "\n".join(filter(None, (values.text(rod.note), size)))
            canvas.label(words, ((points[0] * 0.45 + points[1] * 0.55).seen, unit(0.4 + 1j)), leader=True)
            legs = [_heading(b - a) for a, b in pairwise(points)]
            route = ", then ".join(f"{leg}{_at(end, 'to')}" for leg, end in zip(legs, rod.through[1:], strict=True))
            about = f" ({', '.join(words.splitlines())})" if words else ""
            canvas.say(f"a rod{about} runs{_at(rod.through[0], 'from')} {route}")
        for wall in values.present(self.walls):
            scene.add_wall(locate(wall.at))
            canvas.say(f"it is fixed{_at(wall.at)}")
        for bearing in values.present(self.bearings):
            scene.add_bearing(locate(bearing.at))
            canvas.say(f"there is a bearing{_at(bearing.at)}")
        for wheel in values.present(self.wheels):
            at, radius = locate(wheel.at), values.size(wheel.radius) * canvas.scales["x"]
            scene.add_wheel(at, radius, wheel.teeth)
            words = ", ".join(filter(None, (values.text(wheel.note), values.radius(wheel.radius))))
            rim = solids.flat(solids.circle(radius * 0.8), at, scene.leg_at(at, "a wheel").axis)
            # The top of a gear that meshes with one above it would point at both.
            above = (locate(other.at).seen - at.seen for other in values.present(self.wheels))
            up = -1 if any(abs(gap.real) < 1 < gap.imag for gap in above) else 1
            canvas.label(words, (max(rim, key=lambda p: up * p.imag), up * unit(0.3 + 1j)), leader=True)
            canvas.say(f"there is a {'gear' if wheel.teeth else 'pulley'}{_at(wheel.at)}{words and f' ({words})'}")
        for plate in values.present(self.plates):
            points = list(map(locate, plate.through))
            face = solids.Face([point.seen for point in points], plate.fill)
            scene.solids.append(solids.Solid(sum(point.nearness for point in points) / len(points), [face]))
        return scene

    def _draw_loads(self, values: Values, canvas: Canvas, locate: Locate) -> None:
        for loads, arrow, kind in (
            (self.forces, symbols.force, "force"),
            (self.moments, symbols.moment_vector, "couple"),
        ):
            for load in values.present(loads):
                if amount := values.number(load.value):
                    way, label = load.along.direction(values) * copysign(1, amount), values.label(load.value)
                    # A reversed arrow stays on the same side of its point, and so stays outside the body.
                    arrow(canvas, locate(load.at).seen, unit(way.seen), label, load.push != (amount < 0), load.length)
                    canvas.say(f"a {kind} {label}{_at(load.at)} points {_heading(way)}")

    def _draw_marks(self, values: Values, canvas: Canvas, locate: Locate, scene: Scene) -> None:
        for mark in values.present(self.marks):
            at, label, way = locate(mark.at), values.text(mark.label), 1j
            if mark.side:
                side = mark.side.direction(values)
                at, way = at + side * scene.leg_at(at, "a mark with a `side`").radius, unit(side.seen)
                canvas.say(f"{label} is on the surface that faces {_heading(side).removeprefix('along ')}")
            symbols.disc(canvas, at.seen, 2.4, "white" if mark.side and side.nearness < 0 else "black")
            canvas.label(label, (at.seen, way), leader=True)
        for name in self.names:
            at = locate(Triple(name=name))
            reach = scene.radius_at(at) + 2
            ways = [unit(way) for way in (1j, 1 + 1j, -1j, -1 + 1j, -1 - 1j, 1 - 1j)]
            canvas.label(name, *((at.seen + way * (reach + extra), way) for extra in (0, 10, 22) for way in ways))


def _draw_dimension(values: Values, canvas: Canvas, locate: Locate, measure: Measure) -> None:
    ends, label = [locate(measure.start), locate(measure.end)], values.text(measure.label)
    side = unit(measure.side.direction(values).seen)
    feet = [end.seen + side * measure.gap for end in ends]
    canvas.guides += (((end.seen + side * 12, foot + side * 4), "hair") for end, foot in zip(ends, feet, strict=True))
    square = unit(feet[1] - feet[0]) * 1j
    square *= copysign(1, dot(square, side))
    symbols.double_arrow(canvas, *feet)
    # A level label needs to stand well off a sloping line before its corner clears it.
    places = [(feet[0] + (feet[1] - feet[0]) * share, way) for way in (square, -square) for share in (0.5, 0.35, 0.65)]
    canvas.label(label, *((at + way * extra, way) for at, way in places for extra in (0, 3, 6)))
    if abs(ends[1] - ends[0]):
        between = _at(measure.start, "from") + _at(measure.end, "to")
        canvas.say(f"it measures {label}{between} {_heading(ends[1] - ends[0])}")


def _at(point: Triple, word: str = "at") -> str:
    return f" {word} {point.name}" if point.name else ""


def _heading(way: Vector) -> str:
    """A direction in words."""
    shares = {name: way.unit.dot(axis) for name, axis in AXES.items()}
    names = [f"{'+' if share > 0 else '−'}{name}" for name, share in shares.items() if abs(share) > 1e-6]
    return f"along {names[0]}" if len(names) == 1 else f"between {' and '.join(names)}"

"""The one viewpoint of figures in three dimensions: x runs to the right, y upward and z towards the reader."""

from __future__ import annotations

from dataclasses import dataclass
from math import cos, hypot, radians, sin

_ROUND, _ABOVE = radians(36), radians(26)


@dataclass(frozen=True)
class Vector:
    x: float
    y: float
    z: float

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: Vector) -> Vector:
        return self + other * -1

    def __mul__(self, factor: float) -> Vector:
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def __abs__(self) -> float:
        return hypot(self.x, self.y, self.z)

    def dot(self, other: Vector) -> float:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: Vector) -> Vector:
        return Vector(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )

    @property
    def unit(self) -> Vector:
        if not abs(self):
            raise ValueError("a direction, or a length of rod, is zero")
        return self * (1 / abs(self))

    @property
    def seen(self) -> complex:
        """Where it falls on the page."""
        return complex(self.dot(_RIGHT), self.dot(_UP))

    @property
    def nearness(self) -> float:
        """How far it reaches towards the reader."""
        return self.dot(_EYE)

    def square_to(self) -> tuple[Vector, Vector]:
        """Two unit vectors at right angles to this one and to each other. If it is an axis, so are they."""
        first = self.cross(min(AXES.values(), key=lambda axis: abs(self.dot(axis)))).unit
        return first, self.unit.cross(first)


AXES = {"x": Vector(1, 0, 0), "y": Vector(0, 1, 0), "z": Vector(0, 0, 1)}
_EYE = Vector(sin(_ROUND) * cos(_ABOVE), sin(_ABOVE), cos(_ROUND) * cos(_ABOVE))
_RIGHT = Vector(cos(_ROUND), 0, -sin(_ROUND))
_UP = _EYE.cross(_RIGHT)

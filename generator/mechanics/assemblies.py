"""Bars, rods and shafts that act as linear springs, solved by the stiffness method."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generator.mechanics.linear import solve_linear


@dataclass(frozen=True)
class Spring:
    """A member whose stretch or twist is a weighted sum of an assembly's movements."""

    stiffness: float
    weights: Mapping[int, float]
    """By the number of the movement. A lever arm or a gear ratio goes here."""
    free_stretch: float = 0.0
    """What it stretches under no force, as when it is heated."""

    def force(self, movements: Sequence[float]) -> float:
        """Its tension or torque once the assembly has moved."""
        return self.stiffness * (sum(weight * movements[i] for i, weight in self.weights.items()) - self.free_stretch)


def solve_assembly(springs: Sequence[Spring], loads: Sequence[float], held: Mapping[int, float]) -> list[float]:
    """Finds the movements. `loads` has what acts along each one, and `held` those that a support sets."""
    scale = max(spring.stiffness for spring in springs)
    matrix, right = [[0.0] * len(loads) for _ in loads], [load / scale for load in loads]
    for spring in springs:
        for i, weight in spring.weights.items():
            right[i] += spring.stiffness / scale * weight * spring.free_stretch
            for j, other in spring.weights.items():
                matrix[i][j] += spring.stiffness / scale * weight * other
    for i, movement in held.items():
        matrix[i], right[i] = [float(i == j) for j in range(len(loads))], movement
    return solve_linear(matrix, right, "the assembly can move without straining")

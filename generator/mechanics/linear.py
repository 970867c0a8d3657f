"""Small linear systems. NumPy would take longer to import than thousands of these take to solve."""

from generator.errors import ProblemError

_SINGULAR = 1e-11


class StructureError(ProblemError):
    """A structure that cannot be built as described, or cannot stand."""


class MechanismError(StructureError):
    """A structure that can move without straining."""


def solve_linear(matrix: list[list[float]], right: list[float], if_singular: str) -> list[float]:
    """Gaussian elimination with partial pivoting. The caller scales the entries to be of order one."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    size = len(rows)
    for column in range(size):
        best = max(range(column, size), key=lambda i: abs(rows[i][column]))
        rows[column], rows[best] = rows[best], rows[column]
        pivot = rows[column]
        if abs(pivot[column]) < _SINGULAR:
            raise MechanismError(if_singular)
        for i in range(column + 1, size):
            if factor := rows[i][column] / pivot[column]:
                rows[i] = [a - factor * b for a, b in zip(rows[i], pivot, strict=True)]
    solution = [0.0] * size
    for i in reversed(range(size)):
        known = sum(rows[i][j] * solution[j] for j in range(i + 1, size))
        solution[i] = (rows[i][size] - known) / rows[i][i]
    return solution

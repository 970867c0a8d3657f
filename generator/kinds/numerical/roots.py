"""Solves the equation of a step that has `solve`."""

from collections.abc import Callable

_ROOT_INTERVALS = 48


def first_root(imbalance: Callable[[float], float], start: float, end: float) -> float:
    """Where the sign first changes, going from start to end. A zero at the start itself is passed over."""
    near, before = start, imbalance(start)
    for index in range(1, _ROOT_INTERVALS + 1):
        far = start + (end - start) * index / _ROOT_INTERVALS
        after = imbalance(far)
        if after == 0:
            return far
        if before * after < 0:
            return _bisect(imbalance, near, far, before)
        near, before = far, after
    raise ValueError("no root")


def _bisect(imbalance: Callable[[float], float], near: float, far: float, before: float) -> float:
    for _ in range(42):
        middle = (near + far) / 2
        if imbalance(middle) * before > 0:
            near = middle
        else:
            far = middle
    return float(f"{far:.10g}")

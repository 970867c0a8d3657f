"""What benchmarks report: rows of Markdown tables."""

from dataclasses import dataclass
from typing import ClassVar, Protocol


class Result(Protocol):
    HEADINGS: ClassVar[tuple[str, ...]]

    @property
    def cells(self) -> tuple[str, ...]: ...

    @property
    def holds(self) -> bool: ...


@dataclass(frozen=True, slots=True)
class Row:
    """Our time against a baseline's, measured in the same run."""

    HEADINGS: ClassVar[tuple[str, ...]] = ("Work", "Baseline", "Ours", "Baseline's", "Speed ratio", "Target")

    work: str
    baseline: str
    ours_seconds: float
    baseline_seconds: float
    target: float
    """The least acceptable ratio."""

    @property
    def ratio(self) -> float:
        """How many times as fast as the baseline we are."""
        return self.baseline_seconds / self.ours_seconds

    @property
    def holds(self) -> bool:
        return self.ratio >= self.target

    @property
    def cells(self) -> tuple[str, ...]:
        times = duration(self.ours_seconds), duration(self.baseline_seconds)
        return (
            self.work,
            self.baseline,
            *times,
            f"{self.ratio:,.{0 if self.ratio >= 100 else 2}f}",
            f"{self.target:.3g}",
        )


def duration(seconds: float) -> str:
    seconds = float(f"{seconds:.3g}")
    unit, size = ("s", 1) if seconds >= 1 else ("ms", 1e-3) if seconds >= 1e-3 else ("µs", 1e-6)
    return f"{seconds / size:g} {unit}"


def scaled(full: int, size: float, least: int = 1) -> int:
    return max(least, round(full * size))

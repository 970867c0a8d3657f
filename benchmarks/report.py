"""What every benchmark reports: our time against a baseline's, measured in the same run."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Row:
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

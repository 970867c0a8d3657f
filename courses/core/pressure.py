"""Whether a worker is in a rush, so that work which nobody is waiting for can stand aside."""

import time

CALM_SECONDS = 3.0
"""How long after the last queue a rush is taken to be over."""


class Pressure:
    """Whatever takes in requests tells it of each queue, and any thread may ask."""

    def __init__(self) -> None:
        self._calm_at = 0.0

    def note_queue(self) -> None:
        self._calm_at = time.monotonic() + CALM_SECONDS

    @property
    def is_high(self) -> bool:
        return time.monotonic() < self._calm_at

    def await_calm(self) -> None:
        while (seconds := self._calm_at - time.monotonic()) > 0:
            time.sleep(seconds)

"""How fast this machine is at the moment, so that figures from different moments and machines can be compared."""

import json
import time

import psutil


def machine_speed() -> float:
    """Rounds a second of a fixed piece of plain Python, on one core. It uses nothing of Loadcase."""
    times = []
    for _ in range(100):
        start = time.perf_counter()
        rows = [{"name": f"{n:05}", "value": (n * 7919) % 1009 / 7} for n in range(5000)]
        sorted(json.loads(json.dumps(rows)), key=lambda row: row["value"])
        times.append(time.perf_counter() - start)
    return 1 / sorted(times)[len(times) // 2]


def stolen_seconds() -> float:
    """The processor time that a virtual machine's host has withheld from it so far."""
    return getattr(psutil.cpu_times(), "steal", 0.0)

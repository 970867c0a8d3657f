"""`loadcase generate` in a new process, against starting Python and building a Pint registry."""

import os
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import perf_counter

from benchmarks.report import Row, scaled
from benchmarks.rig.stores import scratch_folder
from generator.bank import bundled_bank

RUNS = 15


def _seconds(bytecode: Path, *command: str) -> float:
    # Left to the machine, one side might find its bytecode ready while the other compiled its source at each start.
    environment = os.environ | {"PYTHONPYCACHEPREFIX": str(bytecode), "PYTHONDONTWRITEBYTECODE": ""}
    start = perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=environment)
    return perf_counter() - start


def run(size: float) -> list[Row]:
    names = [template.id for template in bundled_bank().templates() if template.kind == "numerical"]
    command = str(Path(sys.executable).with_name("loadcase"))
    runs, ours, baseline = scaled(RUNS, size), [], []
    with scratch_folder() as folder:
        for seed in range(runs):
            ours.append(_seconds(folder, command, "generate", names[seed * len(names) // runs], "--seed", str(seed)))
            baseline.append(_seconds(folder, sys.executable, "-c", "import pint; pint.UnitRegistry()"))
    return [Row("`loadcase generate`, cold", "Python and a Pint registry", median(ours), median(baseline), 1)]

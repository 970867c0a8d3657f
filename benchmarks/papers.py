"""A print run of personal papers with their schemes, against Typst alone on the same documents on one core."""

import os
import pickle
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.report import Row, scaled
from benchmarks.rig.servers import LOADCASE
from generator.papers.manifest import FILE_NAME, read_manifest
from generator.papers.outline import outline
from generator.papers.printing.pages import paper_data
from generator.papers.printing.schemes import scheme_data

TARGETS = {300: 1.6, 30: 1.2}
"""By the number of students."""
_TYPST_ALONE = """
import os, pickle, sys, time
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
from generator.render.typeset import to_pdf
with open(sys.argv[1], "rb") as file:
    documents = pickle.load(file)
start = time.perf_counter()
for layout, data in documents:
    to_pdf(layout, data)
print(time.perf_counter() - start)
"""


def run(size: float) -> list[Row]:
    """Our time is that of the whole command: starting, assembling, drawing, typesetting, merging and writing."""
    return [_row(scaled(students, size), target) for students, target in TARGETS.items()]


def _row(students: int, target: float) -> Row:
    with tempfile.TemporaryDirectory() as scratch:
        roster, out, ready = (Path(scratch, name) for name in ("roster.csv", "run", "documents"))
        roster.write_text("id,name\n" + "".join(f"{n},Student {n:03}\n" for n in range(1, students + 1)))
        arguments = ["paper", "university-70", "--roster", str(roster), "--seed", "1", "--out", str(out)]
        start = time.perf_counter()
        subprocess.run([*LOADCASE, *arguments], check=True, capture_output=True)
        ours = time.perf_counter() - start

        manifest = read_manifest((out / FILE_NAME).read_bytes())
        documents = []
        for copy in manifest.copies:
            given = manifest.plan, copy, outline(manifest.plan, manifest.restore(copy))
            documents += [("paper", paper_data(*given)), ("scheme", scheme_data(*given))]
        ready.write_bytes(pickle.dumps(documents))
        one_thread = {**os.environ, "RAYON_NUM_THREADS": "1"}
        alone = float(subprocess.check_output([sys.executable, "-c", _TYPST_ALONE, str(ready)], env=one_thread))
    return Row(f"{students} personal papers with schemes", "Typst alone, one core", ours, alone, target)

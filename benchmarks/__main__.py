"""Runs every benchmark, or those named, and prints the table for docs/performance.md."""

import sys
from importlib import import_module

BENCHMARKS = ("reading", "dealing", "beams", "papers", "startup")


def main(names: list[str]) -> None:
    print("| Work | Baseline | Ours | Baseline's | Speed ratio | Target | Holds |\n|" + " --- |" * 7)
    for name in names or BENCHMARKS:
        for row in import_module(f"benchmarks.{name}").run():
            times = f"{row.ours_seconds:.3g} s | {row.baseline_seconds:.3g} s"
            holds = "yes" if row.ratio >= row.target else "no"
            print(
                f"| {row.work} | {row.baseline} | {times} | {row.ratio:.3g} | {row.target:.3g} | {holds} |", flush=True
            )


if __name__ == "__main__":
    main(sys.argv[1:])

"""Runs every benchmark, or those named, and prints the tables for docs/performance.md."""

import argparse
import signal
import sys
import time
from importlib import import_module

# Those that share a table are together.
BENCHMARKS = (
    "reading",
    "dealing",
    "beams",
    "submissions",
    "starting",
    "papers",
    "startup",
    "rush",
    "capacity",
    "cluster",
    "growth",
    "fairness",
)


def main(arguments: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--size", type=float, default=1, help="a share of the full size, such as 0.1")
    wanted = parser.parse_args(arguments)
    if unknown := set(wanted.names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {min(unknown)}; choose from {', '.join(BENCHMARKS)}")
    if not 0 < wanted.size <= 2:
        parser.error("the size must be above 0, and at most 2")
    headings, took = (), []
    for name in wanted.names or BENCHMARKS:
        start = time.monotonic()
        for row in import_module(f"benchmarks.{name}").run(wanted.size):
            if headings != row.HEADINGS:
                headings = row.HEADINGS
                print(f"\n| {' | '.join(headings)} | Holds |\n|{' --- |' * (len(headings) + 1)}")
            print(f"| {' | '.join(row.cells)} | {'yes' if row.holds else 'no'} |", flush=True)
        took.append(f"`{name}` {time.monotonic() - start:.0f} s")
    print(f"\nTime taken: {', '.join(took)}.")


if __name__ == "__main__":
    # An interrupt stops the servers and removes the databases. The event loop would swallow any other exception.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, lambda *_: signal.raise_signal(signal.SIGINT))
    main(sys.argv[1:])

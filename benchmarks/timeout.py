#!/usr/bin/env python3
"""Measures how long after --timeout the answer arrives, on each back end.

The exit code is 1 if an answer is more than 0.2 s late.
"""

import argparse
import statistics
import subprocess
import sys
import time
from pathlib import Path

from generators import pigeonhole
from harness import solvers, tables

ALLOWANCE = 0.2
OPTIONS = ("--backend=cadical", "--encoding=sets", "--encoding=bitvectors", "--cross-check")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--limit", type=float, default=1, metavar="SECONDS", help="for --timeout (default: 1)")
    add("--repeat", type=int, default=5, metavar="N", help="runs of each (default: 5)")
    add("--problem", type=Path, metavar="FILE", help="a slow one (default: a pigeonhole formula)")
    add("--build", type=Path, default=solvers.DEFAULT_BUILD, metavar="FOLDER", help="of astral-c")
    return parser.parse_args()


def lateness(build: Path, option: str, limit: float, script: str) -> float:
    """The whole process counts, with its start and the reading of the script."""
    command = [str(build / "astral-c"), option, f"--timeout={limit}"]
    start = time.perf_counter()
    result = subprocess.run(command, input=script, capture_output=True, text=True, check=True)
    seconds = time.perf_counter() - start
    if "timeout" not in result.stderr:
        raise SystemExit(f"error: with {option} the problem is not slow: {result.stdout.strip()}")
    return seconds - limit


def main() -> int:
    given = parse_arguments()
    script = given.problem.read_text() if given.problem else pigeonhole.script(20)
    delays = {
        option: [lateness(given.build, option, given.limit, script) for _ in range(given.repeat)]
        for option in OPTIONS
    }
    rows = (
        [f"`{option}`", tables.duration(statistics.median(late)), tables.duration(max(late))]
        for option, late in delays.items()
    )
    print(tables.markdown([f"Past a limit of {given.limit:g} s", "Median", "Worst"], rows))
    return 1 if max(map(max, delays.values())) > ALLOWANCE else 0


if __name__ == "__main__":
    sys.exit(main())

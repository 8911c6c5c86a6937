#!/usr/bin/env python3
"""Times batch runs: the cost of a file against separate processes, and -j 2 on slow problems.

benchmarks/batch.py 'problems/qf_shls_*'
"""

import argparse
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from generators import pigeonhole
from harness import problems, solvers, tables
from harness.measure import Bench

SLOW_FILES = 8


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("patterns", nargs="+", metavar="PROBLEMS", help="files, folders or glob patterns")
    add("--repeat", type=int, default=3, metavar="N", help="runs for each median (default: 3)")
    add("--holes", type=int, default=8, metavar="N", help="of the slow problems (default: 8)")
    add("--build", type=Path, default=solvers.DEFAULT_BUILD, metavar="FOLDER", help="of astral-c")
    return parser.parse_args()


def time_batch(build: Path, options: str, files: Sequence[Path], repeat: int) -> float:
    command = [str(build / "astral-c"), "--check-status", *options.split(), *map(str, files)]
    times = []
    for _ in range(repeat):
        with tempfile.TemporaryFile() as output:
            start = time.perf_counter()
            subprocess.run(command, stdout=output, check=True)
            times.append(time.perf_counter() - start)
    return statistics.median(times)


def print_table(title: str, times: dict[str, float], file_count: int) -> None:
    """Speed-ups are against the first of the times."""
    first = next(iter(times.values()))
    rows = (
        [name, *map(tables.duration, (total, total / file_count)), tables.figure(first / total)]
        for name, total in times.items()
    )
    print(tables.markdown([f"{file_count:,} {title}", "Total", "A file", "Speed-up"], rows))


def main() -> None:
    arguments = parse_arguments()
    build, repeat = arguments.build, arguments.repeat
    chosen = problems.find(arguments.patterns)
    (separate,) = Bench(build, limit=60, repeat=repeat).compare([solvers.astral(build)], chosen)
    files = [problem.path for problem in chosen]
    times = {"Separate processes": separate.seconds}
    for options in ("-j 1", "-j 1 --timeout=60", "-j 2"):
        times[f"`{options}`"] = time_batch(build, options, files, repeat)
    print_table("problems", times, len(files))
    print()

    with tempfile.NamedTemporaryFile("w") as slow:
        slow.write(pigeonhole.script(arguments.holes))
        slow.flush()
        files = [Path(slow.name)] * SLOW_FILES
        times = {f"`{jobs}`": time_batch(build, jobs, files, repeat) for jobs in ("-j 1", "-j 2")}
    print_table("slow problems", times, len(files))


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Measures queries a second, and memory, for a client of --incremental.

Each query is a push, a fresh name, a small list entailment, a check-sat and a pop. Half of the
entailments are valid. The exit code is 1 if memory grows by more than 1 MB after the first tenth.
"""

import argparse
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from harness import solvers, tables

ALLOWED_GROWTH = 1.0  # MB
PRELUDE = b"(declare-const x Loc)(declare-const y Loc)"


@dataclass(frozen=True)
class Session:
    seconds: float
    early_megabytes: float
    final_megabytes: float


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--queries", type=int, default=100_000, metavar="N", help="how many (default: 100000)")
    add("--build", type=Path, default=solvers.DEFAULT_BUILD, metavar="FOLDER", help="of astral-c")
    add("options", nargs="*", metavar="OPTION", help="for astral-c, after --")
    return parser.parse_args()


def query(number: int) -> tuple[bytes, bytes]:
    """The commands, and the right answer."""
    sink, answer = ("nil", b"unsat\n") if number % 2 else ("y", b"sat\n")
    commands = (
        f"(push)(declare-const v{number} Loc)"
        f"(assert (sep (ls x v{number}) (ls v{number} {sink})))"
        f"(assert (not (ls x {sink})))(check-sat)(pop)"
    )
    return commands.encode(), answer


def peak_megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def run_session(command: list[str], count: int, ahead: int) -> Session:
    """Sends `ahead` queries at a time, and then waits for their answers."""
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as solver:
        assert solver.stdin and solver.stdout
        solver.stdin.write(PRELUDE)
        early = 0.0
        start = time.perf_counter()
        for first in range(0, count, ahead):
            queries = [query(number) for number in range(first, min(first + ahead, count))]
            solver.stdin.write(b"".join(commands for commands, _ in queries))
            solver.stdin.flush()
            for commands, answer in queries:
                if (given := solver.stdout.readline()) != answer:
                    raise SystemExit(f"error: {commands.decode()} gave {given!r}")
            if not early and first + ahead >= count / 10:
                early = peak_megabytes(solver.pid)
        return Session(time.perf_counter() - start, early, peak_megabytes(solver.pid))


def main() -> int:
    given = parse_arguments()
    command = [str(given.build / "astral-c"), "--incremental", *given.options]
    sessions = {
        client: run_session(command, given.queries, ahead)
        for client, ahead in (("Waits for each answer", 1), ("Sends 100 at a time", 100))
    }
    rows = (
        [
            client,
            tables.figure(given.queries / session.seconds),
            f"{session.early_megabytes:.1f} MB",
            f"{session.final_megabytes:.1f} MB",
        ]
        for client, session in sessions.items()
    )
    header = ["Client", "Queries a second", "Peak after a tenth", f"After {given.queries:,}"]
    print(tables.markdown(header, rows))
    growth = max(run.final_megabytes - run.early_megabytes for run in sessions.values())
    return 1 if growth > ALLOWED_GROWTH else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Prints the tables of docs/benchmarks.md as Markdown. Run it on a quiet machine.

PROBLEMS is a folder that holds sl-comp/, random/, lists/, corners/ and astral/.
"""

import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from generators import family
from generators.chains import FLAWS, LINKS, Chain
from generators.qbf import Qbf
from generators.random_formulae import RandomFormulae
from harness import cactus, problems, solvers, tables
from harness.measure import Bench, Outcome, Series
from harness.problems import Problem
from harness.solvers import Solver

SUITES = {
    "`qf_shls_*`": ["sl-comp/qf_shls_*"],
    "`ls-*`, `smallfoot-*`": ["sl-comp/qf_shls_entl/ls-*", "sl-comp/qf_shls_entl/smallfoot-*"],
    "`bolognesa-*`": ["sl-comp/qf_shls_entl/bolognesa-*"],
    "`clones-*`": ["sl-comp/qf_shls_entl/clones-*"],
    "`qf_shls_sat`": ["sl-comp/qf_shls_sat"],
    "`dll-*`": ["sl-comp/qf_shlid_entl/dll-*"],
    "`nll-*`": ["sl-comp/qf_shlid_entl/nll-*"],
    "`dll-*`, `nll-*`": ["sl-comp/qf_shlid_entl/[dn]ll-*"],
    "`qf_bsl_sat`": ["sl-comp/qf_bsl_sat"],
    "`qf_bsllia_sat`": ["sl-comp/qf_bsllia_sat"],
    "`qf_bsl*`": ["sl-comp/qf_bsl*"],
    "all of SL-COMP": ["sl-comp"],
    "`random/pointers`": ["random/pointers"],
    "`random/lists`": ["random/lists"],
    "`lists`": ["lists"],
    "`corners`": ["corners"],
    "`lists`, `corners`": ["lists", "corners"],
    "`astral`": ["astral"],
}
Row = tuple[str, Series]


@dataclass
class Report:
    root: Path
    build: Path
    plots: Path | None
    quick: bool
    scratch: Path
    failed: bool = field(default=False, init=False)

    def astral(self, *options: str) -> Solver:
        return solvers.astral(self.build, *options)

    def suite(self, name: str, sample: int | None = None) -> list[Problem]:
        found = problems.find(str(self.root / pattern) for pattern in SUITES[name])
        return problems.sample(found, min(sample or 20, 20) // 4 + 1 if self.quick else sample)

    def generated(self, families: Iterable[family.Family], seeds: int = 1) -> list[Problem]:
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        for member in families:
            shape = "-".join(_describe(member))
            family.write(member, folder, shape, range(seeds))
        return problems.sample(problems.find([str(folder)]), 2 if self.quick else None)

    def measure(
        self, label: str, chosen: list[Problem], entrants: Sequence[Solver], limit: float = 10
    ) -> list[Row]:
        bench = Bench(self.build, limit=1) if self.quick else Bench(self.build, limit, repeat=3)
        all_series = bench.compare(entrants, chosen)
        ours = (series for series in all_series if not series.solver.respell)
        self.failed |= any(s.count(Outcome.WRONG) or s.count(Outcome.ERROR) for s in ours)
        return [(label, series) for series in all_series]

    def plot(self, name: str, rows: list[Row]) -> None:
        if self.plots:
            self.plots.mkdir(parents=True, exist_ok=True)
            title = rows[0][0].replace("`", "")
            cactus.draw(self.plots / f"{name}.svg", title, [series for _, series in rows])


def _describe(member: family.Family) -> Iterable[str]:
    """The parameters of a family, as the words of a file name."""
    return (name if value is True else str(value) for name, value in vars(member).items() if value)


def print_table(title: str, rows: list[Row]) -> None:
    cells = ([label, series.solver.name, *tables.summary(series)] for label, series in rows)
    table = tables.markdown(["Problems", "Configuration", *tables.SUMMARY_HEADER], cells)
    print(f"## {title}\n\n{table}\n", flush=True)


def default_section(report: Report) -> None:
    rows: list[Row] = []
    for name in [
        "`qf_shls_*`",
        "`dll-*`, `nll-*`",
        "`random/pointers`",
        "`random/lists`",
        "`lists`, `corners`",
        "`qf_bsl_sat`",
        "`qf_bsllia_sat`",
        "all of SL-COMP",
    ]:
        rows += report.measure(name, report.suite(name), [report.astral()])
    precise = report.astral("--semantics=precise")
    rows += report.measure("`astral`", report.suite("`astral`"), [precise])
    print_table("Default options, 10 s a file", rows)


def general_section(report: Report) -> None:
    name = "`qf_shls_*`"
    rows = report.measure(name, report.suite(name), [report.astral(), report.astral("--no-match")])
    print_table("With and without the symbolic-heap procedure, 10 s a file", rows)
    report.plot("symbolic-heaps", rows)


def cvc5_section(report: Report) -> None:
    sets, bitvectors = report.astral("--encoding=sets"), report.astral("--encoding=bitvectors")
    rows: list[Row] = []
    for name, entrants in [
        ("`ls-*`, `smallfoot-*`", [sets, bitvectors]),
        ("`dll-*`", [bitvectors]),
        ("`corners`", [bitvectors]),
    ]:
        rows += report.measure(name, report.suite(name), entrants, limit=60)
    print_table("The paper's translation on cvc5, 60 s a file", rows)

    rows = []
    for name in [
        "`bolognesa-*`",
        "`clones-*`",
        "`qf_shls_sat`",
        "`nll-*`",
        "`lists`",
        "`random/lists`",
    ]:
        rows += report.measure(name, report.suite(name, 20), [report.astral(), sets, bitvectors])
    print_table("The paper's translation on samples, 10 s a file", rows)


def peer_section(report: Report) -> None:
    default, peer = report.astral(), solvers.cvc5_peer(report.build)
    encodings = [report.astral("--encoding=sets"), report.astral("--encoding=bitvectors")]
    name = "`random/pointers`"
    pointers = report.measure(name, report.suite(name, 50), [default, *encodings, peer])
    boolean = report.measure("`qf_bsl*`", report.suite("`qf_bsl*`"), [default, peer])
    print_table("Beside cvc5's own separation logic, 10 s a file", pointers + boolean)
    report.plot("random-pointers", pointers)
    report.plot("boolean-divisions", boolean)

    speedups = [_speedup(rows[0][0], rows[0][1], rows[-1][1]) for rows in (pointers, boolean)]
    header = ["Problems", "Answered by cvc5's own", "Its time on them", "Ours", "Ratio"]
    print(tables.markdown(header, speedups), end="\n\n", flush=True)


def _speedup(label: str, ours: Series, peer: Series) -> list[str]:
    """Over the problems on which the peer gives a verdict, right or wrong."""
    answered = (Outcome.SOLVED, Outcome.WRONG)
    solved = [i for i, run in enumerate(peer.runs) if run.outcome in answered]
    theirs, mine = (sum(series.runs[i].seconds for i in solved) for series in (peer, ours))
    ratio = tables.figure(theirs / mine) if solved else ""
    return [label, str(len(solved)), tables.duration(theirs), tables.duration(mine), ratio]


def _chains(kind: str, length: int, *, valid: bool) -> list[Chain]:
    """Valid chains in every shape, or one chain for each flaw in the plainest and the richest."""
    if valid:
        return [
            Chain(kind, length, links, many=many, shuffled=many)
            for links in LINKS
            for many in (False, True)
        ]
    return [
        Chain(kind, length, "mixed" if many else "segments", flaw, many=many, shuffled=many)
        for flaw in FLAWS
        for many in (False, True)
    ]


def chains_section(report: Report) -> None:
    rows: list[Row] = []
    for kind, lengths in [("sls", (1000, 10000)), ("dls", (10, 100)), ("nls", (10, 100))]:
        for valid in (True, False):
            for length in lengths:
                label = f"{'valid' if valid else 'invalid'} `{kind}`, {length:,} links"
                chosen = report.generated(_chains(kind, length, valid=valid))
                rows += report.measure(label, chosen, [report.astral()])
    print_table("Chains in several shapes, 10 s a file", rows)

    growth = [_growth(short, long) for short, long in zip(rows[::2], rows[1::2], strict=True)]
    header = ["Chains", "Time against a tenth of the links", "In the worst shape", "Memory"]
    print(tables.markdown(header, growth), end="\n\n", flush=True)


def _growth(short_row: Row, long_row: Row) -> list[str]:
    (_, short), (label, long) = short_row, long_row
    worst = max(b.seconds / a.seconds for a, b in zip(short.runs, long.runs, strict=True))
    ratios = (long.seconds / short.seconds, worst, long.megabytes / short.megabytes)
    return [label, *(f"{tables.figure(ratio)} times" for ratio in ratios)]


def formulae_section(report: Report) -> None:
    families: dict[str, family.Family] = {}
    for depth, variables in [(6, 8), (6, 16), (8, 16)]:
        label = f"random pointers, depth {depth}, {variables} variables"
        families[label] = RandomFormulae(depth, variables)
    for depth, variables in [(5, 6), (5, 12), (7, 12)]:
        label = f"random lists, depth {depth}, {variables} variables"
        families[label] = RandomFormulae(depth, variables, lists=0.2, negation=False)
    rows: list[Row] = []
    for label, member in families.items():
        rows += report.measure(label, report.generated([member], seeds=30), [report.astral()])
    for variables in (4, 8, 12):
        chosen = report.generated([Qbf(variables, variables * 3 // 2)], seeds=5)
        rows += report.measure(f"QBF, {variables} variables", chosen, [report.astral()])
    print_table("Larger boolean formulae, 10 s a file", rows)


SECTIONS: dict[str, Callable[[Report], None]] = {
    "default": default_section,
    "general": general_section,
    "cvc5": cvc5_section,
    "peer": peer_section,
    "chains": chains_section,
    "formulae": formulae_section,
}


def describe_machine(report: Report) -> str:
    command = [*report.astral().command, "--version"]
    version = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    processor = model[1] if model else platform.machine()
    libc = " ".join(platform.libc_ver())
    return f"{'; '.join(version.splitlines())}. {processor}, {os.cpu_count()} cores, {libc}.\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("root", type=Path, metavar="PROBLEMS")
    add("--section", action="append", choices=SECTIONS, help="repeat it for several; default: all")
    add("--quick", action="store_true", help="tiny samples and a limit of 1 s, as a trial")
    add("--plots", type=Path, metavar="FOLDER", help="where to draw the cactus plots")
    add("--build", type=Path, default=solvers.DEFAULT_BUILD, metavar="FOLDER", help="of astral-c")
    given = parser.parse_args()
    if given.plots:
        cactus.require_matplotlib()

    with tempfile.TemporaryDirectory() as scratch:
        report = Report(given.root, given.build, given.plots, given.quick, Path(scratch))
        print(describe_machine(report))
        for name in given.section or SECTIONS:
            SECTIONS[name](report)
    return 1 if report.failed else 0


if __name__ == "__main__":
    sys.exit(main())

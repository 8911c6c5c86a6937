"""Cactus plots: how many problems each solver decides within a given time each."""

import importlib.util
from collections.abc import Iterable
from itertools import cycle
from pathlib import Path

from harness.measure import Outcome, Series


def require_matplotlib() -> None:
    """Call this before measuring, so that no run is lost to a missing module."""
    if not importlib.util.find_spec("matplotlib"):
        raise SystemExit("error: plots need matplotlib: pip install matplotlib")


def draw(path: Path, title: str, all_series: Iterable[Series]) -> None:
    """The suffix of `path` chooses the format."""
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for series, marker in zip(all_series, cycle("os^vD")):
        times = sorted(run.seconds for run in series.runs if run.outcome is Outcome.SOLVED)
        label = f"{series.solver.name} ({len(times)} of {len(series.runs)})"
        axes.plot(range(1, len(times) + 1), times, marker=marker, markersize=3, label=label)
    axes.set(title=title, xlabel="problems solved", ylabel="seconds, whole process", yscale="log")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")
    figure.savefig(path, dpi=130)

"""Problem files and their right answers."""

import csv
import glob
import random
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

CORRECTIONS = Path(__file__).resolve().parents[1] / "corrections.csv"
STATUS = re.compile(rb"^[^;\n]*:status\s+(sat|unsat)\b", re.MULTILINE)


@dataclass(frozen=True)
class Problem:
    path: Path
    expected: str | None


def find(patterns: Iterable[str]) -> list[Problem]:
    """The problems that files, folders and glob patterns name. Each must name at least one."""
    problems: list[Problem] = []
    for pattern in patterns:
        paths = sorted(_files(pattern))
        if not paths:
            raise SystemExit(f"error: no problem matches {pattern}")
        problems += (Problem(path, _expected(path)) for path in paths)
    return problems


def sample(problems: list[Problem], size: int | None) -> list[Problem]:
    """At most `size` of the problems, the same ones in every run."""
    if size is None or size >= len(problems):
        return problems
    return [problems[i] for i in sorted(random.Random(0).sample(range(len(problems)), size))]


def _files(pattern: str) -> Iterable[Path]:
    # Path.glob takes no absolute patterns.
    names = [pattern] if Path(pattern).exists() else glob.glob(pattern)  # noqa: PTH207
    for path in map(Path, names):
        yield from path.rglob("*.smt2") if path.is_dir() else [path]


def _expected(path: Path) -> str | None:
    if corrected := _answers(CORRECTIONS).get(f"{path.absolute().parent.name}/{path.name}"):
        return corrected
    if listed := _answers(path.parent / "expected.csv").get(path.name):
        return listed
    status = STATUS.search(path.read_bytes())
    return status[1].decode() if status else None


@cache
def _answers(table: Path) -> dict[str, str]:
    lines = table.read_text().splitlines() if table.exists() else []
    rows = csv.reader(line for line in lines if line and not line.startswith("#"))
    return {row[0]: row[1] for row in rows}

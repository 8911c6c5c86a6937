"""Entailments in which a chain of links, from x0 to nil, folds into longer lists.

Without a flaw the entailment is valid, because the end of every right-hand list is nil or is
allocated by a later link, and so cannot lie inside it. With a flaw, a heap with one or two cells
for each link is a countermodel.
"""

from dataclasses import dataclass
from itertools import pairwise
from random import Random

from generators import smtlib

HEAPS = {"sls": smtlib.SINGLY_LINKED, "dls": smtlib.DOUBLY_LINKED, "nls": smtlib.NESTED}
LINKS = {
    "segments": "lists that may be empty",
    "nonempty": "lists whose ends differ",
    "mixed": "lists and cells at random",
    "cells": "cells alone",
}
FLAWS = {
    "open": "the chain ends in a variable, which may lie inside it",
    "lasso": "the last link leads back into the chain",
    "gap": "a link is missing",
    "leak": "the left side has one more cell",
    "cell": "the right side takes a list for a single cell",
}
MINIMUM_LENGTH = 2


@dataclass(frozen=True)
class Chain:
    kind: str
    length: int
    links: str = "segments"
    flaw: str | None = None
    many: bool = False
    """The right side has a list for every few links, not one for them all."""
    shuffled: bool = False

    def generate(self, random: Random) -> str:
        flawed = random.randrange(self.length - 1)
        share_of_cells = {"mixed": 0.5, "cells": 1}.get(self.links, 0)
        cells = {i for i in range(self.length) if random.random() < share_of_cells}
        if self.flaw == "cell":
            cells.discard(flawed)
        atoms = _Atoms(self.kind, self.length, cells, is_open=self.flaw == "open")

        pure, left = self._left(atoms, flawed)
        right = self._right(atoms, flawed, random)
        if self.shuffled:
            for conjuncts in (pure, left, right):
                random.shuffle(conjuncts)
        assertions = [
            smtlib.join("and", [*pure, smtlib.join("sep", left, "\n  ")], "\n  "),
            "(not " + smtlib.join("sep", right, "\n  ") + ")",
        ]
        status = "sat" if self.flaw else "unsat"
        return smtlib.script(HEAPS[self.kind], atoms.sorts, assertions, status)

    def _left(self, atoms: "_Atoms", flawed: int) -> tuple[list[str], list[str]]:
        targets = {i: i + 1 for i in range(self.length)}
        if self.flaw == "lasso":
            targets[self.length - 1] = flawed
        if self.flaw == "gap":
            del targets[flawed]
        pure, spatial = [], []
        for i, target in targets.items():
            if self.links == "nonempty":
                pure.append(f"(distinct {atoms.first(i)} {atoms.first(target)})")
            spatial += atoms.cell(i, target) if i in atoms.cells else [atoms.segment(i, i, target)]
        if self.flaw == "leak":
            spatial += atoms.cell(self.length + 1, self.length)
        return pure, spatial

    def _right(self, atoms: "_Atoms", flawed: int, random: Random) -> list[str]:
        cuts = {0, self.length}
        if self.many:
            # The last list spans two links or more, or else an open end would do no harm.
            cuts |= {i for i in range(1, self.length - 1) if random.random() < 1 / 3}
        if self.flaw == "cell":
            cuts |= {flawed, flawed + 1}
        spatial = []
        for start, end in pairwise(sorted(cuts)):
            is_flawed = self.flaw == "cell" and start == flawed
            spatial += atoms.cell(start, end) if is_flawed else [atoms.segment(start, end - 1, end)]
        return spatial


class _Atoms:
    """Spells the atoms over a chain's links, and collects the constants that they use."""

    def __init__(self, kind: str, length: int, cells: set[int], *, is_open: bool) -> None:
        self.kind = kind
        self.cells = cells
        self.sorts: dict[str, str] = {}
        self._sort = "Top" if kind == "nls" else "Loc"
        self._nil_at = None if is_open else length

    def first(self, link: int) -> str:
        if link == self._nil_at:
            return f"(as nil {self._sort})"
        return self._constant(f"x{link}", self._sort)

    def segment(self, start: int, end: int, target: int) -> str:
        """A list over the links from `start` to `end`, which leads to the link `target`."""
        root, sink = self.first(start), self.first(target)
        if self.kind == "dls":
            return f"(dll {root} {self._last(end)} {self._last(start - 1)} {sink})"
        return f"(nll {root} {sink} {smtlib.NIL})" if self.kind == "nls" else f"(ls {root} {sink})"

    def cell(self, link: int, target: int) -> list[str]:
        root, sink = self.first(link), self.first(target)
        if self.kind == "dls":
            return [f"(pto {root} (node {sink} {self._last(link - 1)}))"]
        if self.kind == "nls":
            inner = self._constant(f"d{link}", "Loc")
            return [f"(pto {root} (node {sink} {inner}))", f"(ls {inner} {smtlib.NIL})"]
        return [f"(pto {root} {sink})"]

    def _last(self, link: int) -> str:
        if link < 0:
            return smtlib.NIL
        return self.first(link) if link in self.cells else self._constant(f"y{link}", "Loc")

    def _constant(self, name: str, sort: str) -> str:
        self.sorts[name] = sort
        return name

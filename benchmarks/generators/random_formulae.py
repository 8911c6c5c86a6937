"""The paper's random entailments: full binary trees of connectives over points-to and lists.

Its set without lists has depth 6 (64 atoms a side), 8 variables and guarded negation. Its set with
lists has depth 5, 6 variables, one list in five atoms and no negation. The answers are not known.
"""

from dataclasses import dataclass
from random import Random

from generators import smtlib

ATTEMPTS = 1000


@dataclass(frozen=True)
class Formula:
    text: str
    variables: frozenset[str]
    allocated: frozenset[str] | None
    """The variables allocated in every model, or None if that shows that there is no model."""


@dataclass(frozen=True)
class RandomFormulae:
    depth: int
    variables: int
    lists: float = 0
    """The share of list segments among the atoms."""
    negation: bool = True

    def generate(self, random: Random) -> str:
        """Like the paper, skips trivial entailments: those whose left side allocates a variable
        twice, or lacks a variable of the right side. It gives up where nearly all are trivial."""
        for _ in range(ATTEMPTS):
            left, right = self._tree(random, self.depth), self._tree(random, self.depth)
            if left.allocated is not None and right.variables <= left.variables:
                break
        return smtlib.script(
            smtlib.SINGLY_LINKED if self.lists else smtlib.POINTERS,
            {f"x{i}": "Loc" for i in range(self.variables)},
            [left.text, f"(not {right.text})"],
        )

    def _tree(self, random: Random, depth: int) -> Formula:
        if depth == 0:
            return self._atom(random)
        connective = random.choice(["and", "or", "sep", *(["and-not"] if self.negation else [])])
        left, right = self._tree(random, depth - 1), self._tree(random, depth - 1)
        if connective == "and-not":
            text = f"(and {left.text} (not {right.text}))"
        else:
            text = f"({connective} {left.text} {right.text})"
        allocated = _allocated(connective, left.allocated, right.allocated)
        return Formula(text, left.variables | right.variables, allocated)

    def _atom(self, random: Random) -> Formula:
        root, sink = (f"x{random.randrange(self.variables)}" for _ in range(2))
        if random.random() < self.lists:
            return Formula(f"(ls {root} {sink})", frozenset({root, sink}), frozenset())
        return Formula(f"(pto {root} {sink})", frozenset({root, sink}), frozenset({root}))


def _allocated(
    connective: str, left: frozenset[str] | None, right: frozenset[str] | None
) -> frozenset[str] | None:
    if connective == "and-not":
        return left
    if connective == "or":
        return right if left is None else left if right is None else left & right
    if left is None or right is None or (connective == "sep" and left & right):
        return None
    return left | right

"""Random quantified boolean formulae under the paper's reduction (its PSPACE-hardness proof).

A variable is true when it is allocated. The heap starts with all of them, and each quantifier may
split its variable off. The script is satisfiable exactly when the QBF is true.
"""

from dataclasses import dataclass
from random import Random

from generators import smtlib

Clause = frozenset[int]
"""Variables count from 1, and a negative number is a negated variable."""


@dataclass(frozen=True)
class Qbf:
    """The prefix alternates and ends in an existential quantifier, over clauses of three."""

    variables: int
    clauses: int

    def generate(self, random: Random) -> str:
        matrix = [self._clause(random) for _ in range(self.clauses)]
        formula = smtlib.join("and", [self._reduce_clause(clause) for clause in matrix])
        for variable in reversed(self._all):
            if self._is_existential(variable):
                formula = _exists(variable, formula)
            else:
                formula = self._not(_exists(variable, self._not(formula)))
        return smtlib.script(
            smtlib.POINTERS,
            {f"x{variable}": "Loc" for variable in self._all},
            [smtlib.join("sep", [_cell(variable) for variable in self._all]), formula],
            "sat" if self._is_true(matrix, 1) else "unsat",
        )

    @property
    def _all(self) -> range:
        return range(1, self.variables + 1)

    def _is_existential(self, variable: int) -> bool:
        return (self.variables - variable) % 2 == 0

    def _clause(self, random: Random) -> Clause:
        """Two of the literals are existential: with fewer, nearly every formula is false."""
        existential = [variable for variable in self._all if self._is_existential(variable)]
        chosen = random.sample(existential, min(2, len(existential)))
        others = [variable for variable in self._all if variable not in chosen]
        chosen += random.sample(others, min(1, len(others)))
        return frozenset(random.choice((variable, -variable)) for variable in chosen)

    def _is_true(self, matrix: list[Clause], variable: int) -> bool:
        if not matrix or not all(matrix):
            return not matrix
        branches = (
            self._is_true([c - {-literal} for c in matrix if literal not in c], variable + 1)
            for literal in (variable, -variable)
        )
        return any(branches) if self._is_existential(variable) else all(branches)

    def _arbitrary(self, without: int = 0) -> str:
        optional = [_optional(variable) for variable in self._all if variable != without]
        return smtlib.join("sep", optional or [smtlib.EMP])

    def _not(self, formula: str) -> str:
        return f"(and {self._arbitrary()} (not {formula}))"

    def _reduce_clause(self, clause: Clause) -> str:
        return smtlib.join("or", [self._reduce_literal(literal) for literal in sorted(clause)])

    def _reduce_literal(self, literal: int) -> str:
        if literal < 0:
            return self._arbitrary(without=-literal)
        return f"(sep {self._arbitrary()} {_cell(literal)})"


def _cell(variable: int) -> str:
    return f"(pto x{variable} {smtlib.NIL})"


def _optional(variable: int) -> str:
    return f"(or {_cell(variable)} {smtlib.EMP})"


def _exists(variable: int, formula: str) -> str:
    return f"(sep {_optional(variable)} {formula})"

#!/usr/bin/env python3
"""Mutates SL-COMP's boolean divisions, whose files are all labelled unsatisfiable.

Those files cannot catch a procedure that says unsat too readily, but their mutants can. Some are
satisfiable for a known reason. The others have no known status: on them the back ends must agree,
and no run may end in an error.
"""

from __future__ import annotations

import argparse
import copy
import random
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Union

Expression = Union[str, "list[Expression]"]
Script = list[list[Expression]]

DIVISIONS = ("qf_bsl_sat", "qf_bsllia_sat")
TOKEN = re.compile(r';[^\n]*|\|[^|]*\||"(?:[^"]|"")*"|[()]|[^\s()|";]+')
GRACE_SECONDS = 10


@dataclass(frozen=True)
class Mutant:
    kind: str
    script: Script
    satisfiable: bool = False  # known to be


def parse(text: str) -> Script:
    """The declarations, definitions and assertions of a file."""
    open_lists: list[list[Expression]] = [[]]
    for token in TOKEN.findall(text):
        if token == "(":
            open_lists.append([])
        elif token == ")":
            finished = open_lists.pop()
            open_lists[-1].append(finished)
        elif not token.startswith(";"):
            open_lists[-1].append(token)
    ignored = ("set-info", "check-sat", "get-model", "exit")
    return [c for c in open_lists[0] if isinstance(c, list) and c[0] not in ignored]


def write(expression: Expression) -> str:
    if isinstance(expression, str):
        return expression
    return "(" + " ".join(map(write, expression)) + ")"


def script_text(script: Script) -> str:
    return "\n".join(map(write, script)) + "\n(check-sat)\n"


def applications(expression: Expression) -> Iterator[list[Expression]]:
    if isinstance(expression, list):
        yield expression
        for part in expression:
            yield from applications(part)


def is_assertion_of(command: list[Expression], operator: str) -> bool:
    return command[0] == "assert" and isinstance(command[1], list) and command[1][0] == operator


def satisfiable_mutants(script: Script, *, valid: bool) -> Iterator[Mutant]:
    """Each file ends in the negated right side of an entailment whose left side has a model."""
    *left, last = script
    if not is_assertion_of(last, "not"):
        raise ValueError("the last assertion is not a negation")
    right = last[1][1]
    heap = next(command[1] for command in script if command[0] == "declare-heap")
    fresh: Script = [
        ["declare-const", "fresh_root", heap[0]],
        ["declare-const", "fresh_content", heap[1]],
    ]
    cell: Expression = ["pto", "fresh_root", "fresh_content"]
    yield Mutant("left side alone", left, True)
    if valid:
        yield Mutant("both sides", [*left, ["assert", right]], True)
    # The fresh root may be a location that is not allocated.
    demand: Expression = ["not", ["sep", right, cell]]
    yield Mutant("right demands a cell", [*left, *fresh, ["assert", demand]], True)
    # Then the cell extends the heap, which refutes the wand.
    refutable: Expression = ["not", ["and", right, ["wand", cell, "false"]]]
    yield Mutant("right needs a root taken", [*left, *fresh, ["assert", refutable]], True)


def change_variable(script: Script, chance: random.Random) -> Script | None:
    sorts = {write(c[1]): write(c[2]) for c in script if c[0] == "declare-const"}
    changed = copy.deepcopy(script)
    places = [
        (application, index)
        for command in changed
        if command[0] in ("assert", "define-fun")
        for application in applications(command[-1])
        for index, part in enumerate(application)
        if index and isinstance(part, str) and part in sorts
    ]
    application, index = chance.choice(places)
    old = write(application[index])
    others = [name for name, sort in sorts.items() if sort == sorts[old] and name != old]
    if not others:
        return None
    application[index] = chance.choice(others)
    return changed


def drop_equality(script: Script, chance: random.Random) -> Script | None:
    places = [i for i, command in enumerate(script) if is_assertion_of(command, "=")]
    if not places:
        return None
    dropped = chance.choice(places)
    return script[:dropped] + script[dropped + 1 :]


def change_operator(script: Script, chance: random.Random) -> Script | None:
    replacements = {"=": "distinct", "distinct": "=", "and": "or", "or": "and", "sep": "and"}
    changed = copy.deepcopy(script)
    places = [
        application
        for command in changed
        if command[0] in ("assert", "define-fun")
        for application in applications(command[-1])
        if isinstance(application[0], str) and application[0] in replacements
    ]
    if not places:
        return None
    application = chance.choice(places)
    application[0] = replacements[write(application[0])]
    return changed


def random_mutants(script: Script, chance: random.Random, count: int) -> Iterator[Mutant]:
    for _ in range(count):
        mutation = chance.choice((change_variable, drop_equality, change_operator))
        changed = mutation(script, chance)
        if changed is not None:
            yield Mutant(mutation.__name__.replace("_", " "), changed)


def solve(program: Path, backend: str, text: str, timeout: float) -> str:
    """The verdict, or a description of what went wrong."""
    command = [str(program), f"--backend={backend}", f"--timeout={timeout}", "-"]
    try:
        run = subprocess.run(
            command,
            input=text,
            capture_output=True,
            text=True,
            timeout=timeout + GRACE_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return "ran past its time limit"
    return f"exit code {run.returncode}: {run.stderr}" if run.returncode else run.stdout.strip()


def is_right(mutant: Mutant, verdicts: dict[str, str]) -> bool:
    definite = set(verdicts.values()) - {"unknown"}
    return definite <= {"sat"} or (definite == {"unsat"} and not mutant.satisfiable)


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="astral-c")
    parser.add_argument("benchmarks", type=Path, help="the folder that holds sl-comp/")
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each query (10)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--mutants", type=int, default=4, help="random ones for each file (4)")
    parser.add_argument("--backends", default="auto,cvc5", help="those to compare (auto,cvc5)")
    parser.add_argument("--match", default="*", help="a pattern for the names of files")
    parser.add_argument("--save", type=Path, help="a folder for mutants that fail or stay unknown")
    return parser.parse_args()


def print_counts(counts: Counter[tuple[str, str, str]]) -> None:
    verdicts = ("sat", "unsat", "unknown")
    print(f"{'mutant':26}{'back end':10}" + "".join(f"{verdict:>9}" for verdict in verdicts))
    for kind, backend in sorted({key[:2] for key in counts}):
        print(f"{kind:26}{backend:10}" + "".join(f"{counts[kind, backend, v]:9}" for v in verdicts))


def main() -> int:
    arguments = read_arguments()
    sys.setrecursionlimit(10_000)
    folders = [arguments.benchmarks / "sl-comp" / division for division in DIVISIONS]
    files = [file for folder in folders for file in sorted(folder.glob(f"{arguments.match}.smt2"))]
    if not files:
        print(f"no files of {' or '.join(DIVISIONS)} in {arguments.benchmarks}", file=sys.stderr)
        return 2
    counts: Counter[tuple[str, str, str]] = Counter()
    failures = 0
    for file in files:
        script = parse(file.read_text(encoding="utf-8"))
        chance = random.Random(f"{arguments.seed} {file.name}")
        valid = solve(arguments.program, "auto", script_text(script), arguments.timeout) != "sat"
        if not valid:
            print(f"{file.name} has a checked model, against its label")
        mutants = [
            *satisfiable_mutants(script, valid=valid),
            *random_mutants(script, chance, arguments.mutants),
        ]
        for number, mutant in enumerate(mutants):
            text = script_text(mutant.script)
            verdicts = {
                backend: solve(arguments.program, backend, text, arguments.timeout)
                for backend in arguments.backends.split(",")
            }
            counts.update((mutant.kind, backend, verdict) for backend, verdict in verdicts.items())
            right = is_right(mutant, verdicts)
            if not right:
                failures += 1
                print(f"FAILED {file.name}, mutant {number} ({mutant.kind}): {verdicts}")
            if arguments.save and (not right or set(verdicts.values()) == {"unknown"}):
                (arguments.save / f"{file.stem}-{number}.smt2").write_text(text, encoding="utf-8")
    print_counts(counts)
    print(f"{len(files)} files, {failures} failures")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())

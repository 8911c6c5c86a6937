"""One more pigeon than holes: unsatisfiable, and several times slower with each hole."""

from itertools import combinations

from generators import smtlib


def script(holes: int) -> str:
    pigeons = [[f"p{pigeon}h{hole}" for hole in range(holes)] for pigeon in range(holes + 1)]
    assertions = [smtlib.join("or", places) for places in pigeons]
    for guests in zip(*pigeons, strict=True):
        assertions += (f"(not (and {one} {other}))" for one, other in combinations(guests, 2))
    sorts = {name: "Bool" for places in pigeons for name in places}
    return smtlib.script(smtlib.POINTERS, sorts, assertions, "unsat")

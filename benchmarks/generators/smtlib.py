"""The heaps and list definitions that the generated scripts share."""

from collections.abc import Iterable, Mapping, Sequence

NIL = "(as nil Loc)"
EMP = "(_ emp Loc Loc)"

POINTERS = """\
(declare-sort Loc 0)
(declare-heap (Loc Loc))"""

LS = """\
(define-fun-rec ls ((from Loc) (to Loc)) Bool
  (or (and (= from to) (_ emp Loc Loc))
      (exists ((u Loc)) (and (distinct from to) (sep (pto from u) (ls u to))))))"""

SINGLY_LINKED = f"{POINTERS}\n{LS}"

DOUBLY_LINKED = """\
(declare-sort Loc 0)
(declare-datatypes ((Node 0)) (((node (next Loc) (prev Loc)))))
(declare-heap (Loc Node))
(define-fun-rec dll ((first Loc) (last Loc) (before Loc) (after Loc)) Bool
  (or (and (= first after) (= last before) (_ emp Loc Node))
      (exists ((u Loc))
        (and (distinct first after) (distinct last before)
             (sep (pto first (node u before)) (dll u last first after))))))"""

NESTED = f"""\
(declare-sort Loc 0)
(declare-sort Top 0)
(declare-datatypes ((Node 0)) (((node (next Top) (down Loc)))))
(declare-heap (Loc Loc) (Top Node))
{LS}
(define-fun-rec nll ((from Top) (to Top) (end Loc)) Bool
  (or (and (= from to) (_ emp Top Node))
      (exists ((u Top) (d Loc))
        (and (distinct from to) (sep (pto from (node u d)) (ls d end) (nll u to end))))))"""


def join(connective: str, operands: Sequence[str], separator: str = " ") -> str:
    """An n-ary connective over one operand or more."""
    return operands[0] if len(operands) == 1 else f"({separator.join([connective, *operands])})"


def script(
    heap: str, sorts: Mapping[str, str], assertions: Iterable[str], status: str = "unknown"
) -> str:
    """`sorts` gives the sort of each constant."""
    lines = [
        "(set-logic ALL)",
        f"(set-info :status {status})",
        heap,
        *(f"(declare-const {name} {sort})" for name, sort in sorts.items()),
        *(f"(assert {assertion})" for assertion in assertions),
        "(check-sat)\n",
    ]
    return "\n".join(lines)

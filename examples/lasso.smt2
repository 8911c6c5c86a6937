; Does a list from x to y, and a cell at y that points to z, make a list from x to z?
; An entailment is valid if its left side and the negation of its right side are unsat.
(set-logic QF_SHLS)
(declare-sort Ref 0)
(declare-datatype Node ((node (next Ref))))
(declare-heap (Ref Node))

(declare-const x Ref)
(declare-const y Ref)
(declare-const z Ref)

(assert (distinct x y z))
(assert (sep (ls x y) (pto y (node z))))
(assert (not (ls x z)))
(check-sat)

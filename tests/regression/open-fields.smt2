; A doubly-linked list of one cell, with a field that the list leaves open.
(set-logic ALL)
(declare-sort Ref 0)
(declare-datatype Node ((node (next Ref) (prev Ref) (mark Bool))))
(declare-heap (Ref Node))
(declare-const x Ref)
(define-fun-rec marked ((first Ref) (last Ref) (before Ref) (after Ref)) Bool
  (or (and (= first after) (= last before) sep.emp)
      (exists ((rest Ref) (any Bool))
        (and (distinct first after) (distinct last before)
             (sep (pto first (node rest before any)) (marked rest last first after))))))
(assert (and (distinct x nil) (marked x x nil nil)))

(assert (not (pto x (node nil nil false))))
(set-info :status sat)
(check-sat)

(assert (not (pto x (node nil nil true))))
(set-info :status unsat)
(check-sat)

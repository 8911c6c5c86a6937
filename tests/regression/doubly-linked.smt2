; The two readings of a doubly-linked list. `loose` lets its predecessor be one of its cells.
(set-logic ALL)
(declare-sort DLS_t 0)
(declare-const a DLS_t)
(declare-const b DLS_t)
(declare-const c DLS_t)
(declare-const d DLS_t)
(define-fun-rec loose ((first DLS_t) (last DLS_t) (before DLS_t) (after DLS_t)) Bool
  (or (and (= first after) (= last before) sep.emp)
      (exists ((next DLS_t))
        (and (distinct first after) (distinct last before)
             (sep (pto first (c_dls next before)) (loose next last first after))))))

(set-info :status unsat)
(check-sat-assuming ((sep (dls a b nil c) (dls c d b nil)) (not (dls a d nil nil))))
(set-info :status sat)
(check-sat-assuming ((sep (dls a b nil c) (dls c d a nil)) (not (dls a d nil nil))))

; The predecessor is the first cell.
(set-info :status sat)
(check-sat-assuming ((distinct a nil) (loose a b a nil)))
(set-info :status unsat)
(check-sat-assuming ((distinct a nil) (dls a b a nil)))
(set-info :status unsat)
(check-sat-assuming ((dls a b c nil) (not (loose a b c nil))))
; Only a predecessor strictly inside the list tells the two apart here.
(set-info :status sat)
(check-sat-assuming ((distinct a c) (loose a b c nil) (not (dls a b c nil))))

; A list whose first cell is its last is a points-to.
(set-info :status unsat)
(check-sat-assuming ((distinct a b) (dls a a c b) (not (pto a (c_dls b c)))))

; Wands, septractions and unguarded negation, without lists.
(set-logic ALL)
(declare-sort Loc 0)
(declare-heap (Loc Loc))
(declare-const x Loc)
(declare-const y Loc)
(declare-const z Loc)
(define-fun some () Bool (not sep.emp))

; Modus ponens, and the converse, which fails.
(set-info :status unsat)
(check-sat-assuming ((sep (pto x y) (wand (pto x y) (pto x z))) (distinct y z)))
(set-info :status unsat)
(check-sat-assuming ((sep some (wand some (pto x y))) (not (pto x y))))

; A wand is true for want of an extension where its root is taken.
(set-info :status sat)
(check-sat-assuming ((distinct x (as sep.nil Loc)) (wand (pto x x) false)))
; But anonymous locations never run out.
(set-info :status unsat)
(check-sat-assuming ((sep some some some) (wand some false)))
(set-info :status unsat)
(check-sat-assuming ((not (septraction some (septraction (sep some some) true)))))

; The inner consequent needs y twice, and y is free to be added, so the nest is false.
(set-info :status sat)
(check-sat-assuming
  ((sep (pto x y) (pto y z))
   (not (sep (pto x y)
             (wand (pto x z) (sep (pto y z) (wand (pto y x) (sep (pto y y) (pto y z)))))))))

; Exactly three cells, of which none is named.
(set-info :status sat)
(check-sat-assuming ((sep some some some) (not (sep some some some some)) (not (sep (pto x y) true))))
(set-info :status unsat)
(check-sat-assuming ((sep (pto x y) some some) (not (sep some some some))))

; Boolean equality between spatial formulae.
(set-info :status unsat)
(check-sat-assuming ((sep (pto x y) (pto y x)) (= (sep (pto x y) true) (pto y x))))

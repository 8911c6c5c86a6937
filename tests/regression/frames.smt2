; Lists beside `true`, unguarded negation and wands.
(set-logic ALL)
(declare-sort Loc 0)
(declare-heap (Loc Loc))
(declare-const x Loc)
(declare-const y Loc)
(declare-const z Loc)
(declare-const flag Bool)

(set-info :status unsat)
(check-sat-assuming ((sep (ls x y) (pto y z)) (not (sep (pto y z) true))))
(set-info :status sat)
(check-sat-assuming ((sep (ls x y) (pto y z)) (not (sep (pto x y) true))))

; A frame on both sides.
(set-info :status unsat)
(check-sat-assuming ((sep (ls x y) (ls y nil) true) (not (sep (ls x nil) true))))
(set-info :status sat)
(check-sat-assuming ((sep (ls x y) true) (not (ls x y))))

; No conjunct is a guard, but one of two guards always holds.
(set-info :status unsat)
(check-sat-assuming
  ((=> flag (pto x nil)) (=> (not flag) (sep (pto x y) (ls y nil))) (not (ls x nil))))

; Counting looks inside a list.
(set-info :status sat)
(check-sat-assuming ((ls x nil) (sep (not sep.emp) (not sep.emp) (not sep.emp) (not sep.emp))))

; A wand that adds a cell.
(set-info :status unsat)
(check-sat-assuming ((ls y nil) (not (wand (pto x y) (ls x nil)))))

; With a frame, a sink may come early.
(set-info :status unsat)
(check-sat-assuming ((sep (ls x y) (ls y z)) (not (sep (ls x z) true))))

; A negated choice between negations is guarded.
(define-fun either ((from Loc)) Bool (not (ite flag (not (ls from nil)) (not (pto from nil)))))
(set-info :status unsat)
(check-sat-assuming ((sep (either x) (either y)) (not (sep (ls x nil) (ls y nil)))))

; A list that folds away leaves no unnamed cells behind.
(set-info :status sat)
(check-sat-assuming
  ((sep (ls y y) (not sep.emp)) (not (sep (not sep.emp) (not sep.emp)))
   (wand (pto x nil) (pto x y))))

; Singly-linked lists, in symbolic heaps and under boolean connectives.
(set-logic ALL)
(declare-sort Loc 0)
(declare-heap (Loc Loc))
(declare-const a Loc)
(declare-const b Loc)
(declare-const c Loc)
(declare-const u Loc)
(declare-const v Loc)
(define-fun long ((x Loc) (y Loc)) Bool (and (ls x y) (distinct x y) (not (pto x y))))

; Segments join if the sink is nil or allocated, and not otherwise.
(set-info :status unsat)
(check-sat-assuming ((sep (ls a b) (ls b nil)) (not (ls a nil))))
(set-info :status unsat)
(check-sat-assuming ((sep (ls a b) (ls b c) (pto c u)) (not (sep (ls a c) (pto c u)))))
(set-info :status sat)
(check-sat-assuming ((distinct a b c) (sep (ls a b) (ls b c)) (not (ls a c))))

; A lasso, and the same with the lasso ruled out by a guarded negation.
(set-info :status sat)
(check-sat-assuming ((distinct a b c) (sep (ls a b) (pto b c)) (not (ls a c))))
(set-info :status unsat)
(check-sat-assuming
  ((sep (and (ls a b) (not (sep (ls a c) (ls c b)))) (pto b c)) (not (ls a c))))

; Two lists that are both empty do not keep their ends out of a third.
(set-info :status sat)
(check-sat-assuming
  ((sep (ls a nil) (ls u v) (ls v u)) (sep (long a u) (long u nil))))

; The split of a negative star depends on the model.
(set-info :status unsat)
(check-sat-assuming
  ((or (pto a b) (sep (pto a b) (pto b a)))
   (not (sep (or (pto a b) (ls c nil)) (or sep.emp (pto b a))))))

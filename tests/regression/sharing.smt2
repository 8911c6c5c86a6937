; Subformulae that occur in several places.
(set-logic ALL)
(declare-sort Loc 0)
(declare-heap (Loc Loc))
(declare-const x Loc)
(declare-const y Loc)
(define-fun cell () Bool (exists ((at Loc)) (pto at x)))
(define-fun twice ((part Bool)) Bool (sep part part))
(define-fun many ((part Bool)) Bool (twice (twice (twice (twice (twice (twice part)))))))
(define-fun tower ((part Bool)) Bool (many (many (many (many (many (many (many part))))))))

; Each occurrence of a quantifier has a witness of its own.
(set-info :status sat)
(check-sat-assuming ((sep cell cell)))

; Stars of 2^42 operands.
(set-info :status sat)
(check-sat-assuming ((tower (or sep.emp (pto x y) (pto y x))) (not (pto x y)) (not sep.emp)))
(set-info :status unsat)
(check-sat-assuming ((tower (or sep.emp (ls x y))) (not (ls x y)) (not sep.emp)))

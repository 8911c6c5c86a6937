; Several constructors, finite fields, and a list with data.
(set-logic ALL)
(declare-sort Ref 0)
(declare-sort Switch 0)
(declare-datatype Node ((leaf) (item (value Int) (next Ref))))
(declare-heap (Ref Node) (Switch Bool))
(declare-const x Ref)
(declare-const y Ref)
(declare-const n Int)
(declare-const node Node)
(declare-const s Switch)
(define-fun-rec items ((from Ref) (to Ref)) Bool
  (or (and (= from to) sep.emp)
      (exists ((v Int) (rest Ref))
        (and (distinct from to) (sep (pto from (item v rest)) (items rest to))))))

(set-info :status unsat)
(check-sat-assuming ((pto x leaf) (pto x (item n y))))
(set-info :status sat)
(check-sat-assuming ((pto x node) (not (pto x leaf))))
(set-info :status unsat)
(check-sat-assuming ((sep (pto x (item n y)) (items y nil)) (> n 0) (not (items x nil))))
(set-info :status sat)
(check-sat-assuming ((sep (pto x (item n y)) (pto y leaf)) (not (items x nil))))

; An allocated Boolean is true or false.
(set-info :status unsat)
(check-sat-assuming
  ((distinct s nil) (wand (pto s true) false)
   (not (sep (pto s true) true)) (not (sep (pto s false) true))))

; No value of an enumeration is left.
(declare-datatype Colour ((red) (green) (blue)))
(declare-const colour Colour)
(set-info :status unsat)
(check-sat-assuming ((distinct colour red green blue) (sep (pto x leaf) true)))

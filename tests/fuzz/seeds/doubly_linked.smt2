(declare-sort A 0)
(declare-datatype D ((c (f A) (b A))))
(define-fun-rec d ((x A) (l A) (p A) (y A)) Bool
  (or (sep (= x y) (= l p))
      (exists ((u A)) (sep (distinct x y) (distinct l p) (pto x (c u p)) (d u l x y)))))
(declare-fun x () A)
(assert (wand (d x x nil nil) (septraction (dls x x nil nil) true)))

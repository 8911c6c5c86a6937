; Nested lists, above all with different inner ends.
(set-logic ALL)
(declare-const p NLS_t)
(declare-const q NLS_t)
(declare-const s LS_t)
(declare-const t LS_t)

(set-info :status unsat)
(check-sat-assuming
  ((sep (nls p q nil) (pto q (c_nls nil s)) (ls s nil)) (not (nls p nil nil))))

; An empty nested list allocates nothing, so its root can be a cell of another atom.
(set-info :status sat)
(check-sat-assuming ((sep (nls p q s) (pto p (c_nls nil nil)))))

; Two inner lists cannot both run on through s, but one can.
(set-info :status sat)
(check-sat-assuming ((distinct p nil) (sep (nls p nil s) (pto s nil)) (not (nls p nil nil))))
(set-info :status sat)
(check-sat-assuming
  ((sep (and (nls p nil s) (not (pto p (c_nls nil s)))) (pto s nil)) (nls p nil nil)))

; With a cycle below, one heap can be a nested list with either end.
(set-info :status sat)
(check-sat-assuming
  ((distinct s t) (sep (nls p nil s) (pto s t)) (sep (nls p nil t) (pto t s))))

(set-info :status sat)
(assert false)
(check-sat)

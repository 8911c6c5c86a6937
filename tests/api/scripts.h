/* Problems for the library's tests. */
#ifndef ASTRAL_TESTS_API_SCRIPTS_H
#define ASTRAL_TESTS_API_SCRIPTS_H

#define DECLARATIONS                                                                               \
  "(declare-sort Loc 0) (declare-heap (Loc Loc))"                                                  \
  "(declare-const x Loc) (declare-const y Loc) (declare-const z Loc)"
#define VALID_ENTAILMENT "(assert (sep (pto x y) (pto y nil))) (assert (not (ls x nil)))"
#define INVALID_ENTAILMENT "(assert (sep (pto x y) (pto y z))) (assert (not (ls x z)))"
#define IN_A_SCOPE(assertions) "(push 1)" assertions "(check-sat) (pop 1)"

#endif

"""Finds problems, times solvers on them and presents the results."""

"""Families of problems at any size, as SMT-LIB scripts in SL-COMP's spelling."""

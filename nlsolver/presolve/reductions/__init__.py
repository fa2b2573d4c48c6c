"""Presolve reductions, one file for each."""

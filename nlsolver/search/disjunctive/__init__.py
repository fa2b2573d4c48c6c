"""Branching on whole disjunctions."""

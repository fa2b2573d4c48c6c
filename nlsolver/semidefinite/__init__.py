"""Bounds for dense quadratic programs from their semidefinite relaxation, where the LP is weak or slow."""

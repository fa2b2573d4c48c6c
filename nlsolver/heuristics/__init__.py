"""Primal heuristics: ways to find feasible points, and the schedule that shares the work among them."""

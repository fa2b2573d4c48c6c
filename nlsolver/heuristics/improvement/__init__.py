"""Improvement heuristics, which search around the incumbent."""

"""Feasibility-based bound tightening (FBBT)."""

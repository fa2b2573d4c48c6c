"""Handlers that show a function convex or concave where the composition of its factorable terms does not."""

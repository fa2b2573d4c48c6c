"""Boxes, sparse rows, interval arithmetic, tolerances and array types."""

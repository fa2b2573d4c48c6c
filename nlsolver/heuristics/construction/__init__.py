"""Start heuristics, which build a point without needing an incumbent."""

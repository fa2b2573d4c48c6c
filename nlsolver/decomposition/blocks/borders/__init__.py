"""The search for a small border that divides a model into blocks."""

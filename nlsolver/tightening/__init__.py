"""Bound tightening beyond propagation: OBBT, probing, and what follows from them."""

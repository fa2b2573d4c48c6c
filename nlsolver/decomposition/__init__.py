"""Solves a model in pieces: independent components, linked blocks and variable elimination."""

"""Compiles expressions into closures."""

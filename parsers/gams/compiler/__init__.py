"""Compiles expressions, of data and of variables, into functions."""

"""Executable statements: assignments, flow control, model generation and solves."""

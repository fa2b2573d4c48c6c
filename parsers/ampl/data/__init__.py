"""Reads values for sets and parameters."""

"""Cutting planes, one file for each kind."""

"""Cuts that follow from integrality."""

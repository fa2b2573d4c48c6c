"""Declarations and the data that comes with them."""

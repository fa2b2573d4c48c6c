"""Cuts that tie several products and squares together."""

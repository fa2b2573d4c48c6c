"""Thermodynamic properties of exhaust gas, water and steam."""

"""Restates logic, step functions and complementarity with integers, and checks points against them as written."""

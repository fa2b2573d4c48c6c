"""The solver under the conventions of SciPy."""

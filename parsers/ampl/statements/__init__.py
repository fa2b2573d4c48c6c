"""Declarations, and the commands that change the model or steer the script."""

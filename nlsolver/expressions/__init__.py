"""The normal form of expressions, and their derivatives."""

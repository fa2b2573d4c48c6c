"""Tokens, the grammar and the syntax tree."""

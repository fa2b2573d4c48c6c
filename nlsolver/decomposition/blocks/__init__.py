"""Decomposition of a model into blocks that few variables link, such as periods or scenarios."""

"""The global method's tree, shared among processes."""

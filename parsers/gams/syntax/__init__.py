"""Words, tokens and the grammar of executable statements."""

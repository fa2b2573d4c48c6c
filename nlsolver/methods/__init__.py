"""A whole solve, and the methods that it can use: global, lago and local."""

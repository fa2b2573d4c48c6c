"""One module for each command of `nlsolve`."""

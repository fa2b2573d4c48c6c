"""Terms of several columns that are convex or concave as a whole, though their factors do not show it."""

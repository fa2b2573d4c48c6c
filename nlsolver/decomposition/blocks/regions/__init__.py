"""One block over a part of its links and integers: what is known of it, and the sub-solves that bound it."""

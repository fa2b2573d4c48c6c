"""The factorable reformulation: a box, linear rows, and an auxiliary variable for each nonlinear term."""

"""Local solves of nonlinear programs, by Ipopt or successive LP."""

"""Tolerances and rounding margins that several modules share, each with its reason."""

# An objective that checked points drive below this counts as unbounded. GAMS and HiGHS also take 1e20 for infinity.
UNBOUNDED_OBJECTIVE = -1e20
INFINITE_BOUND = 1e20

# A point may miss a bound or a row by FEASIBILITY_TOL, plus ROUNDING_ALLOWANCE times the row's largest term.
FEASIBILITY_TOL = 1e-6
ROUNDING_ALLOWANCE = 1e-9
# A row or variable whose typical size is below SMALL_SCALE could lie wholly inside FEASIBILITY_TOL. It may be missed
# by no more than OWN_SCALE_TOL of its size, a tenth of the default gap.
SMALL_SCALE = 2.0**-7
OWN_SCALE_TOL = 1e-5
# A point is accurate if it uses at most this share of each tolerance. Ipopt and HiGHS are asked for 1e-8.
ACCURATE_SHARE = 0.05

# A sum below this share of its largest part is what rounding leaves of a cancellation. Kept, it would act as a row.
CANCELLATION_TOL = 1e-13
# Two numbers that differ by less than this share are one number, reached by two short computations.
SAME_NUMBER_TOL = 1e-14
# An eigenvalue below this share of the largest is the decomposition's own error.
ROUNDING_EIGENVALUE = 1e-13

# One floating-point operation errs by at most 2^-53 = 1.11e-16 of its result. Each margin is a multiple of that,
# rounded up so that it also covers the second-order terms and the rounding of the margin's own product.
ONE_ROUNDING = 1.2e-16
TWO_ROUNDINGS = 2.3e-16  # a product and its addition to a sum: the error for each term of a dot product
FOUR_ROUNDINGS = 4.5e-16

# Interval arithmetic that rounds outward. A header, so that every kernel inlines it.
# An interval with lo > hi is empty. 0 * inf is 0, since an infinite end is never attained.

from libc.math cimport INFINITY, fabs

ctypedef double[::1] Doubles
ctypedef int[::1] Ints
ctypedef unsigned char[::1] Flags

cdef struct Interval:
    double lo
    double hi

cdef struct Jet:
    Interval value
    Interval slope
    Interval bend

cdef struct Line:
    double slope
    double intercept  # -inf where there is no valid line


cdef inline double down(double x) noexcept:
    return x * (1 - 4.5e-16) if x > 0 else x * (1 + 4.5e-16)

cdef inline double up(double x) noexcept:
    return x * (1 + 4.5e-16) if x > 0 else x * (1 - 4.5e-16)

cdef inline double slack(double magnitude) noexcept:
    # Covers a handful of roundings, or a libm call, among numbers of this size.
    return 4e-15 * magnitude

cdef inline Interval point(double x) noexcept:
    return Interval(x, x)

cdef inline Interval whole() noexcept:
    return Interval(-INFINITY, INFINITY)

cdef inline Interval nothing() noexcept:
    return Interval(INFINITY, -INFINITY)

cdef inline bint is_empty(Interval x) noexcept:
    return x.lo > x.hi

cdef inline bint is_bounded(Interval x) noexcept:
    return x.lo > -INFINITY and x.hi < INFINITY

cdef inline double magnitude(Interval x) noexcept:
    return max(fabs(x.lo), fabs(x.hi))

cdef inline double clamp(double value, Interval x) noexcept:
    return min(max(value, x.lo), x.hi)

cdef inline int sign_of(Interval x) noexcept:
    return 1 if x.lo >= 0 else -1 if x.hi <= 0 else 0

cdef inline Interval meet(Interval x, Interval y) noexcept:
    return Interval(max(x.lo, y.lo), min(x.hi, y.hi))

cdef inline Interval hull(Interval x, Interval y) noexcept:
    if is_empty(x):
        return y
    return x if is_empty(y) else Interval(min(x.lo, y.lo), max(x.hi, y.hi))

cdef inline Interval between(double a, double b) noexcept:
    # Encloses two results of libm, which may each be a few units in the last place off.
    cdef double lo = min(a, b), hi = max(a, b)
    if a != a or b != b:
        return whole()
    return Interval(lo * (1 - 2e-15 if lo > 0 else 1 + 2e-15), hi * (1 + 2e-15 if hi > 0 else 1 - 2e-15))

cdef inline Interval negate(Interval x) noexcept:
    return Interval(-x.hi, -x.lo)

cdef inline Interval add(Interval x, Interval y) noexcept:
    return Interval(down(x.lo + y.lo), up(x.hi + y.hi))

cdef inline double times(double a, double b) noexcept:
    return 0 if a == 0 or b == 0 else a * b

cdef inline Interval scale(Interval x, double factor) noexcept:
    if factor == 1 or factor == -1:
        return x if factor > 0 else negate(x)
    if factor > 0:
        return Interval(down(x.lo * factor), up(x.hi * factor))
    return Interval(down(times(x.hi, factor)), up(times(x.lo, factor)))

cdef inline Interval multiply(Interval x, Interval y) noexcept:
    cdef double a = times(x.lo, y.lo), b = times(x.lo, y.hi), c = times(x.hi, y.lo), d = times(x.hi, y.hi)
    return Interval(down(min(a, b, c, d)), up(max(a, b, c, d)))

cdef inline Interval square(Interval x) noexcept:
    cdef double least = clamp(0, x), most = magnitude(x)
    return Interval(down(least * least), up(most * most))

cdef inline Interval divide(Interval z, Interval y, Interval within) noexcept:
    # Encloses the values in `within` of z / y, over the nonzero y.
    cdef Interval found = nothing()
    if y.hi > 0:
        found = meet(within, multiply(z, Interval(down(1 / y.hi), up(1 / y.lo) if y.lo > 0 else INFINITY)))
    if y.lo < 0:
        y = Interval(down(1 / y.hi) if y.hi < 0 else -INFINITY, up(1 / y.lo))
        found = hull(found, meet(within, multiply(z, y)))
    return found

cdef inline Line no_line() noexcept:
    return Line(0, -INFINITY)

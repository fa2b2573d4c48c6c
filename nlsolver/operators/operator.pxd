from nlsolver.core.interval cimport Interval, Line

cdef class Operator:
    cdef Interval domain
    cdef double turn, inflection
    cdef int left_curvature, right_curvature

    cpdef double value(self, double x) noexcept
    cpdef double derivative(self, double x) noexcept
    cpdef double second_derivative(self, double x) noexcept
    cpdef Interval image(self, Interval x) noexcept
    cpdef Interval preimage(self, Interval y, Interval x) noexcept
    cpdef Interval derivative_range(self, Interval x) noexcept
    cpdef Interval second_derivative_range(self, Interval x) noexcept
    cpdef int curvature(self, Interval x) noexcept
    cpdef bint is_continuous(self, Interval x) noexcept
    cpdef Line estimate(self, int side, double at, Interval x) noexcept
    cdef Interval with_cusps(self, Interval x) noexcept
    cdef double piece_end(self, double start) noexcept
    cdef int piece_curvature(self, Interval piece) noexcept
    cdef Interval crossing(self, double y, Interval branch, bint rising) noexcept
    cdef Interval branch_preimage(self, Interval y, Interval branch) noexcept
    cdef Line tangent(self, int side, double at, Interval x) noexcept
    cdef Line secant(self, int side, Interval x) noexcept
    cdef double support(self, int side, double slope, Interval x) noexcept
    cdef double height(self, int side, double slope, double x) noexcept
    cdef double convex_support(self, int side, double slope, Interval piece) noexcept
    cdef double hull_slope(self, int side, double at, Interval x) noexcept

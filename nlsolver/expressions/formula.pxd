from nlsolver.core.interval cimport Doubles, Interval, Ints

cdef class Function:
    cdef readonly int size
    cdef Doubles gradient
    cdef double[:, ::1] hessian

    cpdef double evaluate(self, Doubles x, int order) except? -1

cdef class Formula(Function):
    cdef Ints kinds, starts, args
    cdef Doubles weights, constants
    cdef list operators
    cdef double[:, ::1] jets
    cdef readonly int length

    cdef Interval* enclose(self, Doubles lower, Doubles upper, int order)
    cdef Interval* jet(self, int node)
    cdef void _product(self, Interval* out, Interval* f, Interval* g, int order)
    cdef void _chain(self, int node, Interval* out, Interval* g, int order, bint at_point)

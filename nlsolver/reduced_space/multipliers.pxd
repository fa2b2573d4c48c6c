cimport cython
from nlsolver.core.interval cimport Doubles, Ints

@cython.final
cdef class Multipliers:
    cdef int dimension, count
    cdef double[:, ::1] rows, inverse
    cdef Doubles limits, norms, values, basic_values, point, entering
    cdef Ints basis

    cdef void clear(self, int dimension)
    cdef void add_row(self, double* weights, double sign, double limit)
    cdef void solve(self, double* cost)
    cdef int _most_violated(self)
    cdef double _violation(self, int row)
    cdef bint _pivot(self, int row, double cost_size)

cimport cython
from nlsolver.core.interval cimport Doubles, Ints

@cython.final
cdef class BoxQp:
    cdef int dimension
    cdef readonly Doubles point, gradient, shifts
    cdef Doubles linear, step
    cdef Ints free
    cdef double[:, ::1] matrix, factor

    cdef double minimise(self, double* polynomial, int dimension)
    cdef bint _factorise(self, int count, bint may_shift)
    cdef void _sweep(self)
    cdef void _newton_step(self)
    cdef double _derivative(self, int i)

from nlsolver.core.interval cimport Doubles
from nlsolver.expressions.formula cimport Function

cdef class Quadratic(Function):
    cdef readonly object matrix, linear, centre
    cdef readonly double constant
    cdef double[:, ::1] a
    cdef Doubles b, origin, widths, shifts
    cdef double magnitude

    cdef Doubles alphas(self, Doubles lower, Doubles upper)

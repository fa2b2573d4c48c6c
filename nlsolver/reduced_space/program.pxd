cimport cython
from nlsolver.core.interval cimport Doubles, Interval, Ints

cdef enum:
    INPUT, SUM, PRODUCT, UNARY, MAXIMUM

@cython.final
cdef class Program:
    cdef readonly int inputs, count, entries
    cdef readonly dict steps
    cdef Ints kinds, starts, args
    cdef Doubles weights, constants, floors, ceilings, lo, hi
    cdef readonly list operators, nodes

    cdef Interval range_of(self, int step)
    cdef Interval limits_of(self, int step)
    cdef Interval enclose(self, int step)
    cdef bint store(self, int step, Interval found)
    cpdef bint evaluate(self, Doubles lower, Doubles upper, bint with_limits=*)

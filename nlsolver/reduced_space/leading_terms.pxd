cimport cython
from nlsolver.core.interval cimport Doubles, Interval
from nlsolver.reduced_space.program cimport Program

@cython.final
cdef class LeadingTerms:
    cdef Program program
    cdef Doubles lo, hi, orders, exponents, log_factors
    cdef double least_scale

    cpdef bint narrow(self, int variable)
    cdef Interval _factor(self, int step)
    cdef Interval _powers(self, double order)
    cdef void _set(self, int step, Interval factor, double order)
    cdef void _operation(self, int step)

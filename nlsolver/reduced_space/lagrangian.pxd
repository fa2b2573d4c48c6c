cimport cython
from nlsolver.core.interval cimport Doubles, Ints
from nlsolver.reduced_space.box_qp cimport BoxQp
from nlsolver.reduced_space.leading_terms cimport LeadingTerms
from nlsolver.reduced_space.multipliers cimport Multipliers
from nlsolver.reduced_space.program cimport Program
from nlsolver.reduced_space.taylor cimport TaylorModels

@cython.final
cdef class Lagrangian:
    cdef Program program
    cdef TaylorModels models
    cdef LeadingTerms leading_terms
    cdef Multipliers multipliers
    cdef BoxQp qp
    cdef int objective, sides
    cdef Ints constraints, side_steps
    cdef Doubles side_signs, side_limits, blame
    cdef readonly Doubles point, scores

    cpdef double bound(self, Doubles lower, Doubles upper, double cutoff)
    cdef double _natural_bound(self, Doubles lower, Doubles upper)
    cdef void _collect_sides(self)
    cdef double _taylor_bound(self, double max_gain)
    cdef void _score(self, double gap)
    cdef void _narrow(self, Doubles lower, Doubles upper, double room)

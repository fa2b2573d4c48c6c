from nlsolver.core.box cimport Box
from nlsolver.core.interval cimport Doubles, Ints
from nlsolver.operators.operator cimport Operator

cdef class Term:
    cdef readonly int result, arity, estimator_count
    cdef readonly tuple args
    cdef Ints columns
    cdef readonly Doubles weights
    cdef readonly double limit

    cpdef double value(self, Doubles at)
    cpdef bint propagate(self, Box box)
    cpdef bint is_convex(self, int side, Box box)
    cpdef int monotonicity(self, int position, Box box)
    cpdef bint estimate(self, int side, int variant, Doubles at, Box box)

cdef class Unary(Term):
    cdef readonly Operator operator

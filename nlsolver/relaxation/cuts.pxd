from nlsolver.core.box cimport Box
from nlsolver.core.interval cimport Doubles, Flags, Ints
from nlsolver.core.rows cimport Rows

cdef class CutBuilder:
    cdef Doubles weights, sizes
    cdef Ints columns
    cdef Flags listed
    cdef int count
    cdef double limit, limit_size

    cdef void clear(self)
    cdef void add(self, int column, double weight)
    cdef void raise_limit(self, double amount)
    cdef double violation(self, Doubles at)
    cdef double norm(self)
    cdef int commit(self, Rows cuts, Box box, Doubles at, double min_violation) except -1

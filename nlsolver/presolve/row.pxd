cimport cython

@cython.final
cdef class Row:
    cdef public object name
    cdef public dict terms, merged
    cdef public double lower, upper, folded

    cpdef bint is_linear(self, dict variables) except -1
    cpdef (double, double) activity(self, dict variables) except *

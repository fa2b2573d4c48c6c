from nlsolver.core.interval cimport Doubles, Ints

# The parts of a cut's tag.
cdef enum:
    GLOBAL = 1
    AGE_STEP = 2

cdef class Rows:
    cdef readonly int count
    cdef Ints starts, columns, tags
    cdef Doubles weights, lower, upper

    cdef int reserve(self, int entries) except -1
    cdef void close(self, int entries, double lower, double upper, int tag)
    cdef int append_from(self, Rows other, int row) except -1
    cpdef double activity(self, int row, Doubles at)

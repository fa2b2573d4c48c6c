from nlsolver.core.interval cimport Doubles, Ints

cdef class Rows:
    cdef readonly int count
    cdef Ints starts, columns, tags
    cdef Doubles weights, lower, upper

    cdef int reserve(self, int entries) except -1
    cdef void close(self, int entries, double lower, double upper, int tag)
    cdef int append_from(self, Rows other, int row) except -1
    cpdef double activity(self, int row, Doubles at)

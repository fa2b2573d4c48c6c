from nlsolver.core.interval cimport Doubles, Flags, Interval, Ints

cdef class Box:
    cdef readonly object lower, upper, integer
    cdef Doubles lo, hi
    cdef Flags is_integer_valued, listed
    cdef Ints changed
    cdef int changes

    cdef Interval get(self, int column)
    cdef bint tighten(self, int column, Interval x)
    cdef bint narrow(self, int column, Interval x)
    cpdef void touch(self, int column)
    cdef int next_change(self)

cdef Interval loosen(Interval x)

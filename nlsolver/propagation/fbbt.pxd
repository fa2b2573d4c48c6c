from nlsolver.core.box cimport Box
from nlsolver.core.interval cimport Flags, Ints
from nlsolver.core.rows cimport Rows

cdef class Propagator:
    cdef Rows rows
    cdef list terms
    cdef object clock
    cdef Ints user_starts, users  # column by column, the constraints that hold it
    cdef Ints queue  # a ring of `waiting` constraints, from `head` on
    cdef Flags queued
    cdef int head, waiting
    cdef Ints moved  # the first `moved_count` are the columns that the last run has followed up
    cdef Flags has_moved
    cdef int moved_count
    cdef long long steps
    cdef readonly int culprit  # the constraint that last proved a box empty

    cdef bint follow_up(self, Box box, int max_visits)
    cdef void forget_moves(self)
    cdef int visit_limit(self)
    cdef int charge(self) except -1
    cdef bint at_most(self, Rows rows, int row, double sign, double limit, Box box, bint only_integers)
    cdef void _push(self, int constraint)
    cdef void _push_users(self, Box box, int source)
    cdef bint _row(self, int row, Box box)

from nlsolver.core.box cimport Box
from nlsolver.core.interval cimport Doubles, Flags, Ints
from nlsolver.core.rows cimport Rows
from nlsolver.relaxation.cuts cimport CutBuilder
from nlsolver.separators.integer.knapsack cimport Knapsack

cdef class RowSum:
    cdef Rows rows, implied
    cdef Box box
    cdef Doubles at
    cdef int row_count, summed_count
    cdef long long steps
    cdef Doubles slacks, signs, multipliers
    cdef Flags has_whole_slack
    cdef Ints summed
    cdef CutBuilder total, integer_part, cut
    cdef Doubles anchors, slopes, distances
    cdef Ints partners
    cdef Knapsack knapsack

    cdef int look_at(self, Rows rows, int row_count, Doubles at, Box box) except -1
    cdef void clear(self)
    cdef void add_row(self, int row, double multiplier)
    cdef double distance(self, int column)
    cdef int add_cut(self, Rows cuts, bint is_tableau_row) except -1
    cdef void _measure_row(self, int row)
    cdef void _offer_variable_bound(self, Rows rows, int row, double sign)
    cdef int _nearer_bound(self, int column, double weight)
    cdef bint _fill_knapsack(self)
    cdef void _write_cut(self)
    cdef void _add_multiple(self, CutBuilder builder, int row, double factor)
    cdef void _add_distance(self, int bound, double weight)
    cdef bint _tidy_cut(self)

from nlsolver.core.interval cimport Doubles, Flags, Ints

cdef class Knapsack:
    cdef int count
    cdef Ints sources, order
    cdef Doubles weights, values, widths, trial, partial_sums, keys
    cdef Flags flipped
    cdef double limit, slack_value, slack_norm
    cdef Doubles cut_weights
    cdef double cut_limit, cut_slack_weight, efficacy

    cdef void clear(self)
    cdef void add(self, int source, double weight, double value, double width)
    cdef bint find_cut(self, bint tries_unit)
    cdef void _flip(self, int item)
    cdef void _try_rounding(self, bint tries_unit)
    cdef double _rounding_efficacy(self, double divisor)
    cdef void _try_covers(self)
    cdef int _choose_cover(self)
    cdef void _lift_cover(self, int size)
    cdef void _lift_mixed_cover(self, int size, double excess)
    cdef void _offer(self, double limit, double slack_weight)
    cdef void _sort(self, int size)

cimport cython
from nlsolver.core.interval cimport Doubles, Interval, Ints
from nlsolver.reduced_space.program cimport Program

@cython.final
cdef class TaylorModels:
    cdef Program program
    cdef readonly int dimension, spare
    cdef int coefficients, width
    cdef Ints active, sole_dimensions, smoothness
    cdef Doubles centres, half_widths, radii, linear_sizes, quadratic_sizes
    cdef double[:, ::1] table

    cpdef bint evaluate(self, Doubles lower, Doubles upper)
    cdef double* row(self, int step)
    cdef void set_constant(self, int step, double value)
    cdef void add_multiple(self, int step, int other, double weight)
    cdef void finish(self, int step)
    cdef Interval range_of(self, int step)
    cdef double size_of(self, int step)
    cdef void add_dependence(self, double* blame, int step, double amount)
    cdef void _input(self, int step, int position)
    cdef void _operation(self, int step, Interval natural)
    cdef void _set_interval(self, int step, Interval values, int left, int right)
    cdef void _product(self, int step, int left, int right, double left_size, double right_size)
    cdef void _function(self, int step, int argument)
    cdef void _maximum(self, int step, int left, int right)
    cdef void _add_remainder(self, int step, Interval remainder, int cause)

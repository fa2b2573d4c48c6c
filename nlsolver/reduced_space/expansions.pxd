from nlsolver.core.interval cimport Interval
from nlsolver.operators.operator cimport Operator

cdef struct Expansion:
    double value
    double slope
    double half_bend
    Interval remainder

cdef double middle(Interval x)
cdef double radius(Interval x, double centre)
cdef Expansion interpolate(Operator operator, Interval x, double centre)
cdef Expansion expand(Operator operator, Interval x, double centre)
